package rouse.detect.standard;

import java.util.stream.Stream;
import rouse.stats.Interval;

/** What the EEG and the chin show around a candidate, as far as the arousal rules ask. */
record Waveforms(JudgedSeconds judged, Peak peak, Interval edges) {
  private static final double NO_RISE = 1;
  private static final double CLEAR_RISE = 2;

  /** A second of chin power half as high again as its baseline is a rise that one can see. */
  private static final double CHIN_RISE = Math.log(1.5);

  /** Ten times the power is three times the height: a wave that stands out from the page. */
  private static final double SLEEP_WAVE_RISE = Math.log(10);

  /** Of the usual level of fast activity. Within steady sleep it seldom moves so far. */
  private static final double WAKING_STEP = Math.log(1.25);

  /**
   * Whether fast activity stays higher after the peak than it was before it. The baseline then
   * climbs too, so that the model sees less of an awakening than there is.
   */
  boolean beginsWake() {
    int reach = Baseline.REACH_SECONDS;
    double step = riseAtPeak(-reach, Measure.FAST) - riseAtPeak(reach, Measure.FAST);
    return step * Measure.FAST.usualRise >= WAKING_STEP;
  }

  /**
   * Just before lasting activity ends, its baseline falls and it seems to rise. It is no higher
   * than before, though, so no sleep came before it.
   */
  boolean endsWake() {
    return Stream.of(Measure.ALPHA, Measure.FAST)
            .allMatch(band -> riseAtPeak(-Edges.BASELINE_LEAD_SECONDS, band) < NO_RISE)
        && Stream.of(Measure.ALPHA, Measure.FAST)
            .anyMatch(band -> riseAtPeak(Edges.BASELINE_LEAD_SECONDS, band) > CLEAR_RISE);
  }

  /** False if there is no chin signal to tell. */
  boolean isChinQuiet() {
    return highest(judged.input().presence(Sensor.CHIN), 1) > 0
        && highest(judged.input().rises(Sensor.CHIN, Measure.TONE), 1) < CHIN_RISE;
  }

  /** A K-complex, a burst of slow waves or a spindle. */
  boolean hasSleepWave() {
    return Stream.of(Measure.DELTA, Measure.SIGMA)
        .anyMatch(band -> highest(judged.input().rises(Sensor.EEG, band), 1) > SLEEP_WAVE_RISE);
  }

  /**
   * Whether alpha or fast activity stays up for so many seconds on end. Theta is not asked, since
   * the flanks of slow waves fill that band.
   */
  boolean hasShift(int seconds) {
    return Stream.of(Measure.ALPHA, Measure.FAST)
        .anyMatch(
            band -> highest(judged.input().rises(Sensor.EEG, band), seconds) >= band.usualRise);
  }

  /** The highest level that a row holds for so many seconds, between the edges or a second past. */
  private float highest(float[] row, int seconds) {
    int end = Math.min(row.length, (int) Math.ceil(edges.end()) + 1);
    float highest = Float.NEGATIVE_INFINITY;
    for (int from = Math.max(0, (int) edges.start() - 1); from + seconds <= end; from++) {
      float held = row[from];
      for (int i = from + 1; i < from + seconds; i++) {
        held = Math.min(held, row[i]);
      }
      highest = Math.max(highest, held);
    }
    return highest;
  }

  /** In usual rises, over the baseline so many seconds later; NaN without an EEG. */
  private double riseAtPeak(int laterSeconds, Measure band) {
    int at = peak.second();
    float[] near =
        judged.rises().over(at + laterSeconds, Sensor.EEG, band, at - Edges.CORE_REACH, at + 1);
    double sum = 0;
    for (float rise : near) {
      sum += rise;
    }
    return sum / near.length / band.usualRise;
  }
}
