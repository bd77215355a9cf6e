package rouse.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import rouse.Internal;

/**
 * Some {@link ClusteredMean}s less some others, with a cluster-robust error for each column. If two
 * means have the same clusters, all of one weight, that is the paired t-test of the clusters'
 * means.
 */
@Internal
public final class Contrast {
  private final double[] estimates;

  /** Indexed by cluster and by column. */
  private final double[][] pulls;

  /** Each cluster's part in the variance, as the weights foretell it. */
  private final double[] shares;

  /** The means have the same columns; at least one is added. */
  public Contrast(List<ClusteredMean> added, List<ClusteredMean> subtracted) {
    List<ClusteredMean> means = Stream.concat(added.stream(), subtracted.stream()).toList();
    List<Object> clusters =
        means.stream().flatMap(mean -> mean.clusters().stream()).distinct().toList();
    estimates = new double[added.get(0).columns()];
    pulls = new double[clusters.size()][estimates.length];
    double[] parts = new double[clusters.size()];
    for (int m = 0; m < means.size(); m++) {
      ClusteredMean mean = means.get(m);
      double sign = m < added.size() ? 1 : -1;
      Arrays.setAll(estimates, column -> estimates[column] + sign * mean.mean(column));
      double[] own = clusters.stream().mapToDouble(mean::share).toArray();
      double variance = StatUtils.sumSq(own);
      for (int c = 0; c < own.length; c++) {
        parts[c] += variance * own[c];
        double[] pull = mean.pull(clusters.get(c));
        double[] sum = pulls[c];
        Arrays.setAll(sum, column -> sum[column] + sign * pull[column]);
      }
    }
    shares = MathArrays.normalizeArray(parts, 1);
  }

  /**
   * The degrees of freedom are one less than the number of equal clusters that would tell as much.
   */
  public TTest test(int column) {
    double variance = Arrays.stream(pulls).mapToDouble(pull -> pull[column] * pull[column]).sum();
    return new TTest(estimates[column], Math.sqrt(variance), 1 / StatUtils.sumSq(shares) - 1);
  }

  /** The runs of columns that differ from 0 by more than chance, were the columns a curve. */
  public List<ClusterPermutation.Run> runs(long seed) {
    double[][] parts = new double[pulls.length][estimates.length];
    for (int c = 0; c < parts.length; c++) {
      double share = shares[c];
      double[] pull = pulls[c];
      Arrays.setAll(
          parts[c], column -> share * estimates[column] + Math.sqrt(1 - share) * pull[column]);
    }
    return ClusterPermutation.runs(parts, seed);
  }
}
