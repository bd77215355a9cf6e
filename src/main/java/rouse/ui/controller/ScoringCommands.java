package rouse.ui.controller;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.kordamp.ikonli.feather.Feather;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.LabType;
import rouse.ui.controller.Command.Section;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.model.Workspace.Room;

/** The Edit, Stage and Events menus. */
record ScoringCommands(Workspace workspace, Dialogs dialogs) {
  private static final String DOUBT_KEY = "Q";

  void edit(Declarations d) {
    d.menu(Section.EDIT);
    d.night("undo", n -> n.scoring.get().nextUndo().isPresent(), editor(Editor::undo))
        .on("Shortcut+Z")
        .with(Feather.ROTATE_CCW);
    d.night("redo", n -> n.scoring.get().nextRedo().isPresent(), editor(Editor::redo))
        .on("Shortcut+Y", "Shortcut+Shift+Z")
        .with(Feather.ROTATE_CW);
    d.group();
    selected(d, "event", dialogs::editEvent).on("Enter").with(Feather.EDIT_2);
    edits(d, "delete", (editor, event) -> editor.deleteChosen())
        .on("Delete", "Backspace")
        .with(Feather.TRASH_2);
    edits(d, "split", Editor::split).on("Shortcut+K").with(Feather.SCISSORS);
    edits(d, "merge", Editor::mergeWithNext).on("Shortcut+M").with(Feather.LINK);
    d.group();
    edits(d, "start_earlier", (editor, event) -> editor.nudge(event, -1, 0)).on("Comma");
    edits(d, "start_later", (editor, event) -> editor.nudge(event, 1, 0)).on("Period");
    edits(d, "end_earlier", (editor, event) -> editor.nudge(event, 0, -1)).on("Shift+Comma");
    edits(d, "end_later", (editor, event) -> editor.nudge(event, 0, 1)).on("Shift+Period");
    edits(d, "move_earlier", (editor, event) -> editor.nudge(event, -1, -1)).on("Shortcut+Comma");
    edits(d, "move_later", (editor, event) -> editor.nudge(event, 1, 1)).on("Shortcut+Period");
    d.group();
    d.always("deselect", this::escape).on("Esc");
    d.night("log", dialogs::showLog).on("Shortcut+L").with(Feather.CLOCK);
  }

  void stage(Declarations d, List<LabType> own) {
    d.menu(Section.STAGE);
    stages(d, EventType.W).on("W", "0", "Numpad 0");
    stages(d, EventType.N1).on("1", "Numpad 1");
    stages(d, EventType.N2).on("2", "Numpad 2");
    stages(d, EventType.N3).on("3", "Numpad 3");
    stages(d, EventType.R).on("R", "4", "5", "Numpad 4", "Numpad 5");
    stages(d, EventType.UNSCORED).on("U");
    d.group();
    // A laboratory that gave this key to a type of its own keeps it.
    boolean free = own.stream().noneMatch(type -> type.key().equals(DOUBT_KEY));
    suggested(d, "accept_stage", StageQueue::acceptSelected)
        .on(workspace.tour.get().isEmpty() ? "Space" : "")
        .with(Feather.CHECK);
    suggested(d, "next_doubtful", queue -> queue.stepDoubtful(1))
        .on(free ? DOUBT_KEY : "")
        .about(Texts.get("keys.doubtful"))
        .with(Feather.HELP_CIRCLE);
    suggested(d, "previous_doubtful", queue -> queue.stepDoubtful(-1))
        .on(free ? "Shift+" + DOUBT_KEY : "")
        .about(Texts.get("keys.doubtful"));
    suggested(d, "accept_stages", StageQueue::acceptRest)
        .on("Shortcut+Shift+Enter")
        .with(Feather.CHECK_SQUARE);
    d.group();
    d.night("extend_right", n -> new Navigator(n).extendEpochs(1)).on("Shift+Right");
    d.night("extend_left", n -> new Navigator(n).extendEpochs(-1)).on("Shift+Left");
    d.night("extend_to_end", n -> new Navigator(n).extendEpochs(Integer.MAX_VALUE / 2))
        .on("Shift+End");
    d.night("extend_to_start", n -> new Navigator(n).extendEpochs(Integer.MIN_VALUE / 2))
        .on("Shift+Home");
  }

  void events(Declarations d, List<EventStyle> styles) {
    d.menu(Section.EVENTS);
    for (EventStyle style : styles) {
      d.night(
              "add." + idOf(style),
              Texts.get("command.add", style.name()),
              editor(e -> e.addAtCursor(style)))
          .about(style.name())
          .on(style.key());
    }
    d.group();
    d.submenu("change_type");
    for (EventStyle style : styles.stream().filter(EventStyle::lasts).toList()) {
      d.night(
              "retype." + idOf(style),
              Texts.get("command.retype", style.name()),
              n -> new Editor(workspace, n).retype(style))
          .when(
              () ->
                  d.holds(
                      n ->
                          n.focus
                              .selected
                              .get()
                              .map(workspace::styleOf)
                              .filter(EventStyle::lasts)
                              .isPresent()))
          .about(style.name())
          .on(style.key().isEmpty() ? "" : "Shift+" + style.key());
    }
    d.group();
    d.always("lab_types", dialogs::editLabTypes).with(Feather.TAG);
  }

  /** Leaves a room; among the traces, lets go of the selection. */
  private void escape() {
    if (workspace.room.get() == Room.TRACES) {
      workspace.night.get().ifPresent(night -> new Navigator(night).deselect());
    }
    workspace.room.set(Room.TRACES);
  }

  private static String idOf(EventStyle style) {
    return style.label().isEmpty() ? style.type().id() : "own." + style.label();
  }

  private Command suggested(Declarations d, String id, Consumer<StageQueue> action) {
    return d.night(
        id,
        n -> !n.review().get().staging().pending().isEmpty(),
        n -> action.accept(new StageQueue(workspace, n)));
  }

  private Command stages(Declarations d, EventType stage) {
    return d.night(
        "stage." + stage.id(), Texts.of("command.stage", stage), editor(e -> e.stage(stage)));
  }

  private static Command selected(Declarations d, String id, BiConsumer<Night, Event> action) {
    return d.night(
        id,
        n -> n.focus.selected.get().isPresent(),
        n -> action.accept(n, n.focus.selected.get().orElseThrow()));
  }

  private Command edits(Declarations d, String id, BiConsumer<Editor, Event> action) {
    return selected(d, id, (night, event) -> action.accept(new Editor(workspace, night), event));
  }

  private Consumer<Night> editor(Consumer<Editor> action) {
    return night -> action.accept(new Editor(workspace, night));
  }
}
