package rouse.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import rouse.Internal;

/** How two raters put the same items into classes. A ratio of nothing to nothing is NaN. */
public final class Confusion {
  private final int[][] counts;

  /** Takes each rater's class for each item, counted from 0. */
  public Confusion(int classes, int[] first, int[] second) {
    counts = new int[classes][classes];
    for (int item = 0; item < first.length; item++) {
      counts[first[item]][second[item]]++;
    }
  }

  /** The items of both together. */
  @Internal
  public Confusion plus(Confusion other) {
    Confusion sum = new Confusion(counts.length, new int[0], new int[0]);
    for (int c : classes().toArray()) {
      Arrays.setAll(sum.counts[c], second -> counts[c][second] + other.counts[c][second]);
    }
    return sum;
  }

  /** Twice the items that both put into a class, over those that each did. */
  @Internal
  public double f1(int c) {
    return 2.0 * counts[c][c] / (byFirst(c) + bySecond(c));
  }

  /** The share of the first rater's items of a class that the second put there too. */
  @Internal
  public double recall(int c) {
    return counts[c][c] / (double) byFirst(c);
  }

  public int count(int first, int second) {
    return counts[first][second];
  }

  public int items() {
    return classes().map(this::byFirst).sum();
  }

  /** The share of items that both put into the same class. */
  public double agreement() {
    return agreed() / items();
  }

  /** Cohen's kappa, unweighted; NaN if both put every item into one class. */
  public double kappa() {
    double items = items();
    double chance = classes().mapToDouble(c -> (double) byFirst(c) * bySecond(c)).sum();
    return (agreed() * items - chance) / (items * items - chance);
  }

  private double agreed() {
    return classes().map(c -> counts[c][c]).sum();
  }

  private int byFirst(int c) {
    return Arrays.stream(counts[c]).sum();
  }

  private int bySecond(int c) {
    return classes().map(row -> counts[row][c]).sum();
  }

  private IntStream classes() {
    return IntStream.range(0, counts.length);
  }
}
