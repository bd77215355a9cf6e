package rouse.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import rouse.Internal;

/**
 * Maris and Oostenveld's test of where a mean curve leaves 0. Neighbouring times with a large t
 * form a run, whose sum of t is held against the largest sum that appears when whole curves are
 * turned upside down at random. That keeps the curves' correlation in time, and corrects for
 * looking at every time.
 */
@Internal
public final class ClusterPermutation {
  /** With more ways to turn the curves than this, so many are drawn; else all are tried. */
  private static final int MOST_TURNS = 1024;

  /** Neighbouring columns from the first to the last, and the sum of their t. */
  public record Run(int first, int last, double mass, double p) {}

  private final double[][] curves;
  private final double[] squares;
  private final double threshold;

  private ClusterPermutation(double[][] curves) {
    this.curves = curves;
    squares = new double[curves[0].length];
    Arrays.setAll(
        squares, i -> Arrays.stream(curves).mapToDouble(curve -> curve[i] * curve[i]).sum());
    threshold = TTest.critical(curves.length - 1);
  }

  /** Every run of at least one independent curve, however large its p. */
  static List<Run> runs(double[][] curves, long seed) {
    ClusterPermutation test = new ClusterPermutation(curves);
    boolean all = Math.pow(2, curves.length) <= MOST_TURNS;
    SplittableRandom random = new SplittableRandom(seed);
    // The first way turns nothing, so the data themselves count and p is never 0.
    double[] largest =
        IntStream.range(0, all ? 1 << curves.length : MOST_TURNS)
            .mapToObj(
                way ->
                    test.find(
                        curve ->
                            (all || way == 0) ? (way >> curve & 1) == 1 : random.nextBoolean()))
            .mapToDouble(
                runs -> runs.stream().mapToDouble(run -> Math.abs(run.mass)).max().orElse(0))
            .toArray();
    return test.find(curve -> false).stream()
        .map(
            run ->
                new Run(run.first, run.last, run.mass, shareReaching(largest, Math.abs(run.mass))))
        .toList();
  }

  private static double shareReaching(double[] largest, double mass) {
    return (double) Arrays.stream(largest).filter(other -> other >= mass).count() / largest.length;
  }

  private List<Run> find(IntPredicate turned) {
    double[] t = t(turned);
    List<Run> runs = new ArrayList<>();
    for (int first = 0, end = 0; first < t.length; first = Math.max(end, first + 1)) {
      double mass = 0;
      for (end = first; end < t.length && t[end] * Math.signum(t[first]) > threshold; end++) {
        mass += t[end];
      }
      if (end > first) {
        runs.add(new Run(first, end - 1, mass, Double.NaN));
      }
    }
    return runs;
  }

  private double[] t(IntPredicate turned) {
    int n = curves.length;
    double[] sums = new double[squares.length];
    for (int c = 0; c < n; c++) {
      double sign = turned.test(c) ? -1 : 1;
      for (int i = 0; i < sums.length; i++) {
        sums[i] += sign * curves[c][i];
      }
    }
    Arrays.setAll(sums, i -> sums[i] / Math.sqrt((n * squares[i] - sums[i] * sums[i]) / (n - 1)));
    return sums;
  }
}
