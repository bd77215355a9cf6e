package rouse.ui.view.overview;

import java.util.List;
import javafx.util.Subscription;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.ui.model.Night;
import rouse.ui.model.Review;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.traces.StripsPainter;

/** The stages as a stepped line, with REM as a bar. */
final class HypnogramRow extends OverviewRow {
  private static final List<EventType> FROM_TOP =
      List.of(EventType.W, EventType.R, EventType.N1, EventType.N2, EventType.N3);

  HypnogramRow(Night night) {
    super("hypnogram", night, 41, 50);
  }

  @Override
  Subscription watchData() {
    return Changes.of(this::invalidate, night.review().map(Review::hypnogram));
  }

  @Override
  void drawData(Surface surface) {
    Hypnogram hypnogram = night.review().get().hypnogram();
    if (hypnogram.stagedEpochs() == 0) {
      remark(surface, Texts.get("overview.unstaged"));
      return;
    }
    FROM_TOP.forEach(stage -> surface.across(y(stage), LEFT, surface.width(), Ink.GRID));
    int end = Hypnogram.epochsIn(span().endSeconds());
    for (int epoch = Hypnogram.epochAt(span().startSeconds()), next; epoch < end; epoch = next) {
      EventType stage = hypnogram.stage(epoch);
      next = epoch + 1;
      while (next < end && hypnogram.stage(next) == stage) {
        next++;
      }
      if (stage != EventType.UNSCORED) {
        drawRun(surface, stage, hypnogram.stage(epoch - 1), epoch, next);
      }
    }
  }

  @Override
  void drawLabels(Surface surface) {
    title(surface, Texts.get("overview.hypnogram"));
    FROM_TOP.forEach(stage -> mark(surface, stage.id(), y(stage)));
  }

  private void drawRun(Surface surface, EventType stage, EventType before, int from, int to) {
    double left = x(Hypnogram.startSeconds(from));
    double right = x(Hypnogram.startSeconds(to));
    double y = y(stage);
    if (before != EventType.UNSCORED) {
      surface.down(left, Math.min(y, y(before)), Math.max(y, y(before)) + 1, Ink.GREY);
    }
    if (stage == EventType.R) {
      surface.fill(left, y - 2, right, y + 4, StripsPainter.inkOf(stage), 1);
    } else {
      surface.fill(left, y, right, y + 2, Ink.INK, 1);
    }
  }

  private double y(EventType stage) {
    return Math.rint((FROM_TOP.indexOf(stage) + 0.5) * (floor() - 1) / FROM_TOP.size());
  }
}
