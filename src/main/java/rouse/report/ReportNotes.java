package rouse.report;

import java.util.ArrayList;
import java.util.List;
import rouse.io.Decimals;
import rouse.study.Bedtime;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.PositionSource;
import rouse.study.Positions;
import rouse.study.Status;

/** What a reader of a report's figures should know, a sentence each. */
record ReportNotes(Report report) {
  /** The work that is still to be done. */
  List<String> unfinished() {
    List<String> notes = new ArrayList<>();
    count(
        notes,
        "The consensus is not finished. Disagreements still open, and not counted",
        report.openDisagreements);
    count(
        notes,
        "The review is not finished. Suggestions still pending, and not counted",
        report.provenance.count(Status.PENDING));
    count(
        notes,
        "The staging is not finished. Epochs whose stage is only suggested, and not counted",
        report.provenance.pendingStages());
    return notes;
  }

  List<String> others() {
    List<String> notes = new ArrayList<>();
    ofStages(notes);
    ofEvents(notes);
    if (report.positions.filter(Positions::isAssumed).isPresent()) {
      notes.add("What the position sensor's numbers mean is assumed; nobody has confirmed it.");
    }
    return notes;
  }

  private void ofStages(List<String> notes) {
    SleepMeasures sleep = report.sleep;
    if (sleep.unscored().number() > 0.05) {
      notes.add(
          "Not staged: "
              + Decimals.rounded(sleep.unscored().number(), 1)
              + " min of the recording time.");
    }
    Bedtime bedtime = sleep.bedtime();
    double lit = bedtime.hypnogram().sleepSeconds() - bedtime.seconds(EventType::isSleep);
    if (lit >= Hypnogram.EPOCH_SECONDS) {
      notes.add(
          "Sleep with the lights on, which is not counted: "
              + Decimals.rounded(lit / 60, 1)
              + " min.");
    }
    if (report.scored.stream()
        .anyMatch(e -> e.type().isSleep() && e.onsetSeconds() >= report.durationSeconds)) {
      notes.add("The stages go on past the end of the recording; those are not counted.");
    }
  }

  private void ofEvents(List<String> notes) {
    EventMeasures events = report.events;
    String outside = report.options.countsWake() ? "the recording time" : "sleep";
    count(
        notes,
        "Scored events that lie outside " + outside + ", and are not counted",
        events.leftOut());
    count(
        notes,
        "Scored events at the place of another of their kind, and counted with it",
        events.repeated());
    if (!events.arousals().isEmpty()
        && report.scored.stream().noneMatch(e -> e.type() == EventType.AROUSAL)) {
      notes.add(
          "No arousal is scored as an event of its own; the arousal index holds only those that end RERAs.");
    }
    count(
        notes,
        "Autonomic arousals, which were found in the heartbeat and need not be cortical, in the arousal index",
        events.arousals().stream().filter(Event::isAutonomic).count());
    count(
        notes,
        "Events of other types, which no index counts",
        report.scored.stream().filter(e -> e.type() == EventType.OTHER && !isPosition(e)).count());
  }

  private boolean isPosition(Event event) {
    return report
        .positions
        .filter(p -> p.source() instanceof PositionSource.Events marks && marks.holds(event))
        .isPresent();
  }

  private static void count(List<String> notes, String what, long count) {
    if (count > 0) {
      notes.add(what + ": " + count + ".");
    }
  }
}
