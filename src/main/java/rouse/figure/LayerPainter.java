package rouse.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import rouse.figure.Layer.Band;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Marking;
import rouse.figure.Layer.Span;
import rouse.figure.Layer.Spread;
import rouse.figure.Sheet.TextStyle;

/** Draws the lines and markings of one panel, inside its axes. */
final class LayerPainter {
  private static final double LINE = 1.5;
  private static final double DASH = 5;
  private static final double BAR = 3;
  private static final double PALE = 0.35;
  private static final int FEW = 12;
  private static final double HATCHING = 8;

  /** Beyond so many, dots are small and pale, so that their density shows. */
  private static final int CROWD = 1000;

  private final Sheet sheet;
  private final Axes axes;
  private final Sheet.Brush brush;

  LayerPainter(Sheet sheet, Axes axes) {
    this.sheet = sheet;
    this.axes = axes;
    brush = sheet.within(axes.left(), axes.top(), axes.right(), axes.bottom());
  }

  /** Draws any layer but a map, which its {@link ColourScale} does. */
  void draw(Layer layer) {
    if (layer instanceof Curve curve) {
      curve(curve);
    } else if (layer instanceof Spread spread) {
      spread(spread);
    } else if (layer instanceof Layer.Ribbon ribbon) {
      brush.shade(
          across(ribbon.xs()), down(ribbon.lows()), down(ribbon.highs()), ribbon.tone(), 0.2);
    } else if (layer instanceof Layer.Bars bars) {
      bars(bars);
    } else if (layer instanceof Span span) {
      span(span);
    } else if (layer instanceof Band band) {
      band(band);
    }
  }

  private void curve(Curve curve) {
    double[] xs = across(curve.xs());
    double[] ys = down(curve.ys());
    Tone tone = curve.tone();
    boolean crowded = xs.length > CROWD;
    // The more faint curves there are, the fainter each is, lest they hide what lies over them.
    double faint = PALE * Math.min(1, Math.sqrt(FEW / (double) axes.panel().layers().size()));
    switch (curve.stroke()) {
      case LINE -> brush.line(xs, ys, LINE, tone, 1);
      case THIN -> brush.line(xs, ys, 0.9, tone, 1);
      case FAINT -> brush.line(xs, ys, 0.9, tone, faint);
      case BROAD -> brush.line(xs, ys, 3.5, tone, PALE);
      case DASHED -> dashes(xs, ys).draw(brush, 1.2, tone, 1);
      case DOTS -> brush.dots(xs, ys, crowded ? 2 : 3.5, tone, crowded ? 0.3 : 1);
    }
  }

  private void spread(Spread spread) {
    double[] xs = across(spread.xs());
    double[] means = down(spread.means());
    double[] lows = down(MathArrays.ebeSubtract(spread.means(), spread.errors()));
    double[] highs = down(MathArrays.ebeAdd(spread.means(), spread.errors()));
    if (spread.bars()) {
      Segments bars = new Segments();
      for (int i = 0; i < xs.length; i++) {
        bars.add(xs[i], lows[i], xs[i], highs[i]);
        bars.add(xs[i] - BAR, lows[i], xs[i] + BAR, lows[i]);
        bars.add(xs[i] - BAR, highs[i], xs[i] + BAR, highs[i]);
      }
      bars.draw(brush, 1, spread.tone(), 1);
      brush.dots(xs, means, 6, spread.tone(), 1);
    } else {
      brush.shade(xs, lows, highs, spread.tone(), 0.2);
    }
    brush.line(xs, means, LINE, spread.tone(), 1);
  }

  private void bars(Layer.Bars bars) {
    for (int i = 0; i < bars.heights().length; i++) {
      double height = bars.heights()[i];
      if (height != 0) {
        sheet.fill(
            axes.xWithin(bars.edges()[i]),
            axes.yWithin(Math.max(0, height)),
            axes.xWithin(bars.edges()[i + 1]) - 1,
            axes.yWithin(Math.min(0, height)),
            bars.tone(),
            0.75);
      }
    }
  }

  private void span(Span span) {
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
      sheet.fill(from, top, Math.max(to, from + BAR), top + BAR, span.tone(), 1);
    } else {
      area(from, axes.top(), to, axes.bottom(), span.tone(), span.marking());
    }
  }

  private void band(Band band) {
    double top = axes.yWithin(band.high());
    double bottom = axes.yWithin(band.low());
    if (band.marking() != Marking.RULED) {
      area(axes.left(), top, axes.right(), bottom, band.tone(), band.marking());
      return;
    }
    for (double y : DoubleStream.of(top, bottom).distinct().toArray()) {
      for (double x = axes.left();
          x < axes.right() && y > axes.top() + 2 && y < axes.bottom() - 2;
          x += 8) {
        sheet.fill(x, y, Math.min(axes.right(), x + 4), y + 1, band.tone(), 1);
      }
    }
    double middle = Math.min((top + bottom) / 2, axes.bottom() - 7);
    if (band.tone() == Tone.ON_MAP && !band.name().isEmpty()) {
      sheet.fill(
          axes.right() - sheet.measure(band.name(), TextStyle.TINY) - 8,
          middle - 6,
          axes.right(),
          middle + 7,
          Tone.MAP,
          1);
      sheet.text(band.name(), axes.right() - 4, middle, 1, TextStyle.TINY, Tone.ON_MAP);
    } else {
      sheet.text(band.name(), axes.right() - 3, middle, 1, TextStyle.SMALL, band.tone());
    }
  }

  private void area(double left, double top, double right, double bottom, Tone tone, Marking how) {
    if (how == Marking.SHADED) {
      sheet.fill(left, top, right, bottom, tone, 0.16);
      return;
    }
    Segments lines = new Segments();
    double run = bottom - top;
    for (double x = HATCHING * Math.floor((left - run) / HATCHING); x < right; x += HATCHING) {
      lines.add(x, bottom, x + run, top);
      if (how == Marking.CROSSED) {
        lines.add(x, top, x + run, bottom);
      }
    }
    lines.draw(sheet.within(left, top, right, bottom), 0.9, tone, 0.5);
  }

  private static Segments dashes(double[] xs, double[] ys) {
    Segments dashes = new Segments();
    double travelled = 0;
    for (int i = 1; i < xs.length; i++) {
      double dx = xs[i] - xs[i - 1];
      double dy = ys[i] - ys[i - 1];
      // A point far outside the panel must not cost a step for each pixel of the way.
      double length = Math.min(Math.hypot(dx, dy), 4000);
      for (double step = 0; step < length; step++) {
        double next = Math.min(step + 1, length);
        if (travelled % (2 * DASH) < DASH) {
          dashes.add(
              xs[i - 1] + dx * step / length,
              ys[i - 1] + dy * step / length,
              xs[i - 1] + dx * next / length,
              ys[i - 1] + dy * next / length);
        }
        travelled += next - step;
      }
    }
    return dashes;
  }

  private double[] across(double[] values) {
    return Arrays.stream(values).map(axes::xOf).toArray();
  }

  private double[] down(double[] values) {
    return Arrays.stream(values).map(axes::yOf).toArray();
  }

  /** Separate straight lines, drawn as one broken line. */
  private static final class Segments {
    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();

    void add(double x0, double y0, double x1, double y1) {
      xs.add(x0).add(x1).add(Double.NaN);
      ys.add(y0).add(y1).add(Double.NaN);
    }

    void draw(Sheet.Brush brush, double width, Tone tone, double opacity) {
      brush.line(xs.build().toArray(), ys.build().toArray(), width, tone, opacity);
    }
  }
}
