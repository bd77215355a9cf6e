package rouse.ui.view.overview;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Suggestion;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Lettering;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.traces.StripsPainter;

/** The stager's five probabilities, stacked. An epoch that a person staged is left blank. */
final class StageOddsRow extends OverviewRow {
  StageOddsRow(Night night) {
    super("stage-odds", night, 16, 26);
  }

  @Override
  boolean isWanted() {
    return night.review().get().staging().hasStages();
  }

  @Override
  Subscription watchData() {
    return Changes.of(this::invalidate, night.review().map(review -> review.staging().pending()));
  }

  @Override
  void drawData(Surface surface) {
    @Nullable Suggestion[] suggested =
        night.review().get().staging().byEpoch(night.viewport.epochCount());
    double pixel = surface.pixel();
    for (double x = LEFT; x < surface.width(); x += pixel) {
      int first = Math.min(suggested.length, Hypnogram.epochAt(time(x)));
      int end = Math.min(suggested.length, Math.max(first + 1, Hypnogram.epochAt(time(x + pixel))));
      List<Suggestion> column =
          Arrays.stream(suggested, first, end).filter(Objects::nonNull).toList();
      double top = 0;
      for (EventType stage : HypnogramRow.FROM_TOP) {
        double height =
            floor() * column.stream().mapToDouble(s -> s.probabilityOf(stage)).average().orElse(0);
        if (Math.round((top + height) / pixel) > Math.round(top / pixel)) {
          surface.fill(x, top, x + pixel, top + height, StripsPainter.inkOf(stage), 0.8);
        }
        top += height;
      }
    }
  }

  @Override
  void drawLabels(Surface surface) {
    title(surface, Texts.get("overview.odds"));
    double right = LEFT - 4;
    for (int i = HypnogramRow.FROM_TOP.size() - 1; i >= 0; i--) {
      EventType stage = HypnogramRow.FROM_TOP.get(i);
      surface.text(
          stage.id(),
          right,
          floor() / 2,
          Surface.Anchor.RIGHT,
          Lettering.Face.TINY,
          StripsPainter.inkOf(stage));
      right -= surface.measure(stage.id(), Lettering.Face.TINY) + 4;
    }
  }
}
