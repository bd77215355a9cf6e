package rouse.study;

import java.util.Map;

/**
 * An event as a detector proposed it.
 *
 * @param detector the detector's name and version
 * @param confidence from 0 to 1
 * @param label what its event is called, if its type does not say enough; else empty
 * @param channel the label of the trace that it was found on; empty for none in particular
 * @param measures what the detector measured, by name, such as the probability of each stage
 * @param family that of its detector, which {@link Scoring#withSuggestions} sets. It need not be
 *     that of its type: a detector of arousals may suggest RERAs
 */
public record Suggestion(
    double onsetSeconds,
    double durationSeconds,
    EventType type,
    double confidence,
    String detector,
    String label,
    String channel,
    Map<String, Double> measures,
    Family family) {
  /** The label of an arousal that was seen in the heartbeat, and may not be cortical. */
  public static final String AUTONOMIC = "autonomic arousal";

  /** The confidence from which suggestions are shown, until a technician chooses another. */
  public static final double DEFAULT_THRESHOLD = 0.5;

  public Suggestion {
    boolean hasLength = durationSeconds > 0 || (durationSeconds == 0 && type.isLights());
    if (!Double.isFinite(onsetSeconds + durationSeconds + confidence) || !hasLength) {
      throw new IllegalArgumentException(
          "a suggestion needs an onset, a duration and a confidence");
    }
    measures = Map.copyOf(measures);
    for (double measure : measures.values()) {
      if (!Double.isFinite(measure)) {
        throw new IllegalArgumentException("a suggestion's measures must be numbers");
      }
    }
  }

  /** With no channel and no measures, and among the arousals until it is put elsewhere. */
  public Suggestion(
      double onsetSeconds,
      double durationSeconds,
      EventType type,
      double confidence,
      String detector,
      String label) {
    this(
        onsetSeconds,
        durationSeconds,
        type,
        confidence,
        detector,
        label,
        "",
        Map.of(),
        Family.AROUSALS);
  }

  /** Likewise, with no label. */
  public Suggestion(
      double onsetSeconds,
      double durationSeconds,
      EventType type,
      double confidence,
      String detector) {
    this(onsetSeconds, durationSeconds, type, confidence, detector, "");
  }

  public double endSeconds() {
    return onsetSeconds + durationSeconds;
  }

  public Suggestion onChannel(String trace) {
    return new Suggestion(
        onsetSeconds, durationSeconds, type, confidence, detector, label, trace, measures, family);
  }

  public Suggestion withMeasures(Map<String, Double> measured) {
    return new Suggestion(
        onsetSeconds,
        durationSeconds,
        type,
        confidence,
        detector,
        label,
        channel,
        measured,
        family);
  }

  public Suggestion in(Family other) {
    return other == family
        ? this
        : new Suggestion(
            onsetSeconds,
            durationSeconds,
            type,
            confidence,
            detector,
            label,
            channel,
            measures,
            other);
  }

  /** How likely a stager took a stage to be in this epoch. */
  public double probabilityOf(EventType stage) {
    return measures.getOrDefault(stage.id(), stage == type ? confidence : 0);
  }
}
