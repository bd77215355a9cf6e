package rouse.learn;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import rouse.Internal;

/** A figure and its 95% interval. Each is NaN where it cannot be known. */
public record Estimate(double value, double low, double high) {
  /** The percentile interval, of those resamples in which the figure exists. */
  @Internal
  public static Estimate of(double value, double[] resamples) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(Arrays.stream(resamples).filter(Double::isFinite).toArray());
    return new Estimate(value, percentile.evaluate(2.5), percentile.evaluate(97.5));
  }
}
