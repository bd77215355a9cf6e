package rouse.ui.view.teach;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import rouse.ui.controller.Commands;
import rouse.ui.model.Texts;
import rouse.ui.model.TourStop;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;

/** The tour's words and buttons, under the window's content, and a frame around what they mean. */
public final class TourBar extends HBox {
  private final Workspace workspace;
  private final Region frame = new Region();
  private final Runnable onPulse = this::placeFrame;

  public TourBar(Workspace workspace, Commands commands) {
    this.workspace = workspace;
    setId("tour-bar");
    Label heading = Controls.label("", Styles.TEXT_BOLD, Styles.ACCENT);
    Label words = Controls.paragraph("");
    VBox story = new VBox(2, heading, words);
    story.setPrefWidth(0);
    setHgrow(story, Priority.ALWAYS);
    ButtonBase back = Controls.button(commands.get("tour_back"), Texts.get("tour.back"));
    ButtonBase next = Controls.button(commands.get("tour_next"), Texts.get("tour.next"));
    next.getStyleClass().add(Styles.ACCENT);
    frame.setId("tour-frame");
    frame.setManaged(false);
    frame.setMouseTransparent(true);
    getChildren().addAll(story, back, next, Controls.button(commands.get("tour_end"), ""), frame);
    // Rooms that are entered later would lie over the frame.
    setViewOrder(-1);

    Runnable refresh =
        () ->
            workspace
                .tour
                .get()
                .ifPresent(
                    stop -> {
                      heading.setText(
                          Texts.get(
                              "tour.place",
                              stop.number(),
                              TourStop.values().length,
                              Texts.of("tour.title", stop)));
                      words.setText(Texts.of("tour.words", stop));
                      back.setDisable(stop.plus(-1).isEmpty());
                      next.setText(Texts.get(stop.plus(1).isEmpty() ? "tour.finish" : "tour.next"));
                    });
    Changes.whileShown(this, refresh, workspace.tour);
    sceneProperty()
        .subscribe(
            (before, now) -> {
              if (before != null) {
                before.removePostLayoutPulseListener(onPulse);
              }
              if (now != null) {
                now.addPostLayoutPulseListener(onPulse);
              }
            });
  }

  private void placeFrame() {
    Optional<Node> sight =
        workspace.tour.get().flatMap(TourBar::selectorOf).map(getScene()::lookup);
    frame.setVisible(sight.isPresent());
    if (sight.isPresent()) {
      Bounds place = sceneToLocal(sight.get().localToScene(sight.get().getLayoutBounds()));
      frame.resizeRelocate(place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight());
    }
  }

  /** Empty where the whole room is meant. */
  private static Optional<String> selectorOf(TourStop stop) {
    return switch (stop) {
      case NIGHT -> Optional.of("#night-overview");
      case SUGGESTION -> Optional.of(".review-panel");
      case HEART -> Optional.of(".heart-panel");
      case PAGE, AROUSAL, APNEA, VARIABILITY, LABORATORY -> Optional.empty();
    };
  }
}
