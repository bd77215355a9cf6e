package rouse.ui.controller;

import java.nio.file.Path;
import java.util.Locale;
import org.kordamp.ikonli.feather.Feather;
import rouse.demo.DemoNight;
import rouse.io.export.ExportFormat;
import rouse.ui.controller.Command.Section;
import rouse.ui.model.Origin;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.model.Workspace.Room;

/** The File menu. */
record FileCommands(Workspace workspace, Nights nights, Dialogs dialogs) {
  void declare(Declarations d) {
    d.menu(Section.FILE);
    d.always("open", () -> dialogs.chooseRecording().ifPresent(nights::open))
        .on("Shortcut+O")
        .with(Feather.FOLDER);
    d.always("open_folder", () -> dialogs.chooseFolder().ifPresent(nights::open))
        .on("Shortcut+Shift+O")
        .with(Feather.ARCHIVE);
    d.room("work_list", Room.WORK_LIST)
        .when(() -> workspace.workList.get().isPresent())
        .on("Shortcut+Shift+W")
        .with(Feather.CLIPBOARD);
    d.always(
            "demo",
            () -> nights.open(new Origin.Demo(DemoNight.DEFAULT_HOURS, DemoNight.DEFAULT_SEED)))
        .with(Feather.MOON);
    d.always("demo_unscored", nights::openUnscoredDemo).with(Feather.EDIT_3);
    d.submenu("recent");
    workspace.preferences.recentFiles.get().stream()
        .filter(f -> !workspace.isPresenting())
        .forEach(f -> d.always("recent." + f, f, () -> nights.open(Path.of(f))));
    d.group();
    d.night(
            "import",
            night ->
                dialogs.chooseScoring().ifPresent(new Imports(workspace, dialogs, night)::preview))
        .on("Shortcut+I")
        .with(Feather.DOWNLOAD);
    d.submenu("export");
    for (ExportFormat format : ExportFormat.values()) {
      d.night(
          "export_" + format.name().toLowerCase(Locale.ROOT),
          Texts.of("export", format) + "…",
          night -> new Exports(workspace, dialogs, night).scoring(format));
    }
    d.submenu("");
    d.night("excerpt", night -> new Exports(workspace, dialogs, night).excerpt())
        .with(Feather.CROP);
    d.group();
    new Reports(workspace, dialogs).declare(d);
    d.group();
    d.night("save_copy", night -> nights.saveCopy()).on("Shortcut+Shift+S").with(Feather.COPY);
    d.night("recording", dialogs::showRecording).on("Shortcut+Shift+I").with(Feather.INFO);
    d.group();
    d.always("settings", dialogs::editSettings).on("Shortcut+Shift+P").with(Feather.SETTINGS);
    d.group();
    d.night("close", night -> nights.close()).on("Shortcut+W");
    d.always("quit", dialogs::closeWindow).on("Shortcut+Q");
  }
}
