package rouse.detect.stages;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The epochs that a person staged, and what they teach. */
final class GivenStages {
  /** Given epochs of one stage within this reach of each other make one lesson between them. */
  private static final int REACH_EPOCHS = 9;

  /** A lesson counts as so many epochs that the stager staged itself. */
  private static final double LESSON_EPOCHS = 40;

  /** So many lessons earn half the trust that any number can. */
  private static final double HALF_TRUST_LESSONS = 10;

  /** Of the prior on a leaning: if all given epochs are corrections, and if none is. */
  private static final double NARROWEST_VARIANCE = 0.1;

  private static final double WIDEST_VARIANCE = 1.5;

  private static final int FITTING_ROUNDS = 50;

  private final int[] stages;
  private final double[] lessons;
  private final Evidence evidence;

  GivenStages(int[] stages, Evidence evidence) {
    this.stages = stages.clone();
    this.evidence = evidence;
    lessons = new double[stages.length];
    Arrays.setAll(lessons, epoch -> has(epoch) && evidence.has(epoch) ? 1.0 / alike(epoch) : 0);
  }

  boolean has(int epoch) {
    return stages[epoch] != Stages.NONE;
  }

  /** The person's stage if there is one, else the opinion. */
  double[] over(int epoch, double[] opinion) {
    return has(epoch) ? Stages.certain(stages[epoch]) : opinion;
  }

  /** How much an epoch counts as an example. */
  double weight(int epoch) {
    return Math.max(1, LESSON_EPOCHS * lessons[epoch]);
  }

  /** From 0 with no stage given, towards 1 with many. */
  double trust() {
    double count = Arrays.stream(lessons).sum();
    return count / (count + HALF_TRUST_LESSONS);
  }

  /**
   * For each stage, the factor on the model's odds that best explains the person's choices: the
   * intercepts of a logistic regression, with a Gaussian prior.
   */
  double[] leaning() {
    int[] taught = IntStream.range(0, stages.length).filter(epoch -> lessons[epoch] > 0).toArray();
    double variance = variance(taught);
    // No curvature of the loss exceeds this, so steps of its inverse converge.
    double curvature = Arrays.stream(lessons).sum() / 2 + 1 / variance;
    double[] logs = new double[Stages.COUNT];
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      double[] factors = Stages.fromLogs(logs);
      double[] slope = Arrays.stream(logs).map(log -> -log / variance).toArray();
      for (int epoch : taught) {
        double[] expected = Stages.blend(evidence.probabilities()[epoch], 1, factors, 1);
        for (int stage = 0; stage < Stages.COUNT; stage++) {
          slope[stage] += lessons[epoch] * ((stage == stages[epoch] ? 1 : 0) - expected[stage]);
        }
      }
      Arrays.setAll(logs, stage -> logs[stage] + slope[stage] / curvature);
    }
    return Stages.fromLogs(logs);
  }

  /** Someone who only corrects mistakes gives an unfair sample, which must not tip the night. */
  private double variance(int[] taught) {
    double agreed =
        Arrays.stream(taught)
            .mapToDouble(epoch -> lessons[epoch] * evidence.probabilities()[epoch][stages[epoch]])
            .sum();
    double share = agreed / Math.max(1, Arrays.stream(lessons).sum());
    return NARROWEST_VARIANCE + share * share * (WIDEST_VARIANCE - NARROWEST_VARIANCE);
  }

  private long alike(int epoch) {
    int to = Math.min(stages.length, epoch + REACH_EPOCHS + 1);
    return Arrays.stream(stages, Math.max(0, epoch - REACH_EPOCHS), to)
        .filter(stage -> stage == stages[epoch])
        .count();
  }
}
