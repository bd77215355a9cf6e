package rouse.ui.view.kit;

import java.util.Map;
import java.util.Set;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import rouse.ui.controller.Commands;
import rouse.ui.model.Notices;

/** Sends keys to their commands wherever the focus is, and names them. */
public final class Keys {
  private static final Set<KeyCode> LIST_KEYS = Set.of(KeyCode.UP, KeyCode.DOWN);
  private static final Set<KeyCode> SLIDER_KEYS =
      Set.of(KeyCode.LEFT, KeyCode.RIGHT, KeyCode.HOME, KeyCode.END);
  private static final Map<KeyCode, String> NAMES =
      Map.ofEntries(
          Map.entry(KeyCode.PAGE_DOWN, "Page Down"),
          Map.entry(KeyCode.PAGE_UP, "Page Up"),
          Map.entry(KeyCode.HOME, "Home"),
          Map.entry(KeyCode.END, "End"),
          Map.entry(KeyCode.ENTER, "Enter"),
          Map.entry(KeyCode.DELETE, "Delete"),
          Map.entry(KeyCode.BACK_SPACE, "Backspace"),
          Map.entry(KeyCode.ESCAPE, "Esc"),
          Map.entry(KeyCode.ADD, "Numpad +"),
          Map.entry(KeyCode.SUBTRACT, "Numpad −"));

  private Keys() {}

  public static void install(Scene scene, Commands commands, Notices notices) {
    EventHandler<KeyEvent> dispatch =
        key -> {
          if (!isMeantFor(scene.getFocusOwner(), key)) {
            commands
                .forKey(key)
                .ifPresent(
                    command -> {
                      key.consume();
                      notices.hint().set("");
                      command.run();
                    });
          }
        };
    // Below the scene, where the menu bar takes the arrows while it is in use.
    scene.getRoot().addEventFilter(KeyEvent.KEY_PRESSED, dispatch);
    scene.addEventHandler(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (scene.equals(key.getTarget())) {
            dispatch.handle(key);
          }
        });
  }

  /** In words where JavaFX would use a symbol that few people know. */
  public static String name(KeyCombination keys) {
    KeyCode code = ((KeyCodeCombination) keys).getCode();
    String alone = new KeyCodeCombination(code).getDisplayText();
    String whole = keys.getDisplayText();
    String key =
        code.isKeypadKey() && code.isDigitKey() ? code.getName() : NAMES.getOrDefault(code, alone);
    return whole.substring(0, whole.length() - alone.length()) + key;
  }

  private static boolean isMeantFor(Node focus, KeyEvent key) {
    if (focus instanceof TextInputControl) {
      return !key.getCode().isFunctionKey();
    }
    // A slider that Tab cannot reach has the focus only from a drag, and must not hold up the page.
    if (focus instanceof Slider
        && focus.isFocusTraversable()
        && SLIDER_KEYS.contains(key.getCode())) {
      return true;
    }
    if (focus instanceof ButtonBase && key.getCode() == KeyCode.ENTER) {
      return true;
    }
    return (focus instanceof TableView || focus instanceof ChoiceBox)
        && LIST_KEYS.contains(key.getCode())
        && !key.isShortcutDown()
        && !key.isAltDown();
  }
}
