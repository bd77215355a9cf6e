package rouse.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rouse.Internal;

/**
 * One undoable change of a scoring: some events go and others come. A pending suggestion is not an
 * event of the scoring, so deciding on one only adds.
 *
 * @param source the name of an imported file, or why a scoring is reopened; otherwise empty
 * @param heartRemoved the lead, beat marks and overrules that go
 * @param heartAdded those that come
 */
public record Edit(
    Action action,
    String source,
    List<Event> removed,
    List<Event> added,
    HeartEdits heartRemoved,
    HeartEdits heartAdded) {
  /** What the person meant to do. */
  public enum Action {
    ADD,
    ACCEPT,
    REJECT,
    MOVE,
    CHANGE,
    DELETE,
    SPLIT,
    MERGE,
    STAGE,
    IMPORT,
    AGREE,
    SETTLE,
    LEAD,
    ADD_BEAT,
    MOVE_BEAT,
    DELETE_BEAT,
    LABEL_BEAT,
    OVERRULE,
    SIGN_OFF,
    REOPEN;

    /** These change no event, but are logged all the same, and no undo passes them. */
    @Internal
    public boolean isMilestone() {
      return this == SIGN_OFF || this == REOPEN;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Edit {
    removed = withoutPending(removed);
    added = withoutPending(added);
  }

  /** An edit of events alone. */
  public Edit(Action action, String source, List<Event> removed, List<Event> added) {
    this(action, source, removed, added, HeartEdits.NONE, HeartEdits.NONE);
  }

  static Edit ofHeart(Action action, HeartEdits removed, HeartEdits added) {
    return new Edit(action, "", List.of(), List.of(), removed, added);
  }

  public boolean changesNothing() {
    return removed.equals(added) && !changesHeart() && !action.isMilestone();
  }

  public boolean changesHeart() {
    return !heartRemoved.equals(heartAdded);
  }

  Edit inverse() {
    return new Edit(action, source, added, removed, heartAdded, heartRemoved);
  }

  /**
   * The edit as a scoring can take it. An accepted stage yields to one that a person has given
   * since it was suggested, and takes the place of a run that is unscored.
   */
  Edit fittedTo(Scoring scoring) {
    if (action != Action.ACCEPT
        || !removed.isEmpty()
        || added.stream().noneMatch(Hypnogram::isRun)) {
      return this;
    }
    Decisions decisions = new Decisions(scoring.events());
    List<Event> open =
        added.stream()
            .filter(e -> e.suggestion() == null || !decisions.cover(e.suggestion()))
            .toList();
    return overStages(action, source, scoring, open);
  }

  /** Locks the scoring, in the name of whoever applies this. */
  @Internal
  public static Edit signOff() {
    return new Edit(Action.SIGN_OFF, "", List.of(), List.of());
  }

  /** The only edit that a signed scoring takes. */
  @Internal
  public static Edit reopen(String reason) {
    return new Edit(Action.REOPEN, reason, List.of(), List.of());
  }

  /** Adds an event. A night has one lights off and one lights on, so these replace the last. */
  public static Edit add(Scoring scoring, Event event) {
    List<Event> replaced =
        event.type().isLights()
            ? scoring.scored().stream().filter(e -> e.type() == event.type()).toList()
            : List.of();
    List<Event> added =
        Stream.concat(Stream.of(event), replaced.stream().flatMap(Edit::tombstone)).toList();
    return new Edit(Action.ADD, "", replaced, added);
  }

  public static Edit accept(List<Event> events) {
    return each(Action.ACCEPT, events, Event::accepted);
  }

  public static Edit reject(List<Event> events) {
    return each(Action.REJECT, events, Event::rejected);
  }

  public static Edit move(Event event, double fromSeconds, double toSeconds) {
    return each(Action.MOVE, List.of(event), e -> e.spanning(fromSeconds, toSeconds));
  }

  public static Edit change(Event before, Event after) {
    return new Edit(Action.CHANGE, "", List.of(before), List.of(after));
  }

  public static Edit delete(Event event) {
    return new Edit(Action.DELETE, "", List.of(event), tombstone(event).toList());
  }

  /** Splits an event at a time that lies inside it. */
  public static Edit split(Event event, double atSeconds) {
    Event first = event.spanning(event.onsetSeconds(), atSeconds);
    Event second = event.spanning(first.endSeconds(), event.endSeconds());
    return new Edit(Action.SPLIT, "", List.of(event), List.of(first, second));
  }

  /** Stretches {@code kept} over both events, joining their channels and notes. */
  public static Edit merge(Event kept, Event other) {
    List<String> channels =
        Stream.concat(kept.channels().stream(), other.channels().stream()).distinct().toList();
    List<String> notes =
        Stream.of(kept.note(), other.note()).filter(note -> !note.isEmpty()).distinct().toList();
    Event merged =
        kept.spanning(
                Math.min(kept.onsetSeconds(), other.onsetSeconds()),
                Math.max(kept.endSeconds(), other.endSeconds()))
            .described(channels, String.join("; ", notes));
    List<Event> added = Stream.concat(Stream.of(merged), tombstone(other)).toList();
    return new Edit(Action.MERGE, "", List.of(kept, other), added);
  }

  /** Stages the epochs from {@code first} to {@code last}, counted from 0, both included. */
  public static Edit stage(Scoring scoring, int first, int last, EventType stage) {
    Event run =
        Event.manual(Hypnogram.startSeconds(first), Hypnogram.startSeconds(last + 1), stage, "");
    return overStages(Action.STAGE, "", scoring, List.of(run));
  }

  /**
   * Adds events where the scoring has none of their family. Stages replace those in their place.
   */
  public static Edit importing(Scoring scoring, String source, List<Annotation> annotations) {
    return joining(scoring, source, annotations.stream().map(Event::imported).toList());
  }

  /**
   * The same for whole events, with their notes and channels, and for rejections. An event that
   * both sides have gains the other's note and channels; a rejection never undoes an acceptance.
   */
  public static Edit joining(Scoring scoring, String source, List<Event> events) {
    return new Joining(scoring, Map.of()).edit(source, events);
  }

  /** Leaves out only the very same events; what else is to be left out, {@link Joining} decides. */
  static Edit addingNew(Scoring scoring, String source, List<Event> events) {
    Map<Annotation, Event> scored = new HashMap<>();
    Set<Annotation> decided = new HashSet<>();
    scoring.scored().forEach(event -> scored.put(event.toAnnotation(), event));
    scoring.events().forEach(event -> decided.add(event.toAnnotation()));
    Set<Event> fresh = new LinkedHashSet<>();
    Map<Event, Event> described = new LinkedHashMap<>();
    for (Event event : events) {
      Event own = scored.get(event.toAnnotation());
      if (own == null && (event.status().isScored() || !decided.contains(event.toAnnotation()))) {
        fresh.add(event);
      } else if (own != null && event.status().isScored() && !own.type().isStage()) {
        described.put(own, withRemarksOf(event, described.getOrDefault(own, own)));
      }
    }
    // A label that has been given a type since it was last imported does not stay behind without
    // one.
    List<Event> untyped =
        fresh.stream()
            .filter(event -> event.type() != EventType.OTHER)
            .map(
                e ->
                    new Annotation(
                        e.onsetSeconds(), e.durationSeconds(), EventType.OTHER, e.label()))
            .flatMap(was -> Stream.ofNullable(scored.get(was)))
            .filter(own -> own.status() == Status.IMPORTED && own.note().isEmpty())
            .filter(own -> !described.containsKey(own))
            .toList();
    described.entrySet().removeIf(change -> change.getKey().equals(change.getValue()));
    Edit adding = overStages(Action.IMPORT, source, scoring, List.copyOf(fresh));
    return new Edit(
        Action.IMPORT,
        source,
        Stream.of(adding.removed, described.keySet(), untyped).flatMap(Collection::stream).toList(),
        Stream.concat(adding.added.stream(), described.values().stream()).toList());
  }

  private static Event withRemarksOf(Event other, Event event) {
    List<String> channels =
        Stream.concat(event.channels().stream(), other.channels().stream()).distinct().toList();
    String note = event.note();
    if (!note.contains(other.note())) {
      note = other.note().contains(note) ? other.note() : note + "; " + other.note();
    }
    return event.described(channels, note);
  }

  /**
   * Adds events, cutting older stage runs back wherever a new one lies. Older runs that overlap
   * each other are cut to what the hypnogram shows of them, or their pieces could change places.
   */
  private static Edit overStages(Action action, String source, Scoring scoring, List<Event> fresh) {
    List<Event> added = new ArrayList<>(fresh);
    List<Event> removed = new ArrayList<>();
    Spans staged = new Spans();
    List<Event> runs = fresh.stream().filter(Hypnogram::isRun).toList();
    runs.forEach(run -> staged.add(run.onsetSeconds(), Hypnogram.endSeconds(run)));
    for (int i = scoring.events().size() - 1; i >= 0 && !runs.isEmpty(); i--) {
      Event old = scoring.events().get(i);
      if (Hypnogram.isRun(old)) {
        double end = Hypnogram.endSeconds(old);
        if (staged.overlaps(old.onsetSeconds(), end)) {
          removed.add(old);
          staged.forEachGap(
              old.onsetSeconds(), end, (from, to) -> addPiece(old.spanning(from, to), added));
        }
        staged.add(old.onsetSeconds(), end);
      }
    }
    return new Edit(action, source, removed, added);
  }

  /** A sliver that rounds to no duration would stand for a whole epoch. */
  private static void addPiece(Event piece, List<Event> added) {
    if (piece.durationSeconds() > 0) {
      added.add(piece);
    }
  }

  private static List<Event> withoutPending(List<Event> events) {
    return events.stream().filter(event -> event.status() != Status.PENDING).toList();
  }

  private static Edit each(Action action, List<Event> events, UnaryOperator<Event> change) {
    return new Edit(action, "", events, events.stream().map(change).toList());
  }

  static Stream<Event> tombstone(Event event) {
    return event.suggestion() == null ? Stream.empty() : Stream.of(event.with(Status.DELETED));
  }
}
