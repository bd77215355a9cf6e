package rouse.ui.controller;

import java.util.List;
import java.util.function.Consumer;
import org.kordamp.ikonli.feather.Feather;
import rouse.signal.Kernel;
import rouse.study.montage.Montage;
import rouse.ui.controller.Command.Section;
import rouse.ui.model.Night;
import rouse.ui.model.Workspace;
import rouse.ui.model.Workspace.Room;

/** The Go, View and Traces menus. */
record ViewingCommands(Workspace workspace, Dialogs dialogs) {
  void go(Declarations d) {
    d.menu(Section.GO);
    d.night("next_page", n -> n.viewport.turn(1))
        .on("Right", "Page Down")
        .with(Feather.CHEVRON_RIGHT);
    d.night("previous_page", n -> n.viewport.turn(-1))
        .on("Left", "Page Up")
        .with(Feather.CHEVRON_LEFT);
    d.night("forward", n -> new Navigator(n).scroll(1)).on("Shortcut+Right");
    d.night("back", n -> new Navigator(n).scroll(-1)).on("Shortcut+Left");
    d.night("first_page", n -> n.viewport.moveTo(0)).on("Home").with(Feather.CHEVRONS_LEFT);
    d.night("last_page", n -> n.viewport.moveTo(n.durationSeconds()))
        .on("End")
        .with(Feather.CHEVRONS_RIGHT);
    d.night("go_to", dialogs::goTo).on("G", "Shortcut+G").with(Feather.CROSSHAIR);
    d.group();
    d.night("next_event", n -> stepEvent(n, 1)).on("J");
    d.night("previous_event", n -> stepEvent(n, -1)).on("Shift+J");
    d.group();
    d.night("cursor_right", n -> new Navigator(n).moveCursor(1)).on("Alt+Right");
    d.night("cursor_left", n -> new Navigator(n).moveCursor(-1)).on("Alt+Left");
  }

  void view(Declarations d) {
    d.menu(Section.VIEW);
    d.night("shorter_page", n -> new Navigator(n).stepLength(-1))
        .on("Shortcut+Equals", "Shortcut+Plus", "Shortcut+Add")
        .with(Feather.ZOOM_IN);
    d.night("longer_page", n -> new Navigator(n).stepLength(1))
        .on("Shortcut+Minus", "Shortcut+Subtract")
        .with(Feather.ZOOM_OUT);
    d.night("epoch_page", n -> new Navigator(n).setLength(30)).on("Shortcut+0");
    d.night("breathing_page", n -> new Navigator(n).setLength(300)).on("Shortcut+5");
    d.night("whole_night", n -> n.viewport.setLength(n.durationSeconds())).on("Shortcut+9");
    d.group();
    d.toggle("overview", workspace.preferences.overview).on("F2").with(Feather.MAP);
    d.night("overview_in", n -> workspace.preferences.overview.get(), n -> n.zoom.magnify(2))
        .on("Z");
    d.night("overview_out", n -> n.zoom.isZoomed(), n -> n.zoom.magnify(0.5)).on("Shift+Z");
    d.night("overview_whole", n -> n.zoom.isZoomed(), n -> n.zoom.reset()).on("Shift+F2");
    d.group();
    d.toggle("side_panel", workspace.preferences.sidePanel).on("F3").with(Feather.SIDEBAR);
    d.night("heart", n -> workspace.show(Workspace.SideTab.HEART)).on("F4").with(Feather.HEART);
    d.night("kernel", n -> nextKernel()).on("Shift+F4");
    d.night("table", n -> workspace.focus(Workspace.SideFocus.TABLE)).on("F6").with(Feather.LIST);
    d.night("search", n -> workspace.focus(Workspace.SideFocus.SEARCH))
        .on("Shift+F6")
        .with(Feather.SEARCH);
    d.group();
    d.room("hrv", Room.HRV)
        .when(() -> d.holds(n -> true))
        .on("Shortcut+Shift+H")
        .with(Feather.ACTIVITY);
    d.room("laboratory", Room.LABORATORY).on("Shortcut+Shift+L").with(Feather.BOOK_OPEN);
    d.always("leave_room", () -> workspace.room.set(Room.TRACES))
        .when(() -> workspace.room.get() != Room.TRACES)
        .with(Feather.ARROW_LEFT);
    d.group();
    d.night(
            "truth",
            n -> !n.truth.isEmpty(),
            n -> n.display.showTruth.set(!n.display.showTruth.get()))
        .checkedIf(() -> d.holds(n -> n.display.showTruth.get()))
        .on("Shortcut+T");
    d.toggle("dark", workspace.preferences.darkTheme).on("Shortcut+D").with(Feather.MOON);
  }

  void traces(Declarations d) {
    d.menu(Section.TRACES);
    d.night("montage", dialogs::editMontage).on("Shortcut+E").with(Feather.LAYERS);
    d.submenu("montages");
    d.night("standard_montage", mounter(Mounter::useStandard)).on("Shortcut+1");
    d.night("all_channels", mounter(Mounter::useAllChannels)).on("Shortcut+2");
    for (Montage saved : workspace.montages.get()) {
      d.night("montage." + saved.name(), saved.name(), mounter(m -> m.use(saved)))
          .checkedIf(() -> d.holds(n -> n.montage.get().name().equals(saved.name())));
    }
    d.group();
    d.night("next_trace", mounter(m -> m.stepRow(1))).on("Down");
    d.night("previous_trace", mounter(m -> m.stepRow(-1))).on("Up");
    d.night(
            "trace",
            n -> n.focus.selectedRow.get() >= 0,
            n -> dialogs.editTrace(n, n.focus.selectedRow.get()))
        .on("Shortcut+F")
        .with(Feather.SLIDERS);
    d.group();
    d.night("larger", mounter(m -> m.magnify(true, false)))
        .on("Equals", "Shift+Equals", "Plus", "Add")
        .with(Feather.PLUS);
    d.night("smaller", mounter(m -> m.magnify(false, false)))
        .on("Minus", "Subtract")
        .with(Feather.MINUS);
    d.night("larger_kind", mounter(m -> m.magnify(true, true))).on("Alt+Up");
    d.night("smaller_kind", mounter(m -> m.magnify(false, true))).on("Alt+Down");
    d.night("invert", n -> n.focus.selectedRow.get() >= 0, mounter(Mounter::invert)).on("V");
    d.night("other_pane", n -> n.focus.selectedRow.get() >= 0, mounter(Mounter::moveToOtherPane))
        .on("Shortcut+Shift+B");
    d.group();
    d.toggle("breathing_pane", workspace.preferences.breathingPane)
        .on("Shortcut+B")
        .with(Feather.WIND);
    d.toggle("guide", workspace.preferences.amplitudeGuide)
        .on("Shortcut+7")
        .with(Feather.ALIGN_JUSTIFY);
    d.toggle("ruler", workspace.ruler).on("Shortcut+R").with(Feather.MAXIMIZE_2);
  }

  private void stepEvent(Night night, int direction) {
    new Navigator(night).stepEvent(direction);
    night.focus.selected.get().ifPresent(new ReviewQueue(workspace, night)::openPaneFor);
  }

  private void nextKernel() {
    Kernel[] kernels = Kernel.values();
    workspace.preferences.kernel.set(
        kernels[
            (List.of(kernels).indexOf(workspace.preferences.kernel.get()) + 1) % kernels.length]);
    workspace.show(Workspace.SideTab.HEART);
  }

  private Consumer<Night> mounter(Consumer<Mounter> action) {
    return night -> action.accept(new Mounter(workspace, night));
  }
}
