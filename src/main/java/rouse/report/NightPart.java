package rouse.report;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import rouse.io.Limits;
import rouse.study.Bedtime;
import rouse.study.Event;
import rouse.study.EventType;

/**
 * Some of a night's sleep, such as that in REM or on the back. An event belongs to the part in
 * which it is first in sleep.
 */
final class NightPart {
  private final EventMeasures events;
  private final DoublePredicate holds;
  private final String ifEmpty;
  private final Measure minutes;

  /**
   * Measures the part.
   *
   * @param holds tells whether a time, in seconds, belongs to it
   * @param ifEmpty why it has no index if it holds no sleep
   */
  NightPart(EventMeasures events, DoublePredicate holds, String ifEmpty) {
    this(events, holds, ifEmpty, events.sleep().totalSleep());
  }

  private NightPart(EventMeasures events, DoublePredicate holds, String ifEmpty, Measure basis) {
    this.events = events;
    this.holds = holds;
    this.ifEmpty = ifEmpty;
    minutes = basis.map(all -> seconds().mapToDouble(this::sleepIn).sum() / 60);
  }

  static NightPart whole(EventMeasures events) {
    return new NightPart(events, time -> true, SleepMeasures.NO_SLEEP);
  }

  /** A part that the night does not tell apart. */
  static NightPart unknown(EventMeasures events, String reason) {
    return new NightPart(events, time -> false, reason, new Measure.Unknown(reason));
  }

  NightPart and(DoublePredicate also, String reasonIfEmpty) {
    return new NightPart(events, holds.and(also), reasonIfEmpty, minutes);
  }

  NightPart inStages(Predicate<EventType> stages, String reasonIfEmpty) {
    return and(time -> stages.test(bedtime().hypnogram().stageAt(time)), reasonIfEmpty);
  }

  Measure minutes() {
    return minutes;
  }

  /** The seconds, counted from the first sample, that hold some of its sleep. */
  IntStream seconds() {
    double end = Math.min(bedtime().toSeconds(), Limits.MAX_SECONDS);
    return IntStream.range((int) Math.max(0, bedtime().fromSeconds()), (int) Math.ceil(end))
        .filter(second -> sleepIn(second) > 0 && holds.test(second + 0.5));
  }

  double sleepIn(int second) {
    return bedtime().sleepIn(second);
  }

  /** Whether some of an event lies in sleep, and that first in this part. */
  boolean holdsInSleep(Event event) {
    return bedtime().firstSleepOf(event).stream().anyMatch(holds);
  }

  List<Event> breathing() {
    return events.breathing().stream().filter(this::holds).toList();
  }

  Measure apneasAndHypopneas() {
    return events.apneasAndHypopneas().map(all -> breathing().size()).given(minutes);
  }

  Measure count(EventType type) {
    return apneasAndHypopneas()
        .map(all -> (double) breathing().stream().filter(e -> e.type() == type).count());
  }

  Measure ahi() {
    return index(apneasAndHypopneas());
  }

  Measure arousalIndex() {
    return index(
        events
            .arousalCount()
            .map(all -> (double) events.arousals().stream().filter(this::holds).count()));
  }

  /** A count per hour of its sleep. */
  Measure index(Measure count) {
    return count.per(minutes, ifEmpty).map(perMinute -> 60 * perMinute);
  }

  private boolean holds(Event event) {
    return holds.test(bedtime().firstSleepOf(event).orElse(event.onsetSeconds()));
  }

  private Bedtime bedtime() {
    return events.sleep().bedtime();
  }
}
