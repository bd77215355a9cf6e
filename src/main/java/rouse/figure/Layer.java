package rouse.figure;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rouse.io.table.PlotTable.Point;
import rouse.signal.PowerMap;
import rouse.signal.Spectrum;

/** Something drawn in a {@link Panel}. Arrays are not copied, and NaN breaks a line. */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy; nobody writes to them.
public sealed interface Layer {
  double NONE = Double.NaN;

  /** For the legend, the read-out and the table; empty if the panel's title says it all. */
  String name();

  /** Its rows in the exported table. */
  Stream<Point> points(String panel);

  /** What a fitted x axis must take in. */
  default DoubleStream xExtent() {
    return DoubleStream.empty();
  }

  /** What a fitted y axis must take in. */
  default DoubleStream yExtent() {
    return DoubleStream.empty();
  }

  /** How a {@link Curve} is drawn. */
  enum Stroke {
    LINE,
    THIN,
    /** Wide and pale, to show behind a line that may cover it. */
    BROAD,
    DASHED,
    DOTS,
    /** One of many: pale, not in the legend, and read out only when pointed at. */
    FAINT
  }

  /** Points, joined unless they are dots. */
  record Curve(
      String name, double[] xs, double[] ys, Tone tone, Stroke stroke, @Nullable Runnable onClick)
      implements Layer {
    public Curve(String name, double[] xs, double[] ys, Tone tone, Stroke stroke) {
      this(name, xs, ys, tone, stroke, null);
    }

    /** The times of evenly spaced samples. */
    public static double[] times(double firstSeconds, double rateHz, int count) {
      double[] times = new double[count];
      Arrays.setAll(times, i -> firstSeconds + i / rateHz);
      return times;
    }

    @Override
    public Stream<Point> points(String panel) {
      return IntStream.range(0, xs.length)
          .mapToObj(i -> new Point(panel, name, xs[i], ys[i], NONE, NONE, ""));
    }

    @Override
    public DoubleStream xExtent() {
      return Arrays.stream(xs);
    }

    @Override
    public DoubleStream yExtent() {
      return Arrays.stream(ys);
    }
  }

  /** A mean and its error, as a ribbon or with a bar at each point. The xs ascend. */
  record Spread(String name, double[] xs, double[] means, double[] errors, Tone tone, boolean bars)
      implements Layer {
    @Override
    public Stream<Point> points(String panel) {
      return IntStream.range(0, xs.length)
          .mapToObj(i -> new Point(panel, name, xs[i], means[i], NONE, errors[i], ""));
    }

    @Override
    public DoubleStream xExtent() {
      return Arrays.stream(xs);
    }

    @Override
    public DoubleStream yExtent() {
      return IntStream.range(0, xs.length)
          .boxed()
          .flatMapToDouble(
              i -> DoubleStream.of(means[i], means[i] - errors[i], means[i] + errors[i]));
    }
  }

  /** A pale area between two curves, such as a confidence interval. The xs ascend. */
  record Ribbon(String name, double[] xs, double[] lows, double[] highs, Tone tone)
      implements Layer {
    @Override
    public Stream<Point> points(String panel) {
      return IntStream.range(0, xs.length)
          .boxed()
          .flatMap(
              i ->
                  Stream.of(
                      new Point(panel, name, xs[i], lows[i], NONE, NONE, "from"),
                      new Point(panel, name, xs[i], highs[i], NONE, NONE, "to")));
    }

    @Override
    public DoubleStream yExtent() {
      return DoubleStream.concat(Arrays.stream(lows), Arrays.stream(highs));
    }
  }

  /** A histogram: bars from zero, between ascending edges that are one more than they are. */
  record Bars(String name, double[] edges, double[] heights, Tone tone) implements Layer {
    /** A row for each bar, at its middle. */
    @Override
    public Stream<Point> points(String panel) {
      return IntStream.range(0, heights.length)
          .mapToObj(
              i ->
                  new Point(
                      panel, name, (edges[i] + edges[i + 1]) / 2, heights[i], NONE, NONE, ""));
    }

    @Override
    public DoubleStream xExtent() {
      return Arrays.stream(edges);
    }

    @Override
    public DoubleStream yExtent() {
      return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(heights));
    }
  }

  /** How a {@link Span} or a {@link Band} is marked. */
  enum Marking {
    SHADED,
    /** Not to be trusted. */
    HATCHED,
    /** Beyond what the method can show. */
    CROSSED,
    /** A span: a bar along the top, in a row for each name. A band: a dashed line at each end. */
    RULED
  }

  /** A stretch of the x axis. */
  record Span(String name, double from, double to, Tone tone, Marking marking) implements Layer {
    @Override
    public Stream<Point> points(String panel) {
      return Stream.of(
          new Point(panel, name, from, NONE, NONE, NONE, "from"),
          new Point(panel, name, to, NONE, NONE, NONE, "to"));
    }
  }

  /** A stretch of the y axis, or a level if its ends are equal. A ruled one bears its name. */
  record Band(String name, double low, double high, Tone tone, Marking marking) implements Layer {
    @Override
    public Stream<Point> points(String panel) {
      return Stream.of(
          new Point(panel, name, NONE, low, NONE, NONE, "from"),
          new Point(panel, name, NONE, high, NONE, NONE, "to"));
    }
  }

  /**
   * A time-frequency map, coloured by its absolute values.
   *
   * @param name the unit of its values
   * @param decades how far under the peak the colours reach
   */
  record Colours(String name, PowerMap map, double firstSeconds, double topHz, int decades)
      implements Layer {
    public double seconds(int time) {
      return firstSeconds + time / map.rateHz();
    }

    /** How many bins reach up to the top. */
    int bins() {
      Spectrum first = map.spectra().get(0);
      return Math.min(first.bins(), (int) Math.ceil(topHz / first.binHz()) + 1);
    }

    @Override
    public Stream<Point> points(String panel) {
      int bins = bins();
      return IntStream.range(0, map.spectra().size() * bins)
          .mapToObj(
              cell -> {
                Spectrum spectrum = map.spectra().get(cell / bins);
                int bin = cell % bins;
                double hz = bin * spectrum.binHz();
                return new Point(
                    panel, name, seconds(cell / bins), hz, spectrum.density(bin), NONE, "");
              });
    }
  }
}
