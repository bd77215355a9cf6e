package rouse.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One analysis on its way through a night, stretch by stretch. */
final class Pass {
  private final int seconds;
  private final Sweep survey;
  private final Sweep detection;
  private Detector.Analysis analysis;

  Pass(Detector.Analysis analysis, double durationSeconds) {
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
    return take(detection, focusSeconds, stretches)
        .map(from -> analysis.detect(from, endOf(from)))
        .toList();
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

  private int endOf(int fromSecond) {
    return Math.min(seconds, fromSecond + Detection.STRETCH_SECONDS);
  }

  private static Stream<Integer> take(Sweep sweep, double focusSeconds, int stretches) {
    List<Integer> starts = new ArrayList<>();
    while (starts.size() < stretches && !sweep.isDone()) {
      starts.add(sweep.takeFrom(focusSeconds));
    }
    return starts.size() > 1 ? starts.parallelStream() : starts.stream();
  }
}
