package rouse.study;

import java.util.Locale;
import java.util.Optional;

/**
 * A group of suggestions with its own detector, threshold and queue. The families stand in the
 * order in which they are detected, and each may rest on those before it.
 */
public enum Family {
  STAGES,
  AROUSALS,
  DESATURATIONS,
  BREATHING,
  LEGS;

  private static final double DOUBTFUL_STAGE = 0.7;

  /** Where events of a type belong; empty for the types that no detector suggests. */
  public static Optional<Family> of(EventType type) {
    return Optional.ofNullable(
        switch (type) {
          case W, N1, N2, N3, R, UNSCORED, LIGHTS_OFF, LIGHTS_ON -> STAGES;
          case AROUSAL -> AROUSALS;
          case DESATURATION -> DESATURATIONS;
          case RERA, APNEA, APNEA_OBSTRUCTIVE, APNEA_CENTRAL, APNEA_MIXED, HYPOPNEA -> BREATHING;
          case LEG_MOVEMENT -> LEGS;
          case ARTIFACT, IGNORE, OTHER -> null;
        });
  }

  /** The name in files and command output. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The threshold until a technician chooses another. Every epoch needs a stage, so a stage under
   * its threshold is not hidden, as an event is, but marked as doubtful.
   */
  public double defaultThreshold() {
    return this == STAGES ? DOUBTFUL_STAGE : Suggestion.DEFAULT_THRESHOLD;
  }
}
