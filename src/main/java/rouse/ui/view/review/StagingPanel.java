package rouse.ui.view.review;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rouse.study.Bedtime;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Status;
import rouse.ui.controller.Command;
import rouse.ui.controller.Commands;
import rouse.ui.controller.ReviewQueue;
import rouse.ui.model.Night;
import rouse.ui.model.Review;
import rouse.ui.model.Staging;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Keys;

/** The review of suggested stages. It takes room only while some are pending. */
public final class StagingPanel extends VBox {
  private final Night night;

  public StagingPanel(Workspace workspace, Night night, Commands commands) {
    this.night = night;
    setId("staging");
    getStyleClass().addAll("review-panel", "staging-panel");
    Label count = Controls.label("", Styles.TEXT_BOLD);
    count.setId("staging-progress");
    Label provisional = Controls.paragraph("", Styles.TEXT_MUTED);
    provisional.setId("staging-provisional");
    ThresholdRow doubt =
        new ThresholdRow(
            "doubt",
            night,
            new ReviewQueue(workspace, night),
            () -> Family.STAGES,
            family -> Texts.get("staging.doubt"),
            family ->
                Texts.get(
                    "staging.doubtful",
                    Texts.percent(staging().doubtfulUnder()),
                    staging().doubtful().size()));
    HBox buttons =
        new HBox(
            4,
            button(commands, "accept_stage", "staging.accept"),
            button(commands, "next_doubtful", "staging.next"),
            Controls.button(commands.get("accept_stages"), Texts.get("staging.rest")));
    getChildren().addAll(count, provisional, doubt, buttons);
    // While an event is being judged, its heart map needs the room.
    Runnable fold =
        () -> {
          boolean folded =
              workspace.sideTab.get() == Workspace.SideTab.HEART
                  && night
                      .focus
                      .selected
                      .get()
                      .filter(event -> !event.type().isLights())
                      .isPresent();
          Stream.of(provisional, doubt, buttons).forEach(part -> Controls.show(part, !folded));
        };
    Changes.whileShown(this, fold, night.focus.selected, workspace.sideTab);
    Changes.follow(
        this,
        night.review(),
        review -> {
          Controls.show(this, !review.staging().pending().isEmpty());
          if (isVisible()) {
            int staged = review.hypnogram().stagedEpochs();
            count.setText(
                review.staging().hasStages()
                    ? Texts.get(
                        "staging.progress", staged, review.staging().provisional().stagedEpochs())
                    : Texts.get("staging.lights"));
            provisional.setText(provisionalText(review));
          }
        });
  }

  private Staging staging() {
    return night.review().get().staging();
  }

  private static ButtonBase button(Commands commands, String id, String key) {
    Command command = commands.get(id);
    String keys = command.keys().isEmpty() ? "" : " (" + Keys.name(command.keys().get(0)) + ")";
    ButtonBase button = Controls.button(command, Texts.get(key) + keys);
    button.setGraphic(null);
    button.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(button, Priority.ALWAYS);
    return button;
  }

  /** What the figures would be if all were accepted. No report ever holds these. */
  private static String provisionalText(Review review) {
    List<Event> lights =
        review.events().stream()
            .filter(event -> event.type().isLights() && event.status() != Status.REJECTED)
            .map(Event::accepted)
            .toList();
    Bedtime bedtime = Bedtime.of(lights, review.staging().provisional());
    double sleep = bedtime.seconds(EventType::isSleep);
    return sleep > 0
        ? Texts.get(
            "staging.provisional", Texts.length(sleep), Texts.percent(sleep / bedtime.seconds()))
        : Texts.get("staging.no_sleep");
  }
}
