package rouse.hrv.locked;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rouse.Internal;
import rouse.heart.ArousalResponse;
import rouse.heart.RrSeries;
import rouse.heart.TooFewBeatsException;
import rouse.study.Event;
import rouse.study.Recording;

/**
 * One arousal's response in real units. Before is the baseline, and after is the stretch that the
 * {@link Anchor} names.
 */
@Internal
public final class ArousalNumbers {
  /** RR has recovered when no more than this share of its fall is left. */
  private static final double FALL_LEFT = 0.1;

  /**
   * What is measured. Each mean is geometric, so that two of them give the ratio that is tested.
   */
  public enum Measure {
    BASELINE_RR_MS,
    MINIMUM_RR_MS,
    HR_RISE_BPM,
    /** From the onset to the RR minimum. */
    LATENCY_S,
    /** From the minimum to the first beat at which RR has recovered, if that is in the window. */
    RECOVERY_S,
    LF_BEFORE_MS2,
    LF_AFTER_MS2,
    HF_BEFORE_MS2,
    HF_AFTER_MS2,
    LF_HF_BEFORE,
    LF_HF_AFTER
  }

  private final Map<Measure, Double> values = new EnumMap<>(Measure.class);
  private final double minimumSeconds;

  ArousalNumbers(RrSeries series, Event event, Moment moment, Alignment alignment)
      throws TooFewBeatsException {
    double onset = Arousal.onsetSeconds(event);
    minimumSeconds = ArousalResponse.minimumSeconds(series, onset, event.endSeconds());
    double minimum = series.millis(series.firstFrom(minimumSeconds));
    double baseline = Math.exp(moment.baseline(Quantity.RR));
    values.put(Measure.BASELINE_RR_MS, baseline);
    values.put(Measure.MINIMUM_RR_MS, minimum);
    values.put(Measure.HR_RISE_BPM, 60_000 / minimum - 60_000 / baseline);
    values.put(Measure.LATENCY_S, minimumSeconds - onset);
    double recovered = baseline - FALL_LEFT * (baseline - minimum);
    series
        .between(minimumSeconds, moment.referenceSeconds() + alignment.window().afterSeconds())
        .filter(
            beat -> minimum < baseline && series.isNormal(beat) && series.millis(beat) >= recovered)
        .findFirst()
        .ifPresent(beat -> values.put(Measure.RECOVERY_S, series.seconds(beat) - minimumSeconds));
    put(moment, Quantity.LF, Measure.LF_BEFORE_MS2, Measure.LF_AFTER_MS2);
    put(moment, Quantity.HF, Measure.HF_BEFORE_MS2, Measure.HF_AFTER_MS2);
    put(moment, Quantity.LF_HF, Measure.LF_HF_BEFORE, Measure.LF_HF_AFTER);
  }

  /** Of one event alone, as a table of all has them; empty unless normal beats fill its window. */
  public static Optional<ArousalNumbers> of(RrSeries series, Event event, Alignment alignment) {
    EegChinFindings none = new EegChinFindings(Recording.of(List.of()));
    Optional<Moment> moment =
        new NightCourses(series, none, alignment)
            .around(Arousal.onsetSeconds(event), event.endSeconds());
    try {
      return moment.isEmpty()
          ? Optional.empty()
          : Optional.of(new ArousalNumbers(series, event, moment.get(), alignment));
    } catch (TooFewBeatsException few) {
      return Optional.empty();
    }
  }

  /** NaN if it cannot be taken. */
  public double value(Measure measure) {
    return values.getOrDefault(measure, Double.NaN);
  }

  double minimumSeconds() {
    return minimumSeconds;
  }

  private void put(Moment moment, Quantity quantity, Measure before, Measure after) {
    values.put(before, Math.exp(moment.baseline(quantity)));
    values.put(after, Math.exp(moment.response(quantity)));
  }
}
