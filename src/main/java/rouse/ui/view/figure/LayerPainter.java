package rouse.ui.view.figure;

import java.util.Arrays;
import java.util.List;
import rouse.ui.view.figure.Layer.Band;
import rouse.ui.view.figure.Layer.Curve;
import rouse.ui.view.figure.Layer.Marking;
import rouse.ui.view.figure.Layer.Span;
import rouse.ui.view.figure.Layer.Spread;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Pen;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.plot.Surface.Anchor;

/** Draws the lines and markings of one panel, inside its axes. */
final class LayerPainter {
  private static final double LINE = 1.5;
  private static final double DASH = 5;
  private static final double BAR = 3;
  private static final double PALE = 0.35;
  private static final int FEW = 12;
  private static final double CROSSING = 7;

  /** Beyond so many, dots are small and pale, so that their density shows. */
  private static final int CROWD = 1000;

  private final Surface surface;
  private final Axes axes;
  private final double scale;
  private final Pen pen;

  LayerPainter(Surface surface, Axes axes) {
    this.surface = surface;
    this.axes = axes;
    scale = 1 / surface.pixel();
    pen = surface.pen(axes.left(), axes.top(), axes.right(), axes.bottom());
  }

  void curve(Curve curve) {
    double[] xs = across(curve.xs());
    double[] ys = down(curve.ys());
    switch (curve.stroke()) {
      case LINE -> pen.line(xs, ys, LINE * scale);
      case THIN, FAINT -> pen.line(xs, ys, 0.9 * scale);
      case BROAD -> pen.line(xs, ys, 3.5 * scale);
      case DASHED -> dashes(xs, ys);
      case DOTS -> dots(xs, ys, xs.length > CROWD ? 2 : 3.5, curve.ink());
    }
    pen.ink(surface.argb(curve.ink()), opacity(curve.stroke()));
  }

  /** The more faint curves there are, the fainter each is, lest they hide what lies over them. */
  private double opacity(Layer.Stroke stroke) {
    return switch (stroke) {
      case BROAD -> PALE;
      case FAINT -> PALE * Math.min(1, Math.sqrt(FEW / (double) axes.panel().layers().size()));
      default -> 1;
    };
  }

  void spread(Spread spread) {
    double[] xs = across(spread.xs());
    double[] means = down(spread.means());
    double[] lows = new double[xs.length];
    double[] highs = new double[xs.length];
    Arrays.setAll(lows, i -> scale * axes.yOf(spread.means()[i] - spread.errors()[i]));
    Arrays.setAll(highs, i -> scale * axes.yOf(spread.means()[i] + spread.errors()[i]));
    if (spread.bars()) {
      double cap = BAR * scale;
      for (int i = 0; i < xs.length; i++) {
        pen.segment(xs[i], lows[i], xs[i], highs[i], scale);
        pen.segment(xs[i] - cap, lows[i], xs[i] + cap, lows[i], scale);
        pen.segment(xs[i] - cap, highs[i], xs[i] + cap, highs[i], scale);
      }
      dots(xs, means, 6, spread.ink());
    } else {
      shade(xs, lows, highs, spread.ink());
    }
    pen.line(xs, means, LINE * scale);
    pen.ink(surface.argb(spread.ink()), 1);
  }

  void ribbon(Layer.Ribbon ribbon) {
    shade(across(ribbon.xs()), down(ribbon.lows()), down(ribbon.highs()), ribbon.ink());
  }

  private void shade(double[] xs, double[] lows, double[] highs, Ink ink) {
    for (int i = 1; i < xs.length; i++) {
      double last = Math.min(xs[i], axes.right() * scale);
      for (double x = Math.floor(Math.max(xs[i - 1], 0)) + 0.5; x < last + 0.5; x++) {
        double share = Math.max(0, Math.min(1, (x - xs[i - 1]) / (xs[i] - xs[i - 1])));
        double low = lows[i - 1] + share * (lows[i] - lows[i - 1]);
        pen.segment(x, low, x, highs[i - 1] + share * (highs[i] - highs[i - 1]), 1);
      }
    }
    pen.ink(surface.argb(ink), 0.2);
  }

  void bars(Layer.Bars bars) {
    for (int i = 0; i < bars.heights().length; i++) {
      double height = bars.heights()[i];
      if (height != 0) {
        surface.fill(
            axes.xWithin(bars.edges()[i]),
            axes.yWithin(Math.max(0, height)),
            axes.xWithin(bars.edges()[i + 1]) - 1,
            axes.yWithin(Math.min(0, height)),
            bars.ink(),
            0.75);
      }
    }
  }

  void span(Span span) {
    if (span.to() < axes.x().low() || span.from() > axes.x().high()) {
      return;
    }
    double from = axes.xWithin(span.from());
    double to = axes.xWithin(span.to());
    if (span.marking() == Marking.RULED) {
      List<String> rows =
          axes.panel().layers().stream()
              .filter(layer -> layer instanceof Span s && s.marking() == Marking.RULED)
              .map(Layer::name)
              .distinct()
              .toList();
      double top = axes.top() + (BAR + 1) * rows.indexOf(span.name());
      surface.fill(from, top, Math.max(to, from + BAR), top + BAR, span.ink(), 1);
    } else {
      area(from, axes.top(), to, axes.bottom(), span.ink(), span.marking());
    }
  }

  void band(Band band) {
    double top = axes.yWithin(band.high());
    double bottom = axes.yWithin(band.low());
    if (band.marking() != Marking.RULED) {
      area(axes.left(), top, axes.right(), bottom, band.ink(), band.marking());
      return;
    }
    for (double y : new double[] {top, bottom}) {
      if (y > axes.top() + 2 && y < axes.bottom() - 2) {
        surface.dashed(axes.left(), y, axes.right(), y + 1, band.ink());
      }
    }
    double middle = Math.min((top + bottom) / 2, axes.bottom() - 8);
    if (band.ink() == Ink.ON_MAP && !band.name().isEmpty()) {
      double x = axes.right() - surface.measure(band.name(), Face.TINY) - 8;
      surface.tag(band.name(), x, middle, Face.TINY, Ink.ON_MAP, Ink.MAP);
    } else {
      surface.text(band.name(), axes.right() - 3, middle, Anchor.RIGHT, Face.SMALL, band.ink());
    }
  }

  private void area(double left, double top, double right, double bottom, Ink ink, Marking how) {
    if (how == Marking.HATCHED) {
      surface.hatch(left, top, right, bottom, ink, 0.45);
    } else if (how == Marking.CROSSED) {
      for (double x = left - (bottom - top); x < right; x += CROSSING) {
        double run = bottom - top;
        pen.segment(x * scale, top * scale, (x + run) * scale, bottom * scale, scale);
        pen.segment(x * scale, bottom * scale, (x + run) * scale, top * scale, scale);
      }
      pen.ink(surface.argb(ink), 0.55);
    } else {
      surface.fill(left, top, right, bottom, ink, 0.16);
    }
  }

  private void dots(double[] xs, double[] ys, double size, Ink ink) {
    int colour = surface.argb(ink);
    for (int i = 0; i < xs.length; i++) {
      pen.segment(xs[i], ys[i], xs[i], ys[i], size * scale);
      if (xs.length > CROWD) {
        pen.ink(colour, 0.3);
      }
    }
  }

  private void dashes(double[] xs, double[] ys) {
    double travelled = 0;
    for (int i = 1; i < xs.length; i++) {
      double dx = xs[i] - xs[i - 1];
      double dy = ys[i] - ys[i - 1];
      // A point far outside the panel must not cost a step for each pixel of the way.
      double length = Math.min(Math.hypot(dx, dy) / scale, 4000);
      for (double step = 0; step < length; step++) {
        double next = Math.min(step + 1, length);
        if (travelled % (2 * DASH) < DASH) {
          pen.segment(
              xs[i - 1] + dx * step / length,
              ys[i - 1] + dy * step / length,
              xs[i - 1] + dx * next / length,
              ys[i - 1] + dy * next / length,
              1.2 * scale);
        }
        travelled += next - step;
      }
    }
  }

  private double[] across(double[] values) {
    double[] pixels = new double[values.length];
    Arrays.setAll(pixels, i -> scale * axes.xOf(values[i]));
    return pixels;
  }

  private double[] down(double[] values) {
    double[] pixels = new double[values.length];
    Arrays.setAll(pixels, i -> scale * axes.yOf(values[i]));
    return pixels;
  }
}
