package rouse.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * An axis of a {@link Panel}. An end that is NaN is fitted to what is drawn.
 *
 * @param title the quantity and its unit
 * @param marks where the ticks go; null for round numbers
 * @param reversed whether the high end is the lower one on the sheet
 */
public record Axis(
    String title,
    double low,
    double high,
    boolean logarithmic,
    @Nullable Marks marks,
    boolean reversed) {
  /** Lets the smallest values of a logarithmic axis go, lest they flatten the rest. */
  private static final double WIDEST_RATIO = 1e4;

  private static final double MARGIN = 0.06;

  /** Of its values; over less, labels of three digits would all read the same. */
  private static final double NARROWEST_SHARE = 0.04;

  /** Ticks of an axis's own. */
  public interface Marks {
    /** The ticks between two values, no closer together than a step. */
    List<Double> between(double low, double high, double step);

    /** The words at a tick, and for any value in the read-out. */
    String name(double value);
  }

  /** Ticks at chosen values. */
  public record Chosen(List<Double> values, DoubleFunction<String> names) implements Marks {
    @Override
    public List<Double> between(double low, double high, double step) {
      return values.stream().filter(value -> value >= low && value <= high).toList();
    }

    @Override
    public String name(double value) {
      return names.apply(value);
    }
  }

  public static Axis fitted(String title) {
    return of(title, Double.NaN, Double.NaN);
  }

  public static Axis of(String title, double low, double high) {
    return new Axis(title, low, high, false, null, false);
  }

  /** Categories at 0, 1, 2 and so on. */
  public static Axis named(String title, List<String> names) {
    int last = names.size() - 1;
    List<Double> places = DoubleStream.iterate(0, i -> i + 1).limit(last + 1).boxed().toList();
    return of(title, -0.5, last + 0.5)
        .marked(
            new Chosen(places, at -> names.get((int) Math.max(0, Math.min(last, Math.rint(at))))));
  }

  public Axis inDecades() {
    return new Axis(title, low, high, true, marks, reversed);
  }

  public Axis marked(Marks own) {
    return new Axis(title, low, high, logarithmic, own, reversed);
  }

  public Axis upsideDown() {
    return new Axis(title, low, high, logarithmic, marks, true);
  }

  /** With both ends known, and apart. */
  public Axis fittedTo(DoubleStream values) {
    if (low < high) {
      return this;
    }
    DoubleSummaryStatistics range =
        values.map(this::warp).filter(Double::isFinite).summaryStatistics();
    double top = range.getCount() == 0 ? 1 : range.getMax();
    double bottom = range.getCount() == 0 ? 0 : range.getMin();
    if (logarithmic) {
      bottom = Math.max(bottom, top - Math.log10(WIDEST_RATIO));
    }
    double narrowest = NARROWEST_SHARE * (logarithmic ? 1 : Math.abs(top));
    double margin = Math.max(MARGIN * (top - bottom), (narrowest - (top - bottom)) / 2);
    margin = margin > 0 ? margin : 1;
    double from = Double.isNaN(low) ? unwarp(bottom - margin) : low;
    double to = Double.isNaN(high) ? unwarp(top + margin) : high;
    return new Axis(title, from, to > from ? to : from + 1, logarithmic, marks, reversed);
  }

  /** Where a value lies: 0 at the left or the bottom, 1 at the other end. */
  public double share(double value) {
    double share =
        logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    return reversed ? 1 - share : share;
  }

  double valueAt(double share) {
    return unwarp(warp(low) + (reversed ? 1 - share : share) * (warp(high) - warp(low)));
  }

  /** At most about so many ticks. */
  List<Double> ticks(double most) {
    double least = (warp(high) - warp(low)) / Math.max(2, most);
    if (marks != null) {
      return marks.between(low, high, least);
    }
    if (logarithmic) {
      return logarithmicTicks(least);
    }
    double largest = Math.max(Math.abs(low), Math.abs(high));
    double lastDigit = Math.pow(10, Math.floor(Math.log10(largest)) - 2);
    double finer = Math.max(roundBelow(least), lastDigit);
    List<Double> ticks = multiples(finer < least ? roundBelow(finer * 2.6) : finer, low, high);
    // One tick alone gives no scale.
    return ticks.size() >= 2 ? ticks : multiples(finer, low, high);
  }

  /** Powers of ten; where there are not two, their doubles and halves as well. */
  private List<Double> logarithmicTicks(double leastDecades) {
    for (double decades = Math.ceil(leastDecades); decades >= 1; decades--) {
      List<Double> exponents = multiples(decades, warp(low), warp(high));
      if (exponents.size() >= 2) {
        return exponents.stream().map(this::unwarp).toList();
      }
    }
    List<Double> round =
        DoubleStream.iterate(roundBelow(high), v -> v >= low, v -> roundBelow(v * 0.99))
            .boxed()
            .toList();
    return round.size() >= 2 ? round : of(title, low, high).ticks(2);
  }

  public String name(double value) {
    return marks == null ? Words.number(value) : marks.name(value);
  }

  /** A value with the unit that ends the title in brackets, if one does. */
  public String quantity(double value) {
    int bracket = title.lastIndexOf('(');
    return bracket < 0 || !title.endsWith(")") || marks != null
        ? name(value)
        : Words.number(value) + " " + title.substring(bracket + 1, title.length() - 1);
  }

  /** The name of a tick, kept short. */
  String label(double value) {
    if (marks != null || Math.abs(value) < 1e4) {
      return name(value);
    }
    return Math.abs(value) < 1e6
        ? Words.number(value / 1e3) + "k"
        : Words.number(value / 1e6) + "M";
  }

  public static List<Double> multiples(double step, double from, double to) {
    List<Double> values = new ArrayList<>();
    for (double i = Math.ceil(from / step - 1e-9); i <= to / step + 1e-9; i++) {
      values.add(i * step + 0.0);
    }
    return values;
  }

  /** The largest of 1, 2 and 5 times a power of ten that does not exceed a value. */
  public static double roundBelow(double most) {
    double decade = Math.pow(10, Math.floor(Math.log10(most)));
    return decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
  }

  private double warp(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  private double unwarp(double value) {
    return logarithmic ? Math.pow(10, value) : value;
  }
}
