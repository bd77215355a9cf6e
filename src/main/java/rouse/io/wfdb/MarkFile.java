package rouse.io.wfdb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.Limits;
import rouse.io.Text;

/**
 * An annotation file in MIT format, after the WFDB manual, annot(5): words of 16 bits, low byte
 * first, each a code of six bits over ten bits of data.
 *
 * @param ticksPerSecond NaN if the file leaves that to the record's header
 * @param whole false if the file stops before its last word
 */
record MarkFile(List<Mark> marks, double ticksPerSecond, boolean whole) {
  static final int LONGEST_TEXT_BYTES = 255;

  private static final int NOTE = 22;
  private static final int LAST_TYPE = 49;
  private static final int SKIP = 59;
  private static final int SUBTYPE = 61;
  private static final int CHANNEL = 62;
  private static final int TEXT = 63;
  private static final int DATA_BITS = 10;
  private static final int DATA_MASK = (1 << DATA_BITS) - 1;

  /** wfdb-python drops all notes at tick 0, so Rouse writes them at tick 1 with this subtype. */
  private static final int MOVED_FROM_ZERO = 'z';

  /** By code, from the manual's table; a space stands for a code without a symbol. */
  private static final String SYMBOLS = " NLRaVFJASEj/Q~ | sT*D\"=pB^t+u?![]en@xf()r";

  private static final String RESOLUTION = "## time resolution: ";
  private static final Pattern DEFINITION = Pattern.compile("(\\d\\d?) (\\S+).*", Pattern.DOTALL);

  /**
   * The format has no signature. But no text ends in a zero word, and other data soon have a code
   * that is not in use, or a zero word before their end. A cut-off file is known by its preamble.
   */
  static boolean isOne(byte[] bytes) {
    for (int at = 0; at + 1 < bytes.length; at += 2 + bytesAfter(word(bytes, at))) {
      int code = word(bytes, at) >> DATA_BITS;
      if (word(bytes, at) == 0) {
        return at + 2 == bytes.length && at > 0;
      }
      if (code > LAST_TYPE && code < SKIP) {
        return false;
      }
    }
    return bytes.length > 3
        && word(bytes, 0) == NOTE << DATA_BITS
        && bytes[3] == (byte) (TEXT << 2);
  }

  static MarkFile read(Path file, byte[] bytes) throws BadFileException {
    List<Mark> marks = new ArrayList<>();
    long time = 0;
    int channel = 0;
    boolean whole = false;
    boolean open = false;
    for (int at = 0; at + 1 < bytes.length && !whole; at += 2 + bytesAfter(word(bytes, at))) {
      int word = word(bytes, at);
      int code = word >> DATA_BITS;
      int data = word & DATA_MASK;
      if (at + 2 + bytesAfter(word) > bytes.length) {
        break;
      }
      whole = word == 0;
      if (code == SKIP) {
        time += (word(bytes, at + 2) << 16) | word(bytes, at + 4);
      } else if (code < SKIP) {
        time += data;
        open = code > 0;
        if (open) {
          marks.add(new Mark((double) time, symbolOf(code), channel, ""));
          Limits.checkCount(file, marks.size(), Limits.MAX_EVENTS, "annotations");
        }
      } else {
        channel = code == CHANNEL ? data & 0xFF : channel;
        if (open) {
          Mark last = marks.get(marks.size() - 1);
          String text = code == TEXT ? textAt(bytes, at + 2, data) : last.text();
          boolean moved = code == SUBTYPE && data == MOVED_FROM_ZERO && last.time() == 1;
          marks.set(
              marks.size() - 1, new Mark(moved ? 0 : last.time(), last.symbol(), channel, text));
        }
      }
    }
    return withoutPreamble(marks, whole);
  }

  /** Writes notes, in time order and from tick 0 on. */
  static void write(List<Mark> notes, int ticksPerSecond, OutputStream out) throws IOException {
    put(out, NOTE, 0);
    putText(out, RESOLUTION + ticksPerSecond);
    // As the WFDB library does, an empty annotation ends the preamble.
    skip(out, -1);
    put(out, 0, 1);
    long time = 0;
    int channel = 0;
    for (Mark note : notes) {
      long step = Math.max(1, (long) note.time()) - time;
      time += step;
      while (step > DATA_MASK) {
        int part = (int) Math.min(step, Integer.MAX_VALUE);
        skip(out, part);
        step -= part;
      }
      put(out, NOTE, (int) step);
      if (note.time() == 0) {
        put(out, SUBTYPE, MOVED_FROM_ZERO);
      }
      if (note.channel() != channel) {
        channel = note.channel();
        put(out, CHANNEL, channel);
      }
      putText(out, note.text());
    }
    put(out, 0, 0);
  }

  /** Notes at tick 0 can give the rate and define symbols. */
  private static MarkFile withoutPreamble(List<Mark> marks, boolean whole) {
    double rate = Double.NaN;
    Map<String, String> defined = new HashMap<>();
    boolean defining = false;
    int first = 0;
    for (Mark mark : marks) {
      boolean heading = mark.text().startsWith("## ");
      if (mark.time() != 0 || !mark.symbol().equals(Mark.NOTE) || !(heading || defining)) {
        break;
      }
      Matcher definition = DEFINITION.matcher(mark.text());
      if (mark.text().startsWith(RESOLUTION)) {
        rate = Decimals.parse(mark.text().substring(RESOLUTION.length()));
      } else if (heading) {
        defining = mark.text().startsWith("## annotation type definitions");
      } else if (definition.matches()) {
        defined.put(symbolOf(Integer.parseInt(definition.group(1))), definition.group(2));
      }
      first++;
    }
    // A beat detector leaves its command line as the file's only note.
    if (marks.size() > first + 1
        && marks.get(first).time() == 0
        && marks.get(first).symbol().equals(Mark.NOTE)
        && marks.stream().skip(first + 1L).noneMatch(mark -> mark.symbol().equals(Mark.NOTE))) {
      first++;
    }
    List<Mark> rest = marks.subList(first, marks.size());
    if (!defined.isEmpty()) {
      rest.replaceAll(
          m ->
              new Mark(
                  m.time(), defined.getOrDefault(m.symbol(), m.symbol()), m.channel(), m.text()));
    }
    return new MarkFile(rest, rate, whole);
  }

  private static String symbolOf(int code) {
    return code < SYMBOLS.length() && SYMBOLS.charAt(code) != ' '
        ? SYMBOLS.substring(code, code + 1).intern()
        : "[" + code + "]";
  }

  private static String textAt(byte[] bytes, int from, int length) {
    int end = from;
    while (end < from + length && bytes[end] != 0) {
      end++;
    }
    return Text.decode(bytes, from, end).strip();
  }

  private static int word(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) | ((bytes[at + 1] & 0xFF) << 8);
  }

  private static int bytesAfter(int word) {
    return switch (word >> DATA_BITS) {
      case SKIP -> 4;
      case TEXT -> ((word & DATA_MASK) + 1) & ~1;
      default -> 0;
    };
  }

  private static void skip(OutputStream out, int ticks) throws IOException {
    put(out, SKIP, 0);
    out.write(
        new byte[] {(byte) (ticks >> 16), (byte) (ticks >> 24), (byte) ticks, (byte) (ticks >> 8)});
  }

  private static void putText(OutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    put(out, TEXT, bytes.length);
    out.write(bytes);
    out.write(new byte[bytes.length % 2]);
  }

  private static void put(OutputStream out, int code, int data) throws IOException {
    out.write(data);
    out.write((code << 2) | (data >> 8));
  }
}
