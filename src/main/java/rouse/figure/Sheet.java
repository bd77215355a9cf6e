package rouse.figure;

import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;

/** What a figure is drawn on: the window or a file. Its units are 1/96 inch, from the top left. */
public interface Sheet {
  /** The kinds of text. */
  enum TextStyle {
    TINY(9),
    SMALL(10.5),
    STRONG(12);

    private final double size;

    TextStyle(double size) {
      this.size = size;
    }

    public double size() {
      return size;
    }
  }

  /**
   * Draws inside one rectangle. A coordinate that is not finite breaks a line, and makes no dot.
   */
  interface Brush {
    void line(double[] xs, double[] ys, double width, Tone tone, double opacity);

    /** Pale ones add up where they overlap. */
    void dots(double[] xs, double[] ys, double size, Tone tone, double opacity);

    /** Fills between two curves. The xs ascend. */
    void shade(double[] xs, double[] lows, double[] highs, Tone tone, double opacity);
  }

  double width();

  double height();

  /** The width of one pixel of a {@link #picture}. */
  double pixel();

  void fill(double left, double top, double right, double bottom, Tone tone, double opacity);

  /** Colours each pixel of a rectangle by its column and row within it. */
  void picture(double left, double top, double right, double bottom, IntBinaryOperator argbAt);

  Brush within(double left, double top, double right, double bottom);

  /** Writes a text from a left end and centred on a height. */
  void write(String words, double left, double y, TextStyle type, Tone tone);

  double measure(String words, TextStyle type);

  /**
   * Writes a text, moved to stay on the sheet, and returns its right end.
   *
   * @param anchor the share of its length that lies left of x: 0, 0.5 or 1
   */
  default double text(String words, double x, double y, double anchor, TextStyle type, Tone tone) {
    double length = measure(words, type);
    double left = Math.max(1, Math.min(x - anchor * length, width() - length - 1));
    if (!words.isEmpty()) {
      write(words, left, y, type, tone);
    }
    return left + length;
  }

  /** A text, cut short with an ellipsis until it fits. */
  static String shortened(String words, Predicate<String> fits) {
    String shown = words;
    for (int kept = Math.min(words.length(), 80) - 1; kept > 0 && !fits.test(shown); kept--) {
      shown = words.substring(0, kept) + "…";
    }
    return shown;
  }
}
