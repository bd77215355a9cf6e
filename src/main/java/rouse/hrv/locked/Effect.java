package rouse.hrv.locked;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rouse.Internal;
import rouse.stats.ClusteredMean;
import rouse.stats.Contrast;
import rouse.stats.TTest;

/**
 * A group's response in one quantity, less that at its control times. All is worked out in log
 * ratios to the baseline, in which a doubling and a halving cancel.
 */
@Internal
public final class Effect {
  /** A stretch of time from the anchor in which arousals and controls differ. */
  public record Span(double fromSeconds, double toSeconds, double p) {}

  /**
   * Means at each of {@link Alignment#seconds}.
   *
   * @param spans where the difference is significant by a cluster permutation test
   */
  public record Curves(
      List<TTest> arousals, List<TTest> controls, List<TTest> difference, List<Span> spans) {}

  /** Of the arousals and of their controls. */
  record Means(ClusteredMean arousals, ClusteredMean controls) {
    Contrast difference() {
      return new Contrast(List.of(arousals), List.of(controls));
    }
  }

  private final Quantity quantity;
  private final Alignment alignment;
  private final boolean byPerson;
  private final Map<String, List<Matched>> people;
  private final Means changes;

  private Effect(List<Matched> matched, Quantity quantity, Alignment alignment, boolean byPerson) {
    this.quantity = quantity;
    this.alignment = alignment;
    this.byPerson = byPerson;
    people =
        matched.stream()
            .collect(
                Collectors.groupingBy(m -> m.source().person(), TreeMap::new, Collectors.toList()));
    changes = changes(unit());
  }

  /** Empty unless some arousal and a control of it have the quantity. */
  static Optional<Effect> of(
      List<Matched> all, Quantity quantity, Alignment alignment, boolean byPerson) {
    List<Matched> matched = all.stream().flatMap(m -> m.having(quantity).stream()).toList();
    return matched.isEmpty()
        ? Optional.empty()
        : Optional.of(new Effect(matched, quantity, alignment, byPerson));
  }

  /** A log ratio as a change in percent. */
  public static double percent(double logRatio) {
    return 100 * Math.expm1(logRatio);
  }

  /** How many arousals, or people, it is the mean of. */
  public int n() {
    return byPerson ? people() : arousals();
  }

  public int people() {
    return people.size();
  }

  public int arousals() {
    return people.values().stream().mapToInt(List::size).sum();
  }

  public Unit unit() {
    return Unit.of(people(), byPerson);
  }

  /** Of the response less the controls'. Too few arousals leave it without an error. */
  public TTest test() {
    return test(changes.difference(), 0);
  }

  /** The mean response of the arousals. */
  public double response() {
    return alone(changes.arousals).test(0).difference();
  }

  /** That of the control times. */
  public double control() {
    return alone(changes.controls).test(0).difference();
  }

  /** Computed anew, which takes a while for a cohort. */
  public Curves curves() {
    Means means = means(unit(), alignment.curveValues(), moment -> moment.curve(quantity));
    Contrast difference = means.difference();
    double[] seconds = alignment.seconds();
    List<Span> spans =
        difference.runs(alignment.seed()).stream()
            .filter(run -> isTested() && run.p() < Course.ALPHA)
            .map(run -> new Span(seconds[run.first()], seconds[run.last()], run.p()))
            .toList();
    return new Curves(
        curve(alone(means.arousals)), curve(alone(means.controls)), curve(difference), spans);
  }

  boolean isTested() {
    return arousals() >= Course.FEWEST_TESTED;
  }

  Means changes(Unit unit) {
    return means(unit, 1, moment -> new double[] {moment.change(quantity)});
  }

  /** Each person's mean response less that of the controls. */
  Map<String, Double> ofEachPerson() {
    Map<String, Double> effects = new TreeMap<>();
    people.forEach(
        (person, own) ->
            effects.put(
                person, own.stream().collect(Collectors.averagingDouble(this::lessControls))));
    return effects;
  }

  private double lessControls(Matched matched) {
    return matched.arousal().change(quantity)
        - matched.controls().stream()
            .collect(Collectors.averagingDouble(control -> control.change(quantity)));
  }

  private Means means(Unit unit, int columns, Function<Moment, double[]> row) {
    Means means = new Means(new ClusteredMean(columns), new ClusteredMean(columns));
    for (List<Matched> own : people.values()) {
      double weight = byPerson ? 1.0 / own.size() : 1;
      for (Matched matched : own) {
        means.arousals.add(
            unit.of(matched.source(), matched.arousal()), weight, row.apply(matched.arousal()));
        for (Moment control : matched.controls()) {
          means.controls.add(
              unit.of(matched.source(), control),
              weight / matched.controls().size(),
              row.apply(control));
        }
      }
    }
    return means;
  }

  private static Contrast alone(ClusteredMean mean) {
    return new Contrast(List.of(mean), List.of());
  }

  private List<TTest> curve(Contrast contrast) {
    return IntStream.range(0, alignment.curveValues()).mapToObj(i -> test(contrast, i)).toList();
  }

  private TTest test(Contrast contrast, int column) {
    TTest test = contrast.test(column);
    return isTested() ? test : new TTest(test.difference(), Double.NaN, Double.NaN);
  }
}
