package rouse.detect.legs;

import static rouse.detect.legs.EmgLevel.STEPS_PER_SECOND;

import java.util.ArrayList;
import java.util.List;
import rouse.detect.UnfilteredTrace;
import rouse.study.LegSeries;
import rouse.study.montage.Derivation;

/** Finds the bursts in the EMG of one leg. */
record Leg(UnfilteredTrace trace, LegDetector rules) {
  private static final int QUIET_STEPS = STEPS_PER_SECOND / 2;

  /** The rules assume a rest of at most this. Above it, noise alone would cross their levels. */
  private static final double NOISIEST_REST_MICROVOLTS = 8;

  /** What the rest of a trace without a unit is taken to be. */
  private static final double USUAL_REST_MICROVOLTS = 3;

  private static final int MARGIN_SECONDS =
      EmgLevel.REST_SECONDS + 2 * (int) LegSeries.LONGEST_SECONDS;

  boolean isInMicrovolts() {
    return trace.signal() instanceof Derivation derivation
        && derivation.unit().equals(Derivation.MICROVOLTS);
  }

  /** Those of the right length that start in a span, by time. */
  List<Movement> bursts(int fromSecond, int toSecond) {
    int first = fromSecond - MARGIN_SECONDS;
    EmgLevel emg = new EmgLevel(trace.signal(), first, toSecond + MARGIN_SECONDS - first);
    double restPerMicrovolt = isInMicrovolts() ? NOISIEST_REST_MICROVOLTS : USUAL_REST_MICROVOLTS;
    double leastScale = isInMicrovolts() ? 1 : 0;
    List<Movement> bursts = new ArrayList<>();
    for (int step = 0; step < emg.steps(); ) {
      double rest = emg.restAt(step);
      double scale = Math.max(leastScale, rest / restPerMicrovolt);
      double leastRise = scale * rules.onsetMicrovolts();
      if (!(leastRise > 0 && emg.exceeds(step, rest + leastRise))) {
        step++;
        continue;
      }
      int end = endOf(emg, step, scale * rules.offsetMicrovolts());
      double onset = secondsAt(first, step);
      double seconds = (double) (end - step) / STEPS_PER_SECOND;
      if (onset >= fromSecond
          && onset < toSecond
          && seconds >= LegSeries.SHORTEST_SECONDS
          && seconds <= LegSeries.LONGEST_SECONDS
          && emg.isWhole(step - QUIET_STEPS, end + QUIET_STEPS)) {
        double rise = emg.peak(step, end) - rest;
        bursts.add(
            new Movement(onset, secondsAt(first, end), rise, rise / leastRise, List.of(this)));
      }
      step = end;
    }
    return bursts;
  }

  /** The first step of half a second in which the EMG stays near its resting level. */
  private static int endOf(EmgLevel emg, int onset, double nearRest) {
    int end = onset + 1;
    for (int step = end; step < Math.min(emg.steps(), end + QUIET_STEPS); step++) {
      if (emg.exceeds(step, emg.restAt(step) + nearRest)) {
        end = step + 1;
      }
    }
    return end;
  }

  private static double secondsAt(int firstSecond, int step) {
    return ((double) firstSecond * STEPS_PER_SECOND + step) / STEPS_PER_SECOND;
  }
}
