package rouse.ui.controller;

import static rouse.study.Hypnogram.EPOCH_SECONDS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Status;
import rouse.ui.model.Epochs;
import rouse.ui.model.Night;
import rouse.ui.model.Page;

/** Moves the page, the cursor and the selection through a night. */
public record Navigator(Night night) {
  private static final int SCROLLS_PER_PAGE = 6;
  private static final int CURSOR_STEPS_PER_PAGE = 60;

  /** Of an event that starts just before a page ends, the next page shows more. */
  private static final double ONSET_SECONDS = 1.5;

  /** On a page longer than this an arousal cannot be judged. */
  private static final double LONGEST_REVIEW_PAGE_SECONDS = 300;

  /** Scrolls by sixths of a page. */
  public void scroll(double steps) {
    night.viewport.moveTo(page().startSeconds() + steps * page().seconds() / SCROLLS_PER_PAGE);
  }

  /** Goes to the next longer or shorter page length. */
  public void stepLength(int direction) {
    double now = page().seconds();
    night.viewport.lengths().stream()
        .filter(seconds -> direction > 0 ? seconds > now : seconds < now)
        .reduce((shorter, longer) -> direction > 0 ? shorter : longer)
        .ifPresent(this::setLength);
  }

  /** Changes the page length, and keeps the selected event in view. */
  public void setLength(double seconds) {
    Optional<Event> selected = night.focus.selected.get();
    night.viewport.setLength(seconds);
    selected
        .filter(
            e -> e.onsetSeconds() < page().startSeconds() || e.endSeconds() > page().endSeconds())
        .ifPresent(
            event -> {
              show(event, page().seconds());
              night.focus.selected.set(selected);
            });
  }

  /**
   * Selects an event and turns to it. The page keeps its length, unless that is too long to judge
   * by, and stays on the epochs' grid, unless the user prefers events in its middle.
   */
  public void centre(Event event) {
    double now = page().seconds();
    show(event, now <= LONGEST_REVIEW_PAGE_SECONDS ? now : EPOCH_SECONDS);
    night.focus.selected.set(Optional.of(event));
  }

  /** Selects an event, moving the page only if it is out of sight in both panes. */
  public void reveal(Event event) {
    boolean inSlowPane =
        night.display.frame.get().filter(frame -> frame.page().equals(page())).stream()
            .flatMap(frame -> frame.lanes().stream())
            .anyMatch(
                lane ->
                    isSlow(event)
                        && event.overlaps(lane.page().startSeconds(), lane.page().endSeconds()));
    if (inSlowPane || event.overlaps(page().startSeconds(), page().endSeconds())) {
      night.focus.selected.set(Optional.of(event));
    } else {
      centre(event);
    }
  }

  /** Whether it is read on the slow pane. */
  static boolean isSlow(Event event) {
    return event.type().isBreathing() || event.type() == EventType.DESATURATION;
  }

  /** The slow pane lies around the page, so it is the middle of a slow event that must be on it. */
  private void show(Event event, double seconds) {
    double half = event.durationSeconds() / 2;
    if (night.focus.centresEvents.get() || seconds < EPOCH_SECONDS) {
      night.viewport.centreOn(event.middleSeconds(), seconds);
    } else {
      night.viewport.showPageOf(
          event.onsetSeconds() + (isSlow(event) ? half : Math.min(half, ONSET_SECONDS)), seconds);
    }
  }

  /** Selects the next or previous arousal that has not been rejected; false if there is none. */
  public boolean stepArousal(int direction) {
    double from =
        night
            .focus
            .selected
            .get()
            .map(Event::onsetSeconds)
            .orElse(direction > 0 ? Math.nextDown(page().startSeconds()) : page().endSeconds());
    Optional<Event> found =
        night.review().get().events().stream()
            .filter(e -> e.type() == EventType.AROUSAL || e.type() == EventType.RERA)
            .filter(e -> e.status() != Status.REJECTED)
            .filter(e -> direction * (e.onsetSeconds() - from) > 0)
            .reduce((earlier, later) -> direction > 0 ? earlier : later);
    found.ifPresent(this::centre);
    return found.isPresent();
  }

  void stepEvent(int direction) {
    List<Event> events = night.review().get().events();
    int next =
        night
            .focus
            .selected
            .get()
            .map(
                event ->
                    (direction > 0 ? events.lastIndexOf(event) : events.indexOf(event)) + direction)
            .orElseGet(
                () ->
                    direction > 0
                        ? countBefore(events, page().startSeconds())
                        : countBefore(events, page().endSeconds()) - 1);
    if (next >= 0 && next < events.size()) {
      reveal(events.get(next));
    }
  }

  void moveCursor(int direction) {
    double step = page().seconds() / CURSOR_STEPS_PER_PAGE;
    double moved = night.focus.cursor.get().orElse(page().middleSeconds()) + direction * step;
    double within = Math.max(page().startSeconds(), Math.min(moved, page().endSeconds() - step));
    night.focus.pointerRow.set(-1);
    night.focus.cursor.set(OptionalDouble.of(within));
  }

  void extendEpochs(int by) {
    Epochs epochs = night.viewport.epochs().get();
    night.viewport.select(epochs.anchor(), epochs.current() + by);
  }

  void deselect() {
    int current = night.viewport.epochs().get().current();
    night.viewport.mark(current, current);
    night.focus.selected.set(Optional.empty());
    night.focus.selectedRow.set(-1);
    night.focus.cursor.set(OptionalDouble.empty());
  }

  private static int countBefore(List<Event> events, double seconds) {
    return (int) events.stream().filter(event -> event.onsetSeconds() < seconds).count();
  }

  private Page page() {
    return night.viewport.page().get();
  }
}
