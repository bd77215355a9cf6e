package rouse.ui.controller;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import rouse.Internal;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.study.Family;
import rouse.study.Scoring;
import rouse.study.Status;
import rouse.study.Suggestion;
import rouse.study.montage.Trace;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** Leads through the pending suggestions and takes the decisions on them. */
public record ReviewQueue(Workspace workspace, Night night) {
  private static final double THRESHOLD_STEP = 0.05;
  private static final Comparator<Event> LEAST_CERTAIN_FIRST =
      Comparator.comparingDouble(ReviewQueue::confidence).thenComparing(Event.BY_TIME);

  /** The family whose threshold is on offer: that of the queue, else of the selected suggestion. */
  @Internal
  public Family family() {
    return night
        .detection
        .queue
        .get()
        .or(
            () ->
                night
                    .focus
                    .selected
                    .get()
                    .map(Event::suggestion)
                    .map(Suggestion::family)
                    .filter(family -> family != Family.STAGES))
        .or(() -> families().stream().findFirst())
        .orElse(Family.AROUSALS);
  }

  /** The pending suggestions that the keys lead through, by time. */
  @Internal
  public List<Event> queued() {
    return night.review().get().pending().stream().filter(this::isQueued).toList();
  }

  /** How many suggestions of the queue's families have been decided on. */
  @Internal
  public int reviewed() {
    return night
        .detection
        .queue
        .get()
        .map(night.scoring.get()::reviewed)
        .orElse(night.review().get().reviewed());
  }

  /** The families of events that have any suggestions. */
  @Internal
  public List<Family> families() {
    return night.scoring.get().suggestions().stream()
        .map(Suggestion::family)
        .filter(family -> family != Family.STAGES)
        .distinct()
        .sorted()
        .toList();
  }

  public void setThreshold(double confidence) {
    setThreshold(family(), confidence);
  }

  @Internal
  public void setThreshold(Family family, double confidence) {
    double rounded = Math.round(Math.max(0, Math.min(1, confidence)) * 100) / 100.0;
    night.scoring.set(night.scoring.get().withThreshold(family, rounded));
  }

  /** The pending suggestions at or above a confidence, or else those below it. */
  public List<Event> pending(boolean atOrAbove, double confidence) {
    return queued().stream()
        .filter(event -> (confidence(event) >= confidence) == atOrAbove)
        .toList();
  }

  /** Decides on many suggestions as one step to undo. */
  public void decideAll(List<Event> events, boolean accept) {
    if (new Editor(workspace, night).apply(accept ? Edit.accept(events) : Edit.reject(events))) {
      hint(accept ? "hint.accepted_many" : "hint.rejected_many", events.size());
    }
  }

  void stepThreshold(int direction) {
    setThreshold(night.scoring.get().threshold(family()) + direction * THRESHOLD_STEP);
  }

  /** Limits the queue to the next family, and after the last to none. */
  void stepFamily() {
    List<Family> families = families();
    int next = night.detection.queue.get().map(families::indexOf).orElse(-1) + 1;
    Optional<Family> family = families.stream().skip(next).findFirst();
    night.detection.queue.set(family);
    hint(
        "hint.queue",
        family.map(f -> Texts.of("family", f)).orElse(Texts.get("review.all_families")));
  }

  /** Goes to the next or the previous pending suggestion, round the end of the night if need be. */
  void step(int direction) {
    Comparator<Event> forwards =
        night.leastCertainFirst.get() ? LEAST_CERTAIN_FIRST : Event.BY_TIME;
    Comparator<Event> order = direction > 0 ? forwards : forwards.reversed();
    List<Event> pending = queued();
    Optional<Event> next = pending.stream().filter(e -> isAhead(e, order, direction)).min(order);
    if (pending.isEmpty()) {
      hint(whyNoneIsPending());
    } else if (next.isEmpty()) {
      hint("hint.wrapped");
    }
    next.or(() -> pending.stream().min(order)).ifPresent(this::goTo);
  }

  /** Breathing is judged over minutes, for which the EEG's page need not change. */
  @Internal
  public void openPaneFor(Event event) {
    List<Trace> traces = night.montage.get().traces();
    if (Navigator.isSlow(event) && traces.stream().anyMatch(Trace::isSlow)) {
      workspace.preferences.breathingPane.set(true);
    }
  }

  private void goTo(Event event) {
    openPaneFor(event);
    new Navigator(night).centre(event);
  }

  /** The selected suggestions; with nothing selected, the only pending one on the page. */
  @Internal
  public List<Event> aimedAt() {
    if (night.focus.selected.get().isPresent()) {
      return night.focus.chosen().stream().filter(event -> event.suggestion() != null).toList();
    }
    List<Event> pending = pendingOnPage();
    return pending.size() == 1 ? pending : List.of();
  }

  private List<Event> pendingOnPage() {
    return night.review().get().on(night.viewport.page().get()).stream()
        .filter(event -> event.status() == Status.PENDING)
        .toList();
  }

  void decide(boolean accept) {
    List<Event> events = aimedAt();
    if (events.isEmpty()) {
      hint(
          night.review().get().staging().hasStages()
              ? "hint.select_or_stage"
              : "hint.select_suggestion");
      return;
    }
    if (events.size() > 1) {
      decideAll(events, accept);
      return;
    }
    // One who pages through the night goes on paging.
    boolean fromQueue = night.focus.selected.get().isPresent();
    Edit edit = accept ? Edit.accept(events) : Edit.reject(events);
    if (new Editor(workspace, night).apply(edit)) {
      Event decided = edit.added().get(0);
      night.focus.selected.set(Optional.of(decided));
      hint(
          "hint.decided",
          Texts.of("status", decided.status()),
          night.clock.clock(decided.onsetSeconds()));
      if (fromQueue
          && workspace.preferences.moveOnAfterDeciding.get()
          && !decided.type().isLights()) {
        step(1);
      }
    }
  }

  private String whyNoneIsPending() {
    return switch (night
        .detection
        .queue
        .get()
        .flatMap(night.detection::of)
        .orElse(night.detection.current())
        .phase()) {
      case RUNNING -> "hint.none_yet";
      case CANCELLED -> "hint.detector_stopped";
      case FAILED -> "hint.detector_failed";
      case HIDDEN -> "detector.hidden";
      case DONE -> {
        Scoring scoring = night.scoring.get();
        if (!scoring.withThreshold(family(), 0).pending(family()).isEmpty()) {
          yield "hint.only_weaker";
        }
        yield reviewed() > 0 ? "hint.none_pending" : "hint.none_found";
      }
    };
  }

  private boolean isAhead(Event event, Comparator<Event> order, int direction) {
    Optional<Event> selected = night.focus.selected.get();
    if (selected.isPresent()) {
      return order.compare(event, selected.get()) > 0;
    }
    Page page = night.viewport.page().get();
    return night.leastCertainFirst.get()
        || (direction > 0
            ? event.endSeconds() > page.startSeconds()
            : event.onsetSeconds() < page.endSeconds());
  }

  private boolean isQueued(Event event) {
    Suggestion origin = event.suggestion();
    return origin != null && night.detection.queue.get().map(origin.family()::equals).orElse(true);
  }

  private static double confidence(Event event) {
    return event.suggestion() == null ? 0 : event.suggestion().confidence();
  }

  private void hint(String key, Object... arguments) {
    workspace.notices.hint().set(Texts.get(key, arguments));
  }
}
