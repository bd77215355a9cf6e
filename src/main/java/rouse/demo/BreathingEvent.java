package rouse.demo;

import rouse.study.EventType;

/**
 * A planned apnea, hypopnea or RERA.
 *
 * @param desaturationPercent the fall in SpO2 that follows
 */
record BreathingEvent(
    double onsetSeconds, double durationSeconds, Kind kind, double desaturationPercent)
    implements Timed {

  /** Durations are about the 10th and 90th percentiles of the Challenge 2018 scorings. */
  enum Kind {
    OBSTRUCTIVE_APNEA(EventType.APNEA_OBSTRUCTIVE, "Obstructive apnea", 12, 31),
    CENTRAL_APNEA(EventType.APNEA_CENTRAL, "Central apnea", 11, 25),
    MIXED_APNEA(EventType.APNEA_MIXED, "Mixed apnea", 20, 31),
    HYPOPNEA(EventType.HYPOPNEA, "Hypopnea", 14, 34),
    RERA(EventType.RERA, "RERA", 13, 29);

    final EventType type;
    final String label;
    final double shortestSeconds;
    final double longestSeconds;

    Kind(EventType type, String label, double shortestSeconds, double longestSeconds) {
      this.type = type;
      this.label = label;
      this.shortestSeconds = shortestSeconds;
      this.longestSeconds = longestSeconds;
    }
  }

  /** SpO2 from the start of its fall to its recovery. */
  record Desaturation(double onsetSeconds, double durationSeconds, double depthPercent)
      implements Timed {
    static final double RECOVERY_SECONDS = 11;
  }

  /** Blood takes this long from the lungs to the probe on the finger. */
  private static final double CIRCULATION_SECONDS = 16;

  Desaturation desaturation() {
    return new Desaturation(
        onsetSeconds + CIRCULATION_SECONDS,
        durationSeconds + Desaturation.RECOVERY_SECONDS,
        desaturationPercent);
  }
}
