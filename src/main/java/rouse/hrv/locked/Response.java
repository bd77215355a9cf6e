package rouse.hrv.locked;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import rouse.Internal;
import rouse.heart.ArousalResponse;
import rouse.heart.BandPowers;
import rouse.signal.CohenDistribution;
import rouse.signal.Kernel;

/**
 * One arousal's curves and phases, in percent change from their baseline (Mendez et al. 2008,
 * section 2.4.4). A quantity that is missing somewhere, or has no baseline above 0, has neither.
 */
public final class Response {
  /** So many beats, the nearest to a time from the anchor. */
  private record Phase(double seconds, int beats) {}

  private static final List<Phase> PHASES =
      List.of(new Phase(-10, 5), new Phase(0, 3), new Phase(5, 4), new Phase(15, 10));

  /** Below this a baseline is the rounding of the beats' times. */
  private static final double NO_BASELINE = 1e-18;

  /** With less of the map before the baseline, its edge distorts the powers there. */
  private static final int LEAST_LEAD_SECONDS = 16;

  private final double referenceSeconds;
  private final boolean nearEdge;
  private final Matched matched;
  private final ArousalNumbers numbers;
  private final Map<Quantity, double[]> curves = new EnumMap<>(Quantity.class);
  private final Map<Quantity, double[]> phases = new EnumMap<>(Quantity.class);

  /** The window must be whole, and {@code beta} on its times; NaN without EEG. */
  Response(
      ArousalResponse rr,
      double[] beta,
      Alignment alignment,
      Matched matched,
      ArousalNumbers numbers) {
    this.matched = matched;
    this.numbers = numbers;
    referenceSeconds = rr.referenceSeconds();
    nearEdge = rr.startSeconds() - rr.paddedFluctuation().firstSeconds() < LEAST_LEAD_SECONDS;
    double[] millis = rr.rrMillis();
    List<BandPowers> powers =
        BandPowers.of(
            rr.map(CohenDistribution.standard(Kernel.SPWVD), true).map(), alignment.bands());
    for (Quantity quantity : Quantity.values()) {
      double[] values =
          switch (quantity) {
            case RR -> millis;
            case BETA -> beta;
            case HF -> powers.stream().mapToDouble(BandPowers::hfMs2).toArray();
            case LF -> powers.stream().mapToDouble(BandPowers::lfMs2).toArray();
            case VLF -> powers.stream().mapToDouble(BandPowers::vlfMs2).toArray();
            case LF_HF -> powers.stream().mapToDouble(BandPowers::lfOverHf).toArray();
          };
      double baseline = StatUtils.mean(values, 0, alignment.baselineValues());
      if (baseline > NO_BASELINE && Double.isFinite(StatUtils.sum(values))) {
        double[] atBeats = quantity == Quantity.RR ? rr.beatRrMillis() : atBeats(values, rr);
        curves.put(quantity, percentOver(baseline, values));
        phases.put(quantity, percentOver(baseline, phaseMeans(atBeats, rr.beatSeconds())));
      }
    }
  }

  /** Whether the map had too little room before the baseline. */
  boolean isNearEdge() {
    return nearEdge;
  }

  Matched matched() {
    return matched;
  }

  @Internal
  public ArousalNumbers numbers() {
    return numbers;
  }

  /** The anchors of its control times, in the recording. */
  @Internal
  public double[] controlSeconds() {
    return matched.controls().stream().mapToDouble(Moment::referenceSeconds).sorted().toArray();
  }

  /** The time of its anchor in the recording: the RR minimum, unless the onset was chosen. */
  public double referenceSeconds() {
    return referenceSeconds;
  }

  /** On the times of {@link Alignment#seconds}. */
  public Optional<double[]> curve(Quantity quantity) {
    return Optional.ofNullable(curves.get(quantity)).map(double[]::clone);
  }

  /** Phases 0 to 3. */
  Optional<double[]> phases(Quantity quantity) {
    return Optional.ofNullable(phases.get(quantity));
  }

  private static double[] atBeats(double[] values, ArousalResponse rr) {
    return Arrays.stream(rr.beatSeconds())
        .map(seconds -> values[(int) Math.round((seconds - rr.startSeconds()) * rr.rateHz())])
        .toArray();
  }

  private double[] phaseMeans(double[] atBeats, double[] beatSeconds) {
    return PHASES.stream()
        .mapToDouble(
            phase ->
                IntStream.range(0, atBeats.length)
                    .boxed()
                    .sorted(
                        Comparator.comparingDouble(
                            beat ->
                                Math.abs(beatSeconds[beat] - referenceSeconds - phase.seconds())))
                    .limit(phase.beats())
                    .mapToDouble(beat -> atBeats[beat])
                    .average()
                    .orElseThrow())
        .toArray();
  }

  private static double[] percentOver(double baseline, double[] values) {
    return Arrays.stream(values).map(value -> 100 * (value / baseline - 1)).toArray();
  }
}
