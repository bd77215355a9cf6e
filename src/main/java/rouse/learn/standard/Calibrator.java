package rouse.learn.standard;

import java.util.ArrayList;
import java.util.List;
import rouse.detect.standard.Calibration;
import rouse.detect.standard.Input;
import rouse.detect.standard.Member;
import rouse.detect.standard.Peak;
import rouse.detect.standard.Sensor;
import rouse.stats.EventCounts;
import rouse.stats.Interval;

/** Fits the calibration of one combination of sensors, on excerpts that its members never saw. */
final class Calibrator {
  private static final int GAP_SECONDS = 16;
  private static final int EXCERPTS_AT_ONCE = 12;
  private static final int NEWTON_STEPS = 12;

  /** How hard the slope and the offset are held at what they were, as a precision. */
  private static final double HOLD = 10;

  /** With this many events, the threshold goes half the way to the best one found. */
  private static final double HALFWAY_EVENTS = 20;

  private static final int THRESHOLDS = 50;

  /** F1 is averaged over so many thresholds to either side, since its very top is chance. */
  private static final int SMOOTHING = 4;

  @SuppressWarnings("ArrayRecordComponent")
  private record Scored(Excerpt excerpt, float[] logOdds) {}

  private final int hookup;
  private final List<Scored> scored = new ArrayList<>();

  Calibrator(int hookup) {
    this.hookup = hookup;
  }

  /** Runs a member on those of the excerpts that have all the sensors, with only these. */
  void add(Member member, List<Excerpt> unseen) {
    List<Excerpt> fit =
        unseen.stream()
            .filter(e -> (e.input().hookup(e.seconds() / 2) & hookup) == hookup)
            .toList();
    for (int first = 0; first < fit.size(); first += EXCERPTS_AT_ONCE) {
      List<Excerpt> some = fit.subList(first, Math.min(fit.size(), first + EXCERPTS_AT_ONCE));
      float[] logOdds = Member.logOdds(List.of(member), strung(some), GAP_SECONDS);
      int at = GAP_SECONDS;
      for (Excerpt excerpt : some) {
        float[] own = new float[excerpt.seconds()];
        System.arraycopy(logOdds, at, own, 0, own.length);
        scored.add(new Scored(excerpt, own));
        at += own.length + GAP_SECONDS;
      }
    }
  }

  private Input strung(List<Excerpt> excerpts) {
    int seconds = excerpts.stream().mapToInt(e -> e.seconds() + GAP_SECONDS).sum();
    Input all = new Input(seconds + GAP_SECONDS);
    int at = GAP_SECONDS;
    for (Excerpt excerpt : excerpts) {
      for (Sensor sensor : Sensor.values()) {
        float[][] rows = excerpt.input().rows(sensor);
        for (int row = 0; row < rows.length && (sensor.hookupBit() & hookup) != 0; row++) {
          System.arraycopy(rows[row], 0, all.rows(sensor)[row], at, excerpt.seconds());
        }
      }
      at += excerpt.seconds() + GAP_SECONDS;
    }
    return all;
  }

  /** Stays the nearer to {@code prior} the fewer the excerpts are. */
  Calibration fit(Calibration prior) {
    Calibration scaled = plattScaled(prior);
    double events = scored.stream().mapToInt(one -> one.excerpt.events().size()).sum();
    double trust = events / (events + HALFWAY_EVENTS);
    double threshold = trust * bestThreshold(scaled) + (1 - trust) * prior.threshold();
    return new Calibration(scaled.slope(), scaled.offset(), threshold);
  }

  /** Logistic regression on the log odds, by damped Newton steps. */
  private Calibration plattScaled(Calibration prior) {
    Calibration now = prior;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double bySlope = HOLD * (now.slope() - prior.slope());
      double byOffset = HOLD * (now.offset() - prior.offset());
      double slopes = HOLD;
      double offsets = HOLD;
      double both = 0;
      for (Scored one : scored) {
        for (int i = 0; i < one.logOdds.length; i++) {
          float truth = one.excerpt.truth()[i];
          if (!Float.isNaN(truth)) {
            double x = one.logOdds[i];
            double p = now.probability(x);
            double error = one.excerpt.weight() * (p - truth);
            double curvature = one.excerpt.weight() * p * (1 - p);
            bySlope += error * x;
            byOffset += error;
            slopes += curvature * x * x;
            both += curvature * x;
            offsets += curvature;
          }
        }
      }
      double determinant = slopes * offsets - both * both;
      double slopeStep = (offsets * bySlope - both * byOffset) / determinant;
      double offsetStep = (slopes * byOffset - both * bySlope) / determinant;
      double length = 3 * Math.abs(slopeStep) + Math.abs(offsetStep);
      double damping = Math.max(1, length);
      double slope = Math.max(0.1, now.slope() - slopeStep / damping);
      now = new Calibration(slope, now.offset() - offsetStep / damping, prior.threshold());
      if (length < 0.01) {
        break;
      }
    }
    return now;
  }

  private double bestThreshold(Calibration calibration) {
    double[] found = new double[THRESHOLDS];
    double[] wrong = new double[THRESHOLDS];
    for (Scored one : scored) {
      float[] probabilities = new float[one.logOdds.length];
      for (int i = 0; i < probabilities.length; i++) {
        probabilities[i] = (float) calibration.probability(one.logOdds[i]);
      }
      List<Peak> peaks = Peak.in(probabilities, 1.0 / THRESHOLDS);
      EventCounts counts = EventCounts.NONE;
      int matched = -1;
      for (int t = 1; t < THRESHOLDS; t++) {
        double threshold = t / (double) THRESHOLDS;
        peaks.removeIf(peak -> peak.height() < threshold);
        if (peaks.size() != matched) {
          counts = match(one.excerpt, peaks);
          matched = peaks.size();
        }
        found[t] += one.excerpt.weight() * (double) counts.found();
        wrong[t] += one.excerpt.weight() * (double) (counts.missed() + counts.falseAlarms());
      }
    }
    int best = SMOOTHING + 1;
    for (int t = best; t < THRESHOLDS - SMOOTHING; t++) {
      best = f1Around(t, found, wrong) > f1Around(best, found, wrong) ? t : best;
    }
    return best / (double) THRESHOLDS;
  }

  private static double f1Around(int threshold, double[] found, double[] wrong) {
    double sum = 0;
    for (int t = threshold - SMOOTHING; t <= threshold + SMOOTHING; t++) {
      sum += found[t] > 0 ? 2 * found[t] / (2 * found[t] + wrong[t]) : 0;
    }
    return sum;
  }

  private static EventCounts match(Excerpt excerpt, List<Peak> peaks) {
    return EventCounts.match(
        excerpt.events(),
        peaks.stream().map(peak -> new Interval(peak.second() - 2, peak.second() + 3)).toList(),
        span -> !Float.isNaN(excerpt.truth()[(int) span.middle()]));
  }
}
