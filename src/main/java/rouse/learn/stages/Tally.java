package rouse.learn.stages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rouse.detect.stages.Stages;
import rouse.stats.Confusion;
import rouse.study.Family;

/** How the stager's answers compare with a person's, in counts. Immutable. */
final class Tally {
  /** Confidences are counted in thousandths. */
  private static final int STEPS = 1000;

  private static final int CALIBRATION_BINS = 10;

  static final Tally NONE = of(new int[0], new double[0][]);

  /** The person is the first rater. */
  final Confusion confusion;

  /** The person's epochs to which the stager gave no stage. */
  final int unstaged;

  private final int[] answers;
  private final int[] errors;

  private Tally(Confusion confusion, int unstaged, int[] answers, int[] errors) {
    this.confusion = confusion;
    this.unstaged = unstaged;
    this.answers = answers;
    this.errors = errors;
  }

  /** Only the epochs with a person's stage count. */
  static Tally of(int[] stages, double[][] probabilities) {
    int[] scored =
        IntStream.range(0, stages.length).filter(e -> stages[e] != Stages.NONE).toArray();
    int[] both =
        Arrays.stream(scored)
            .filter(epoch -> Stages.likeliest(probabilities[epoch]) != Stages.NONE)
            .toArray();
    int[] person = Arrays.stream(both).map(epoch -> stages[epoch]).toArray();
    int[] stager = Arrays.stream(both).map(e -> Stages.likeliest(probabilities[e])).toArray();
    int[] answers = new int[STEPS + 1];
    int[] errors = new int[STEPS + 1];
    for (int i = 0; i < both.length; i++) {
      int step = (int) Math.round(STEPS * probabilities[both[i]][stager[i]]);
      answers[step]++;
      errors[step] += person[i] == stager[i] ? 0 : 1;
    }
    Confusion confusion = new Confusion(Stages.COUNT, person, stager);
    return new Tally(confusion, scored.length - both.length, answers, errors);
  }

  static Tally sum(List<Tally> tallies) {
    return tallies.stream().reduce(NONE, Tally::plus);
  }

  Tally plus(Tally other) {
    return new Tally(
        confusion.plus(other.confusion),
        unstaged + other.unstaged,
        IntStream.rangeClosed(0, STEPS).map(i -> answers[i] + other.answers[i]).toArray(),
        IntStream.rangeClosed(0, STEPS).map(i -> errors[i] + other.errors[i]).toArray());
  }

  /** The share of all errors that lie in the quarter of the epochs with the least confidence. */
  double errorsInLeastSureQuarter() {
    double room = confusion.items() / 4.0;
    double caught = 0;
    for (int step = 0; step <= STEPS && room > 0; step++) {
      caught += answers[step] == 0 ? 0 : errors[step] * Math.min(1, room / answers[step]);
      room -= answers[step];
    }
    return caught / Arrays.stream(errors).sum();
  }

  double doubtfulShare() {
    return doubtful(answers);
  }

  double errorsInDoubtful() {
    return doubtful(errors);
  }

  /** The distance between confidence and the share that is right, in bins of equal width. */
  double calibrationError() {
    double[] gaps = new double[CALIBRATION_BINS];
    for (int step = 0; step <= STEPS; step++) {
      int bin = Math.min(CALIBRATION_BINS - 1, step * CALIBRATION_BINS / STEPS);
      gaps[bin] += answers[step] * (step / (double) STEPS) - (answers[step] - errors[step]);
    }
    return Arrays.stream(gaps).map(Math::abs).sum() / confusion.items();
  }

  private static double doubtful(int[] counts) {
    int limit = (int) Math.round(STEPS * Family.STAGES.defaultThreshold());
    return Arrays.stream(counts, 0, limit).sum() / (double) Arrays.stream(counts).sum();
  }
}
