package rouse.report;

import java.util.OptionalDouble;
import rouse.Internal;
import rouse.study.EventType;
import rouse.study.Scoring;

/**
 * The chief indices of a scoring by the report's own rules, quickly enough to follow every edit.
 * One is empty while nothing of its kind is scored, or there is no time to count it against.
 *
 * @param odi of the scored desaturations; the report's ODI is found in the signal
 * @param perRecordingHour no epoch is staged, so the first two are per hour of recording
 */
@Internal
public record LiveIndices(
    OptionalDouble ahi, OptionalDouble odi, OptionalDouble arousalIndex, boolean perRecordingHour) {
  public static LiveIndices of(Scoring scoring, double durationSeconds) {
    return of(scoring, durationSeconds, ReportOptions.STANDARD);
  }

  public static LiveIndices of(Scoring scoring, double durationSeconds, ReportOptions options) {
    EventMeasures asleep = EventMeasures.inSleep(scoring, durationSeconds, options);
    EventMeasures breathing =
        asleep.isStaged() ? asleep : EventMeasures.monitored(scoring, durationSeconds, options);
    return new LiveIndices(
        known(breathing.index(breathing.apneasAndHypopneas())),
        known(breathing.index(breathing.count(EventType.DESATURATION))),
        known(asleep.index(asleep.arousalCount())),
        !asleep.isStaged());
  }

  private static OptionalDouble known(Measure measure) {
    return measure instanceof Measure.Known known
        ? OptionalDouble.of(known.value())
        : OptionalDouble.empty();
  }
}
