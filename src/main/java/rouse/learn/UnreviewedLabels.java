package rouse.learn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.io.store.ScoringFile;
import rouse.stats.Interval;
import rouse.study.EventType;
import rouse.study.MissingChannelException;
import rouse.study.Suggestion;

/**
 * Holds an adapted model to the old one where nobody has looked. Reviewed time lies around events,
 * so a model fitted to it alone expects events everywhere, and figures on that time cannot show it.
 */
final class UnreviewedLabels {
  private UnreviewedLabels() {}

  /** The same nights, in which unreviewed time far from the old detector's suggestions is calm. */
  static Cohort to(Detector old, Cohort cohort, EventType target, Progress progress)
      throws IOException {
    List<Cohort.Member> held = new ArrayList<>();
    cohort.stream(target, progress, night -> held(old, night), held::add);
    return new Cohort(held);
  }

  private static Cohort.Member held(Detector old, Night night) throws MissingChannelException {
    if (!ScoringFile.isNamedAsOne(night.member().scoring())) {
      return night.member();
    }
    Detection detection =
        Detection.ofWhole(
            old.analyse(night.recording(), night.hypnogram()), night.recording().durationSeconds());
    List<Interval> calm = new ArrayList<>();
    double from = 0;
    for (Suggestion suggested : detection.likely()) {
      calm.add(new Interval(from, suggested.onsetSeconds() - ReviewedTime.MARGIN_SECONDS));
      from = Math.max(from, suggested.endSeconds() + ReviewedTime.MARGIN_SECONDS);
    }
    calm.add(new Interval(from, detection.toSecond()));
    calm.removeIf(span -> span.end() <= span.start());
    return night.member().assumingCalm(calm);
  }
}
