package rouse.learn.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import rouse.detect.network.Layer;
import rouse.detect.network.Network;

/**
 * Fits a network by Adam with decoupled weight decay, at a rate that rises briefly and then falls
 * evenly to 0.
 *
 * @param decay the share of each weight that is lost in a step, as a multiple of the rate
 */
record NetworkFitting(int steps, double rate, double decay) {
  private static final double DROPOUT = 0.2;

  private static final float MEAN_MEMORY = 0.9f;
  private static final float SQUARE_MEMORY = 0.99f;
  private static final double WARMING_SHARE = 0.05;

  /** A network to start from, whose layers between the first and the last have these spacings. */
  static Network untrained(int inputs, int width, List<Integer> spacings, SplittableRandom random) {
    List<Layer> layers = new ArrayList<>();
    layers.add(Layer.of(inputs, width, 0));
    spacings.forEach(spacing -> layers.add(Layer.of(width, width, spacing)));
    layers.add(Layer.of(width, 1, 0));
    for (Layer layer : layers) {
      for (float[] row : layer.weights()) {
        for (int i = 0; i < row.length - 1; i++) {
          row[i] = (float) (random.nextDouble(-1, 1) / Math.sqrt(row.length));
        }
      }
    }
    layers.get(layers.size() - 1).weights()[0][width] = -2;
    return new Network(layers);
  }

  /**
   * Leaves {@code start} as it is.
   *
   * @param verdict the log odds that are judged, from a batch and the network's own for it
   */
  Network fit(
      Network start,
      Batches batches,
      BiFunction<Batch, float[], float[]> verdict,
      SplittableRandom random,
      Runnable onStep) {
    Network network = start.copy();
    List<float[]> weights = rows(network);
    float[][] means = weights.stream().map(row -> new float[row.length]).toArray(float[][]::new);
    float[][] squares = weights.stream().map(row -> new float[row.length]).toArray(float[][]::new);
    for (int step = 1; step <= steps; step++) {
      onStep.run();
      Batch batch = batches.get();
      UnaryOperator<float[]> loss = own -> errors(verdict.apply(batch, own), batch.truth());
      List<float[]> slopes =
          rows(Gradient.of(network, batch.input().scaled(), loss, DROPOUT, random));
      double done = step / (steps + 1.0);
      double now = rate * Math.min(done / WARMING_SHARE, 1 - done);
      double unbiased =
          Math.sqrt(1 - StrictMath.pow(SQUARE_MEMORY, step))
              / (1 - StrictMath.pow(MEAN_MEMORY, step));
      float stride = (float) (now * unbiased);
      float kept = (float) (1 - now * decay);
      for (int r = 0; r < means.length; r++) {
        move(weights.get(r), slopes.get(r), means[r], squares[r], stride, kept);
      }
    }
    return network;
  }

  /** The derivative of the mean logistic loss. */
  private static float[] errors(float[] logOdds, float[] truth) {
    float[] errors = new float[logOdds.length];
    for (int i = 0; i < errors.length; i++) {
      double probability = 1 / (1 + StrictMath.exp(-logOdds[i]));
      errors[i] = Float.isNaN(truth[i]) ? 0 : (float) ((probability - truth[i]) / errors.length);
    }
    return errors;
  }

  private static void move(
      float[] weights, float[] slopes, float[] means, float[] squares, float stride, float kept) {
    for (int i = 0; i < weights.length; i++) {
      means[i] += (1 - MEAN_MEMORY) * (slopes[i] - means[i]);
      squares[i] += (1 - SQUARE_MEMORY) * (slopes[i] * slopes[i] - squares[i]);
      weights[i] *= i < weights.length - 1 ? kept : 1;
      weights[i] -= stride * means[i] / ((float) Math.sqrt(squares[i]) + 1e-8f);
    }
  }

  private static List<float[]> rows(Network network) {
    List<float[]> rows = new ArrayList<>();
    network.layers().forEach(layer -> rows.addAll(List.of(layer.weights())));
    return rows;
  }
}
