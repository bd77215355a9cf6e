package rouse.ui.view.kit;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import rouse.ui.model.Texts;

/** The controls beside a figure, under headings. It scrolls if the window is low. */
public final class SettingsColumn extends ScrollPane {
  private final VBox column = new VBox();

  public SettingsColumn() {
    getStyleClass().add("settings-column");
    setContent(column);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    column.getStyleClass().add("settings");
  }

  public void section(String key, Node... controls) {
    column.getChildren().add(Controls.label(Texts.get(key), Styles.TEXT_BOLD, "heading"));
    for (Node control : controls) {
      if (control instanceof ChoiceBox<?> choice) {
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.setAccessibleText(Texts.get(key));
      }
      column.getChildren().add(control);
    }
  }
}
