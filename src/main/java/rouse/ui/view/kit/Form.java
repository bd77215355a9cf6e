package rouse.ui.view.kit;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import rouse.io.Decimals;
import rouse.ui.model.Discretion;
import rouse.ui.model.Texts;

/** A dialog of labelled fields. It stays open, and says why, until what was typed is valid. */
public final class Form {
  private static final double WIDTH = 440;

  /** What a dialog takes beside its content: padding, borders, the title and the buttons. */
  private static final double FRAME_WIDTH = 40;

  private static final double FRAME_HEIGHT = 130;

  private static final Duration FRAME_KNOWN = Duration.millis(30);

  private final Window owner;
  private final Dialog<ButtonType> dialog = new Dialog<>();
  private final GridPane grid = new GridPane();
  private final Label problem = Controls.paragraph("", Styles.DANGER);
  private @Nullable Node first;

  /** What was typed cannot be used. */
  public static final class Refusal extends RuntimeException {
    public Refusal(String textKey, Object... arguments) {
      super(Texts.get(textKey, arguments));
    }
  }

  public Form(Window owner, String titleKey) {
    this.owner = owner;
    dialog.initOwner(owner);
    dialog.initModality(Modality.NONE);
    dialog.setTitle(Texts.get(titleKey));
    dialog.setResizable(true);
    grid.getStyleClass().add("form");
    grid.setMinWidth(WIDTH);
    dialog.getDialogPane().setContent(grid);
    if (owner.getScene().getRoot().getStyleClass().contains("dark")) {
      dialog.getDialogPane().getStyleClass().add("dark");
    }
    if (isPresenting()) {
      dialog.getDialogPane().getStyleClass().add(MagnifiedPane.PRESENTING);
    }
  }

  /** Whether the form must keep patient details to itself. Its paragraphs then name no file. */
  public boolean isPresenting() {
    return MagnifiedPane.isPresenting(owner.getScene().getRoot());
  }

  public <T extends Node> T field(String labelKey, T control) {
    Label label = Controls.label(Texts.get(labelKey));
    label.setLabelFor(control);
    label.setMinWidth(Region.USE_PREF_SIZE);
    control.setId(labelKey.replace('.', '-'));
    GridPane.setHgrow(control, Priority.ALWAYS);
    if (control instanceof Region region) {
      region.setMaxWidth(Double.MAX_VALUE);
    }
    grid.addRow(grid.getRowCount(), label, control);
    return control;
  }

  /** Adds a node across the whole width. */
  public <T extends Node> T wide(T node) {
    GridPane.setHgrow(node, Priority.ALWAYS);
    grid.add(node, 0, grid.getRowCount(), 2, 1);
    return node;
  }

  /** Adds a node that takes up the room that the dialog has: this much, if the screen allows. */
  public <T extends Region> T filling(T node, double width, double height) {
    Rectangle2D room = Screen.getPrimary().getVisualBounds();
    node.setPrefSize(
        Math.min(width, room.getWidth() - FRAME_WIDTH),
        Math.min(height, room.getHeight() - FRAME_HEIGHT));
    GridPane.setVgrow(node, Priority.ALWAYS);
    return wide(node);
  }

  public Label paragraph(String text, String... styles) {
    Label label = Controls.paragraph(discreet(text), styles);
    label.setPrefWidth(WIDTH);
    label.setMaxWidth(Double.MAX_VALUE);
    return wide(label);
  }

  public CheckBox check(String labelKey, boolean selected) {
    CheckBox box = new CheckBox(Texts.get(labelKey));
    box.setId(labelKey.replace('.', '-'));
    box.setSelected(selected);
    return wide(box);
  }

  /** A field for a number, with a decimal point or comma. Reading it may refuse. */
  public DoubleSupplier number(String labelKey, double value, double lowest, double highest) {
    TextField field = field(labelKey, new TextField(Decimals.seconds(value)));
    return () -> parse(field.getText(), labelKey, lowest, highest);
  }

  public static double parse(String text, String labelKey, double lowest, double highest) {
    double typed = Decimals.parse(text.strip());
    if (!(typed >= lowest && typed <= highest)) {
      throw new Refusal(
          "form.range", Texts.get(labelKey), Decimals.seconds(lowest), Decimals.seconds(highest));
    }
    return typed;
  }

  /** Runs an action; if that refuses, shows why and returns false. */
  public boolean attempt(Runnable action) {
    try {
      action.run();
      problem.setText("");
      return true;
    } catch (Refusal refusal) {
      problem.setText(discreet(String.valueOf(refusal.getMessage())));
      return false;
    }
  }

  /** Shows the form, and runs the action when the user confirms. Returns whether that happened. */
  public boolean ask(String confirmKey, Runnable action) {
    problem.setId("form-problem");
    problem.setPrefSize(WIDTH, 34);
    problem.setMaxWidth(Double.MAX_VALUE);
    wide(problem);

    ButtonType confirm = new ButtonType(Texts.get(confirmKey), ButtonBar.ButtonData.OK_DONE);
    dialog
        .getDialogPane()
        .getButtonTypes()
        .addAll(
            confirm, new ButtonType(Texts.get("form.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
    Button button = (Button) dialog.getDialogPane().lookupButton(confirm);
    // JavaFX would have Enter tick a box, as Space does.
    grid.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ENTER && key.getTarget() instanceof CheckBox) {
            key.consume();
            button.fire();
          }
        });
    button.addEventFilter(
        ActionEvent.ACTION,
        press -> {
          if (!attempt(action)) {
            press.consume();
          }
        });
    return showAndWait().filter(confirm::equals).isPresent();
  }

  /** Offers two ways on, and says whether the safe one was taken; Enter and Escape both take it. */
  public boolean choose(String safeKey, String otherKey) {
    ButtonType safe = new ButtonType(Texts.get(safeKey), ButtonBar.ButtonData.CANCEL_CLOSE);
    ButtonType other = new ButtonType(Texts.get(otherKey), ButtonBar.ButtonData.LEFT);
    dialog.getDialogPane().getButtonTypes().addAll(safe, other);
    Button button = (Button) dialog.getDialogPane().lookupButton(safe);
    button.setDefaultButton(true);
    startAt(button);
    return showAndWait().filter(other::equals).isEmpty();
  }

  /** Shows the form only to be read. */
  public void tell() {
    dialog
        .getDialogPane()
        .getButtonTypes()
        .add(new ButtonType(Texts.get("form.close"), ButtonBar.ButtonData.CANCEL_CLOSE));
    showAndWait();
  }

  /** Gives the keyboard to this field first, and not to the topmost. */
  public void startAt(Node field) {
    first = field;
  }

  /**
   * Keeps the owner from being worked meanwhile. JavaFX's own modality would do that too, but on
   * GTK it also forces a maximised owner back to its former size, and leaves it so.
   */
  private Optional<ButtonType> showAndWait() {
    EventHandler<Event> bar =
        event -> {
          if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            window().requestFocus();
          }
          if (event.getEventType() != MouseEvent.MOUSE_EXITED_TARGET) {
            event.consume();
          }
        };
    window().addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> holdSize((Stage) window()));
    owner.addEventFilter(InputEvent.ANY, bar);
    owner.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, bar);
    Platform.runLater(
        () ->
            Optional.ofNullable(first)
                .or(() -> grid.getChildren().stream().filter(Node::isFocusTraversable).findFirst())
                .ifPresent(Node::requestFocus));
    try {
      return dialog.showAndWait();
    } finally {
      owner.removeEventFilter(InputEvent.ANY, bar);
      owner.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, bar);
      owner.requestFocus();
    }
  }

  /** GTK loses the size and place of a run's first dialog while it waits to learn of its frame. */
  private void holdSize(Stage stage) {
    double width = dialog.getDialogPane().prefWidth(-1);
    double height = dialog.getDialogPane().prefHeight(width);
    stage.setMinWidth(width);
    stage.setMinHeight(height);
    PauseTransition framed = new PauseTransition(FRAME_KNOWN);
    framed.setOnFinished(
        done -> {
          if (stage.getScene() != null && stage.getScene().getHeight() < height - 1) {
            stage.setWidth(width + stage.getWidth() - stage.getScene().getWidth());
            stage.setHeight(height + stage.getHeight() - stage.getScene().getHeight());
            stage.setMinHeight(stage.getHeight());
            stage.setX(owner.getX() + Math.max(0, owner.getWidth() - stage.getWidth()) / 2);
            stage.setY(owner.getY() + Math.max(0, owner.getHeight() - stage.getHeight()) / 2);
          }
        });
    stage.getScene().heightProperty().subscribe((before, now) -> framed.playFromStart());
  }

  private String discreet(String text) {
    return isPresenting() ? Discretion.withoutFiles(text) : text;
  }

  public Window window() {
    return dialog.getDialogPane().getScene().getWindow();
  }
}
