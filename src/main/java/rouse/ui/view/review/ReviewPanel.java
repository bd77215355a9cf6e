package rouse.ui.view.review;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rouse.report.LiveIndices;
import rouse.study.ArousalIndex;
import rouse.study.Event;
import rouse.study.Family;
import rouse.study.Scoring;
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
  private final ReviewQueue queue;

  public ReviewPanel(Workspace workspace, Night night, Commands commands) {
    this.workspace = workspace;
    this.night = night;
    queue = new ReviewQueue(workspace, night);
    getStyleClass().add("review-panel");
    addFamilies();
    addProgress();
    addThreshold();
    addButtons(commands);
    addSelected();
    addReasons();
  }

  /** Shown once there is more than one family to choose from. */
  private void addFamilies() {
    ChoiceBox<Optional<Family>> box =
        Controls.choice(
            List.of(),
            family ->
                family.map(f -> Texts.of("family", f)).orElse(Texts.get("review.all_families")));
    box.setId("queue-family");
    box.setFocusTraversable(false);
    HBox row =
        Controls.row(
            Controls.label(Texts.get("review.queue"), Styles.TEXT_MUTED), Controls.spring(), box);
    Runnable refresh =
        () -> {
          Optional<Family> chosen = night.detection.queue.get();
          List<Optional<Family>> items =
              Stream.concat(
                      Stream.of(Optional.<Family>empty()),
                      Stream.concat(queue.families().stream(), chosen.stream())
                          .distinct()
                          .map(Optional::of))
                  .toList();
          if (!items.equals(box.getItems())) {
            box.getItems().setAll(items);
          }
          box.setValue(chosen);
          Controls.show(row, items.size() > 2 || chosen.isPresent());
        };
    Changes.whileShown(this, refresh, night.scoring, night.detection.queue);
    box.valueProperty()
        .subscribe((before, now) -> Optional.ofNullable(now).ifPresent(night.detection.queue::set));
    getChildren().add(row);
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
    Runnable refresh =
        () -> {
          int reviewed = queue.reviewed();
          int all = reviewed + queue.queued().size();
          count.setText(Texts.get("review.progress", reviewed, all));
          bar.setProgress(all == 0 ? 0 : (double) reviewed / all);
          index.setText(indexText(night.review().get()));
        };
    Changes.whileShown(this, refresh, night.review(), night.detection.queue);
    Label breathing = Controls.label("");
    breathing.setId("breathing-indices");
    // Only an edit changes an index, not the suggestions that keep arriving.
    Runnable recount =
        () -> {
          breathing.setText(
              breathingText(LiveIndices.of(night.scoring.get(), night.durationSeconds())));
          Controls.show(breathing, !breathing.getText().isEmpty());
        };
    Changes.whileShown(
        this, recount, night.scoring.map(Scoring::events), night.scoring.map(Scoring::details));
    getChildren().addAll(Controls.row(count, Controls.spring(), order), bar, index, breathing);
  }

  private void addThreshold() {
    getChildren()
        .add(
            new ThresholdRow(
                "threshold",
                night,
                queue,
                queue::family,
                family ->
                    queue.families().size() > 1
                        ? Texts.of("family", family)
                        : Texts.get("review.threshold"),
                family ->
                    Texts.get(
                        "review.yield",
                        Texts.percent(night.scoring.get().threshold(family)),
                        night.review().get().pending().stream()
                            .filter(
                                e -> e.suggestion() != null && e.suggestion().family() == family)
                            .count())));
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
      Changes.whileShown(
          this,
          () -> button.setDisable(queue.aimedAt().isEmpty()),
          night.focus.selected,
          night.focus.several,
          night.review(),
          night.viewport.page());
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
    Label ties = Controls.paragraph("");
    ties.setId("ties");
    Label breaches = Controls.paragraph("", Styles.WARNING);
    breaches.setId("breaches");
    Runnable refresh =
        () -> {
          summary.setText(
              night
                  .focus
                  .selected
                  .get()
                  .map(
                      event ->
                          night.focus.chosen().size() > 1
                              ? Texts.get("review.several", night.focus.chosen().size())
                              : describe(event))
                  .orElseGet(() -> Texts.get("review.none_selected")));
          breaches.setText(
              night
                  .focus
                  .selected
                  .get()
                  .map(e -> String.join(" ", workspace.breaches(night, e)))
                  .orElse(""));
          Controls.show(breaches, !breaches.getText().isEmpty());
          ties.setText(
              night
                  .focus
                  .selected
                  .get()
                  .map(e -> night.ties().describe(e, night.display.desaturations.get()))
                  .orElse(""));
          Controls.show(ties, !ties.getText().isEmpty());
        };
    Changes.whileShown(
        this,
        refresh,
        night.focus.selected,
        night.focus.several,
        night.review(),
        night.display.desaturations);
    getChildren().addAll(summary, ties, breaches);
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

  private static String breathingText(LiveIndices indices) {
    if (indices.ahi().isEmpty() && indices.odi().isEmpty()) {
      return "";
    }
    return Texts.get(
        indices.perRecordingHour() ? "review.breathing_unstaged" : "review.breathing",
        figureOf(indices.ahi()),
        figureOf(indices.odi()));
  }

  private static String figureOf(OptionalDouble index) {
    return index.isPresent() ? Texts.tenths(index.getAsDouble()) : "–";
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
