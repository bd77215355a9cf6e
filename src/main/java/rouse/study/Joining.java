package rouse.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rouse.Internal;

/** Brings another scoring's events into a night, so that nothing is there twice afterwards. */
@Internal
public final class Joining {
  /** What becomes of a family that both sides have scored. */
  public enum Way {
    KEEP_MINE,
    REPLACE,
    ADD_MISSING
  }

  private final Scoring scoring;
  private final Map<Family, Way> ways;
  private final Map<Family, Spans> taken = new EnumMap<>(Family.class);
  private final Set<EventType> lights = EnumSet.noneOf(EventType.class);
  private final Set<Annotation> mine = new HashSet<>();

  /** A family that is given no way takes its usual one. */
  public Joining(Scoring scoring, Map<Family, Way> ways) {
    this.scoring = scoring;
    this.ways = Map.copyOf(ways);
    for (Event event : scoring.scored()) {
      mine.add(event.toAnnotation());
      if (event.type().isLights()) {
        lights.add(event.type());
      } else if (event.type() != EventType.UNSCORED) {
        Family.of(event.type())
            .ifPresent(family -> takenBy(family).add(event.onsetSeconds(), endOf(event)));
      }
    }
  }

  /**
   * Stages are imported to be used; an event that a person has placed is worth more than a file's.
   */
  public static Way usualWay(Family family) {
    return family == Family.STAGES ? Way.REPLACE : Way.ADD_MISSING;
  }

  public Edit edit(String source, List<Event> theirs) {
    Edit adding = Edit.addingNew(scoring, source, theirs.stream().flatMap(this::admitted).toList());
    List<Event> replaced = replacedBy(theirs.stream().filter(e -> e.status().isScored()).toList());
    return new Edit(
        Edit.Action.IMPORT,
        source,
        Stream.concat(adding.removed().stream(), replaced.stream()).toList(),
        Stream.concat(adding.added().stream(), replaced.stream().flatMap(Edit::tombstone))
            .toList());
  }

  /** How many of their events are left out because one of mine lies there. */
  public int leftOut(List<Event> theirs) {
    return (int)
        theirs.stream()
            .filter(
                e ->
                    e.status().isScored() && !e.type().isStage() && admitted(e).findAny().isEmpty())
            .count();
  }

  private Stream<Event> admitted(Event event) {
    Family family = Family.of(event.type()).orElse(null);
    if (family == null || wayOf(family) == Way.REPLACE) {
      return Stream.of(event);
    }
    if (wayOf(family) == Way.KEEP_MINE) {
      return Stream.empty();
    }
    // The very same event may bring a note, and a rejection counts nowhere.
    if (mine.contains(event.toAnnotation()) || !event.status().isScored()) {
      return Stream.of(event);
    }
    if (event.type().isStage()) {
      return outsideMyStages(event);
    }
    boolean present =
        event.type().isLights()
            ? lights.contains(event.type())
            : takenBy(family).overlaps(event.onsetSeconds(), endOf(event));
    return present ? Stream.empty() : Stream.of(event);
  }

  private Stream<Event> outsideMyStages(Event run) {
    List<Event> pieces = new ArrayList<>();
    takenBy(Family.STAGES)
        .forEachGap(
            run.onsetSeconds(), endOf(run), (from, to) -> pieces.add(run.spanning(from, to)));
    return pieces.stream().filter(piece -> piece.durationSeconds() > 0);
  }

  /** My events that theirs replace. Stages are not among them: those give way epoch by epoch. */
  public List<Event> replacedBy(List<Event> theirs) {
    Set<Annotation> same = theirs.stream().map(Event::toAnnotation).collect(Collectors.toSet());
    Set<EventType> types = theirs.stream().map(Event::type).collect(Collectors.toSet());
    Set<Family> families =
        types.stream()
            .flatMap(type -> Family.of(type).stream())
            .filter(family -> wayOf(family) == Way.REPLACE)
            .collect(Collectors.toSet());
    return scoring.scored().stream()
        .filter(event -> Family.of(event.type()).filter(families::contains).isPresent())
        .filter(
            event ->
                event.type().isLights() ? types.contains(event.type()) : !event.type().isStage())
        .filter(event -> !same.contains(event.toAnnotation()))
        .toList();
  }

  private Way wayOf(Family family) {
    return ways.getOrDefault(family, usualWay(family));
  }

  private Spans takenBy(Family family) {
    return taken.computeIfAbsent(family, first -> new Spans());
  }

  private static double endOf(Event event) {
    return event.type().isStage() ? Hypnogram.endSeconds(event) : event.reachSeconds();
  }
}
