package rouse.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlowSignalTest {
  @Test
  void aSoundIsAsLoudAsItsDeviationAndSilenceIsZeroWhateverItsOffset() {
    double[] samples =
        IntStream.range(0, 200).mapToDouble(n -> n < 100 ? 7 : 7 + (n % 2 == 0 ? 3 : -3)).toArray();
    assertThat(new SlowSignal(Signal.of(100, samples)).loudness(0, 1, 3))
        .containsExactly(0, 3, Float.NaN);
  }

  @Test
  void mediansAreSamplesAtAnyRateAndAcrossBlocks() {
    double[] steps = IntStream.range(0, 250_000).mapToDouble(n -> Math.floor(n / 250.0)).toArray();
    float[] medians = new SlowSignal(Signal.of(250, steps)).medians(0, 1, 1000);
    assertThat(IntStream.range(0, 1000)).allMatch(second -> medians[second] == second);
    assertThat(new SlowSignal(Signal.of(0.5, new double[] {1, 3})).medians(0, 1, 4))
        .containsExactly(1, 1, 3, 3);
  }
}
