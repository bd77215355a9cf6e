package rouse.detect.breathing;

import java.util.List;
import rouse.detect.Findings;

/** The falls in a night's breathing. No edit of the scoring changes them. */
record Falls(Hookup hookup, BreathingDetector rules, Findings<Fall> found) {
  Falls(Hookup hookup, BreathingDetector rules, double durationSeconds) {
    this(
        hookup,
        rules,
        new Findings<>(
            durationSeconds,
            (from, to) -> new FallSearch(hookup, rules, from, to).falls(),
            Fall::onsetSeconds));
  }

  List<Fall> startingIn(double fromSeconds, double toSeconds) {
    return found.startingIn(fromSeconds, toSeconds);
  }
}
