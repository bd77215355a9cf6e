package rouse.hrv.locked;

import java.util.List;
import java.util.Locale;

/** How arousals are divided into groups. */
public enum Grouping {
  CHIN,
  STAGE,
  /** By the scoring's own name for the event. */
  TYPE,
  CAUSE,
  NONE;

  /** The name of an arousal's group. */
  public String nameOf(Arousal arousal) {
    return switch (this) {
      case CHIN -> "chin " + words(arousal.chin());
      case STAGE -> arousal.context().stage().id();
      case TYPE -> arousal.event().toAnnotation().label();
      case CAUSE -> arousal.context().causeId().replace('_', ' ');
      case NONE -> "all";
    };
  }

  /** The name of its group by several things at once. */
  static String nameOf(Arousal arousal, List<Grouping> groupings) {
    List<String> names =
        groupings.stream()
            .distinct()
            .filter(by -> by != NONE)
            .map(by -> by.nameOf(arousal))
            .toList();
    return names.isEmpty() ? NONE.nameOf(arousal) : String.join(" / ", names);
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
