package rouse.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rouse.figure.Layer.Colours;
import rouse.figure.Sheet.TextStyle;
import rouse.signal.Spectrum;

/**
 * Colours the maps of a figure, and draws their colour bar. The scale is logarithmic: the response
 * to an arousal dwarfs the rhythm of breathing, and both must be seen.
 */
record ColourScale(String unit, Axis axis) {
  static final double BAR_WIDTH = 44;

  private static final int STEPS = 255;
  private static final int[] COLOURS =
      IntStream.rangeClosed(0, STEPS).map(i -> Colormap.argb((double) i / STEPS)).toArray();

  /** Empty if the figure has no map. */
  static Optional<ColourScale> of(Figure figure) {
    // The median, lest one sharp map leave the others dark.
    double[] peaks =
        figure
            .panels()
            .mapToDouble(panel -> mapsIn(panel).mapToDouble(ColourScale::peak).max().orElse(0))
            .filter(p -> p > 0)
            .sorted()
            .toArray();
    double peak = peaks.length == 0 ? 1 : peaks[peaks.length / 2];
    return figure
        .panels()
        .flatMap(ColourScale::mapsIn)
        .findFirst()
        .map(
            map ->
                new ColourScale(
                    map.name(), Axis.of("", peak / Math.pow(10, map.decades()), peak).inDecades()));
  }

  /** Interpolates between times and between bins. */
  void paint(Sheet sheet, Axes axes, Colours colours) {
    List<Spectrum> spectra = colours.map().spectra();
    double pixel = sheet.pixel();
    double left = axes.xWithin(colours.seconds(0));
    double right = axes.xWithin(colours.seconds(spectra.size() - 1));
    int bins = colours.bins();
    int width = (int) ((right - left) / pixel) + 2;
    float[][] levels = new float[spectra.size()][];
    float[][] before = new float[width][];
    float[][] after = new float[width][];
    float[] along = new float[width];
    for (int x = 0; x < width; x++) {
      double time =
          (axes.xAt(left + (x + 0.5) * pixel) - colours.seconds(0)) * colours.map().rateHz();
      int first = (int) Math.max(0, Math.min(time, spectra.size() - 1));
      int next = Math.min(first + 1, spectra.size() - 1);
      for (int t = first; t <= next; t++) {
        if (levels[t] == null) {
          levels[t] = levels(spectra.get(t), bins);
        }
      }
      before[x] = levels[first];
      after[x] = levels[next];
      along[x] = (float) Math.max(0, Math.min(1, time - first));
    }
    double[] binAt = new double[(int) ((axes.bottom() - axes.top()) / pixel) + 2];
    double binHz = spectra.get(0).binHz();
    Arrays.setAll(
        binAt,
        y -> Math.max(0, Math.min(bins - 1, axes.yAt(axes.top() + (y + 0.5) * pixel) / binHz)));
    sheet.picture(
        left,
        axes.top(),
        right,
        axes.bottom(),
        (x, y) -> {
          int bin = (int) binAt[y];
          float up = (float) (binAt[y] - bin);
          float now = before[x][bin] + up * (before[x][bin + 1] - before[x][bin]);
          float next = after[x][bin] + up * (after[x][bin + 1] - after[x][bin]);
          return COLOURS[(int) (now + along[x] * (next - now))];
        });
  }

  void drawBar(Sheet sheet, double left, double top, double bottom) {
    double pixels = (bottom - top) / sheet.pixel();
    sheet.picture(left, top, left + 9, bottom, (x, y) -> Colormap.argb(1 - y / pixels));
    sheet.text(unit, left - 2, top - 9, 0, TextStyle.SMALL, Tone.MUTED);
    for (double value : axis.ticks((bottom - top) / 20)) {
      double y = bottom - axis.share(value) * (bottom - top);
      sheet.fill(left + 9, y, left + 12, y + 1, Tone.TEXT, 1);
      sheet.text(
          axis.label(value), left + 14, Math.max(y, top + 4), 0, TextStyle.SMALL, Tone.MUTED);
    }
  }

  /** With one bin to spare, for the interpolation at the top. */
  private float[] levels(Spectrum spectrum, int bins) {
    float[] levels = new float[bins + 1];
    double perLog = STEPS / Math.log(axis.high() / axis.low());
    for (int bin = 0; bin < bins; bin++) {
      double ratio = Math.abs(spectrum.density(bin)) / axis.low();
      levels[bin] = ratio > 1 ? (float) Math.min(STEPS, perLog * Math.log(ratio)) : 0;
    }
    return levels;
  }

  private static Stream<Colours> mapsIn(Panel panel) {
    return panel.layers().stream().filter(Colours.class::isInstance).map(Colours.class::cast);
  }

  private static double peak(Colours colours) {
    int bins = colours.bins();
    double peak = 0;
    for (Spectrum spectrum : colours.map().spectra()) {
      for (int bin = 0; bin < bins; bin++) {
        peak = Math.max(peak, Math.abs(spectrum.density(bin)));
      }
    }
    return peak;
  }
}
