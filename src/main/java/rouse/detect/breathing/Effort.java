package rouse.detect.breathing;

import static rouse.detect.breathing.Resampled.RATE_HZ;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import rouse.study.EventType;

/** What the belts do during an apnea, which gives its type. */
enum Effort {
  CONTINUES(EventType.APNEA_OBSTRUCTIVE, "effort continues"),
  ABSENT(EventType.APNEA_CENTRAL, "no effort"),
  RESUMES(EventType.APNEA_MIXED, "no effort at first, then it resumes"),
  UNKNOWN(EventType.APNEA, "effort unknown");

  /** The heartbeat alone moves a belt by up to about a tenth of a breath. */
  private static final double LEAST_SHARE = 0.15;

  /** A thermal sensor lags the belts, so they are not read at the very ends. */
  private static final int LAG = 3 * RATE_HZ / 2;

  final EventType type;
  final String words;

  Effort(EventType type, String words) {
    this.type = type;
    this.words = words;
  }

  static Effort during(Breaths.Lull apnea, List<Breaths> allBelts) {
    List<Breaths> belts = allBelts.stream().filter(belt -> !belt.isLostIn(apnea)).toList();
    if (belts.isEmpty()) {
      return UNKNOWN;
    }
    IntPredicate still = at -> belts.stream().allMatch(belt -> belt.shareAt(at) < LEAST_SHARE);
    int lag = Math.min(LAG, (apnea.endWindow() - apnea.firstWindow() - 1) / 2);
    int first = apnea.firstWindow() + lag;
    int end = apnea.endWindow() - lag;
    boolean startsStill = IntStream.range(first, Math.min(end, first + LAG)).anyMatch(still);
    if (startsStill && !still.test(end - 1)) {
      return RESUMES;
    }
    return 2 * IntStream.range(first, end).filter(still).count() > end - first ? ABSENT : CONTINUES;
  }
}
