package rouse.ui.view.shell;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import rouse.ui.controller.Command;
import rouse.ui.controller.Command.Place;
import rouse.ui.controller.Command.Section;
import rouse.ui.controller.Commands;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;

/** The menu bar. A menu is filled from the commands as it opens, so it is never out of date. */
public final class Menus extends MenuBar {
  private boolean chorded;

  public Menus(Commands commands) {
    for (Section section : Section.values()) {
      // JavaFX does not open an empty menu.
      Menu menu = new Menu(Texts.of("menu", section), null, new MenuItem());
      menu.setOnShowing(
          event ->
              fill(
                  menu,
                  commands.all().stream().filter(c -> c.place().section() == section).toList()));
      // An item's key would go on working after its command has gone.
      menu.setOnHidden(event -> forgetKeys(menu));
      getMenus().add(menu);
    }
  }

  /**
   * JavaFX misses a key that a menu or a command has taken. If Alt is then let go before that key,
   * it believes that Alt was tapped alone, and jumps to the first menu.
   */
  public void ignoreAltOfChords(Scene scene) {
    scene.addEventFilter(KeyEvent.KEY_PRESSED, key -> chorded = key.getCode() != KeyCode.ALT);
    scene.addEventFilter(
        KeyEvent.KEY_RELEASED,
        key -> {
          if (key.getCode() == KeyCode.ALT
              && (chorded || getMenus().stream().anyMatch(Menu::isShowing))) {
            key.consume();
          }
        });
  }

  private static void fill(Menu menu, List<Command> commands) {
    menu.getItems().clear();
    Place last = commands.get(0).place();
    Menu parent = menu;
    for (Command command : commands) {
      Place place = command.place();
      if (place.group() != last.group()) {
        menu.getItems().add(new SeparatorMenuItem());
      }
      if (!place.equals(last)) {
        parent = place.submenu().isEmpty() ? menu : new Menu(place.submenu());
        if (!place.submenu().isEmpty()) {
          menu.getItems().add(parent);
        }
      }
      parent.getItems().add(Controls.menuItem(command));
      last = place;
    }
  }

  private static void forgetKeys(MenuItem item) {
    item.setAccelerator(null);
    if (item instanceof Menu menu) {
      menu.getItems().forEach(Menus::forgetKeys);
    }
  }
}
