package rouse.ui.view.kit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import rouse.ui.controller.Command;
import rouse.ui.model.Texts;

/** Small controls as the whole window uses them. */
public final class Controls {
  private Controls() {}

  /** A button that runs a command and leaves the keyboard where it is. */
  public static ButtonBase button(Command command, String text) {
    ButtonBase button = command.checked().isPresent() ? new ToggleButton(text) : new Button(text);
    button.setId(command.id());
    command.icon().ifPresent(icon -> button.setGraphic(new FontIcon(icon)));
    button.setFocusTraversable(false);
    button.setAccessibleText(command.text());
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(action -> command.run());
    // A tooltip is a window of its own, and slow to make for every button at the start.
    button.setOnMouseEntered(
        mouse -> {
          if (button.getTooltip() == null) {
            String keys =
                command.keys().isEmpty() ? "" : "  (" + Keys.name(command.keys().get(0)) + ")";
            button.setTooltip(new Tooltip(command.text() + keys));
          }
        });
    if (text.isEmpty()) {
      button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
    }
    return button;
  }

  public static Button button(String text, Runnable action) {
    Button button = new Button(text);
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(ignored -> action.run());
    return button;
  }

  /** A button that takes the width there is; its text's key also gives its id. */
  public static Button wideButton(String key, Runnable action) {
    Button button = button(Texts.get(key), action);
    button.setId(key.replace('.', '-'));
    button.setPrefWidth(0);
    button.setMinWidth(0);
    button.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(button, Priority.ALWAYS);
    return button;
  }

  /** Two buttons of one width. */
  public static HBox pair(String leftKey, Runnable left, String rightKey, Runnable right) {
    return row(wideButton(leftKey, left), wideButton(rightKey, right));
  }

  public static <T> ChoiceBox<T> choice(List<T> items, Function<T, String> name) {
    return choice(items, name, "");
  }

  public static <T> ChoiceBox<T> choice(List<T> items, Function<T, String> name, String unchosen) {
    ChoiceBox<T> box = new ChoiceBox<>(FXCollections.observableArrayList(items));
    box.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T item) {
            return item == null ? unchosen : name.apply(item);
          }

          @Override
          public T fromString(String text) {
            throw new UnsupportedOperationException("a choice box cannot be typed into");
          }
        });
    return box;
  }

  public static Label label(String text, String... styles) {
    Label label = new Label(text);
    label.getStyleClass().addAll(styles);
    return label;
  }

  /** A label that wraps and is never cut short. */
  public static Label paragraph(String text, String... styles) {
    Label label = label(text, styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  public static HBox row(Node... nodes) {
    HBox row = new HBox(8, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  public static Region spring() {
    Region spring = new Region();
    HBox.setHgrow(spring, Priority.ALWAYS);
    return spring;
  }

  /** Shows a node, or hides it and frees its room. */
  public static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  public static MenuItem menuItem(Command command) {
    MenuItem item;
    if (command.checked().isPresent()) {
      CheckMenuItem check = new CheckMenuItem(command.text());
      check.setSelected(command.checked().get());
      item = check;
    } else {
      item = new MenuItem(command.text(), command.icon().map(FontIcon::new).orElse(null));
    }
    item.setMnemonicParsing(false);
    item.setDisable(!command.isEnabled());
    item.setOnAction(action -> command.run());
    command.keys().stream().findFirst().ifPresent(item::setAccelerator);
    return item;
  }
}
