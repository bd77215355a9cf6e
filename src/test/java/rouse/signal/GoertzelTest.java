package rouse.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class GoertzelTest {
  @Test
  void aSineHasItsPowerAtItsOwnFrequencyAndNoneAtAnother() {
    double[] second = new double[200];
    Arrays.setAll(second, i -> 3 * Math.sin(2 * Math.PI * 50 * i / 200 + 0.4));
    assertThat(Goertzel.power(second, 50, 200)).isCloseTo(Math.pow(3 * 200 / 2.0, 2), within(1e-6));
    assertThat(Goertzel.power(second, 60, 200)).isCloseTo(0, within(1e-6));
  }
}
