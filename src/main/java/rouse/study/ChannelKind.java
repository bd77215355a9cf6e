package rouse.study;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import rouse.Internal;

/** What a channel measures. New kinds come last, so that the others keep their ordinals. */
public enum ChannelKind {
  EOG,
  EEG,
  CHIN,
  ECG,
  LEG,
  FLOW,
  EFFORT,
  SPO2,
  OTHER,
  SNORE,
  /** That of a PAP device. Nasal pressure measures flow. */
  PRESSURE;

  /** The order in which a laboratory shows its traces. */
  @Internal
  public static final Comparator<ChannelKind> AS_SHOWN =
      Comparator.comparingInt(
          List.of(EOG, EEG, CHIN, ECG, LEG, FLOW, EFFORT, SPO2, SNORE, PRESSURE, OTHER)::indexOf);

  /** The kind that a label names; {@link #OTHER} if it names none. */
  public static ChannelKind ofLabel(String label) {
    return ChannelLabels.kindOf(label);
  }

  /** The name in files and command output. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether its value matters, as opposed to the shape of its waves. */
  @Internal
  public boolean isLevel() {
    return this == SPO2 || this == PRESSURE || this == OTHER;
  }

  public boolean isBreathing() {
    return this == FLOW || this == EFFORT || this == SPO2;
  }
}
