package rouse.ui.controller;

import java.util.function.Consumer;
import org.kordamp.ikonli.feather.Feather;
import rouse.ui.controller.Command.Section;
import rouse.ui.model.DetectorState.Phase;
import rouse.ui.model.Night;
import rouse.ui.model.Workspace;

/** The Review menu. */
record ReviewCommands(Workspace workspace, Nights nights, Dialogs dialogs) {
  void declare(Declarations d) {
    d.menu(Section.REVIEW);
    d.night("next_suggestion", queue(q -> q.step(1))).on("N").with(Feather.SKIP_FORWARD);
    d.night("previous_suggestion", queue(q -> q.step(-1))).on("Shift+N").with(Feather.SKIP_BACK);
    d.night("accept", queue(q -> q.decide(true))).on("A").with(Feather.CHECK);
    d.night("reject", queue(q -> q.decide(false))).on("X").with(Feather.X);
    d.night("decide_many", dialogs::decideMany).on("Shortcut+Shift+A").with(Feather.CHECK_SQUARE);
    d.group();
    d.night("least_certain", n -> n.leastCertainFirst.set(!n.leastCertainFirst.get()))
        .checkedIf(() -> d.holds(n -> n.leastCertainFirst.get()))
        .on("Shortcut+U");
    d.night("queue_family", queue(ReviewQueue::stepFamily)).on("Shortcut+Shift+U");
    d.toggle("move_on", workspace.preferences.moveOnAfterDeciding);
    d.toggle("centre_events", workspace.preferences.centreEvents);
    d.night("raise_threshold", queue(q -> q.stepThreshold(1))).on("Shortcut+Up");
    d.night("lower_threshold", queue(q -> q.stepThreshold(-1))).on("Shortcut+Down");
    d.group();
    d.night("detect", n -> nights.detect()).on("F5").with(Feather.REFRESH_CW);
    d.night(
            "cancel_detection",
            n -> n.detection.current().phase() == Phase.RUNNING,
            n -> nights.cancelDetection())
        .on("Shift+F5")
        .with(Feather.X_CIRCLE);
    d.always("detector", () -> detectIf(dialogs.editDetector()))
        .on("Shortcut+F5")
        .with(Feather.SLIDERS);
    d.always("rules", () -> detectIf(dialogs.editRules())).with(Feather.WIND);
    d.always("adapt", () -> detectIf(dialogs.adaptDetector())).with(Feather.TRENDING_UP);
  }

  private void detectIf(boolean chosen) {
    if (chosen) {
      nights.changeDetector();
    }
  }

  private Consumer<Night> queue(Consumer<ReviewQueue> action) {
    return night -> action.accept(new ReviewQueue(workspace, night));
  }
}
