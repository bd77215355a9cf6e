package rouse.ui.view.overview;

import javafx.util.Subscription;
import rouse.study.Scoring;
import rouse.ui.model.DetectorState;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Track;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Surface;

/** The highest arousal probability under each pixel; hatched where the detector has not been. */
final class ProbabilityRow extends OverviewRow {
  ProbabilityRow(Night night) {
    super("probability", night, 12, 17);
  }

  @Override
  boolean isWanted() {
    DetectorState.Phase phase = night.detection.arousals.get().phase();
    return phase != DetectorState.Phase.FAILED && phase != DetectorState.Phase.HIDDEN;
  }

  @Override
  Subscription watchData() {
    return Changes.of(
        this::invalidate, night.detection.track, night.scoring.map(Scoring::threshold));
  }

  @Override
  void drawData(Surface surface) {
    Track track = night.detection.track.get();
    double threshold = night.scoring.get().threshold();
    double pixel = surface.pixel();
    for (double x = LEFT; x < surface.width(); x += pixel) {
      float probability = track.highest(time(x), time(x + pixel));
      if (Float.isNaN(probability)) {
        surface.hatch(x, 0, x + pixel, floor(), Ink.RULE, 1);
      } else if (probability >= threshold) {
        surface.fill(x, y(probability), x + pixel, floor(), Ink.ORANGE, 0.8);
      } else {
        surface.fill(x, y(probability), x + pixel, floor(), Ink.GREY, 0.35);
      }
    }
  }

  @Override
  void drawLabels(Surface surface) {
    title(surface, Texts.get("gutter.probability"));
  }

  private double y(double probability) {
    return floor() - probability * (floor() - 1);
  }
}
