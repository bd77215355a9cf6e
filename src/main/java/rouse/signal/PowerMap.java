package rouse.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import rouse.Internal;

/**
 * Power over time and frequency: a one-sided density for each sample of a series. Real and analytic
 * maps are on one scale, on which a sine of amplitude A holds A²/2. Densities are signed.
 *
 * @param rateHz of the series, and so of the spectra
 */
public record PowerMap(double rateHz, List<Spectrum> spectra) {
  public PowerMap {
    spectra = List.copyOf(spectra);
  }

  /** The map of a series without gaps. Its mean is not removed. */
  public static PowerMap of(
      CohenDistribution distribution, double[] samples, double rateHz, boolean analytic) {
    IntStream times = IntStream.range(0, samples.length);
    return new PowerMap(rateHz, spectra(distribution, samples, rateHz, analytic, times).toList());
  }

  /**
   * A map's spectra, each computed when it is asked for. Those of a real series end at a quarter of
   * the rate: above that the distribution only mirrors them.
   */
  static Stream<Spectrum> spectra(
      CohenDistribution distribution,
      double[] samples,
      double rateHz,
      boolean analytic,
      IntStream times) {
    int bins = distribution.bins();
    int kept = (analytic ? bins : bins / 2) + 1;
    // The analytic signal has twice the power; a real one has half of it in the mirror image.
    double scale = (analytic ? 0.5 : 2) / (rateHz / 2);
    return distribution
        .rows(samples, analytic, times)
        .map(
            row -> {
              double[] density = new double[kept];
              for (int bin = 0; bin < kept; bin++) {
                density[bin] = scale * row[bin % bins];
              }
              return new Spectrum(rateHz / (2 * bins), density);
            });
  }

  /** The power of each sample: its square, or half the squared envelope of the analytic signal. */
  public static double[] instantaneousPower(double[] samples, boolean analytic) {
    double[] quadrature = analytic ? ComplexSeries.analytic(samples).imaginary : samples;
    double[] power = new double[samples.length];
    Arrays.setAll(power, i -> (samples[i] * samples[i] + quadrature[i] * quadrature[i]) / 2);
    return power;
  }

  /** The signed power over all frequencies at each time. */
  public double[] marginal() {
    return spectra.stream().mapToDouble(s -> s.power(0, (s.bins() - 1) * s.binHz())).toArray();
  }

  /** The signed power in a band at each time. */
  public double[] power(double fromHz, double toHz) {
    return spectra.stream().mapToDouble(spectrum -> spectrum.power(fromHz, toHz)).toArray();
  }

  /**
   * Each signed spectrum averaged with its neighbours in time, under a Hamming window of an odd
   * length.
   */
  @Internal
  public PowerMap smoothed(int window) {
    return new PowerMap(
        rateHz,
        IntStream.range(0, spectra.size()).mapToObj(time -> meanAround(time, window)).toList());
  }

  private Spectrum meanAround(int time, int window) {
    double[] sums = new double[spectra.get(time).bins()];
    double total = 0;
    for (int other = Math.max(0, time - window / 2);
        other <= Math.min(spectra.size() - 1, time + window / 2);
        other++) {
      double weight = CohenMap.hamming(other - time, window);
      total += weight;
      for (int bin = 0; bin < sums.length; bin++) {
        sums[bin] += weight * spectra.get(other).density(bin);
      }
    }
    return new Spectrum(spectra.get(time).binHz(), MathArrays.scale(1 / total, sums));
  }

  /** The map of absolute values. */
  public PowerMap absolute() {
    return new PowerMap(rateHz, spectra.stream().map(Spectrum::absolute).toList());
  }
}
