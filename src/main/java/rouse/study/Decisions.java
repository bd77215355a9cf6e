package rouse.study;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where people have spoken, so that no suggestion is pending there. */
final class Decisions {
  private static final double INSTANT_SECONDS = 0.001;

  /** By the type that stands for all those which compete for one place. */
  private final Map<EventType, Spans> decided = new EnumMap<>(EventType.class);

  private final Set<EventType> lights = EnumSet.noneOf(EventType.class);

  Decisions(List<Event> events) {
    for (Event event : events) {
      // An epoch that was cleared, or that a file left unscored, is still open.
      if (event.type() != EventType.UNSCORED) {
        double end = event.type().isStage() ? Hypnogram.endSeconds(event) : event.reachSeconds();
        add(event.type(), event.onsetSeconds(), end);
      }
      Suggestion origin = event.suggestion();
      if (origin != null) {
        add(origin.type(), origin.onsetSeconds(), origin.endSeconds());
      }
    }
  }

  /** A decision binds the whole family: a rejected apnea does not come back as a hypopnea. */
  boolean cover(Suggestion suggestion) {
    EventType type = suggestion.type();
    if (type.isLights()) {
      return lights.contains(type);
    }
    Spans spans = decided.get(rivalsOf(type));
    if (spans == null) {
      return false;
    }
    return type.isStage()
        ? holdsAnEpochOf(suggestion, spans)
        : spans.overlaps(suggestion.onsetSeconds(), suggestion.endSeconds());
  }

  /** An epoch has the stage that holds at its middle, wherever a file's runs begin and end. */
  private static boolean holdsAnEpochOf(Suggestion stage, Spans staged) {
    int last = Hypnogram.epochAt(stage.endSeconds() - INSTANT_SECONDS);
    for (int epoch = Hypnogram.epochAt(stage.onsetSeconds()); epoch <= last; epoch++) {
      double middle = Hypnogram.startSeconds(epoch) + Hypnogram.EPOCH_SECONDS / 2;
      double at = Math.min(middle, stage.endSeconds() - INSTANT_SECONDS);
      if (staged.overlaps(at, at + INSTANT_SECONDS)) {
        return true;
      }
    }
    return false;
  }

  private void add(EventType type, double fromSeconds, double toSeconds) {
    if (type.isLights()) {
      lights.add(type);
    } else {
      decided.computeIfAbsent(rivalsOf(type), first -> new Spans()).add(fromSeconds, toSeconds);
    }
  }

  private static EventType rivalsOf(EventType type) {
    return type.isStage() ? EventType.W : type.isBreathing() ? EventType.APNEA : type;
  }
}
