package rouse.ui.view.figure;

import java.util.function.IntBinaryOperator;
import org.apache.commons.math3.util.MathArrays;
import rouse.figure.Sheet;
import rouse.figure.Tone;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering;
import rouse.ui.view.plot.Pen;
import rouse.ui.view.plot.Surface;

/** Lets a figure draw on a plot of the window, in the theme's colours. */
record ScreenSheet(Surface surface) implements Sheet {
  @Override
  public double width() {
    return surface.width();
  }

  @Override
  public double height() {
    return surface.height();
  }

  @Override
  public double pixel() {
    return surface.pixel();
  }

  @Override
  public void fill(
      double left, double top, double right, double bottom, Tone tone, double opacity) {
    surface.fill(left, top, right, bottom, ink(tone), opacity);
  }

  @Override
  public void picture(
      double left, double top, double right, double bottom, IntBinaryOperator argbAt) {
    surface.paint(left, top, right, bottom, argbAt);
  }

  @Override
  public Brush within(double left, double top, double right, double bottom) {
    return new PenBrush(surface, surface.pen(left, top, right, bottom));
  }

  @Override
  public void write(String words, double left, double y, TextStyle type, Tone tone) {
    surface.text(words, left, y, Surface.Anchor.LEFT, face(type), ink(tone));
  }

  @Override
  public double measure(String words, TextStyle type) {
    return surface.measure(words, face(type));
  }

  private static Ink ink(Tone tone) {
    return Ink.valueOf(tone.name());
  }

  private static Lettering.Face face(TextStyle type) {
    return Lettering.Face.valueOf(type.name());
  }

  private record PenBrush(Surface surface, Pen pen) implements Brush {
    @Override
    public void line(double[] xs, double[] ys, double width, Tone tone, double opacity) {
      pen.line(pixels(xs), pixels(ys), width / surface.pixel());
      pen.ink(surface.argb(ink(tone)), opacity);
    }

    @Override
    public void dots(double[] xs, double[] ys, double size, Tone tone, double opacity) {
      int colour = surface.argb(ink(tone));
      double[] across = pixels(xs);
      double[] down = pixels(ys);
      for (int i = 0; i < xs.length; i++) {
        pen.segment(across[i], down[i], across[i], down[i], size / surface.pixel());
        pen.ink(colour, opacity);
      }
    }

    @Override
    public void shade(double[] xs, double[] lows, double[] highs, Tone tone, double opacity) {
      double[] across = pixels(xs);
      for (int i = 1; i < xs.length; i++) {
        double last = Math.min(xs[i], surface.width()) / surface.pixel();
        for (double x = Math.floor(Math.max(across[i - 1], 0)) + 0.5; x < last + 0.5; x++) {
          double share =
              Math.max(0, Math.min(1, (x - across[i - 1]) / (across[i] - across[i - 1])));
          double low = lows[i - 1] + share * (lows[i] - lows[i - 1]);
          double high = highs[i - 1] + share * (highs[i] - highs[i - 1]);
          pen.segment(x, low / surface.pixel(), x, high / surface.pixel(), 1);
        }
      }
      pen.ink(surface.argb(ink(tone)), opacity);
    }

    private double[] pixels(double[] units) {
      return MathArrays.scale(1 / surface.pixel(), units);
    }
  }
}
