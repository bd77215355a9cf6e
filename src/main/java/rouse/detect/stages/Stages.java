package rouse.detect.stages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rouse.study.EventType;
import rouse.study.Hypnogram;

/** The five stages as numbers, and the arithmetic of a probability for each. */
public final class Stages {
  public static final List<EventType> ALL =
      List.of(EventType.W, EventType.N1, EventType.N2, EventType.N3, EventType.R);
  public static final int COUNT = 5;

  /** The stages of sleep follow it. */
  public static final int WAKE = 0;

  /** The number of an epoch without a stage. */
  public static final int NONE = -1;

  private Stages() {}

  public static int[] of(Hypnogram hypnogram, int epochs) {
    return IntStream.range(0, epochs).map(epoch -> ALL.indexOf(hypnogram.stage(epoch))).toArray();
  }

  public static int[] none(int epochs) {
    return of(Hypnogram.UNSTAGED, epochs);
  }

  /** {@link #NONE} if the probabilities are NaN. */
  public static int likeliest(double[] probabilities) {
    int best = 0;
    for (int stage = 1; stage < probabilities.length; stage++) {
      best = probabilities[stage] > probabilities[best] ? stage : best;
    }
    return Double.isNaN(probabilities[best]) ? NONE : best;
  }

  /** All the probability in one stage, or none in any. */
  public static double[] certain(int stage) {
    double[] probabilities = new double[COUNT];
    if (stage != NONE) {
      probabilities[stage] = 1;
    }
    return probabilities;
  }

  static double[] unknown() {
    double[] probabilities = new double[COUNT];
    Arrays.fill(probabilities, Double.NaN);
    return probabilities;
  }

  /** Scales weights, in place, so that they sum to 1. */
  static double[] normalise(double[] weights) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= sum;
    }
    return weights;
  }

  /** Probabilities from their logarithms, which may all be off by one constant. */
  static double[] fromLogs(double[] logs) {
    double highest = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      highest = Math.max(highest, log);
    }
    double[] weights = new double[logs.length];
    for (int i = 0; i < logs.length; i++) {
      weights[i] = Math.exp(logs[i] - highest);
    }
    return normalise(weights);
  }

  /** The normalised product of two opinions, each raised to a power. */
  static double[] blend(double[] first, double firstPower, double[] second, double secondPower) {
    double[] weights = new double[first.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.pow(first[i], firstPower) * Math.pow(second[i], secondPower);
    }
    return normalise(weights);
  }
}
