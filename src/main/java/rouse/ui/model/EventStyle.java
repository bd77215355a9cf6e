package rouse.ui.model;

import static rouse.study.ChannelKind.EFFORT;
import static rouse.study.ChannelKind.FLOW;
import static rouse.study.ChannelKind.LEG;
import static rouse.study.ChannelKind.SPO2;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rouse.study.ChannelKind;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.LabType;

/**
 * A type of event as the window offers it.
 *
 * @param label empty except for a laboratory's own type
 * @param key the key that scores it, or empty
 * @param usualSeconds the length of an event added by key
 * @param rows the kinds of trace that it is drawn on unless it is tied to some; empty for all
 */
public record EventStyle(
    EventType type, String label, String key, Hue hue, double usualSeconds, Set<ChannelKind> rows) {

  private static final List<EventStyle> BUILT_IN =
      List.of(
          of(EventType.AROUSAL, "S", Hue.GREEN, 5),
          of(EventType.RERA, "E", Hue.SKY, 15, FLOW, EFFORT),
          of(EventType.APNEA, "P", Hue.RED, 15, FLOW, EFFORT),
          of(EventType.APNEA_OBSTRUCTIVE, "O", Hue.RED, 15, FLOW, EFFORT),
          of(EventType.APNEA_CENTRAL, "C", Hue.PURPLE, 15, FLOW, EFFORT),
          of(EventType.APNEA_MIXED, "M", Hue.OLIVE, 15, FLOW, EFFORT),
          of(EventType.HYPOPNEA, "H", Hue.BLUE, 15, FLOW, EFFORT),
          of(EventType.DESATURATION, "D", Hue.SKY, 15, SPO2),
          of(EventType.LEG_MOVEMENT, "L", Hue.PURPLE, 2, LEG),
          of(EventType.ARTIFACT, "F", Hue.GREY, 5),
          of(EventType.LIGHTS_OFF, "F7", Hue.INK, 0),
          of(EventType.LIGHTS_ON, "F8", Hue.INK, 0),
          of(EventType.IGNORE, "I", Hue.GREY, 10),
          of(EventType.OTHER, "T", Hue.OLIVE, 5));

  public static final EventStyle AROUSAL = BUILT_IN.get(0);

  /** The built-in types, then the laboratory's own. */
  public static List<EventStyle> all(List<LabType> own) {
    return Stream.concat(BUILT_IN.stream(), own.stream().map(EventStyle::of)).toList();
  }

  /** The style of an event that is not a stage. */
  public static EventStyle of(Event event, List<LabType> own) {
    if (event.type() == EventType.OTHER) {
      for (LabType type : own) {
        if (type.label().equals(event.label())) {
          return of(type);
        }
      }
    }
    for (EventStyle style : BUILT_IN) {
      if (style.type == event.type()) {
        return style;
      }
    }
    throw new IllegalArgumentException("a stage has no event style");
  }

  static EventStyle usualOn(ChannelKind trace) {
    EventType type =
        switch (trace) {
          case FLOW, EFFORT -> EventType.HYPOPNEA;
          case SPO2 -> EventType.DESATURATION;
          case LEG -> EventType.LEG_MOVEMENT;
          default -> EventType.AROUSAL;
        };
    return BUILT_IN.stream().filter(style -> style.type == type).findFirst().orElseThrow();
  }

  /** What to call an event: its type, or its own label where the type says nothing. */
  public static String nameOf(Event event) {
    return event.isAutonomic() ? Texts.get("event.autonomic") : name(event.type(), event.label());
  }

  /** False for the lights, which mark an instant. */
  public boolean lasts() {
    return usualSeconds > 0;
  }

  public String name() {
    return name(type, label);
  }

  private static String name(EventType type, String label) {
    return type == EventType.OTHER && !label.isEmpty() ? label : Texts.of("type", type);
  }

  private static EventStyle of(LabType own) {
    return new EventStyle(
        EventType.OTHER, own.label(), own.key(), Hue.withId(own.colour(), Hue.OLIVE), 5, Set.of());
  }

  private static EventStyle of(
      EventType type, String key, Hue hue, double seconds, ChannelKind... rows) {
    return new EventStyle(type, "", key, hue, seconds, Set.of(rows));
  }
}
