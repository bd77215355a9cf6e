package rouse.ui.view.kit;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import rouse.ui.model.Texts;

/** A slider with its name and its value. */
public final class Dial extends VBox {
  private final Slider slider;
  private final Readout value = new Readout(38);
  private boolean following;

  /**
   * Makes one whose positions are whole steps from its low end.
   *
   * @param valueAt the value that a position stands for
   * @param onTurn gets each value that the user sets
   */
  public Dial(
      String id,
      String name,
      double low,
      double high,
      double step,
      DoubleUnaryOperator valueAt,
      DoubleConsumer onTurn) {
    slider = new Slider(low, high, low);
    slider.setId(id);
    slider.setAccessibleText(name);
    slider.setBlockIncrement(step);
    slider.getStyleClass().add("small");
    slider
        .valueProperty()
        .subscribe(
            (before, now) -> {
              if (!following) {
                double position = low + Math.rint((now.doubleValue() - low) / step) * step;
                onTurn.accept(valueAt.applyAsDouble(position));
              }
            });
    getChildren().addAll(Controls.row(Controls.label(name), Controls.spring(), value), slider);
  }

  /** Shows what the model holds. */
  public void show(double position, double shown) {
    value.setText(Texts.number(shown));
    if (!slider.isValueChanging()) {
      following = true;
      slider.setValue(position);
      following = false;
    }
  }
}
