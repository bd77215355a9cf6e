package rouse.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;

/**
 * Gives rows their columns so that the sum of worths is greatest: the Hungarian method by shortest
 * augmenting paths. A search follows only the pairs that are possible, so it mostly stays near its
 * row. Each row also has a column of its own, worth nothing, which stands for having none.
 */
final class Assignment {
  private record Step(int column, int row, double distance) {}

  private final int columns;
  private final List<Map<Integer, Double>> worths = new ArrayList<>();
  private final int[] rowOf;
  private final int[] columnOf;
  private final double[] price;
  private final Comparator<Step> nearestFirst;

  Assignment(int columns, int rows) {
    this.columns = columns;
    rowOf = new int[columns + rows];
    columnOf = new int[rows];
    price = new double[columns + rows];
    Arrays.fill(rowOf, -1);
    Arrays.fill(columnOf, -1);
    nearestFirst =
        Comparator.comparingDouble(Step::distance)
            .thenComparing(step -> rowOf[step.column] >= 0)
            .thenComparingInt(Step::column);
  }

  /** Takes what each possible column is worth to the next row. */
  void addRow(Map<Integer, Double> possible) {
    int row = worths.size();
    worths.add(new TreeMap<>(possible));
    worths.get(row).put(columns + row, 0.0);
    Map<Integer, Step> reached = new HashMap<>();
    double distance = searchFrom(row, reached);
    reached.forEach((column, step) -> price[column] += distance - step.distance);
  }

  /** -1 for a column without a row. */
  int[] rowOfEachColumn() {
    return Arrays.copyOf(rowOf, columns);
  }

  /** Finds the nearest free column, moves each row on the way there, and says how far it was. */
  private double searchFrom(int row, Map<Integer, Step> reached) {
    PriorityQueue<Step> queue = new PriorityQueue<>(nearestFirst);
    offer(row, 0, queue);
    while (true) {
      Step step = queue.remove();
      if (reached.putIfAbsent(step.column, step) == null) {
        int holder = rowOf[step.column];
        if (holder < 0) {
          shift(step, reached);
          return step.distance;
        }
        offer(holder, step.distance - cost(holder, step.column), queue);
      }
    }
  }

  private void offer(int row, double distance, PriorityQueue<Step> queue) {
    for (int column : worths.get(row).keySet()) {
      queue.add(new Step(column, row, distance + cost(row, column)));
    }
  }

  private double cost(int row, int column) {
    return price[column] - worths.get(row).getOrDefault(column, 0.0);
  }

  private void shift(Step last, Map<Integer, Step> reached) {
    for (Step step = last; step != null; ) {
      int left = columnOf[step.row];
      rowOf[step.column] = step.row;
      columnOf[step.row] = step.column;
      step = reached.get(left);
    }
  }
}
