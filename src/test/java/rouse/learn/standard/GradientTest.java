package rouse.learn.standard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import rouse.detect.network.Network;

class GradientTest {
  private static final float NUDGE = 2e-4f;

  @Test
  void agreesWithFiniteDifferencesForEveryWeight() {
    SplittableRandom random = new SplittableRandom(1);
    Network network = NetworkFitting.untrained(3, 5, List.of(1, 4), random);
    float[][] input = new float[3][12];
    for (float[] row : input) {
      for (int i = 0; i < row.length; i++) {
        row[i] = (float) random.nextDouble(-3, 3);
      }
    }
    network.layers().forEach(l -> List.of(l.weights()).forEach(row -> row[row.length - 1] = 0.1f));
    // Half the sum of the squared outputs has the outputs themselves as its derivative.
    Network slopes = Gradient.of(network, input, outputs -> outputs, 0, random);
    for (int layer = 0; layer < network.layers().size(); layer++) {
      float[][] weights = network.layers().get(layer).weights();
      for (int row = 0; row < weights.length; row++) {
        for (int i = 0; i < weights[row].length; i++) {
          float weight = weights[row][i];
          double at = loss(network, input);
          weights[row][i] = weight + NUDGE;
          double above = loss(network, input);
          weights[row][i] = weight - NUDGE;
          double below = loss(network, input);
          weights[row][i] = weight;
          // A nudge may cross a rectifier's kink, but only to one side.
          double slope = slopes.layers().get(layer).weights()[row][i];
          assertThat(
                  Math.min(
                      Math.abs((above - at) / NUDGE - slope),
                      Math.abs((at - below) / NUDGE - slope)))
              .isLessThan(0.005);
        }
      }
    }
  }

  private static double loss(Network network, float[][] input) {
    double sum = 0;
    for (float output : network.logOdds(input)) {
      sum += output * output / 2;
    }
    return sum;
  }
}
