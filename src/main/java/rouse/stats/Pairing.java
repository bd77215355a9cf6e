package rouse.stats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Says which interval goes with which: one to one by any overlap, in as many pairs as {@link
 * EventCounts} finds, and of all ways to get that many the one whose pairs coincide best.
 */
public final class Pairing {
  /** An interval of each list. */
  public record Pair(Interval first, Interval second) {}

  private record Member(Interval interval, boolean isFirst) {}

  private Pairing() {}

  public static List<Pair> of(List<Interval> first, List<Interval> second) {
    List<Member> all = new ArrayList<>();
    first.forEach(interval -> all.add(new Member(interval, true)));
    second.forEach(interval -> all.add(new Member(interval, false)));
    all.sort(Comparator.comparingDouble(member -> member.interval.start()));
    List<Pair> pairs = new ArrayList<>();
    // Each chain of overlapping intervals is a problem of its own, and mostly a tiny one.
    for (int from = 0, to = 0; from < all.size(); from = to) {
      double end = all.get(to++).interval.end();
      while (to < all.size() && all.get(to).interval.start() < end) {
        end = Math.max(end, all.get(to++).interval.end());
      }
      pairChain(all.subList(from, to), pairs);
    }
    return pairs;
  }

  private static void pairChain(List<Member> chain, List<Pair> pairs) {
    List<Interval> first = chain.stream().filter(Member::isFirst).map(Member::interval).toList();
    List<Interval> second = chain.stream().filter(m -> !m.isFirst).map(Member::interval).toList();
    boolean firstIsFewer = first.size() <= second.size();
    List<Interval> rows = firstIsFewer ? first : second;
    List<Interval> columns = firstIsFewer ? second : first;
    int[] rowOf = assign(rows, columns);
    for (int column = 0; column < columns.size(); column++) {
      if (rowOf[column] >= 0) {
        Interval a = rows.get(rowOf[column]);
        Interval b = columns.get(column);
        pairs.add(firstIsFewer ? new Pair(a, b) : new Pair(b, a));
      }
    }
  }

  /** Each column's row, or -1. Both lists are by start, so one sweep finds all that overlap. */
  private static int[] assign(List<Interval> rows, List<Interval> columns) {
    Assignment assignment = new Assignment(columns.size(), rows.size());
    List<Integer> open = new ArrayList<>();
    int begun = 0;
    for (Interval row : rows) {
      while (begun < columns.size() && columns.get(begun).start() < row.end()) {
        open.add(begun++);
      }
      open.removeIf(column -> columns.get(column).end() <= row.start());
      Map<Integer, Double> worths = new TreeMap<>();
      for (int column : open) {
        if (overlap(row, columns.get(column)) > Interval.SLACK) {
          worths.put(column, worth(row, columns.get(column), rows.size()));
        }
      }
      assignment.addRow(worths);
    }
    return assignment.rowOfEachColumn();
  }

  /** Intersection over union, on top of so much that one more pair outweighs any better fit. */
  private static double worth(Interval a, Interval b, int mostPairs) {
    double shared = overlap(a, b);
    double union = Math.max(a.end(), b.end()) - Math.min(a.start(), b.start());
    return mostPairs + shared / union;
  }

  private static double overlap(Interval a, Interval b) {
    return Math.min(a.end(), b.end()) - Math.max(a.start(), b.start());
  }
}
