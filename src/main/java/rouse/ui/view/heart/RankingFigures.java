package rouse.ui.view.heart;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Stroke;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.learn.distance.Histograms;
import rouse.learn.distance.Ranking;
import rouse.ui.model.Texts;

/** The plots of the feature explorer. */
final class RankingFigures {
  /** Round numbers without their sign, for an axis that is mirrored at zero. */
  private static final Axis.Marks MIRRORED =
      new Axis.Marks() {
        @Override
        public List<Double> between(double low, double high, double step) {
          return Axis.multiples(Axis.roundBelow(2 * step), low, high);
        }

        @Override
        public String name(double value) {
          return Texts.number(Math.abs(value));
        }
      };

  private RankingFigures() {}

  /** The paper's Figure 1: arousal upwards, other time downwards, and a dot at each median. */
  static Figure histograms(Ranking ranking, Ranking.Entry entry) {
    return Histograms.of(ranking.data(), entry.verdict().feature())
        .map(both -> mirrored(entry.name(), both))
        .orElseGet(() -> Figure.absent(Texts.get("explorer.no_values", entry.name())));
  }

  static Figure distances(Ranking ranking) {
    Ranking.Pooled pooled = ranking.pooled();
    int count = pooled.distances().size();
    double[] numbers = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    double[] distances = pooled.distances().stream().mapToDouble(d -> d).toArray();
    List<Double> ticks =
        IntStream.rangeClosed(1, count)
            .filter(n -> count <= 10 || n == 1 || n % 5 == 0)
            .asDoubleStream()
            .boxed()
            .toList();
    return Figure.stacked(
        Texts.get(
            "explorer.pooled",
            count,
            RankingTable.hundredths(pooled.distance()),
            RankingTable.starred(pooled.manova()),
            pooled.rows()),
        Panel.of(
            Axis.of(Texts.get("explorer.count"), 0.5, count + 0.5)
                .marked(new Axis.Chosen(ticks, n -> Texts.number(Math.rint(n)))),
            Axis.of(Texts.get("explorer.mahalanobis"), 0, Double.NaN),
            new Curve("", numbers, distances, Tone.BLUE, Stroke.LINE),
            new Curve("", numbers, distances, Tone.BLUE, Stroke.DOTS)));
  }

  private static Figure mirrored(String feature, Histograms both) {
    Axis shares = Axis.fitted(Texts.get("explorer.share")).marked(MIRRORED);
    return Figure.stacked(
        Texts.get(
            "explorer.medians",
            Texts.number(both.targets().median()),
            Texts.number(both.others().median())),
        Panel.of(Axis.fitted(feature), shares)
            .with(side(both, both.targets(), 1, "explorer.arousal", Tone.ORANGE))
            .with(side(both, both.others(), -1, "explorer.other", Tone.BLUE)));
  }

  private static List<Layer> side(
      Histograms both, Histograms.Shares shares, int sign, String key, Tone tone) {
    double[] heights = shares.percents().stream().mapToDouble(percent -> sign * percent).toArray();
    double[] edges = IntStream.rangeClosed(0, heights.length).mapToDouble(both::edge).toArray();
    double tip = sign * 1.1 * Collections.max(shares.percents());
    double median = shares.median();
    String name = Texts.get("explorer.median", Texts.get(key));
    return List.of(
        new Layer.Bars(Texts.get(key), edges, heights, tone),
        new Curve(
            name, new double[] {median, median}, new double[] {0, tip}, Tone.TEXT, Stroke.FAINT),
        new Curve("", new double[] {median}, new double[] {tip}, Tone.TEXT, Stroke.DOTS));
  }
}
