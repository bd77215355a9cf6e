package rouse.ui.controller;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** Leads through the pending suggestions and takes the decisions on them. */
public record ReviewQueue(Workspace workspace, Night night) {
  private static final double THRESHOLD_STEP = 0.05;
  private static final Comparator<Event> LEAST_CERTAIN_FIRST =
      Comparator.comparingDouble(ReviewQueue::confidence).thenComparing(Event.BY_TIME);

  public void setThreshold(double confidence) {
    double rounded = Math.round(Math.max(0, Math.min(1, confidence)) * 100) / 100.0;
    night.scoring.set(night.scoring.get().withThreshold(rounded));
  }

  /** The pending suggestions at or above a confidence, or else those below it. */
  public List<Event> pending(boolean atOrAbove, double confidence) {
    return night.review().get().pending().stream()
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
    setThreshold(night.scoring.get().threshold() + direction * THRESHOLD_STEP);
  }

  /** Goes to the next or the previous pending suggestion, round the end of the night if need be. */
  void step(int direction) {
    Comparator<Event> forwards =
        night.leastCertainFirst.get() ? LEAST_CERTAIN_FIRST : Event.BY_TIME;
    Comparator<Event> order = direction > 0 ? forwards : forwards.reversed();
    List<Event> pending = night.review().get().pending();
    Optional<Event> next = pending.stream().filter(e -> isAhead(e, order, direction)).min(order);
    if (pending.isEmpty()) {
      hint(whyNoneIsPending());
    } else if (next.isEmpty()) {
      hint("hint.wrapped");
    }
    next.or(() -> pending.stream().min(order)).ifPresent(new Navigator(night)::centre);
  }

  void decide(boolean accept) {
    Optional<Event> selected =
        night.focus.selected.get().filter(event -> event.suggestion() != null);
    if (selected.isEmpty()) {
      hint("hint.select_suggestion");
      return;
    }
    List<Event> events = List.of(selected.get());
    Edit edit = accept ? Edit.accept(events) : Edit.reject(events);
    if (new Editor(workspace, night).apply(edit)) {
      Event decided = edit.added().get(0);
      night.focus.selected.set(Optional.of(decided));
      hint(
          "hint.decided",
          Texts.of("status", decided.status()),
          night.clock.clock(decided.onsetSeconds()));
      if (workspace.preferences.moveOnAfterDeciding.get()) {
        step(1);
      }
    }
  }

  private String whyNoneIsPending() {
    return switch (night.detection.arousals.get().phase()) {
      case RUNNING -> "hint.none_yet";
      case CANCELLED -> "hint.detector_stopped";
      case FAILED -> "hint.detector_failed";
      case HIDDEN -> "detector.hidden";
      case DONE -> {
        if (!night.scoring.get().withThreshold(0).pending().isEmpty()) {
          yield "hint.only_weaker";
        }
        yield night.review().get().reviewed() > 0 ? "hint.none_pending" : "hint.none_found";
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

  private static double confidence(Event event) {
    return event.suggestion() == null ? 0 : event.suggestion().confidence();
  }

  private void hint(String key, Object... arguments) {
    workspace.notices.hint().set(Texts.get(key, arguments));
  }
}
