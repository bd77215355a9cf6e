package rouse.ui.controller;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rouse.Internal;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.ui.model.Epochs;
import rouse.ui.model.Night;
import rouse.ui.model.Staging;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** Takes the decisions on suggested stages, and leads to those that deserve a look. */
@Internal
public record StageQueue(Workspace workspace, Night night) {
  /** Accepts the selected epochs and moves on to the one after them. */
  void acceptSelected() {
    Epochs epochs = night.viewport.epochs().get();
    List<Event> stages = staging().stagesIn(epochs.first(), epochs.last());
    if (new Editor(workspace, night).apply(Edit.accept(stages))) {
      night.viewport.select(epochs.last() + 1, epochs.last() + 1);
      if (epochs.first() < epochs.last()) {
        hint("hint.accepted_stages", stages.size());
      } else if (epochs.last() + 1 == night.viewport.epochCount()) {
        hint("hint.staged_last");
      }
    }
  }

  /** Accepts every pending stage and the proposed lights, as one step to undo. */
  void acceptRest() {
    List<Event> pending = staging().pending();
    if (new Editor(workspace, night).apply(Edit.accept(pending))) {
      hint(
          "hint.accepted_stages", pending.stream().filter(event -> event.type().isStage()).count());
    }
  }

  /** Goes to the next or the previous doubtful epoch or proposed light, round the night's end. */
  void stepDoubtful(int direction) {
    Stream<Event> lights = staging().pending().stream().filter(event -> event.type().isLights());
    Comparator<Event> order = direction > 0 ? Event.BY_TIME : Event.BY_TIME.reversed();
    List<Event> stops = Stream.concat(staging().doubtful().stream(), lights).sorted(order).toList();
    Optional<Event> next = stops.stream().filter(stop -> isAhead(stop, direction)).findFirst();
    if (stops.isEmpty()) {
      hint("hint.none_doubtful");
    } else if (next.isEmpty()) {
      hint("hint.wrapped");
    }
    next.or(() -> stops.stream().findFirst()).ifPresent(this::show);
  }

  /** Within an epoch, a light comes before the stage. */
  private boolean isAhead(Event stop, int direction) {
    int ahead = direction * (epochOf(stop) - night.viewport.epochs().get().current());
    boolean atLight =
        night.focus.selected.get().filter(event -> event.type().isLights()).isPresent();
    return ahead > 0 || (ahead == 0 && atLight && stop.type().isStage());
  }

  private void show(Event stop) {
    night.viewport.select(epochOf(stop), epochOf(stop));
    night.focus.selected.set(Optional.of(stop).filter(event -> event.type().isLights()));
  }

  /** Lights on may lie at the very end. */
  private int epochOf(Event stop) {
    return Math.min(Staging.epochOf(stop), night.viewport.epochCount() - 1);
  }

  private Staging staging() {
    return night.review().get().staging();
  }

  private void hint(String key, Object... arguments) {
    workspace.notices.hint().set(Texts.get(key, arguments));
  }
}
