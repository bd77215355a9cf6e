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
import rouse.heart.ResponseWindow;
import rouse.signal.CohenDistribution;
import rouse.signal.Kernel;
import rouse.signal.PowerMap;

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

  /** How far to each side of a moment its spectrum looks: half the lag window. */
  private static final int MAP_REACH_SECONDS = 32;

  private final double referenceSeconds;
  private final boolean nearEdge;
  private final Matched matched;
  private final ArousalNumbers numbers;
  private final Map<Quantity, double[]> curves = new EnumMap<>(Quantity.class);
  private final Map<Quantity, double[]> phases = new EnumMap<>(Quantity.class);

  /**
   * The window must be whole, and {@code beta} on its times; NaN without EEG.
   *
   * @param wider the same series in the {@link #mapped} window, as far as there are beats
   */
  Response(
      ArousalResponse rr,
      ArousalResponse wider,
      double[] beta,
      Alignment alignment,
      Matched matched,
      ArousalNumbers numbers) {
    this.matched = matched;
    this.numbers = numbers;
    referenceSeconds = rr.referenceSeconds();
    double leadSeconds = rr.startSeconds() - wider.startSeconds();
    nearEdge = leadSeconds < MAP_REACH_SECONDS / 2.0;
    double[] millis = rr.rrMillis();
    PowerMap map = wider.fluctuation().map(CohenDistribution.standard(Kernel.SPWVD), true).map();
    int first = (int) Math.round(leadSeconds * rr.rateHz());
    List<BandPowers> powers =
        BandPowers.of(map, alignment.bands()).subList(first, first + millis.length);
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

  /**
   * The window with room for the map. The paper maps the window alone; but near an edge a map
   * spreads its power over all bands, so from such a baseline LF would seem to rise and HF to fall
   * anywhere.
   */
  static ResponseWindow mapped(ResponseWindow window) {
    return new ResponseWindow(
        window.beforeSeconds() + MAP_REACH_SECONDS, window.afterSeconds() + MAP_REACH_SECONDS);
  }

  /** Whether there was too little of that room before the baseline. */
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
