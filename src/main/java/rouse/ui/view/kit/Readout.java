package rouse.ui.view.kit;

import javafx.geometry.VPos;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;

/** A line of text that changes often. Unlike a label, it never makes the window lay out again. */
public final class Readout extends Region {
  private final Text text = new Text();

  public Readout(double width) {
    setMinWidth(width);
    setPrefSize(width, 18);
    text.getStyleClass().add("readout");
    text.setManaged(false);
    text.setTextOrigin(VPos.CENTER);
    text.yProperty().bind(heightProperty().divide(2));
    getChildren().add(text);
  }

  public void setText(String words) {
    text.setText(words);
  }
}
