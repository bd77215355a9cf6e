package rouse.ui.view.figure;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rouse.figure.Axes;
import rouse.figure.Layer;
import rouse.figure.Layer.Band;
import rouse.figure.Layer.Colours;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Span;
import rouse.figure.Layer.Spread;
import rouse.figure.Layer.Stroke;
import rouse.signal.Spectrum;
import rouse.ui.model.Texts;

/** What lies under the pointer in one panel. */
public record PointerReading(Axes axes, double across, double down) {
  private static final double NEAR = 6;

  /** The read-out: the place, and each layer's value there. */
  String words() {
    double x = axes.xAt(across);
    double y = axes.yAt(down);
    List<String> parts = new ArrayList<>(List.of(axes.x().quantity(x)));
    if (axes.panel().square()) {
      return parts.get(0) + ", " + axes.y().quantity(y);
    }
    for (Layer layer : axes.panel().layers()) {
      String name = layer.name().isEmpty() ? axes.y().title() : layer.name();
      if (layer instanceof Curve curve && curve.stroke() != Stroke.FAINT) {
        nearest(curve.xs(), x).ifPresent(i -> parts.add(name + " " + axes.y().name(curve.ys()[i])));
      } else if (layer instanceof Spread spread) {
        nearest(spread.xs(), x)
            .map(i -> Texts.number(spread.means()[i]) + " ± " + Texts.number(spread.errors()[i]))
            .ifPresent(value -> parts.add(name + " " + value));
      } else if (layer instanceof Layer.Bars bars) {
        IntStream.range(0, bars.heights().length)
            .filter(i -> x >= bars.edges()[i] && x < bars.edges()[i + 1])
            .forEach(i -> parts.add(name + " " + axes.y().name(bars.heights()[i])));
      } else if (layer instanceof Colours colours) {
        density(colours, x, y).ifPresent(parts::add);
      } else if ((layer instanceof Span span && x >= span.from() && x <= span.to())
          || (layer instanceof Band band && y >= band.low() && y <= band.high())) {
        parts.add(layer.name());
      }
    }
    curve().filter(curve -> curve.stroke() == Stroke.FAINT).ifPresent(c -> parts.add(c.name()));
    return String.join("  ·  ", parts.stream().filter(part -> !part.isEmpty()).distinct().toList());
  }

  /** The nearest of the curves that can be picked out, if the pointer is on one. */
  Optional<Curve> curve() {
    return axes.panel().layers().stream()
        .filter(Curve.class::isInstance)
        .map(Curve.class::cast)
        .filter(curve -> curve.onClick() != null || curve.stroke() == Stroke.FAINT)
        .filter(curve -> distance(curve) <= NEAR)
        .min(Comparator.comparingDouble(this::distance));
  }

  private double distance(Curve curve) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < curve.xs().length; i++) {
      int before = curve.stroke() == Stroke.DOTS ? i : Math.max(0, i - 1);
      double distance =
          Line2D.ptSegDist(
              axes.xOf(curve.xs()[before]),
              axes.yOf(curve.ys()[before]),
              axes.xOf(curve.xs()[i]),
              axes.yOf(curve.ys()[i]),
              across,
              down);
      least = distance < least ? distance : least;
    }
    return least;
  }

  /** Empty beyond the ends of the series. */
  private Optional<Integer> nearest(double[] xs, double x) {
    int best = 0;
    for (int i = 1; i < xs.length; i++) {
      best = Math.abs(xs[i] - x) < Math.abs(xs[best] - x) ? i : best;
    }
    boolean covered =
        xs.length > 0
            && across >= axes.xOf(xs[0]) - NEAR
            && across <= axes.xOf(xs[xs.length - 1]) + NEAR;
    return covered ? Optional.of(best) : Optional.empty();
  }

  private static Optional<String> density(Colours colours, double seconds, double hz) {
    long time = Math.round((seconds - colours.firstSeconds()) * colours.map().rateHz());
    if (time < 0 || time >= colours.map().spectra().size()) {
      return Optional.empty();
    }
    Spectrum spectrum = colours.map().spectra().get((int) time);
    int bin = (int) Math.min(spectrum.bins() - 1, Math.round(hz / spectrum.binHz()));
    return Optional.of(
        Texts.get("hertz", Texts.number(bin * spectrum.binHz()))
            + ": "
            + Texts.quantity(spectrum.density(bin), colours.name()));
  }
}
