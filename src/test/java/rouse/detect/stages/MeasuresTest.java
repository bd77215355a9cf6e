package rouse.detect.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The reference values are NumPy's and SciPy's, from the definitions in docs/staging.md. */
class MeasuresTest {
  private static final double[] EPOCH =
      IntStream.range(0, 3000)
          .mapToDouble(
              n ->
                  30 * Math.sin(0.07 * n + 0.3)
                      + 12 * Math.sin(0.81 * n)
                      + 5 * Math.sin(2.3 * n + 1)
                      + (n > 900 ? 20 * Math.pow(Math.sin(0.013 * n), 3) : 0)
                      + 60 * Math.exp(-Math.pow((n - 2000) / 40.0, 2)))
          .toArray();

  @Test
  void theWaveMeasuresAreThoseOfTheTables() {
    float[] expected = {
      26.74863f, 39.55702f, 0.306496f, 0.087949f, 260, 0.351938f, 3.895317f, 0.817209f, 1419,
      4.199289f
    };
    assertThat(WaveMeasures.of(EPOCH)).containsExactly(expected, within(1e-4f));
  }

  @Test
  void levelsAndBurstsAreThoseOfSciPysSpectrogram() {
    float[] expected = {
      14.033f, 13.1541f, 4.7551f, 0.1913f, -2.7341f, -2.3584f, 0.9055f, 11.7364f, 9.2535f, -1.0675f,
      -4.9998f, -8.0488f, -6.9225f, 8.195f, 0.76505f, 0.2048f
    };
    assertThat(Arrays.copyOf(spectral(EPOCH), expected.length))
        .containsExactly(expected, within(1e-3f));
  }

  @Test
  void aSpindleRaisesItsMarkAndAnAlphaBurstDoesNot() {
    float none = spindleMark(13, 0);

    assertThat(spindleMark(13, 3)).isGreaterThan(none + 2);
    assertThat(spindleMark(9, 3)).isLessThan(none + 0.2f);
  }

  private static float spindleMark(double hz, double size) {
    Random random = new Random(1);
    double[] samples = new double[3000];
    Arrays.setAll(
        samples,
        n ->
            random.nextGaussian()
                + size
                    * Math.exp(-Math.pow((n - 1550) / 60.0, 2))
                    * Math.sin(hz * n * Math.PI / 50));
    return spectral(samples)[SpectralMeasures.FIRST_MARK];
  }

  private static float[] spectral(double[] samples) {
    return SpectralMeasures.of(
        IntStream.range(0, 29).mapToObj(i -> SpectralMeasures.power(samples, 100 * i)).toList());
  }
}
