package rouse.ui.view.plot;

import java.util.Arrays;
import rouse.signal.Envelope;

/** Opaque ARGB pixels and the few shapes that the plots are made of. Coordinates are in pixels. */
final class Raster {
  /** Positions within a pixel, and opacities, are counted in 256ths. */
  private static final int ONE = 256;

  private static final int HATCH_PERIOD = 8;

  final int width;
  final int height;
  final int[] pixels;
  private int[] tops = new int[0];
  private int[] bottoms = new int[0];

  /**
   * Where a curve goes.
   *
   * @param zeroY where the value 0 lies
   * @param pixelsPerUnit negative for positive values to go up
   * @param pinned whether values beyond the limits run along them instead of vanishing
   */
  record Placement(double zeroY, double pixelsPerUnit, int top, int bottom, boolean pinned) {}

  Raster(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  void fill(int left, int top, int right, int bottom, int colour, double opacity) {
    int from = Math.max(0, left);
    int to = Math.min(width, right);
    int alpha = (int) (opacity * ONE);
    for (int y = Math.max(0, top); y < Math.min(height, bottom) && from < to; y++) {
      if (alpha >= ONE) {
        Arrays.fill(pixels, y * width + from, y * width + to, colour);
      } else {
        tint(y * width + from, y * width + to, colour, alpha);
      }
    }
  }

  /** Copies a row into those under it, which draws upright lines far faster than one by one. */
  void repeatRow(int top, int bottom) {
    for (int y = top + 1; y < Math.min(height, bottom); y++) {
      System.arraycopy(pixels, top * width, pixels, y * width, width);
    }
  }

  void hatch(int left, int top, int right, int bottom, int colour, double opacity) {
    int from = Math.max(0, left);
    int alpha = (int) (opacity * ONE);
    for (int y = Math.max(0, top); y < Math.min(height, bottom); y++) {
      for (int x = from + Math.floorMod(-from - y, HATCH_PERIOD);
          x < Math.min(width, right);
          x += HATCH_PERIOD) {
        pixels[y * width + x] = blend(pixels[y * width + x], colour, alpha);
      }
    }
  }

  /**
   * Strokes a curve across the whole width with a square pen. Each of the envelope's columns covers
   * an exact span of height, and a pixel takes the mean cover of the columns in it.
   */
  void stroke(Envelope curve, Placement place, double penPixels, int colour) {
    int perPixel = curve.columns() > 2 * width ? 3 : 1;
    int columns = width * perPixel;
    spans(curve, columns, place, penPixels);
    int penColumns = Math.max(1, (int) Math.round(penPixels * perPixel));
    if (perPixel == 3) {
      widen(columns, penColumns);
      for (int x = 0; x < width; x++) {
        coverThirds(x, colour);
      }
    } else {
      for (int x = 0; x < width; x++) {
        coverWhole(x, tops[x], bottoms[x], colour);
      }
    }
  }

  private void spans(Envelope curve, int columns, Placement place, double penPixels) {
    if (tops.length < columns) {
      tops = new int[columns];
      bottoms = new int[columns];
    }
    int halfPen = (int) (penPixels * ONE / 2);
    int ceiling = Math.max(0, place.top) * ONE;
    int floor = Math.min(height, place.bottom) * ONE;
    int slack = place.pinned ? -halfPen : 2 * halfPen;
    // The counts differ only while a curve for the new size of a resized window is on its way.
    long stride = ((long) curve.columns() << 16) / columns;
    double zero = place.zeroY * ONE;
    double gain = place.pixelsPerUnit * ONE;
    for (int i = 0; i < columns; i++) {
      int c = (int) ((i * stride) >> 16);
      int a =
          Math.max(ceiling - slack, Math.min(floor + slack, (int) (zero + gain * curve.low(c))));
      int b =
          Math.max(ceiling - slack, Math.min(floor + slack, (int) (zero + gain * curve.high(c))));
      int top = Math.max(ceiling, Math.min(a, b) - halfPen);
      int bottom = Math.min(floor, Math.max(a, b) + halfPen);
      boolean empty = curve.isEmpty(c) || top >= bottom;
      tops[i] = empty ? Integer.MAX_VALUE / 2 : top;
      bottoms[i] = empty ? 0 : bottom;
    }
  }

  /** Gives the pen its width: each column takes in its neighbours, one side in each pass. */
  private void widen(int columns, int penColumns) {
    for (int pass = 1; pass < penColumns; pass++) {
      int step = pass % 2 == 1 ? 1 : -1;
      for (int n = 1, i = step > 0 ? 0 : columns - 1; n < columns; n++, i += step) {
        tops[i] = Math.min(tops[i], tops[i + step]);
        bottoms[i] = Math.max(bottoms[i], bottoms[i + step]);
      }
    }
  }

  private void coverThirds(int x, int colour) {
    int t0 = tops[3 * x];
    int t1 = tops[3 * x + 1];
    int t2 = tops[3 * x + 2];
    int b0 = bottoms[3 * x];
    int b1 = bottoms[3 * x + 1];
    int b2 = bottoms[3 * x + 2];
    int end = Math.max(b0, Math.max(b1, b2));
    for (int y = Math.min(t0, Math.min(t1, t2)) & -ONE; y < end; y += ONE) {
      int cover = overlap(y, t0, b0) + overlap(y, t1, b1) + overlap(y, t2, b2);
      int index = (y >> 8) * width + x;
      pixels[index] = blend(pixels[index], colour, cover / 3);
    }
  }

  private void coverWhole(int x, int top, int bottom, int colour) {
    if (top < bottom) {
      int first = (top >> 8) * width + x;
      int last = ((bottom - 1) >> 8) * width + x;
      pixels[first] = blend(pixels[first], colour, overlap(top & -ONE, top, bottom));
      for (int index = first + width; index < last; index += width) {
        pixels[index] = colour;
      }
      if (last > first) {
        pixels[last] = blend(pixels[last], colour, overlap((bottom - 1) & -ONE, top, bottom));
      }
    }
  }

  private void tint(int from, int to, int colour, int alpha) {
    for (int i = from; i < to; i++) {
      pixels[i] = blend(pixels[i], colour, alpha);
    }
  }

  private static int overlap(int y, int top, int bottom) {
    return Math.max(0, Math.min(y + ONE, bottom) - Math.max(y, top));
  }

  static int blend(int under, int over, int alpha) {
    int rest = ONE - alpha;
    int redBlue = ((under & 0xff00ff) * rest + (over & 0xff00ff) * alpha) >>> 8;
    int green = ((under & 0xff00) * rest + (over & 0xff00) * alpha) >>> 8;
    return 0xff000000 | (redBlue & 0xff00ff) | (green & 0xff00);
  }
}
