package rouse.ui.view.plot;

import java.util.Arrays;

/** Draws antialiased lines of any direction inside a rectangle of a raster, in its pixels. */
public final class Pen {
  private final Raster raster;
  private final int left;
  private final int top;
  private final int right;
  private final int bottom;

  /** In 256ths. A pixel takes the most that any segment covers, so that joints are no darker. */
  private final short[] cover;

  private int[] touched = new int[1024];
  private int count;

  Pen(Raster raster, int left, int top, int right, int bottom) {
    this.raster = raster;
    this.left = Math.max(0, left);
    this.top = Math.max(0, top);
    this.right = Math.max(this.left, Math.min(raster.width, right));
    this.bottom = Math.max(this.top, Math.min(raster.height, bottom));
    cover = new short[(this.right - this.left) * (this.bottom - this.top)];
  }

  /** Joins points. A run of them in one column of pixels costs a single upright stroke. */
  public void line(double[] xs, double[] ys, double width) {
    for (int i = 0; i < xs.length; ) {
      int end = i + 1;
      if (Double.isFinite(xs[i] + ys[i])) {
        double low = ys[i];
        double high = ys[i];
        while (end < xs.length && (int) xs[end] == (int) xs[i] && Double.isFinite(ys[end])) {
          low = Math.min(low, ys[end]);
          high = Math.max(high, ys[end++]);
        }
        if (end - i > 2) {
          double x = (xs[i] + xs[end - 1]) / 2;
          segment(x, low, x, high, width);
        }
        segment(xs[i], ys[i], xs[end - 1], ys[end - 1], width);
        if (end < xs.length) {
          segment(xs[end - 1], ys[end - 1], xs[end], ys[end], width);
        }
      }
      i = end;
    }
  }

  /** A stroke with round ends; a dot if they coincide, and nothing if one is not finite. */
  public void segment(double x0, double y0, double x1, double y1, double width) {
    if (!Double.isFinite(x0 + y0 + x1 + y1)) {
      return;
    }
    double reach = width / 2 + 0.5;
    double dx = x1 - x0;
    double dy = y1 - y0;
    double perSquare = dx == 0 && dy == 0 ? 0 : 1 / (dx * dx + dy * dy);
    int lastX = (int) Math.min(right - 1, Math.max(x0, x1) + reach);
    for (int x = (int) Math.max(left, Math.min(x0, x1) - reach); x <= lastX; x++) {
      double across = x + 0.5 - x0;
      double a = y0 + dy * (dx == 0 ? 0 : unit((across - reach) / dx));
      double b = y0 + dy * (dx == 0 ? 1 : unit((across + reach) / dx));
      int lastY = (int) Math.min(bottom - 1, Math.max(a, b) + reach);
      for (int y = (int) Math.max(top, Math.min(a, b) - reach); y <= lastY; y++) {
        double down = y + 0.5 - y0;
        double along = unit((across * dx + down * dy) * perSquare);
        double offX = across - along * dx;
        double offY = down - along * dy;
        touch(x, y, (short) (256 * unit(reach - Math.sqrt(offX * offX + offY * offY))));
      }
    }
  }

  /** Colours what has been drawn since the last call. */
  public void ink(int colour, double opacity) {
    for (int i = 0; i < count; i++) {
      int at = touched[i];
      int pixel = (top + at / (right - left)) * raster.width + left + at % (right - left);
      raster.pixels[pixel] =
          Raster.blend(raster.pixels[pixel], colour, (int) (cover[at] * opacity));
      cover[at] = 0;
    }
    count = 0;
  }

  private void touch(int x, int y, short share) {
    int at = (y - top) * (right - left) + x - left;
    if (share > cover[at]) {
      if (cover[at] == 0) {
        if (count == touched.length) {
          touched = Arrays.copyOf(touched, 2 * count);
        }
        touched[count++] = at;
      }
      cover[at] = share;
    }
  }

  private static double unit(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
