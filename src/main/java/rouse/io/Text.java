package rouse.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text from bytes whose encoding nobody states. */
public final class Text {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char UNDECODABLE = '\uFFFD';
  private static final int QUOTED_LENGTH = 40;
  private static final int MAX_LINE_LENGTH = 100_000;
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]{0,80}encoding=[\"']((?i)(?!utf)[a-z][\\w-]{0,30})[\"']");

  private Text() {}

  /** A whole text file in UTF-8, UTF-16 or a Windows code page, without its byte-order mark. */
  public static String read(Path file, List<String> warnings) throws IOException {
    Limits.checkCount(file, InputFile.size(file), Limits.MAX_TEXT_BYTES, "bytes of text");
    byte[] bytes = Files.readAllBytes(file);
    String text;
    if (isUtf16(bytes, 0)) {
      text = new String(bytes, UTF_16LE);
    } else if (isUtf16(bytes, 1)) {
      text = new String(bytes, UTF_16BE);
    } else {
      text = eightBit(bytes, warnings);
    }
    if (text.indexOf(0) >= 0) {
      throw new BadFileException(file, "is not a text file: it holds NUL bytes");
    }
    // Old DOS programs end a file with Control-Z.
    int end = text.length() - (text.endsWith("\032") ? 1 : 0);
    return text.substring(text.indexOf(BYTE_ORDER_MARK) == 0 ? 1 : 0, end);
  }

  /** Refuses text with too long a line, or too many that are not empty, before it is parsed. */
  public static void checkLines(Path file, String text, int from, int most)
      throws BadFileException {
    int lines = 0;
    int length = 0;
    int longest = 0;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      length = c == '\n' || c == '\r' ? 0 : length + 1;
      lines += length == 1 ? 1 : 0;
      longest = Math.max(longest, length);
    }
    Limits.checkCount(file, longest, MAX_LINE_LENGTH, "characters in a line");
    Limits.checkCount(file, lines, most, "rows");
  }

  /** UTF-8 if the bytes are valid as that; else the code page that suits them best. */
  public static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf(UNDECODABLE) < 0) {
      return text;
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, from, to - from, CodePages.of(bytes, from, to));
    }
  }

  /** A file's text made fit for a message: quoted, short and free of control characters. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** A code page seldom yields valid UTF-8 by chance, so mostly valid text is damaged UTF-8. */
  private static String eightBit(byte[] bytes, List<String> warnings) {
    String text = new String(bytes, UTF_8);
    if (text.indexOf(UNDECODABLE) < 0) {
      return text;
    }
    long damaged = text.chars().filter(c -> c == UNDECODABLE).count();
    long intact = text.chars().filter(c -> c >= 0x80).count() - damaged;
    if (intact >= damaged || text.charAt(0) == BYTE_ORDER_MARK) {
      warnings.add("The text has damaged characters: " + damaged + ".");
      return text;
    }
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      return new String(bytes, Charset.forName(declared.group(1)));
    }
    Charset page = CodePages.of(bytes, 0, bytes.length);
    warnings.add(
        "The text is read as "
            + page.name().replaceFirst("(x-)?windows", "Windows")
            + "; if letters look wrong, as they may in line "
            + text.substring(0, text.indexOf(UNDECODABLE) + 1).lines().count()
            + ", save it as UTF-8.");
    return new String(bytes, page);
  }

  /** Goes by the byte-order mark, or else by the zero high bytes of two Latin characters. */
  private static boolean isUtf16(byte[] bytes, int low) {
    int high = 1 - low;
    if (bytes.length >= 2 && bytes[low] == (byte) 0xFF && bytes[high] == (byte) 0xFE) {
      return true;
    }
    return bytes.length >= 4 && bytes[high] == 0 && bytes[high + 2] == 0 && bytes[low] != 0;
  }
}
