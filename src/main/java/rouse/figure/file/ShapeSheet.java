package rouse.figure.file;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import rouse.figure.Sheet;
import rouse.figure.Tone;

/** Reduces a figure to polygons, lines, pictures and text, which each kind of file then writes. */
abstract class ShapeSheet implements Sheet {
  static final double UNITS_AN_INCH = 96;

  /** The font has no bold: that is the regular one, outlined by this share of its size. */
  static final double BOLD_STROKE = 0.035;

  /**
   * A point far outside its panel is drawn no further out than this, which every reader can hold.
   */
  private static final double FARTHEST = 20_000;

  /**
   * A path of straight lines, to be seen only inside a rectangle.
   *
   * @param width of its round pen; 0 to fill it instead
   */
  record Mark(Path2D path, double width, Tone tone, double opacity, Optional<Rectangle2D> clip) {}

  /** Something that writes to a file in memory. */
  private interface Step {
    void run() throws IOException;
  }

  final PrintFont font = new PrintFont();
  private final double width;
  private final double height;
  private final double dpi;

  ShapeSheet(double width, double height, double dpi) throws IOException {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    this.width = width;
    this.height = height;
    this.dpi = dpi;
  }

  abstract void draw(Mark mark) throws IOException;

  abstract void draw(BufferedImage picture, Rectangle2D place) throws IOException;

  abstract void draw(String words, double left, double baseline, TextStyle type, Tone tone)
      throws IOException;

  abstract void finish(OutputStream out) throws IOException;

  /** A text as this kind of file shows it. */
  String shown(String words) {
    return font.printable(words);
  }

  @Override
  public double width() {
    return width;
  }

  @Override
  public double height() {
    return height;
  }

  @Override
  public double pixel() {
    return UNITS_AN_INCH / dpi;
  }

  @Override
  public void fill(
      double left, double top, double right, double bottom, Tone tone, double opacity) {
    Rectangle2D box =
        new Rectangle2D.Double(left, top, Math.max(0.5, right - left), Math.max(0.5, bottom - top));
    attempt(() -> draw(new Mark(new Path2D.Double(box), 0, tone, opacity, Optional.empty())));
  }

  @Override
  public void picture(
      double left, double top, double right, double bottom, IntBinaryOperator argbAt) {
    int columns = (int) Math.round((right - left) / pixel());
    int rows = (int) Math.round((bottom - top) / pixel());
    if (columns > 0 && rows > 0) {
      BufferedImage picture = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
      for (int y = 0; y < rows; y++) {
        for (int x = 0; x < columns; x++) {
          picture.setRGB(x, y, argbAt.applyAsInt(x, y));
        }
      }
      attempt(() -> draw(picture, new Rectangle2D.Double(left, top, right - left, bottom - top)));
    }
  }

  @Override
  public Brush within(double left, double top, double right, double bottom) {
    return new ClippedBrush(new Rectangle2D.Double(left, top, right - left, bottom - top));
  }

  @Override
  public void write(String words, double left, double y, TextStyle type, Tone tone) {
    attempt(() -> draw(shown(plain(words)), left, y + 0.35 * type.size(), type, tone));
  }

  @Override
  public double measure(String words, TextStyle type) {
    try {
      return font.width(shown(plain(words))) * type.size();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Without what XML cannot hold, and no font prints. */
  private static String plain(String words) {
    return words.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  private static void attempt(Step step) {
    try {
      step.run();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static double near(double place) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, place));
  }

  private final class ClippedBrush implements Brush {
    private final Rectangle2D clip;

    ClippedBrush(Rectangle2D clip) {
      this.clip = clip;
    }

    @Override
    public void line(double[] xs, double[] ys, double width, Tone tone, double opacity) {
      Path2D path = new Path2D.Double();
      boolean joined = false;
      for (int i = 0; i < xs.length; i++) {
        boolean finite = Double.isFinite(xs[i] + ys[i]);
        if (finite && joined) {
          path.lineTo(near(xs[i]), near(ys[i]));
        } else if (finite) {
          path.moveTo(near(xs[i]), near(ys[i]));
        }
        joined = finite;
      }
      mark(path, width, tone, opacity);
    }

    /**
     * A dot is a line of almost no length. Those of one path do not add up, so pale ones are dealt
     * into several.
     */
    @Override
    public void dots(double[] xs, double[] ys, double size, Tone tone, double opacity) {
      int paths = opacity < 1 ? 32 : 1;
      for (int first = 0; first < paths; first++) {
        Path2D path = new Path2D.Double();
        for (int i = first; i < xs.length; i += paths) {
          if (clip.contains(xs[i], ys[i])) {
            path.moveTo(xs[i], ys[i]);
            path.lineTo(xs[i] + 0.02, ys[i]);
          }
        }
        mark(path, size, tone, opacity);
      }
    }

    @Override
    public void shade(double[] xs, double[] lows, double[] highs, Tone tone, double opacity) {
      Path2D path = new Path2D.Double();
      for (int first = 0, end = 0; first < xs.length; first = ++end) {
        while (end < xs.length && Double.isFinite(lows[end] + highs[end])) {
          end++;
        }
        if (end > first) {
          path.moveTo(near(xs[first]), near(highs[first]));
          for (int i = first; i < end; i++) {
            path.lineTo(near(xs[i]), near(lows[i]));
          }
          for (int i = end - 1; i > first; i--) {
            path.lineTo(near(xs[i]), near(highs[i]));
          }
          path.closePath();
        }
      }
      mark(path, 0, tone, opacity);
    }

    private void mark(Path2D path, double width, Tone tone, double opacity) {
      if (path.getCurrentPoint() != null) {
        attempt(() -> draw(new Mark(path, width, tone, opacity, Optional.of(clip))));
      }
    }
  }
}
