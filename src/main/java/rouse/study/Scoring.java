package rouse.study;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rouse.Internal;
import rouse.study.LogEntry.Step;

/**
 * What is known of one night. Immutable.
 *
 * <p>People change only {@link #events} and detectors only {@link #suggestions}, so a detector
 * cannot touch a decision. A suggestion is pending as long as no event has taken its place.
 *
 * <p>A scoring that is signed off stays as it is, whatever is asked of it, until it is reopened.
 *
 * @param events stages and events that people scored, imported or decided on, by time
 * @param suggestions each family's latest, by time, including those under its threshold
 * @param threshold the confidence from which a suggested arousal is put up for review
 * @param log every edit so far; undo and redo follow from it, and so outlive the program
 * @param heart what people decided about the heartbeats
 * @param otherThresholds those of the other families, where they are not the default
 */
public record Scoring(
    List<Event> events,
    List<Suggestion> suggestions,
    double threshold,
    List<LogEntry> log,
    HeartEdits heart,
    Map<Family, Double> otherThresholds,
    StudyDetails details) {

  private static final Comparator<Suggestion> SUGGESTIONS_BY_TIME =
      Comparator.comparingDouble(Suggestion::onsetSeconds).thenComparing(Suggestion::family);

  public static final Scoring EMPTY =
      new Scoring(List.of(), List.of(), Suggestion.DEFAULT_THRESHOLD, List.of());

  public Scoring {
    if (!Double.isFinite(threshold)
        || !otherThresholds.values().stream().allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("the threshold must be a number");
    }
    Map<Family, Double> chosen = new EnumMap<>(Family.class);
    chosen.putAll(otherThresholds);
    chosen
        .entrySet()
        .removeIf(
            e -> e.getKey() == Family.AROUSALS || e.getValue() == e.getKey().defaultThreshold());
    otherThresholds = Collections.unmodifiableMap(chosen);
    events = sorted(events, Event.BY_TIME);
    suggestions = sorted(suggestions, SUGGESTIONS_BY_TIME);
    log = List.copyOf(log);
  }

  /** A scoring in which only the arousals have a threshold of their own. */
  public Scoring(
      List<Event> events,
      List<Suggestion> suggestions,
      double threshold,
      List<LogEntry> log,
      HeartEdits heart) {
    this(events, suggestions, threshold, log, heart, Map.of(), StudyDetails.STANDARD);
  }

  /** A scoring in which nothing has been decided about the heartbeats. */
  public Scoring(
      List<Event> events, List<Suggestion> suggestions, double threshold, List<LogEntry> log) {
    this(events, suggestions, threshold, log, HeartEdits.NONE);
  }

  /** A scoring that starts from the annotations of a file, with nothing to undo. */
  public static Scoring of(List<Annotation> annotations) {
    List<Event> events = annotations.stream().map(Event::imported).toList();
    return new Scoring(events, List.of(), Suggestion.DEFAULT_THRESHOLD, List.of());
  }

  /** Events that the edit would remove but that have gone since it was made are not logged. */
  public Scoring apply(Edit wanted, String scorer, Instant time) {
    if (isSigned() != (wanted.action() == Edit.Action.REOPEN)) {
      return this;
    }
    Edit edit = wanted.fittedTo(this);
    if (edit.changesNothing()) {
      return this;
    }
    List<Event> present = placesOf(edit.removed()).stream().mapToObj(events::get).toList();
    Edit applied =
        new Edit(
            edit.action(),
            edit.source(),
            present,
            edit.added(),
            edit.heartRemoved(),
            edit.heartAdded());
    return applied.changesNothing() ? this : logged(new LogEntry(time, scorer, Step.DO, applied));
  }

  /** Who signed the scoring off and when; empty if nobody has, or it has been reopened. */
  @Internal
  public Optional<LogEntry> signature() {
    return isSigned() ? Optional.of(log.get(log.size() - 1)) : Optional.empty();
  }

  @Internal
  public boolean isSigned() {
    return !log.isEmpty() && log.get(log.size() - 1).edit().action() == Edit.Action.SIGN_OFF;
  }

  /** The edit that {@link #undo} would take back. */
  public Optional<Edit> nextUndo() {
    int undone = 0;
    for (int i = log.size() - 1; i >= 0; i--) {
      if (log.get(i).step() == Step.UNDO) {
        undone++;
      } else if (undone-- == 0) {
        return Optional.of(log.get(i).edit()).filter(edit -> !edit.action().isMilestone());
      }
    }
    return Optional.empty();
  }

  /** The edit that {@link #redo} would apply. */
  public Optional<Edit> nextRedo() {
    int redone = 0;
    for (int i = log.size() - 1; i >= 0 && log.get(i).step() != Step.DO; i--) {
      if (log.get(i).step() == Step.REDO) {
        redone++;
      } else if (redone-- == 0) {
        return Optional.of(log.get(i).edit().inverse());
      }
    }
    return Optional.empty();
  }

  public Scoring undo(String scorer, Instant time) {
    return nextUndo()
        .map(edit -> logged(new LogEntry(time, scorer, Step.UNDO, edit.inverse())))
        .orElse(this);
  }

  public Scoring redo(String scorer, Instant time) {
    return nextRedo().map(edit -> logged(new LogEntry(time, scorer, Step.REDO, edit))).orElse(this);
  }

  /** Replaces the suggestions of the detector of arousals that start in a stretch. */
  public Scoring withSuggestions(double fromSeconds, double toSeconds, List<Suggestion> found) {
    return withSuggestions(Family.AROUSALS, fromSeconds, toSeconds, found);
  }

  /** Replaces one family's suggestions in a stretch which its detector has just gone through. */
  public Scoring withSuggestions(
      Family family, double fromSeconds, double toSeconds, List<Suggestion> found) {
    if (isSigned()) {
      return this;
    }
    List<Suggestion> all = new ArrayList<>(suggestions);
    all.removeIf(
        s ->
            s.family() == family
                && s.onsetSeconds() >= fromSeconds
                && s.onsetSeconds() < toSeconds);
    found.forEach(suggestion -> all.add(suggestion.in(family)));
    return new Scoring(events, all, threshold, log, heart, otherThresholds, details);
  }

  /** Replaces all of one family's suggestions. */
  public Scoring withSuggestions(Family family, List<Suggestion> found) {
    return withSuggestions(family, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, found);
  }

  public List<Suggestion> suggestions(Family family) {
    return suggestions.stream().filter(suggestion -> suggestion.family() == family).toList();
  }

  public double threshold(Family family) {
    return family == Family.AROUSALS
        ? threshold
        : otherThresholds.getOrDefault(family, family.defaultThreshold());
  }

  /** Sets the threshold of the arousals. */
  public Scoring withThreshold(double confidence) {
    return withThreshold(Family.AROUSALS, confidence);
  }

  public Scoring withThreshold(Family family, double confidence) {
    if (isSigned()) {
      return this;
    }
    Map<Family, Double> others = new HashMap<>(otherThresholds);
    others.put(family, confidence);
    double arousals = family == Family.AROUSALS ? confidence : threshold;
    return new Scoring(events, suggestions, arousals, log, heart, others, details);
  }

  @Internal
  public Scoring withDetails(StudyDetails changed) {
    return isSigned()
        ? this
        : new Scoring(events, suggestions, threshold, log, heart, otherThresholds, changed);
  }

  /** The suggestions that are up for review and that nobody has decided on, by time. */
  public List<Event> pending() {
    return pendingAmong(suggestions);
  }

  /** The queue of one family. */
  public List<Event> pending(Family family) {
    return pendingAmong(suggestions(family));
  }

  private List<Event> pendingAmong(List<Suggestion> some) {
    Decisions decisions = new Decisions(events);
    return some.stream()
        .filter(s -> s.family() == Family.STAGES || s.confidence() >= threshold(s.family()))
        .filter(s -> !decisions.cover(s))
        .map(Event::pending)
        .toList();
  }

  /** How many suggestions of a family have been decided on. */
  public int reviewed(Family family) {
    return (int)
        events.stream()
            .map(Event::suggestion)
            .filter(origin -> origin != null && origin.family() == family)
            .distinct()
            .count();
  }

  /** The stages and events that count. */
  public List<Event> scored() {
    return events.stream().filter(event -> event.status().isScored()).toList();
  }

  /** The same with the pending and the rejected suggestions, by time. */
  public List<Event> all() {
    Stream<Event> kept = events.stream().filter(event -> event.status() != Status.DELETED);
    return Stream.concat(kept, pending().stream()).sorted(Event.BY_TIME).toList();
  }

  /** Whether this scoring is {@code earlier} itself, or has come from it by further edits. */
  public boolean continues(Scoring earlier) {
    int shared = earlier.log.size();
    if (shared > log.size() || !log.subList(0, shared).equals(earlier.log)) {
      return false;
    }
    // Another program may have changed the events and left the log alone.
    Map<Event, Integer> balance = new HashMap<>();
    earlier.events.forEach(event -> balance.merge(event, 1, Integer::sum));
    HeartEdits expected = earlier.heart;
    for (LogEntry entry : log.subList(shared, log.size())) {
      expected = edited(expected, entry.edit());
      entry.edit().added().forEach(event -> balance.merge(event, 1, Integer::sum));
      entry.edit().removed().forEach(event -> balance.merge(event, -1, Integer::sum));
    }
    events.forEach(event -> balance.merge(event, -1, Integer::sum));
    return heart.equals(expected) && balance.values().stream().allMatch(count -> count == 0);
  }

  private Scoring logged(LogEntry entry) {
    BitSet leaving = placesOf(entry.edit().removed());
    List<Event> after = new ArrayList<>(events.size() + entry.edit().added().size());
    for (int i = leaving.nextClearBit(0); i < events.size(); i = leaving.nextClearBit(i + 1)) {
      after.add(events.get(i));
    }
    after.addAll(entry.edit().added());
    List<LogEntry> longer = new ArrayList<>(log);
    longer.add(entry);
    return new Scoring(
        after,
        suggestions,
        threshold,
        longer,
        edited(heart, entry.edit()),
        otherThresholds,
        details);
  }

  private static HeartEdits edited(HeartEdits heart, Edit edit) {
    return edit.changesHeart() ? heart.replacing(edit.heartRemoved(), edit.heartAdded()) : heart;
  }

  /** A place for each of these events that is present; equal events take one each. */
  private BitSet placesOf(List<Event> wanted) {
    BitSet places = new BitSet();
    for (Event event : wanted) {
      int place = Collections.binarySearch(events, event, Event.BY_TIME);
      while (place > 0 && events.get(place - 1).equals(event)) {
        place--;
      }
      place = place < 0 ? events.size() : places.nextClearBit(place);
      if (place < events.size() && events.get(place).equals(event)) {
        places.set(place);
      }
    }
    return places;
  }

  /** Hands back the list itself when it is immutable and in order, as it mostly is. */
  private static <T> List<T> sorted(List<T> items, Comparator<T> order) {
    for (int i = 1; i < items.size(); i++) {
      if (order.compare(items.get(i - 1), items.get(i)) > 0) {
        List<T> copy = new ArrayList<>(items);
        Collections.sort(copy, order);
        return List.copyOf(copy);
      }
    }
    return List.copyOf(items);
  }
}
