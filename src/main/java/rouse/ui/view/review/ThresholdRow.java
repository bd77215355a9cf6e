package rouse.ui.view.review;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import rouse.study.Family;
import rouse.ui.controller.ReviewQueue;
import rouse.ui.model.Night;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;

/** A slider for the threshold of a family, between its name and what it yields. */
final class ThresholdRow extends HBox {
  ThresholdRow(
      String id,
      Night night,
      ReviewQueue queue,
      Supplier<Family> family,
      Function<Family, String> title,
      Function<Family, String> outcome) {
    super(8);
    setAlignment(Pos.CENTER_LEFT);
    Label name = Controls.label("", Styles.TEXT_MUTED);
    name.setMinWidth(USE_PREF_SIZE);
    Slider slider = new Slider(0, 1, 0);
    slider.setId(id);
    slider.setFocusTraversable(false);
    slider.getStyleClass().add(Styles.SMALL);
    HBox.setHgrow(slider, Priority.ALWAYS);
    Label count = Controls.label("");
    count.setId(id + "-yield");
    count.setMinWidth(128);
    // Moving the slider may hide the selected suggestion, which must not hand it to another family.
    Family[] shown = {family.get()};
    Runnable refresh =
        () -> {
          if (!slider.isValueChanging()) {
            shown[0] = family.get();
            slider.setValue(night.scoring.get().threshold(shown[0]));
          }
          slider.setDisable(night.scoring.get().isSigned());
          name.setText(title.apply(shown[0]));
          count.setText(outcome.apply(shown[0]));
        };
    Changes.whileShown(this, refresh, night.scoring, night.detection.queue, night.focus.selected);
    slider
        .valueProperty()
        .subscribe(
            (before, now) -> {
              if (now.doubleValue() != night.scoring.get().threshold(shown[0])) {
                queue.setThreshold(shown[0], now.doubleValue());
              }
            });
    getChildren().addAll(name, slider, count);
  }
}
