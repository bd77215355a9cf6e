package rouse.ui.model;

import java.util.Arrays;
import java.util.Locale;
import rouse.study.montage.Trace;

/** The colours of traces and events, after Okabe and Ito; each theme gives them their shade. */
public enum Hue {
  INK,
  BLUE,
  SKY,
  GREEN,
  OLIVE,
  ORANGE,
  RED,
  PURPLE,
  GREY;

  /** The name in stored montages and settings. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Hue withId(String id, Hue fallback) {
    return Arrays.stream(values())
        .filter(hue -> hue.name().equalsIgnoreCase(id))
        .findFirst()
        .orElse(fallback);
  }

  public static Hue of(Trace trace) {
    return withId(
        trace.colour(),
        switch (trace.kind()) {
          case EEG -> INK;
          case EOG, FLOW -> BLUE;
          case CHIN, EFFORT -> GREEN;
          case ECG -> RED;
          case LEG, SPO2 -> PURPLE;
          case SNORE -> OLIVE;
          case PRESSURE -> SKY;
          case OTHER -> GREY;
        });
  }
}
