package rouse.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rouse.demo.Night.rms;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;

class NoiseTest {
  private static final double[] NOISE =
      Noise.shaped(new SeededRandom(1), 200, Noise.band(4, 7, 4))
          .play(new SeededRandom(2), Waveform.constant(3), 50)
          .sample(0, 1 << 19, 200);

  @Test
  void itsSizeIsAsAskedAtEveryPlaceInAGrain() {
    for (int place = 0; place < 400; place += 25) {
      int offset = place;
      assertThat(rms(IntStream.range(0, 1300).mapToDouble(i -> NOISE[400 * i + offset]).toArray()))
          .isCloseTo(3, within(0.25));
    }
  }

  /** A 7 Hz sine with an RMS of 3 moves by 0.66 RMS from one sample to the next. */
  @Test
  void itHasNoSeams() {
    assertThat(
            IntStream.range(1, NOISE.length)
                .mapToDouble(i -> Math.abs(NOISE[i] - NOISE[i - 1]))
                .max()
                .orElseThrow())
        .isLessThan(6 * 0.66);
  }

  @Test
  void itResemblesItselfAtNoLagOverTwoSeconds() {
    double[] spectrum = NOISE.clone();
    DoubleFFT_1D fft = new DoubleFFT_1D(spectrum.length);
    fft.realForward(spectrum);
    for (int k = 0; k < spectrum.length; k += 2) {
      spectrum[k] = spectrum[k] * spectrum[k] + spectrum[k + 1] * spectrum[k + 1];
      spectrum[k + 1] = 0;
    }
    fft.realInverse(spectrum, true);
    assertThat(StatUtils.max(spectrum, 400, spectrum.length / 2) / spectrum[0]).isLessThan(0.06);
  }
}
