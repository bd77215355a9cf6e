package rouse.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.study.LogEntry;
import rouse.study.Scoring;
import rouse.study.Status;
import rouse.study.Suggestion;

/**
 * Who and what made a scoring.
 *
 * @param detectors name and version of each that has suggested something
 * @param events how many there are of each status, stages apart
 * @param signature the sign-off that is in force
 * @param milestones every sign-off and reopening, in order
 */
record Provenance(
    List<String> detectors,
    List<Reviewer> reviewers,
    Map<Status, Integer> events,
    int pendingStages,
    Optional<LogEntry> signature,
    List<LogEntry> milestones) {
  /** Somebody in the edit log. To import a scoring is not to review it. */
  record Reviewer(String name, int edits, Instant last) {}

  static Provenance of(Scoring scoring) {
    List<String> detectors =
        Stream.concat(
                scoring.events().stream().map(Event::suggestion).filter(Objects::nonNull),
                scoring.suggestions().stream())
            .map(Suggestion::detector)
            .distinct()
            .sorted()
            .toList();
    Map<String, Reviewer> reviewers = new LinkedHashMap<>();
    List<LogEntry> milestones = new ArrayList<>();
    for (LogEntry entry : scoring.log()) {
      if (entry.edit().action().isMilestone()) {
        milestones.add(entry);
      } else if (entry.edit().action() != Edit.Action.IMPORT) {
        reviewers.merge(
            entry.scorer(),
            new Reviewer(entry.scorer(), 1, entry.time()),
            (before, next) -> new Reviewer(next.name, before.edits + 1, next.last));
      }
    }
    Map<Status, Integer> events = new EnumMap<>(Status.class);
    List<Event> pending = scoring.pending();
    Stream.concat(scoring.events().stream(), pending.stream())
        .filter(event -> !event.type().isStage())
        .forEach(event -> events.merge(event.status(), 1, Integer::sum));
    return new Provenance(
        detectors,
        List.copyOf(reviewers.values()),
        events,
        (int) pending.stream().filter(event -> event.type().isStage()).count(),
        scoring.signature(),
        List.copyOf(milestones));
  }

  int count(Status status) {
    return events.getOrDefault(status, 0);
  }
}
