package rouse.detect.hrv;

import static rouse.detect.hrv.Intervals.EVEN_RATE_HZ;

import java.util.List;
import java.util.stream.Stream;
import rouse.heart.HrvBand;

/**
 * Shares of power and the HF pole, from an autoregressive model of the evenly sampled intervals.
 *
 * @param withVlf false for a window that is too short to hold such waves
 */
record Spectra(String prefix, int windowSeconds, int order, boolean withVlf) {
  /** The Task Force's five minutes, with 8 s of memory. */
  static final Spectra LONG = new Spectra("", 300, 16, true);

  /** One epoch, which holds a whole wave of the lowest LF. */
  static final Spectra SHORT = new Spectra("short_", 30, 10, false);

  /** What varies less is a pacemaker and rounding, which has no spectrum or scaling. */
  static final double LEAST_VARIANCE_MS2 = 1e-4;

  private static final double LEAST_FILLED = 0.8;

  List<String> names() {
    return Stream.of(
            "vlf_share", "lf_share", "hf_share", "lf_hf", "hf_pole_modulus", "hf_pole_phase_rad")
        .skip(withVlf ? 0 : 1)
        .map(name -> prefix + name)
        .toList();
  }

  SlidingFeatures over(Intervals intervals, int fromSecond, int toSecond) {
    int length = windowSeconds * EVEN_RATE_HZ;
    double start = fromSecond + 0.5 - windowSeconds / 2.0 + 0.5 / EVEN_RATE_HZ;
    Autocovariance window =
        new Autocovariance(
            intervals.even(start, (toSecond - fromSecond) * EVEN_RATE_HZ + length), order);
    Autoregression model = new Autoregression(order);
    return (second, row, column) -> {
      int first = (second - fromSecond) * EVEN_RATE_HZ;
      window.slideTo(first, first + length);
      if (window.known() >= LEAST_FILLED * length) {
        double[] covariances = window.byLag();
        if (covariances[0] > LEAST_VARIANCE_MS2 && model.fit(covariances)) {
          write(model, row, column);
        }
      }
    };
  }

  private void write(Autoregression model, float[] row, int firstColumn) {
    int column = firstColumn;
    double belowLf = model.shareBelow(radians(HrvBand.LF.lowHz()));
    double belowHf = model.shareBelow(radians(HrvBand.HF.lowHz()));
    double lf = belowHf - belowLf;
    double hf = model.shareBelow(radians(HrvBand.HF.highHz())) - belowHf;
    if (withVlf) {
      row[column++] = (float) (belowLf - model.shareBelow(radians(HrvBand.VLF.lowHz())));
    }
    row[column++] = (float) lf;
    row[column++] = (float) hf;
    row[column++] = (float) (lf / hf);
    Autoregression.Pole pole =
        model.sharpestPole(radians(HrvBand.HF.lowHz()), radians(HrvBand.HF.highHz()));
    row[column++] = (float) pole.modulus();
    row[column] = (float) pole.phase();
  }

  private static double radians(double hz) {
    return 2 * Math.PI * hz / EVEN_RATE_HZ;
  }
}
