package rouse.detect.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class TransitionsTest {
  private static final Transitions CHAIN =
      Transitions.of(List.of(new int[] {0, 0, 0, 1, 2, 2, 2, 3, 3, 2, -1, 4, 4, 0}));

  @Test
  void changesAreCountedFromOneAndNotAcrossAGap() {
    assertThat(JsonTables.read(CHAIN.toJson(), 5, 5)[2])
        .containsExactly(new double[] {1 / 8.0, 1 / 8.0, 3 / 8.0, 2 / 8.0, 1 / 8.0}, within(1e-7));
  }

  @Test
  void smoothingEqualsTheSumOverEveryPath() {
    double[][] evidence = {{5, 1, 2, 1, 1}, Stages.unknown(), {1, 1, 4, 3, 0}, {1, 2, 1, 9, 2}};
    double[][] next = JsonTables.read(CHAIN.toJson(), 5, 5);
    double[][] expected = new double[4][5];
    for (int code = 0; code < 625; code++) {
      int[] path = {code % 5, code / 5 % 5, code / 25 % 5, code / 125};
      double weight = evidence[0][path[0]] * evidence[2][path[2]] * evidence[3][path[3]];
      weight *= next[path[0]][path[1]] * next[path[1]][path[2]] * next[path[2]][path[3]];
      for (int epoch = 0; epoch < 4; epoch++) {
        expected[epoch][path[epoch]] += weight;
      }
    }

    double[][] smoothed = CHAIN.smooth(evidence);
    for (int epoch = 0; epoch < 4; epoch++) {
      assertThat(smoothed[epoch]).containsExactly(Stages.normalise(expected[epoch]), within(1e-6));
    }
  }
}
