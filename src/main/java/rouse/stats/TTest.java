package rouse.stats;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import rouse.Internal;

/**
 * A two-sided t-test. With fewer than two values, or none that differ, {@code p} is NaN.
 *
 * @param difference of the means; for one sample, its mean
 */
public record TTest(double difference, double standardError, double degreesOfFreedom) {
  /** Of the mean against 0. */
  public static TTest ofMean(double[] values) {
    int n = values.length;
    double error = n < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values) / n);
    return new TTest(StatUtils.mean(values), error, n - 1);
  }

  /** Of two measurements of the same subjects, the first less the second. */
  public static TTest paired(double[] first, double[] second) {
    return ofMean(MathArrays.ebeSubtract(first, second));
  }

  /** Welch's test of two groups, which need not have the same variance. */
  public static TTest ofGroups(double[] first, double[] second) {
    TTest a = ofMean(first);
    TTest b = ofMean(second);
    double error = Math.hypot(a.standardError, b.standardError);
    double shares =
        Math.pow(a.standardError / error, 4) / a.degreesOfFreedom
            + Math.pow(b.standardError / error, 4) / b.degreesOfFreedom;
    return new TTest(a.difference - b.difference, error, 1 / shares);
  }

  public double t() {
    return standardError > 0 ? difference / standardError : Double.NaN;
  }

  public double p() {
    return FTail.of(t() * t(), 1, degreesOfFreedom);
  }

  /** How far the 95 % confidence interval reaches to each side; NaN where {@link #p} is. */
  @Internal
  public double margin() {
    return standardError > 0 ? standardError * critical(degreesOfFreedom) : Double.NaN;
  }

  /** The value that |t| exceeds by chance one time in twenty. */
  static double critical(double degreesOfFreedom) {
    return degreesOfFreedom > 0
        ? new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(0.975)
        : Double.NaN;
  }

  /** The p-value as one of so many comparisons. */
  public double bonferroni(int comparisons) {
    return Math.min(1, p() * comparisons);
  }
}
