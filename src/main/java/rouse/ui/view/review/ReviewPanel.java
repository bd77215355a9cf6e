package rouse.ui.view.review;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rouse.study.ArousalIndex;
import rouse.study.Event;
import rouse.study.Suggestion;
import rouse.ui.controller.Commands;
import rouse.ui.controller.ReviewQueue;
import rouse.ui.model.Night;
import rouse.ui.model.Review;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Keys;

/** The review queue: its progress, threshold and order, and the selected event. */
public final class ReviewPanel extends VBox {
  private final Workspace workspace;
  private final Night night;

  public ReviewPanel(Workspace workspace, Night night, Commands commands) {
    this.workspace = workspace;
    this.night = night;
    getStyleClass().add("review-panel");
    addProgress();
    addThreshold();
    addButtons(commands);
    addSelected();
    addReasons();
  }

  private void addProgress() {
    Label count = Controls.label("", Styles.TEXT_BOLD);
    count.setId("review-progress");
    count.setMinWidth(USE_PREF_SIZE);
    ProgressBar bar = new ProgressBar(0);
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.getStyleClass().add(Styles.SMALL);
    Label index = Controls.label("");
    index.setId("arousal-index");
    ChoiceBox<Boolean> order =
        Controls.choice(
            List.of(false, true), doubt -> Texts.get(doubt ? "review.by_doubt" : "review.by_time"));
    order.setFocusTraversable(false);
    order.valueProperty().bindBidirectional(night.leastCertainFirst);
    Changes.follow(
        this,
        night.review(),
        review -> {
          count.setText(Texts.get("review.progress", review.reviewed(), review.suggested()));
          bar.setProgress(
              review.suggested() == 0 ? 0 : (double) review.reviewed() / review.suggested());
          index.setText(indexText(review));
        });
    getChildren().addAll(Controls.row(count, Controls.spring(), order), bar, index);
  }

  private void addThreshold() {
    Slider slider = new Slider(0, 1, 0);
    slider.setId("threshold");
    slider.setFocusTraversable(false);
    slider.getStyleClass().add(Styles.SMALL);
    HBox.setHgrow(slider, Priority.ALWAYS);
    Label count = Controls.label("");
    count.setId("threshold-yield");
    count.setMinWidth(128);
    Changes.follow(
        this,
        night.scoring,
        scoring -> {
          if (!slider.isValueChanging()) {
            slider.setValue(scoring.threshold());
          }
          count.setText(
              Texts.get(
                  "review.yield",
                  Texts.percent(scoring.threshold()),
                  night.review().get().pending().size()));
        });
    slider
        .valueProperty()
        .subscribe(
            (before, now) -> {
              if (now.doubleValue() != night.scoring.get().threshold()) {
                new ReviewQueue(workspace, night).setThreshold(now.doubleValue());
              }
            });
    Label title = Controls.label(Texts.get("review.threshold"), Styles.TEXT_MUTED);
    title.setMinWidth(USE_PREF_SIZE);
    getChildren().add(Controls.row(title, slider, count));
  }

  private void addButtons(Commands commands) {
    HBox buttons = new HBox(4, Controls.button(commands.get("previous_suggestion"), ""));
    for (String id : List.of("accept", "reject")) {
      ButtonBase button =
          Controls.button(
              commands.get(id),
              Texts.get("review." + id, Keys.name(commands.get(id).keys().get(0))));
      button.setMaxWidth(Double.MAX_VALUE);
      HBox.setHgrow(button, Priority.ALWAYS);
      Changes.follow(
          this,
          night.focus.selected,
          selected -> button.setDisable(selected.map(Event::suggestion).isEmpty()));
      buttons.getChildren().add(button);
    }
    buttons
        .getChildren()
        .addAll(
            Controls.button(commands.get("next_suggestion"), ""),
            Controls.button(commands.get("decide_many"), ""));
    getChildren().add(buttons);
  }

  private void addSelected() {
    Label summary = Controls.paragraph("", "selection");
    summary.setId("selection");
    Label breaches = Controls.paragraph("", Styles.WARNING);
    breaches.setId("breaches");
    Runnable refresh =
        () -> {
          summary.setText(
              night
                  .focus
                  .selected
                  .get()
                  .map(this::describe)
                  .orElseGet(() -> Texts.get("review.none_selected")));
          breaches.setText(
              night
                  .focus
                  .selected
                  .get()
                  .map(e -> String.join(" ", workspace.breaches(night, e)))
                  .orElse(""));
          Controls.show(breaches, !breaches.getText().isEmpty());
        };
    Changes.whileShown(this, refresh, night.focus.selected, night.review());
    getChildren().addAll(summary, breaches);
  }

  /** The detector's reasons for the selected suggestion; with none selected, its notes. */
  private void addReasons() {
    Label reasons = Controls.paragraph("", "reasons");
    reasons.setId("reasons");
    Runnable refresh =
        () -> {
          List<String> found = night.detection.reasons.get();
          reasons.setText(
              night.focus.selected.get().isEmpty()
                  ? String.join(" ", night.detection.notes.get())
                  : found.isEmpty() ? "" : Texts.get("review.reasons", String.join(", ", found)));
        };
    Changes.whileShown(
        this, refresh, night.focus.selected, night.detection.reasons, night.detection.notes);
    getChildren().add(reasons);
  }

  private String describe(Event event) {
    List<String> parts = new ArrayList<>();
    parts.add(
        Texts.get(
            "review.selected",
            workspace.nameOf(event),
            night.clock.precise(event.onsetSeconds()),
            Texts.tenths(event.durationSeconds()),
            Texts.of("status", event.status())));
    Suggestion suggestion = event.suggestion();
    if (suggestion != null) {
      parts.add(
          Texts.get(
              "review.suggested", Texts.percent(suggestion.confidence()), suggestion.detector()));
    }

    return String.join("\n", parts);
  }

  private static String indexText(Review review) {
    ArousalIndex index = review.index();
    return index.perHour().isEmpty()
        ? Texts.get("review.no_index")
        : Texts.get(
            "review.index",
            Texts.tenths(index.perHour().getAsDouble()),
            index.arousals(),
            Texts.length(index.sleepSeconds()));
  }
}
