package rouse.stats;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How detections compare with true events. A ratio of nothing to nothing is NaN. */
public record EventCounts(int found, int missed, int falseAlarms) {
  public static final EventCounts NONE = new EventCounts(0, 0, 0);

  /**
   * Matches one to one by any overlap, in as many pairs as can be. An event, or a detection left
   * without one, is counted only if it passes the test.
   */
  public static EventCounts match(
      List<Interval> events, List<Interval> detections, Predicate<Interval> counts) {
    List<Interval> countedEvents = events.stream().filter(counts).toList();
    List<Interval> countedDetections = detections.stream().filter(counts).toList();
    // One matching reaches both of these maxima (the Mendelsohn-Dulmage theorem).
    int found = mostPairs(countedEvents, detections);
    int excused = mostPairs(events, countedDetections);
    return new EventCounts(found, countedEvents.size() - found, countedDetections.size() - excused);
  }

  public EventCounts plus(EventCounts more) {
    return new EventCounts(
        found + more.found, missed + more.missed, falseAlarms + more.falseAlarms);
  }

  public double precision() {
    return found / (double) (found + falseAlarms);
  }

  public double recall() {
    return found / (double) (found + missed);
  }

  public double f1() {
    return 2.0 * found / (2.0 * found + missed + falseAlarms);
  }

  /** Whatever ends first loses nothing by taking, of its partners, the one that ends first. */
  private static int mostPairs(List<Interval> some, List<Interval> others) {
    Deque<Interval> left = byEnd(some);
    Deque<Interval> right = byEnd(others);
    double longest =
        Stream.concat(some.stream(), others.stream())
            .mapToDouble(interval -> interval.end() - interval.start())
            .max()
            .orElse(0);
    int pairs = 0;
    while (!left.isEmpty() && !right.isEmpty()) {
      boolean leftFirst = left.getFirst().end() <= right.getFirst().end();
      Interval first = (leftFirst ? left : right).removeFirst();
      for (Iterator<Interval> rest = (leftFirst ? right : left).iterator(); rest.hasNext(); ) {
        Interval partner = rest.next();
        if (partner.end() - longest > first.end()) {
          // Whatever ends later still cannot start in time either.
          break;
        }
        if (partner.start() < first.end() - Interval.SLACK) {
          rest.remove();
          pairs++;
          break;
        }
      }
    }
    return pairs;
  }

  private static Deque<Interval> byEnd(List<Interval> intervals) {
    return intervals.stream()
        .sorted(Comparator.comparingDouble(Interval::end))
        .collect(Collectors.toCollection(ArrayDeque::new));
  }
}
