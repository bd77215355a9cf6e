package rouse.ui.view.overview;

import java.util.List;
import javafx.util.Subscription;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.ui.model.DetectorState;
import rouse.ui.model.Night;
import rouse.ui.model.Review;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.traces.StripsPainter;

/** The stages as a stepped line, with REM as a bar. Suggested ones are thin and orange. */
final class HypnogramRow extends OverviewRow {
  static final List<EventType> FROM_TOP =
      List.of(EventType.W, EventType.R, EventType.N1, EventType.N2, EventType.N3);

  HypnogramRow(Night night) {
    super("hypnogram", night, 41, 50);
  }

  @Override
  Subscription watchData() {
    return Changes.of(
        this::invalidate,
        night.review().map(Review::hypnogram),
        night.review().map(review -> review.staging().provisional()),
        night.detection.others);
  }

  @Override
  void drawData(Surface surface) {
    Hypnogram staged = night.review().get().hypnogram();
    Hypnogram hypnogram = night.review().get().staging().provisional();
    if (hypnogram.stagedEpochs() == 0) {
      remark(
          surface,
          night
              .detection
              .of(Family.STAGES)
              .filter(state -> state.phase() == DetectorState.Phase.FAILED)
              .map(state -> Texts.get("overview.unstageable", state.detail()))
              .orElse(Texts.get("overview.unstaged")));
      return;
    }
    FROM_TOP.forEach(stage -> surface.across(y(stage), LEFT, surface.width(), Ink.GRID));
    int end = Hypnogram.epochsIn(span().endSeconds());
    for (int epoch = Hypnogram.epochAt(span().startSeconds()), next; epoch < end; epoch = next) {
      EventType stage = hypnogram.stage(epoch);
      next = epoch + 1;
      while (next < end
          && hypnogram.stage(next) == stage
          && staged.stage(next) == staged.stage(epoch)) {
        next++;
      }
      if (stage != EventType.UNSCORED) {
        drawRun(
            surface, stage, hypnogram.stage(epoch - 1), epoch, next, staged.stage(epoch) != stage);
      }
    }
  }

  @Override
  void drawLabels(Surface surface) {
    title(surface, Texts.get("overview.hypnogram"));
    FROM_TOP.forEach(stage -> mark(surface, stage.id(), y(stage)));
  }

  private void drawRun(
      Surface surface, EventType stage, EventType before, int from, int to, boolean pending) {
    double left = x(Hypnogram.startSeconds(from));
    double right = x(Hypnogram.startSeconds(to));
    double y = y(stage);
    if (before != EventType.UNSCORED) {
      surface.down(
          left, Math.min(y, y(before)), Math.max(y, y(before)) + 1, pending ? Ink.RULE : Ink.GREY);
    }
    if (pending) {
      surface.fill(left, y - 2, right, y + 4, Ink.ORANGE, 0.2);
      surface.fill(left, y, right, y + 1, Ink.ORANGE, 1);
    } else if (stage == EventType.R) {
      surface.fill(left, y - 2, right, y + 4, StripsPainter.inkOf(stage), 1);
    } else {
      surface.fill(left, y, right, y + 2, Ink.INK, 1);
    }
  }

  private double y(EventType stage) {
    return Math.rint((FROM_TOP.indexOf(stage) + 0.5) * (floor() - 1) / FROM_TOP.size());
  }
}
