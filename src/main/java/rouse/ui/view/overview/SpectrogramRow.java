package rouse.ui.view.overview;

import javafx.util.Subscription;
import rouse.figure.Colormap;
import rouse.study.ChannelKind;
import rouse.ui.model.Night;
import rouse.ui.model.Spectrogram;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Surface;

/** The EEG's power in colour, with frequency upwards. */
final class SpectrogramRow extends OverviewRow {
  private static final double LABEL_WIDTH = 100;

  SpectrogramRow(Night night) {
    super("spectrogram", night, 22, 46);
  }

  @Override
  boolean isWanted() {
    return !night.recording().channels(ChannelKind.EEG).isEmpty();
  }

  @Override
  Subscription watchData() {
    return Changes.of(this::invalidate, night.display.trends);
  }

  @Override
  void drawData(Surface surface) {
    Spectrogram spectrogram = night.display.trends.get().spectrogram();
    double pixel = surface.pixel();
    double bandsPerPixel = Spectrogram.BANDS * pixel / floor();
    for (int column = 0; LEFT + column * pixel < surface.width(); column++) {
      double x = LEFT + column * pixel;
      float[] levels = spectrogram.levels(time(x), time(x + pixel));
      int known = 0;
      while (known < levels.length && !Float.isNaN(levels[known])) {
        known++;
      }
      int bands = known;
      surface.paint(
          x,
          floor() - bands / bandsPerPixel * pixel,
          x + pixel,
          floor(),
          (ignored, row) -> {
            double top = bands - row * bandsPerPixel;
            return Colormap.argb(mean(levels, top - bandsPerPixel, top));
          });
    }
  }

  @Override
  void drawLabels(Surface surface) {
    String label = night.display.trends.get().spectrogram().label();
    title(
        surface,
        surface.fitted(
            label.isEmpty() ? Texts.get("overview.eeg") : label, Face.SMALL, LABEL_WIDTH));
    mark(surface, Texts.quantity(Spectrogram.HIGHEST_HZ, "Hz"), 5);
    if (floor() >= 36) {
      mark(surface, Texts.number(Spectrogram.HIGHEST_HZ / 2), floor() / 2);
    }
    mark(surface, Texts.number(Spectrogram.LOWEST_HZ), floor() - 5);
  }

  /** The mean level between two positions among the bands. */
  private static double mean(float[] levels, double from, double to) {
    double start = Math.max(0, from);
    double sum = 0;
    for (int band = (int) start; band < to; band++) {
      sum += levels[band] * (Math.min(to, band + 1) - Math.max(start, band));
    }
    return sum / (to - start);
  }
}
