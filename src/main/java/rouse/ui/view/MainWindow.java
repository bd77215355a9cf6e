package rouse.ui.view;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import rouse.ui.controller.Commands;
import rouse.ui.controller.Nights;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.model.Workspace.Room;
import rouse.ui.view.files.Welcome;
import rouse.ui.view.files.WorkListView;
import rouse.ui.view.heart.HrvView;
import rouse.ui.view.kit.Keys;
import rouse.ui.view.kit.MagnifiedPane;
import rouse.ui.view.shell.Menus;
import rouse.ui.view.shell.NightView;
import rouse.ui.view.shell.WindowDialogs;
import rouse.ui.view.teach.LaboratoryView;
import rouse.ui.view.teach.TourBar;

/** Fills a stage with Rouse: the menus over either the welcome page or a night. */
public final class MainWindow {
  private static final String STYLE_SHEET =
      Objects.requireNonNull(MainWindow.class.getResource("/rouse/ui/rouse.css")).toExternalForm();

  private final Stage stage;
  private final Workspace workspace;
  private final Nights nights;
  private final Commands commands;
  private final MagnifiedPane root = new MagnifiedPane();
  private final Map<Room, Region> rooms = new EnumMap<>(Room.class);

  public MainWindow(Stage stage, Workspace workspace) {
    this.stage = stage;
    this.workspace = workspace;
    WindowDialogs dialogs = new WindowDialogs(stage, workspace, this::commands);
    nights = new Nights(workspace, dialogs);
    commands = new Commands(workspace, nights, dialogs);

    Rectangle2D room = Screen.getPrimary().getVisualBounds();
    Scene scene = new Scene(root, room.getWidth(), room.getHeight());
    scene.getStylesheets().add(STYLE_SHEET);
    root.getStyleClass().add("main-window");
    Menus menus = new Menus(commands);
    menus.ignoreAltOfChords(scene);
    root.setTop(menus);
    workspace.preferences.darkTheme.subscribe(this::applyTheme);
    root.setMagnified(workspace.isPresenting());
    workspace.preferences.presentation.subscribe((before, now) -> present(now));
    workspace.night.subscribe(this::showNight);
    workspace.tour.subscribe((before, now) -> showTour());
    workspace.room.subscribe((before, now) -> showRoom());
    workspace.workList.subscribe(
        (before, now) -> {
          rooms.remove(Room.WORK_LIST);
          showRoom();
        });
    Keys.install(scene, commands, workspace.notices);
    acceptDrops(scene);
    stage.setScene(scene);
    stage.setMinWidth(Math.min(1000, room.getWidth()));
    stage.setMinHeight(Math.min(600, room.getHeight()));
    stage.setX(room.getMinX());
    stage.setY(room.getMinY());
    stage.setOnCloseRequest(
        request -> {
          if (!nights.close()) {
            request.consume();
          }
        });
  }

  public Nights nights() {
    return nights;
  }

  public Commands commands() {
    return commands;
  }

  private void showNight(Optional<Night> night) {

    rooms.remove(Room.HRV);
    rooms.remove(Room.TRACES);
    showTitleAndClock(night);
    workspace.room.set(Room.TRACES);
    showRoom();
  }

  /** Rooms are built anew, so that nothing drawn before can linger. */
  private void present(boolean on) {
    root.setMagnified(on);
    showTitleAndClock(workspace.night.get());
    rooms.clear();
    showRoom();
  }

  private void showTitleAndClock(Optional<Night> night) {
    night.ifPresent(n -> n.clock.setHidden(workspace.isPresenting()));
    Optional<String> title =
        workspace.isPresenting()
            ? Optional.of(Texts.get("presenting.title"))
            : night.map(n -> n.origin.title());
    stage.setTitle(title.map(words -> Texts.get("title", words)).orElse(Texts.get("name")));
  }

  private void showTour() {
    if (workspace.tour.get().isEmpty()) {
      root.setBottom(null);
    } else if (root.getBottom() == null) {
      // The tour speaks of these rooms as they are at first.
      rooms.remove(Room.HRV);
      rooms.remove(Room.LABORATORY);
      root.setBottom(new TourBar(workspace, commands));
    }
  }

  /** A room is built when it is first entered. */
  private void showRoom() {
    Region view = rooms.computeIfAbsent(workspace.room.get(), this::build);
    view.setMinSize(0, 0);
    root.setCenter(view);
    if (!(view instanceof Welcome)) {
      view.requestFocus();
    }
  }

  private Region build(Room room) {
    return switch (room) {
      case TRACES ->
          workspace
              .night
              .get()
              .<Region>map(night -> new NightView(workspace, night, commands))
              .orElseGet(() -> new Welcome(workspace, commands));
      case WORK_LIST ->
          new WorkListView(
              workspace, workspace.workList.get().orElseThrow(), commands, nights::open);
      case HRV -> new HrvView(workspace, workspace.night.get().orElseThrow(), commands, nights);
      case LABORATORY -> new LaboratoryView(workspace, commands);
    };
  }

  private void applyTheme(boolean dark) {
    Application.setUserAgentStylesheet(
        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    root.getStyleClass().remove("dark");
    if (dark) {
      root.getStyleClass().add("dark");
    }
  }

  private void acceptDrops(Scene scene) {
    scene.setOnDragOver(
        drag -> {
          if (drag.getDragboard().hasFiles()) {
            drag.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        drag -> {
          // A dialog that opened during the drop would freeze the program that the file came from.
          drag.getDragboard().getFiles().stream()
              .findFirst()
              .ifPresent(file -> Platform.runLater(() -> nights.drop(file.toPath())));
          drag.setDropCompleted(true);
        });
  }
}
