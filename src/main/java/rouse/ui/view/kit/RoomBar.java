package rouse.ui.view.kit;

import atlantafx.base.theme.Styles;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import rouse.ui.controller.Commands;
import rouse.ui.model.Notice;
import rouse.ui.model.Origin;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** The top of a room: the way back, its name, its own controls, and the notices. */
public final class RoomBar extends VBox {
  /**
   * Above a list of nights, a notice about the open one would seem to be about the selected one.
   */
  private static final Set<Notice.Topic> OF_NO_NIGHT =
      Set.of(
          Notice.Topic.OPENING,
          Notice.Topic.EXPORT,
          Notice.Topic.SETTINGS,
          Notice.Topic.UNEXPECTED);

  public RoomBar(Workspace workspace, Commands commands, Workspace.Room room, Node... controls) {
    HBox bar =
        new HBox(
            Controls.button(commands.get("leave_room"), Texts.get("room.leave")),
            Controls.label(Texts.of("room", room), Styles.TEXT_BOLD, "room-name"));
    bar.getStyleClass().add("night-tool-bar");
    bar.getChildren().addAll(controls);
    bar.getChildren().add(Controls.spring());
    if (room == Workspace.Room.HRV
        && workspace.night.get().filter(night -> night.origin instanceof Origin.Demo).isPresent()) {
      bar.getChildren().add(Controls.label(Texts.get("demo.badge"), "badge"));
    }
    getChildren()
        .addAll(
            bar,
            new Banners(
                workspace.notices,
                topic -> room != Workspace.Room.WORK_LIST || OF_NO_NIGHT.contains(topic)));
  }
}
