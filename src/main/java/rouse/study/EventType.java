package rouse.study;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The sleep stages and the kinds of event that Rouse knows. */
public enum EventType {
  W,
  N1,
  N2,
  N3,
  R,
  UNSCORED,
  AROUSAL,
  RERA,
  APNEA,
  APNEA_OBSTRUCTIVE,
  APNEA_CENTRAL,
  APNEA_MIXED,
  HYPOPNEA,
  DESATURATION,
  LEG_MOVEMENT,
  ARTIFACT,
  LIGHTS_OFF,
  LIGHTS_ON,
  IGNORE,
  OTHER;

  /** The {@code trial_type} in files and command output. */
  public String id() {
    return this == W || isSleep() ? name() : name().toLowerCase(Locale.ROOT);
  }

  public static Optional<EventType> withId(String id) {
    return Arrays.stream(values()).filter(type -> type.name().equalsIgnoreCase(id)).findFirst();
  }

  /** Whether this describes whole epochs; {@link #UNSCORED} does. */
  public boolean isStage() {
    return this == W || this == UNSCORED || isSleep();
  }

  public boolean isSleep() {
    return this == N1 || this == N2 || this == N3 || this == R;
  }

  /** Whether the AHI counts it. */
  public boolean isApneaOrHypopnea() {
    return switch (this) {
      case APNEA, APNEA_OBSTRUCTIVE, APNEA_CENTRAL, APNEA_MIXED, HYPOPNEA -> true;
      default -> false;
    };
  }

  /** Whether the RDI counts it. */
  public boolean isBreathing() {
    return this == RERA || isApneaOrHypopnea();
  }

  /** Whether it is lights off or lights on, which mark an instant. */
  public boolean isLights() {
    return this == LIGHTS_OFF || this == LIGHTS_ON;
  }
}
