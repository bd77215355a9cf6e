package rouse.detect.standard;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import rouse.stats.Interval;
import rouse.study.ArousalRules;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;

/**
 * What the hypnogram says about an arousal at some time.
 *
 * @param wakeProbability of an epoch; 0 or 1 where a person staged it
 */
record Stages(Hypnogram hypnogram, IntToDoubleFunction wakeProbability) {
  static Stages certain(Hypnogram hypnogram) {
    return new Stages(hypnogram, epoch -> hypnogram.stage(epoch) == EventType.W ? 1 : 0);
  }

  static Stages of(KnownEvents known) {
    return new Stages(known.hypnogram(), epoch -> known.stageProbability(epoch, EventType.W));
  }

  /** The first epoch of wake may hold the arousal that began it; the later ones cannot. */
  boolean isWideAwake(int second) {
    return hypnogram.stageAt(second) == EventType.W
        && hypnogram.stageAt(second - Hypnogram.EPOCH_SECONDS) == EventType.W
        && !mayWakeOnlyNow(second);
  }

  /** In the second epoch of wake, if the stager chose the first: it can be an epoch early. */
  boolean mayWakeOnlyNow(double seconds) {
    int before = Hypnogram.epochAt(seconds) - 1;
    return hypnogram.stage(before - 1).isSleep()
        && hypnogram.stage(before) == EventType.W
        && wakeProbability.applyAsDouble(before) < 1;
  }

  /** The probability of sleep in the seconds that must come before an arousal. */
  double asleepBefore(double onsetSeconds) {
    int epoch = Hypnogram.epochAt(onsetSeconds);
    int first = Hypnogram.epochAt(onsetSeconds - ArousalRules.STANDARD.sleepBeforeSeconds());
    return 1
        - Math.min(wakeProbability.applyAsDouble(epoch - 1), wakeProbability.applyAsDouble(first));
  }

  boolean followsWake(Interval span) {
    Event event = Event.manual(span.start(), span.end(), EventType.AROUSAL, "");
    return !ArousalRules.STANDARD.breaches(event, List.of(), hypnogram).isEmpty();
  }

  boolean isRem(double seconds) {
    return hypnogram.stageAt(seconds) == EventType.R;
  }

  /** Whether N2, N3 or R gives way to N1 or wake within an epoch's length of this time. */
  boolean lightensAround(double seconds) {
    int epoch = Hypnogram.epochAt(seconds);
    return lightensAt(epoch) || lightensAt(epoch + 1);
  }

  private boolean lightensAt(int epoch) {
    EventType before = hypnogram.stage(epoch - 1);
    EventType after = hypnogram.stage(epoch);
    return before.isSleep()
        && before != EventType.N1
        && (after == EventType.N1 || after == EventType.W);
  }
}
