package rouse.learn.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rouse.detect.stages.Stages;

class TallyTest {
  @Test
  void kappaAndF1OfTwoNightsTogetherAreScikitLearns() {
    Tally both = night(0, 80).plus(night(80, 200));

    assertThat(both.confusion.kappa()).isCloseTo(0.6774602, within(1e-6));
    assertThat(IntStream.range(0, 5).mapToDouble(both.confusion::f1).toArray())
        .containsExactly(new double[] {0.72727, 0.78261, 0.76404, 0.66667, 0.75362}, within(1e-5));
  }

  @Test
  void confidenceIsJudgedOnTheEpochsThatBothStaged() {
    double[] confidences = {0.4, 0.6, 0.6, 0.9, 0.9, 0.9, 0.9, 0.9, Double.NaN, 0.3};
    int[] person = {1, 1, 0, 1, 0, 0, 0, 0, 0, Stages.NONE};
    Tally tally =
        Tally.of(
            person,
            Arrays.stream(confidences)
                .mapToObj(c -> new double[] {c, (1 - c) / 4, (1 - c) / 4, (1 - c) / 4, (1 - c) / 4})
                .toArray(double[][]::new));

    assertThat(tally.unstaged).isEqualTo(1);
    assertThat(tally.confusion.recall(0)).isEqualTo(1);
    // The quarter holds the first epoch and one of the two that tie: 1.5 of 3 errors.
    assertThat(tally.errorsInLeastSureQuarter()).isEqualTo(0.5);
    assertThat(tally.doubtfulShare()).isEqualTo(3 / 8.0);
    assertThat(tally.errorsInDoubtful()).isEqualTo(2 / 3.0);
    assertThat(tally.calibrationError()).isCloseTo((0.4 + 0.2 + 0.5) / 8, within(1e-9));
  }

  private static Tally night(int from, int to) {
    return Tally.of(
        IntStream.range(from, to).map(i -> i * i / 7 % 5).toArray(),
        IntStream.range(from, to)
            .mapToObj(i -> Stages.certain(i % 3 == 0 ? i / 3 % 5 : i * i / 7 % 5))
            .toArray(double[][]::new));
  }
}
