package rouse.stats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import rouse.Internal;

/**
 * A weighted mean of rows that come in clusters, such as the events of one person. Clusters are
 * independent of each other, and the rows within one need not be. For one thread.
 */
@Internal
public final class ClusteredMean {
  private final Map<Object, Double> weights = new LinkedHashMap<>();
  private final Map<Object, double[]> sums = new HashMap<>();
  private final double[] total;
  private double totalWeight;

  public ClusteredMean(int columns) {
    total = new double[columns];
  }

  /** Rows with equal keys are of one cluster. */
  public void add(Object cluster, double weight, double[] row) {
    weights.merge(cluster, weight, Double::sum);
    totalWeight += weight;
    double[] sum = sums.computeIfAbsent(cluster, key -> new double[total.length]);
    for (int column = 0; column < total.length; column++) {
      sum[column] += weight * row[column];
      total[column] += weight * row[column];
    }
  }

  int columns() {
    return total.length;
  }

  Set<Object> clusters() {
    return weights.keySet();
  }

  double mean(int column) {
    return total[column] / totalWeight;
  }

  /** A cluster's part of the weight. */
  double share(Object cluster) {
    return weights.getOrDefault(cluster, 0.0) / totalWeight;
  }

  /**
   * How far a cluster pulls the mean. A heavy one has pulled the mean towards itself, which hides
   * its distance, so that is made up for (Bell and McCaffrey's CR2). NaN for an only cluster.
   */
  double[] pull(Object cluster) {
    double[] pull = new double[total.length];
    double[] sum = sums.get(cluster);
    if (sum != null) {
      double share = share(cluster);
      double scale = weights.size() > 1 ? 1 / Math.sqrt(1 - share) : Double.NaN;
      Arrays.setAll(pull, column -> scale * (sum[column] / totalWeight - share * mean(column)));
    }
    return pull;
  }
}
