package rouse.ui.controller;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Scoring;
import rouse.study.Status;
import rouse.ui.model.Epochs;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** Turns what a person does into edits of the scoring. */
public record Editor(Workspace workspace, Night night) {
  /** No edge can be dragged or nudged closer to the other than this. */
  public static final double SHORTEST_SECONDS = 0.1;

  private static final int NUDGES_PER_PAGE = 120;

  /** Adds an event, tied to the given traces if there are any. */
  public void add(EventStyle style, double fromSeconds, double toSeconds, List<String> channels) {
    double from = within(fromSeconds);
    double to = style.lasts() ? within(toSeconds) : from;
    if (to > from || (!style.lasts() && from < night.durationSeconds())) {
      Event event = Event.manual(from, to, style.type(), style.label()).described(channels, "");
      applyAndSelect(Edit.add(night.scoring.get(), event));
    }
  }

  public void move(Event event, double fromSeconds, double toSeconds) {
    applyAndSelect(Edit.move(event, fromSeconds, toSeconds));
  }

  public void change(Event before, Event after) {
    if (!after.equals(before)) {
      applyAndSelect(Edit.change(before, after));
    }
  }

  /** Returns false if the night is open only to be read. */
  boolean apply(Edit edit) {
    boolean allowed = mayEdit();
    if (allowed) {
      night.scoring.set(night.scoring.get().apply(edit, scorer(), now()));
    }
    return allowed;
  }

  /** Adds an event of its usual length at the cursor; without one, in the middle of the page. */
  void addAtCursor(EventStyle style) {
    double shownEnd = Math.min(page().endSeconds(), night.durationSeconds());
    double middle = (page().startSeconds() + shownEnd - style.usualSeconds()) / 2;
    double from = night.focus.cursor.get().orElse(style.lasts() ? middle : page().startSeconds());
    if (style.lasts()) {
      workspace.pen.set(style);
      if (style.rows().isEmpty() && !style.equals(EventStyle.AROUSAL)) {
        workspace.penByTrace.set(false);
      }
    }
    add(style, from, from + style.usualSeconds(), List.of());
  }

  /** Changes the type of the chosen events, the lights apart. */
  void retype(EventStyle style) {
    List<Event> chosen = night.focus.chosen().stream().filter(e -> !e.type().isLights()).toList();
    UnaryOperator<Event> typed = event -> event.typed(style.type(), style.label());
    if (chosen.size() == 1) {
      change(chosen.get(0), typed.apply(chosen.get(0)));
    } else {
      apply(new Edit(Edit.Action.CHANGE, "", chosen, chosen.stream().map(typed).toList()));
    }
  }

  void deleteChosen() {
    List<Event> chosen = night.focus.chosen();
    apply(
        new Edit(
            Edit.Action.DELETE,
            "",
            chosen,
            chosen.stream().flatMap(event -> Edit.delete(event).added().stream()).toList()));
  }

  /** Moves each edge by a number of steps, of a size that suits the page. */
  void nudge(Event event, int startSteps, int endSteps) {
    double step = page().seconds() / NUDGES_PER_PAGE;
    boolean instant = event.durationSeconds() == 0;
    double from =
        event.onsetSeconds() + step * (instant && startSteps == 0 ? endSteps : startSteps);
    double to = instant ? from : event.endSeconds() + step * endSteps;
    if (startSteps == endSteps || instant) {
      double start = Math.max(0, Math.min(from, night.durationSeconds() - event.durationSeconds()));
      move(event, start, start + event.durationSeconds());
    } else if (to - from >= SHORTEST_SECONDS) {
      move(event, within(from), within(to));
    }
  }

  /** Splits at the cursor if that lies in the event, else in its middle. */
  void split(Event event) {
    double cursor = night.focus.cursor.get().orElse(Double.NaN);
    double at = isWellInside(event, cursor) ? cursor : event.middleSeconds();
    if (isWellInside(event, at)) {
      applyAndSelect(Edit.split(event, at));
    } else {
      hint("hint.too_short_to_split");
    }
  }

  /** Only with an event that is in view, so that nobody merges across an hour unawares. */
  void mergeWithNext(Event event) {
    List<Event> shown = night.review().get().on(page());
    shown.stream()
        .skip(shown.indexOf(event) + 1L)
        .filter(other -> other.status() != Status.REJECTED)
        .filter(other -> EventStyle.nameOf(other).equals(EventStyle.nameOf(event)))
        .findFirst()
        .ifPresentOrElse(
            next -> applyAndSelect(Edit.merge(event, next)), () -> hint("hint.nothing_to_merge"));
  }

  /**
   * Stages the selected epochs and moves on to the one after them. To clear epochs that have only a
   * suggestion is to reject it, so that they stay without a stage.
   */
  void stage(EventType stage) {
    Epochs epochs = night.viewport.epochs().get();
    List<Event> pending = night.review().get().staging().stagesIn(epochs.first(), epochs.last());
    boolean rejects =
        stage == EventType.UNSCORED && pending.size() == epochs.last() - epochs.first() + 1;
    if (apply(
        rejects
            ? Edit.reject(pending)
            : Edit.stage(night.scoring.get(), epochs.first(), epochs.last(), stage))) {
      night.viewport.select(epochs.last() + 1, epochs.last() + 1);
      if (epochs.first() < epochs.last()) {
        hint("hint.staged_range", epochs.first() + 1, epochs.last() + 1, Texts.of("type", stage));
      } else if (epochs.last() + 1 == night.viewport.epochCount()) {
        hint("hint.staged_last");
      }
    }
  }

  void undo() {
    Scoring scoring = night.scoring.get();
    if (mayEdit()) {
      night.scoring.set(scoring.undo(scorer(), now()));
      scoring.nextUndo().ifPresent(edit -> show(edit, "hint.undone"));
    }
  }

  void redo() {
    Scoring scoring = night.scoring.get();
    if (mayEdit()) {
      night.scoring.set(scoring.redo(scorer(), now()));
      scoring.nextRedo().ifPresent(edit -> show(edit, "hint.redone"));
    }
  }

  private void applyAndSelect(Edit edit) {
    if (apply(edit)) {
      Event event = edit.added().get(0);
      new Navigator(night).reveal(event);
      workspace.notices.hint().set(String.join(" ", workspace.breaches(night, event)));
    }
  }

  /** Goes to where an undo or a redo has changed something. */
  private void show(Edit edit, String hintKey) {
    if (edit.changesHeart()) {
      Stream.of(edit.heartAdded(), edit.heartRemoved())
          .flatMapToDouble(part -> part.firstSeconds().stream())
          .limit(1)
          .filter(seconds -> !page().contains(seconds))
          .forEach(night.viewport::goTo);
    } else {
      showEvents(edit);
    }
    hint(hintKey, Texts.of("action", edit.action()));
  }

  private void showEvents(Edit edit) {
    Event touched = edit.added().isEmpty() ? edit.removed().get(0) : edit.added().get(0);
    boolean wholesale = edit.action() == Edit.Action.IMPORT || edit.action() == Edit.Action.AGREE;
    if (!wholesale
        && Stream.concat(edit.added().stream(), edit.removed().stream())
            .anyMatch(event -> event.type().isStage())) {
      int epoch = Hypnogram.epochAt(touched.onsetSeconds());
      night.viewport.select(epoch, epoch);
    } else if (!wholesale) {
      Optional<Event> now =
          night.review().get().events().stream()
              .filter(
                  e ->
                      edit.removed().contains(e)
                          || e.equals(touched)
                          || (e.suggestion() != null
                              && e.suggestion().equals(touched.suggestion())))
              .findFirst();
      new Navigator(night).reveal(now.orElse(touched));
      night.focus.selected.set(now);
    }
  }

  /** Says why not, if the night cannot be changed. */
  boolean mayEdit() {
    if (night.isOwned()) {
      night.scoring.get().signature().ifPresent(signed -> hint("hint.signed", signed.scorer()));
    } else {
      if (!workspace.night.get().equals(Optional.of(night))) {
        hint("hint.night_closed");
      } else {
        hint(workspace.practice.get().isPresent() ? "practice.closed" : "hint.read_only");
      }
    }
    return night.isEditable();
  }

  private static boolean isWellInside(Event event, double seconds) {
    return seconds >= event.onsetSeconds() + SHORTEST_SECONDS
        && seconds <= event.endSeconds() - SHORTEST_SECONDS;
  }

  private double within(double seconds) {
    return Math.max(0, Math.min(seconds, night.durationSeconds()));
  }

  private void hint(String key, Object... arguments) {
    workspace.notices.hint().set(Texts.get(key, arguments));
  }

  private String scorer() {
    return workspace.preferences.scorer.get();
  }

  static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS);
  }

  private Page page() {
    return night.viewport.page().get();
  }
}
