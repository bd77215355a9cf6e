package rouse.detect.standard;

import java.util.Arrays;
import java.util.List;
import rouse.stats.Interval;
import rouse.study.Hypnogram;

/**
 * Finds where an arousal starts and ends. The networks tell only where one is, since the events
 * that they learned from may all have had one length; the edges are those of the shift in the EEG.
 */
final class Edges {
  /** How far from its peak an arousal may start and end. */
  static final int BEFORE_SECONDS = 10;

  static final int AFTER_SECONDS = 22;

  /** The seconds to either side of a peak, of which an arousal covers at least one. */
  static final int CORE_REACH = 2;

  /** The baseline is held from before the arousal; else a long one would lift it and end itself. */
  static final int BASELINE_LEAD_SECONDS = 8;

  /** The bands that may shift. Sigma is not among them, since a spindle is no arousal. */
  private static final List<Measure> BANDS = List.of(Measure.THETA, Measure.ALPHA, Measure.FAST);

  /** In usual rises: a second must stand this high to be part of a shift. */
  private static final double LEAST_SHIFT = 0.55;

  private static final double TALLEST_SPIKE = 1.5;

  /** A shift that has not ended this near the end of its room is an awakening. */
  private static final int UNENDED_SECONDS = 3;

  /** Of an awakening only so much is suggested: any more would make its epoch one of wake. */
  private static final double AWAKENING_SECONDS = Hypnogram.EPOCH_SECONDS / 2;

  /** Where half the shift is less than this, the seconds of high probability have a say too. */
  private static final double PLAIN_SHIFT = 1.8;

  /**
   * At most this many usual rises for each unit by which a second's share of the peak passes 0.5.
   */
  private static final double PROBABILITY_WEIGHT = 2.5;

  /** No arousal is longer. */
  static final int SPAN = BEFORE_SECONDS + AFTER_SECONDS;

  private Edges() {}

  /** In seconds of the run. The peak must have the longest arousal's room around it. */
  static Interval of(
      Peak peak, Sensor sensor, Rises rises, float[] probabilities, int shortestSeconds) {
    double[] excess = shift(sensor, peak, rises);
    double border = Math.max(LEAST_SHIFT, strongest(excess, shortestSeconds) / 2);
    double doubt = Math.max(0, 1 - (border - LEAST_SHIFT) / (PLAIN_SHIFT - LEAST_SHIFT));
    for (int i = 0; i < SPAN; i++) {
      double share = probabilities[peak.second() - BEFORE_SECONDS + i] / peak.height();
      excess[i] += doubt * PROBABILITY_WEIGHT * Math.max(0, share - 0.5) - border;
    }
    Interval edges = bestRun(excess, shortestSeconds);
    int first = peak.second() - BEFORE_SECONDS;
    double end =
        edges.end() > SPAN - UNENDED_SECONDS ? edges.start() + AWAKENING_SECONDS : edges.end();
    return new Interval(first + edges.start(), first + end);
  }

  /** The mean rise of the bands, each weighted by how far it rose near the peak. */
  private static double[] shift(Sensor sensor, Peak peak, Rises rises) {
    int first = peak.second() - BEFORE_SECONDS;
    double[] shift = new double[SPAN];
    double weights = 0;
    for (Measure band : BANDS) {
      float[] own =
          rises.over(peak.second() - BASELINE_LEAD_SECONDS, sensor, band, first, first + SPAN);
      double[] units = withoutSpikes(own, band.usualRise);
      double strongest = Math.max(0, strongest(units, 3));
      double weight = strongest * strongest;
      weights += weight;
      for (int i = 0; i < SPAN; i++) {
        shift[i] += weight * units[i];
      }
    }
    for (int i = 0; i < SPAN && weights > 0; i++) {
      shift[i] /= weights;
    }
    return shift;
  }

  /** In usual rises. One second, such as a pop, must not pull an edge to itself. */
  private static double[] withoutSpikes(float[] rises, float usualRise) {
    double[] units = new double[SPAN];
    Arrays.setAll(units, i -> Float.isNaN(rises[i]) ? 0 : rises[i] / usualRise);
    double[] clipped = units.clone();
    for (int i = 1; i < SPAN - 1; i++) {
      clipped[i] = Math.min(units[i], Math.max(units[i - 1], units[i + 1]) + TALLEST_SPIKE);
    }
    return clipped;
  }

  /** The highest mean of so many seconds that touch the core. */
  private static double strongest(double[] values, int seconds) {
    double best = Double.NEGATIVE_INFINITY;
    int last = BEFORE_SECONDS + CORE_REACH;
    for (int from = BEFORE_SECONDS - CORE_REACH - seconds + 1; from <= last; from++) {
      double sum = 0;
      for (int i = from; i < from + seconds; i++) {
        sum += values[i];
      }
      best = Math.max(best, sum / seconds);
    }
    return best;
  }

  /** The run with the highest sum among those that touch the core. */
  private static Interval bestRun(double[] excess, int shortest) {
    double best = Double.NEGATIVE_INFINITY;
    int bestFrom = 0;
    int bestTo = 0;
    for (int from = 0; from <= BEFORE_SECONDS + CORE_REACH; from++) {
      double sum = 0;
      for (int to = from + 1; to <= SPAN; to++) {
        sum += excess[to - 1];
        if (sum > best && to - from >= shortest && to > BEFORE_SECONDS - CORE_REACH) {
          best = sum;
          bestFrom = from;
          bestTo = to;
        }
      }
    }

    Interval fine = new Interval(crossing(excess, bestFrom), crossing(excess, bestTo));
    return fine.end() - fine.start() >= shortest ? fine : new Interval(bestFrom, bestTo);
  }

  /** Where the line between the middles of two seconds crosses 0, to a quarter of a second. */
  private static double crossing(double[] excess, int border) {
    if (border == 0 || border == SPAN || excess[border - 1] * excess[border] >= 0) {
      return border;
    }
    double share = excess[border - 1] / (excess[border - 1] - excess[border]);
    return border - 0.5 + Math.round(4 * share) / 4.0;
  }
}
