package rouse.ui.view.traces;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseEvent;
import rouse.study.Event;
import rouse.ui.controller.Command;
import rouse.ui.controller.Commands;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;

/** The menu of a right click on the traces: what can be done to the event there, or added. */
final class EventMenu {
  private final Night night;
  private final Commands commands;
  private Optional<ContextMenu> shown = Optional.empty();

  EventMenu(Night night, Commands commands) {
    this.night = night;
    this.commands = commands;
  }

  void show(Node traces, MouseEvent click, double seconds) {
    ContextMenu menu = new ContextMenu();
    Optional<Event> event = night.focus.selected.get();
    if (event.isEmpty()) {
      menu.getItems().addAll(itemsUnder("add.", seconds));
    } else {
      if (event.get().suggestion() != null) {
        Stream.of("accept", "reject")
            .forEach(id -> menu.getItems().add(item(commands.get(id), seconds)));
        menu.getItems().add(new SeparatorMenuItem());
      }
      Menu types = new Menu(Texts.get("menu.change_type"));
      types.getItems().addAll(itemsUnder("retype.", seconds));
      menu.getItems().add(types);
      Stream.of("split", "event", "delete")
          .forEach(id -> menu.getItems().add(item(commands.get(id), seconds)));
    }
    menu.show(traces, click.getScreenX(), click.getScreenY());
    shown = Optional.of(menu);
  }

  void hide() {
    shown.ifPresent(ContextMenu::hide);
    shown = Optional.empty();
  }

  private List<MenuItem> itemsUnder(String prefix, double seconds) {
    return commands.all().stream()
        .filter(command -> command.id().startsWith(prefix))
        .map(command -> item(command, seconds))
        .toList();
  }

  /** The pointer has left the traces by the time that an item is chosen. */
  private MenuItem item(Command command, double seconds) {
    MenuItem item = Controls.menuItem(command);
    item.setOnAction(
        action -> {
          night.focus.cursor.set(OptionalDouble.of(seconds));
          command.run();
        });
    return item;
  }
}
