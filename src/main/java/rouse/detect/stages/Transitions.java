package rouse.detect.stages;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;

/** How likely each stage is to follow each other one: the chain of a hidden Markov model. */
public final class Transitions {
  private static final int COUNT = Stages.COUNT;

  private final double[][] next;

  private Transitions(double[][] next) {
    this.next = next;
  }

  /** Counts them in hypnograms, starting from 1 so that no change is impossible. */
  public static Transitions of(List<int[]> hypnograms) {
    double[][] counts = new double[COUNT][COUNT];
    Arrays.stream(counts).forEach(row -> Arrays.fill(row, 1));
    for (int[] stages : hypnograms) {
      for (int epoch = 1; epoch < stages.length; epoch++) {
        if (stages[epoch - 1] != Stages.NONE && stages[epoch] != Stages.NONE) {
          counts[stages[epoch - 1]][stages[epoch]]++;
        }
      }
    }
    Arrays.stream(counts).forEach(Stages::normalise);
    return new Transitions(counts);
  }

  /**
   * The probability of each stage in each epoch given the whole night, by the forward-backward
   * algorithm.
   *
   * @param evidence how well each stage fits each epoch; NaN where nothing is known
   */
  double[][] smooth(double[][] evidence) {
    double[][] result = new double[evidence.length][];
    double[] ahead = {1, 1, 1, 1, 1};
    for (int epoch = 0; epoch < evidence.length; epoch++) {
      result[epoch] = times(ahead, evidence[epoch]);
      ahead = step(result[epoch], true);
    }
    double[] behind = {1, 1, 1, 1, 1};
    for (int epoch = evidence.length - 1; epoch >= 0; epoch--) {
      result[epoch] = times(result[epoch], behind);
      behind = step(times(behind, evidence[epoch]), false);
    }
    return result;
  }

  JsonNode toJson() {
    return JsonTables.write(next);
  }

  static Transitions fromJson(JsonNode json) {
    double[][] next = JsonTables.read(json, COUNT, COUNT);
    if (Arrays.stream(next).flatMapToDouble(Arrays::stream).anyMatch(p -> p < 1e-12 || p > 1)) {
      throw new IllegalArgumentException("a change of stage has no probability");
    }
    return new Transitions(next);
  }

  private double[] step(double[] weights, boolean forwards) {
    double[] stepped = new double[COUNT];
    for (int from = 0; from < COUNT; from++) {
      for (int to = 0; to < COUNT; to++) {
        stepped[to] += weights[from] * (forwards ? next[from][to] : next[to][from]);
      }
    }
    return stepped;
  }

  private static double[] times(double[] weights, double[] factors) {
    double[] product = weights.clone();
    for (int stage = 0; stage < COUNT && !Double.isNaN(factors[0]); stage++) {
      product[stage] *= factors[stage];
    }
    return Stages.normalise(product);
  }
}
