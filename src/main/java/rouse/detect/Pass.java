package rouse.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import rouse.study.Recording;

/** One analysis on its way through a night, stretch by stretch. */
final class Pass {
  /** A stretch this far from any sample has nothing that a detector could find. */
  private static final int GAP_MARGIN_SECONDS = Detection.STRETCH_SECONDS;

  private final BiPredicate<Integer, Integer> isGap;
  private final int seconds;
  private final Sweep survey;
  private final Sweep detection;
  private Detector.Analysis analysis;

  Pass(Detector.Analysis analysis, double durationSeconds) {
    this(analysis, durationSeconds, (from, to) -> false);
  }

  /** Spares the analysis the recording's gaps. */
  Pass(Detector.Analysis analysis, Recording recording) {
    this(analysis, recording.durationSeconds(), recording::isGap);
  }

  private Pass(
      Detector.Analysis analysis, double durationSeconds, BiPredicate<Integer, Integer> isGap) {
    this.isGap = isGap;
    this.analysis = analysis;
    seconds = Detection.secondsIn(durationSeconds);
    survey = new Sweep(seconds, Detection.STRETCH_SECONDS);
    detection = new Sweep(seconds, Detection.STRETCH_SECONDS);
  }

  Detector.Analysis analysis() {
    return analysis;
  }

  /** Does up to so many stretches at once, on as many cores. A step of a survey has no results. */
  List<Detection> step(double focusSeconds, int stretches) {
    if (analysis.surveys() && !survey.isDone()) {
      take(survey, focusSeconds, stretches).forEach(from -> analysis.survey(from, endOf(from)));
      return List.of();
    }
    return take(detection, focusSeconds, stretches).map(this::detect).toList();
  }

  /** A survey is nearly all the work of an analysis that needs one. */
  double fraction() {
    return analysis.surveys()
        ? 0.9 * survey.fraction() + 0.1 * detection.fraction()
        : detection.fraction();
  }

  boolean isDone() {
    return seconds == 0 || detection.isDone();
  }

  void continueWith(Detector.Analysis revised) {
    analysis = revised;
  }

  /** Has a span done again; the whole night, if every result rests on all of it. */
  void redo(double fromSeconds, double toSeconds) {
    boolean all = analysis.surveys();
    detection.giveBack(all ? 0 : fromSeconds, all ? seconds : toSeconds);
  }

  /** An analysis that surveys may carry a person's stages through a gap, so it is always asked. */
  private Detection detect(int fromSecond) {
    int toSecond = endOf(fromSecond);
    return !analysis.surveys() && isDeepInGap(fromSecond)
        ? new Detection(fromSecond, new float[toSecond - fromSecond], List.of())
        : analysis.detect(fromSecond, toSecond);
  }

  private boolean isDeepInGap(int fromSecond) {
    return isGap.test(fromSecond - GAP_MARGIN_SECONDS, endOf(fromSecond) + GAP_MARGIN_SECONDS);
  }

  private int endOf(int fromSecond) {
    return Math.min(seconds, fromSecond + Detection.STRETCH_SECONDS);
  }

  /** Those in a gap cost next to nothing, so they do not count. */
  private Stream<Integer> take(Sweep sweep, double focusSeconds, int stretches) {
    List<Integer> starts = new ArrayList<>();
    for (int counted = 0; counted < stretches && !sweep.isDone(); ) {
      int start = sweep.takeFrom(focusSeconds);
      starts.add(start);
      counted += isDeepInGap(start) ? 0 : 1;
    }
    return stretches > 1 && starts.size() > 1 ? starts.parallelStream() : starts.stream();
  }
}
