package rouse.detect.beta;

import static rouse.detect.beta.BetaPower.STEPS_PER_SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.HeldBack;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.Signal;
import rouse.study.Suggestion;
import rouse.study.montage.Survey;

/** Finds and grades the rises of beta power in one recording. */
final class BetaRises implements Detector.Analysis {
  private static final String VERSION = BetaRule.NAME + " 1";
  private static final int BASELINE_STEPS = 10 * STEPS_PER_SECOND;
  private static final int SMOOTHING_STEPS = STEPS_PER_SECOND / 2;

  private final BetaRule rule;
  private final Signal eeg;
  private final BetaPower power;
  private final String channel;
  private final Hypnogram hypnogram;
  private final int shortestSteps;
  private final int longestSteps;

  /** Steps from {@code from} up to {@code to}, and the baseline that held when they began. */
  private record Rise(int from, int to, double baseline) {
    boolean overlaps(Rise other) {
      return from < other.to && other.from < to;
    }
  }

  BetaRises(BetaRule rule, Signal eeg, String channel, Hypnogram hypnogram) {
    this.rule = rule;
    this.eeg = eeg;
    power = new BetaPower(eeg);
    this.channel = channel;
    this.hypnogram = hypnogram;
    shortestSteps = (int) Math.ceil(rule.shortestSeconds() * STEPS_PER_SECOND - 1e-9);
    longestSteps = (int) Math.floor(rule.longestSeconds() * STEPS_PER_SECOND + 1e-9);
  }

  @Override
  public List<String> channels() {
    return List.of(channel);
  }

  @Override
  public Detection detect(int fromSecond, int toSecond) {
    int margin = marginSteps();
    int steps = (toSecond - fromSecond) * STEPS_PER_SECOND;
    long firstStep = (long) fromSecond * STEPS_PER_SECOND - margin;
    double[] beta = power.read(firstStep, steps + 2 * margin);
    double[] baseline = baselines(beta);

    List<Rise> strong = rises(beta, baseline, rule.riseFactor());
    List<Rise> all = new ArrayList<>(strong);
    for (Rise weak : rises(beta, baseline, Math.sqrt(rule.riseFactor()))) {
      if (strong.stream().noneMatch(weak::overlaps)) {
        all.add(weak);
      }
    }
    all.sort(Comparator.comparingInt(Rise::from));

    List<Suggestion> suggestions = new ArrayList<>();
    for (Rise rise : all) {
      double onset = (double) (firstStep + rise.from) / STEPS_PER_SECOND;
      int length = rise.to - rise.from;
      if (onset >= fromSecond
          && onset < toSecond
          && length <= longestSteps
          && !hypnogram.isAwakeBefore(onset)) {
        double confidence = confidence(beta, rise, strong.contains(rise));
        double duration = (double) length / STEPS_PER_SECOND;
        suggestions.add(new Suggestion(onset, duration, EventType.AROUSAL, confidence, VERSION));
      }
    }
    for (Rise rise : all) {
      for (int i = rise.from; i < rise.to; i++) {
        baseline[i] = rise.baseline;
      }
    }
    return new Detection(fromSecond, scores(beta, baseline, margin, steps), suggestions);
  }

  @Override
  public Optional<Detector.Analysis> following(KnownEvents known) {
    return Optional.of(new BetaRises(rule, eeg, channel, known.hypnogramIfAsleep()));
  }

  @Override
  public Optional<String> heldBack(int second) {
    int at = marginSteps();
    long firstStep = (long) second * STEPS_PER_SECOND + STEPS_PER_SECOND / 2 - at;
    double[] beta = power.read(firstStep, 2 * at);
    double[] baseline = baselines(beta);
    for (Rise rise : rises(beta, baseline, rule.riseFactor())) {
      if (rise.from <= at && at < rise.to) {
        return hypnogram.isAwakeBefore((double) (firstStep + rise.from) / STEPS_PER_SECOND)
            ? Optional.of(HeldBack.AWAKE.words())
            : Optional.of(HeldBack.TOO_LONG.words())
                .filter(w -> rise.to - rise.from > longestSteps);
      }
    }
    return Optional.of(HeldBack.TOO_SHORT.words())
        .filter(words -> beta[at] > rule.riseFactor() * baseline[at]);
  }

  /** A rise can be hidden by one that starts a longest duration earlier, and that one likewise. */
  private int marginSteps() {
    return 3 * (longestSteps + 1) + BASELINE_STEPS + STEPS_PER_SECOND;
  }

  @Override
  public List<String> notes() {
    return Survey.isAlive(eeg)
        ? List.of()
        : List.of(channel + " is mostly flat or missing; nothing is found where it is.");
  }

  @Override
  public List<String> reasons(Suggestion suggestion) {
    int before = BASELINE_STEPS + SMOOTHING_STEPS;
    int steps = (int) Math.round(suggestion.durationSeconds() * STEPS_PER_SECOND);
    long onset = Math.round(suggestion.onsetSeconds() * STEPS_PER_SECOND);
    double[] beta = power.read(onset - before, before + Math.max(1, steps));
    double during = Arrays.stream(beta, before, beta.length).average().orElseThrow();
    double ratio = during / baselines(beta)[before];
    return Double.isFinite(ratio)
        ? List.of(String.format(Locale.ROOT, "beta %.1f times baseline on %s", ratio, channel))
        : List.of();
  }

  /** The mean of the 10 s before each step's smoothing window; NaN unless half are known. */
  private static double[] baselines(double[] beta) {
    double[] baseline = new double[beta.length];
    for (int i = 0; i < beta.length; i++) {
      double sum = 0;
      int known = 0;
      for (int k = Math.max(0, i - SMOOTHING_STEPS - BASELINE_STEPS);
          k < i - SMOOTHING_STEPS;
          k++) {
        if (!Double.isNaN(beta[k])) {
          sum += beta[k];
          known++;
        }
      }
      baseline[i] = known >= BASELINE_STEPS / 2 ? sum / known : Double.NaN;
    }
    return baseline;
  }

  /**
   * Stretches over the threshold for at least the shortest duration, followed to just past the
   * longest. The baseline is held from the onset; else a rise would lift it and end itself.
   */
  private List<Rise> rises(double[] beta, double[] baseline, double factor) {
    List<Rise> rises = new ArrayList<>();
    int coveredTo = 0;
    for (int from = 1; from < beta.length; from++) {
      double threshold = factor * baseline[from];
      if (beta[from] > threshold && !(beta[from - 1] > factor * baseline[from - 1])) {
        int to = from;
        while (to < beta.length && to - from <= longestSteps && beta[to] > threshold) {
          to++;
        }
        if (to - from >= shortestSteps) {
          if (from >= coveredTo) {
            rises.add(new Rise(from, to, baseline[from]));
          }
          coveredTo = Math.max(coveredTo, to);
        }
      }
    }
    return rises;
  }

  /**
   * Grades the highest level held for the shortest duration; 0.5 or more only if the rule holds.
   */
  private double confidence(double[] beta, Rise rise, boolean meetsRule) {
    double held = 0;
    for (int from = rise.from; from + shortestSteps <= rise.to; from++) {
      double lowest = Double.POSITIVE_INFINITY;
      for (int i = from; i < from + shortestSteps; i++) {
        lowest = Math.min(lowest, beta[i]);
      }
      held = Math.max(held, lowest);
    }
    double confidence = Math.round(grade(held / rise.baseline) * 1000) / 1000.0;
    return meetsRule ? confidence : Math.min(confidence, Suggestion.DEFAULT_THRESHOLD - 0.001);
  }

  private float[] scores(double[] beta, double[] baseline, int first, int steps) {
    float[] scores = new float[steps / STEPS_PER_SECOND];
    for (int second = 0; second < scores.length; second++) {
      int middle = first + second * STEPS_PER_SECOND + STEPS_PER_SECOND / 2;
      scores[second] = (float) grade(beta[middle] / baseline[middle]);
    }
    return scores;
  }

  /** A logistic curve in the logarithm of the ratio: 0.1 at no rise, 0.5 at the rise factor. */
  private double grade(double ratio) {
    double steepness = Math.log(9) / Math.log(rule.riseFactor());
    return Double.isNaN(ratio) ? 0 : 1 / (1 + Math.pow(rule.riseFactor() / ratio, steepness));
  }
}
