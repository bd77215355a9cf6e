package rouse.io;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rouse.Internal;

/** Tells the code page of text that is not UTF-8, by which one makes words of its bytes. */
@Internal
public final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  private static final int SAMPLE_BYTES = 4096;

  /** Another page must do this much better than the usual one, on a scale up to 1. */
  private static final double MARGIN = 0.1;

  private static final String SIGNS = "µ°±§€£©®™–—‘’‚“”„…«»•·×\u00A0";

  /** These stand at the edge of a word; within one they are another page's letters. */
  private static final String EDGE_SIGNS = "²³¿¡½¼¾ºª";

  private interface Fit {
    /** From 0 to 1: how much the characters outside ASCII look like a language. */
    double of(String text, Charset page);
  }

  private record Page(String name, Fit fit) {}

  /** The letters outside ASCII of each language, or the commonest of a script. */
  private static final List<Page> PAGES =
      List.of(
          latin("windows-1252", "àâçéèêëîïôùûüœ äöüß áéíóúñü ãõçáéíóúâêôà àèéìòù åäöæøé ðáéíóúæö"),
          latin("windows-1250", "ąćęłńóśźż áčďéěíňóřšťúůýžľäô áéíóöőúüű čćđšž ăâîşţ"),
          latin("windows-1254", "çğıİöşü"),
          script("windows-1251", Character.UnicodeScript.CYRILLIC, "оеаинтсрвлкмдпуыяі"),
          script("windows-1253", Character.UnicodeScript.GREEK, "αοιετσνηυρπκμλςάέίόήύ"),
          new Page("x-windows-949", CodePages::asKorean),
          new Page("GBK", (text, page) -> 0.95 * commonShare(text, page, 0xB0, 0xD7, 0xA1)),
          new Page(
              "windows-31j", (text, page) -> 0.95 * commonShare(text, page, 0x81, 0x98, 0x40)));

  private CodePages() {}

  /** Those among which {@link Text} chooses. */
  public static Stream<Charset> all() {
    return PAGES.stream().map(Page::name).filter(Charset::isSupported).map(Charset::forName);
  }

  static Charset of(byte[] bytes, int from, int to) {
    byte[] sample = foreignWords(bytes, from, to);
    Charset best = WESTERN;
    double toBeat = PAGES.get(0).fit.of(new String(sample, WESTERN), WESTERN) + MARGIN;
    for (Page page : PAGES) {
      if (toBeat < 1 && Charset.isSupported(page.name)) {
        Charset charset = Charset.forName(page.name);
        double fit = page.fit.of(new String(sample, charset), charset);
        if (fit > toBeat) {
          best = charset;
          toBeat = fit;
        }
      }
    }
    return best;
  }

  /** In none of the pages is a byte below the digits a part of another character. */
  private static byte[] foreignWords(byte[] bytes, int from, int to) {
    ByteArrayOutputStream words = new ByteArrayOutputStream();
    int start = from;
    boolean foreign = false;
    for (int at = from; at <= to && words.size() < SAMPLE_BYTES; at++) {
      if (at == to || (bytes[at] >= 0 && bytes[at] < '0')) {
        if (foreign) {
          words.write(bytes, start, Math.min(at - start, SAMPLE_BYTES));
          words.write(at < to && bytes[at] == ' ' ? ' ' : '\n');
        }
        start = at + 1;
        foreign = false;
      } else {
        foreign |= bytes[at] < 0;
      }
    }
    return words.toByteArray();
  }

  private static Page latin(String name, String languages) {
    return new Page(
        name,
        (text, page) ->
            Arrays.stream(languages.split(" "))
                .mapToDouble(letters -> mean(text, at -> asLatin(text, at, letters)))
                .max()
                .orElseThrow());
  }

  /** Accented letters stand among plain ones, and seldom three in a row. */
  private static double asLatin(String text, int at, String letters) {
    char c = text.charAt(at);
    char before = charAt(text, at - 1);
    char after = charAt(text, at + 1);
    boolean crowded = before > 0x7F && after > 0x7F;
    if (SIGNS.indexOf(c) >= 0) {
      return crowded ? 0 : 1;
    }
    if (EDGE_SIGNS.indexOf(c) >= 0) {
      return Character.isLetter(before) && Character.isLetter(after) ? 0 : 0.85;
    }
    if (!Character.isLetter(c) || crowded || breaksCase(text, at)) {
      return 0;
    }
    return letters.indexOf(Character.toLowerCase(c)) >= 0 || letters.indexOf(c) >= 0 ? 1 : 0.5;
  }

  private static Page script(String name, Character.UnicodeScript script, String common) {
    return new Page(
        name,
        (text, page) ->
            mean(
                text,
                at -> {
                  char c = text.charAt(at);
                  if (Character.UnicodeScript.of(c) != script
                      || breaksCase(text, at)
                      || touchesLatin(text, at)) {
                    return 0;
                  }
                  return common.indexOf(Character.toLowerCase(c)) >= 0 ? 1 : 0.6;
                }));
  }

  /** Hangul shares its bytes with a part of the Chinese characters, but is written with spaces. */
  private static double asKorean(String text, Charset page) {
    boolean telling =
        text.strip().contains(" ") || text.chars().filter(c -> c > 0x7F).distinct().count() > 8;
    return (telling ? 1 : 0.9) * commonShare(text, page, 0xB0, 0xC8, 0xA1);
  }

  /** Each page of two-byte characters keeps the common ones in a range of first bytes. */
  private static double commonShare(
      String text, Charset page, int lowest, int highest, int lowestSecond) {
    return mean(
        text,
        at -> {
          byte[] pair = text.substring(at, at + 1).getBytes(page);
          int first = pair[0] & 0xFF;
          return pair.length == 2
                  && first >= lowest
                  && first <= highest
                  && (pair[1] & 0xFF) >= lowestSecond
              ? 1
              : 0;
        });
  }

  private static boolean breaksCase(String text, int at) {
    return Character.isUpperCase(text.charAt(at)) && Character.isLowerCase(charAt(text, at - 1));
  }

  private static boolean touchesLatin(String text, int at) {
    return IntStream.of(charAt(text, at - 1), charAt(text, at + 1))
        .anyMatch(c -> c < 0x80 && Character.isLetter(c));
  }

  private static char charAt(String text, int at) {
    return at >= 0 && at < text.length() ? text.charAt(at) : ' ';
  }

  private static double mean(String text, IntToDoubleFunction fitAt) {
    return IntStream.range(0, text.length())
        .filter(at -> text.charAt(at) > 0x7F)
        .mapToDouble(fitAt)
        .average()
        .orElse(1);
  }
}
