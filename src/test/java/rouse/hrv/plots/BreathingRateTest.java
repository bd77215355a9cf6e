package rouse.hrv.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rouse.heart.Stretch;
import rouse.study.Signal;

class BreathingRateTest {
  @Test
  void followsTheBreathsAndGivesNoneInAnApnea() {
    double[] flow =
        IntStream.range(0, 25 * 150)
            .mapToDouble(i -> i / 25.0)
            .map(t -> t > 100 ? 0 : Math.sin(2 * Math.PI * (t < 50 ? 0.2 : 0.35) * t))
            .toArray();
    double[] hz = BreathingRate.over(Signal.of(25, flow), new Stretch(0, 150)).values();

    assertThat(hz[25]).isCloseTo(0.2, within(0.01));
    assertThat(hz[75]).isCloseTo(0.35, within(0.01));
    assertThat(hz[125]).isNaN();
  }
}
