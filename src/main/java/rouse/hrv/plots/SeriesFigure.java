package rouse.hrv.plots;

import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer.Colours;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Stroke;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.figure.Words;
import rouse.signal.CohenDistribution;
import rouse.signal.Piece;

/** Any series over its time-frequency map. */
public final class SeriesFigure {
  /** More spectra than a page has columns of pixels are averaged in groups. */
  private static final double MOST_SPECTRA = 3000;

  private SeriesFigure() {}

  public static Figure of(Piece series, CohenDistribution distribution, boolean analytic) {
    double[] values = series.values();
    double rateHz = series.rateHz();
    Piece.Mapped mapped =
        series
            .map(
                distribution,
                analytic,
                0,
                series.lastSeconds(),
                (int) Math.ceil(values.length / MOST_SPECTRA))
            .orElseThrow();
    Axis time = Axis.of(Words.get("standard.seconds"), 0, series.lastSeconds());
    double topHz = rateHz / (analytic ? 2 : 4);
    return Figure.stacked(
        String.join(
            " ",
            Words.of("kernel", distribution.kernel()) + ".",
            Words.get(analytic ? "map.analytic" : "map.real"),
            MapPanels.describe(distribution, rateHz)),
        Panel.of(
            time,
            Axis.fitted(Words.get("tfd.series")),
            new Curve("", Curve.times(0, rateHz, values.length), values, Tone.INK, Stroke.THIN)),
        Panel.of(
                time,
                Axis.of(Words.get("map.frequency"), 0, topHz),
                new Colours(Words.get("tfd.unit"), mapped.map(), mapped.firstSeconds(), topHz, 2))
            .weighing(3));
  }
}
