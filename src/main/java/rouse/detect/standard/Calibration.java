package rouse.detect.standard;

import rouse.detect.Confidence;

/**
 * How the networks' log odds are read under one combination of sensors.
 *
 * @param threshold the probability from which a peak is best called an arousal
 */
public record Calibration(double slope, double offset, double threshold) {
  public Calibration {
    if (!(slope > 0 && Double.isFinite(slope + offset) && threshold > 0 && threshold < 1)) {
      throw new IllegalArgumentException("a calibration is missing or damaged");
    }
  }

  public double probability(double logOdds) {
    return 1 / (1 + StrictMath.exp(-(slope * logOdds + offset)));
  }

  double confidence(double probability) {
    return Confidence.of(probability, threshold);
  }
}
