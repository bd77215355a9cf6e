package rouse.report;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import rouse.hrv.locked.Arousal;
import rouse.hrv.locked.Context;
import rouse.hrv.locked.Context.Cause;
import rouse.study.ArousalIndex;
import rouse.study.Bedtime;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.LegSeries;
import rouse.study.Repeats;
import rouse.study.Scoring;
import rouse.study.Status;

/**
 * Counts of scored events, and their indices. A scoring with no event of a family does not tell
 * whether anybody looked for them, so their count is then unknown and not zero.
 */
final class EventMeasures {
  private static final double ROUNDING_SECONDS = 1e-6;

  /** The types that have a count of their own, in the order of the report. */
  static final List<EventType> LISTED =
      List.of(
          EventType.APNEA_OBSTRUCTIVE,
          EventType.APNEA_CENTRAL,
          EventType.APNEA_MIXED,
          EventType.APNEA,
          EventType.HYPOPNEA,
          EventType.RERA,
          EventType.DESATURATION,
          EventType.LEG_MOVEMENT);

  private static final List<EventType> LISTED_AND_AROUSAL =
      Stream.concat(LISTED.stream(), Stream.of(EventType.AROUSAL)).toList();

  private final SleepMeasures sleep;
  private final ReportOptions options;
  private final boolean staged;
  private final List<Event> scored;
  private final List<Event> counted;
  private final List<Event> arousals;
  private final int repeated;
  private final int leftOut;

  /** To reject a suggestion is to have looked, too. */
  private final Set<EventType> lookedFor = EnumSet.noneOf(EventType.class);

  /**
   * Whoever scores a RERA has ruled out a hypopnea; to review a detector's is not to look for any.
   */
  private final boolean lookedForApneas;

  private EventMeasures(Scoring scoring, SleepMeasures sleep, ReportOptions options) {
    this.sleep = sleep;
    this.options = options;
    staged = sleep.recordingTime() instanceof Measure.Known;
    scoring.events().stream()
        .filter(event -> event.status() != Status.PENDING)
        .forEach(event -> lookedFor.add(event.type()));
    Set<Family> noneFound = scoring.details().noneFound();
    // To have found no RERA says nothing of the other arousals.
    LISTED_AND_AROUSAL.stream()
        .filter(type -> type != EventType.RERA)
        .filter(type -> Family.of(type).filter(noneFound::contains).isPresent())
        .forEach(lookedFor::add);
    lookedForApneas =
        lookedFor.stream().anyMatch(EventType::isApneaOrHypopnea)
            || scoring.scored().stream()
                .anyMatch(e -> e.type() == EventType.RERA && e.suggestion() == null);
    scored =
        scoring.scored().stream()
            .filter(event -> LISTED_AND_AROUSAL.contains(event.type()))
            .toList();
    Bedtime bedtime = sleep.bedtime();
    Predicate<Event> counts = options.countsWake() ? bedtime::holds : bedtime::isInSleep;
    List<Event> inside = isStaged() ? scored.stream().filter(counts).toList() : scored;
    counted = Repeats.without(inside);
    leftOut = scored.size() - inside.size();
    repeated = inside.size() - counted.size();
    arousals =
        isStaged() && !options.countsWake()
            ? ArousalIndex.counted(scored, bedtime)
            : ArousalIndex.arousalsAmong(
                Repeats.without(
                    inside.stream().filter(e -> !e.type().isApneaOrHypopnea()).toList()));
  }

  static EventMeasures inSleep(Scoring scoring, double durationSeconds, ReportOptions options) {
    Bedtime bedtime = Bedtime.of(scoring.events(), Hypnogram.of(scoring.events(), durationSeconds));
    return new EventMeasures(scoring, new SleepMeasures(bedtime), options);
  }

  /** As if the sleeper slept from lights off to lights on, as a home test must assume. */
  static EventMeasures monitored(Scoring scoring, double durationSeconds, ReportOptions options) {
    Bedtime bedtime = Bedtime.monitored(scoring.events(), durationSeconds);
    return new EventMeasures(scoring, new SleepMeasures(bedtime), options);
  }

  SleepMeasures sleep() {
    return sleep;
  }

  /** The apneas and hypopneas that count. */
  List<Event> breathing() {
    return counted.stream().filter(event -> event.type().isApneaOrHypopnea()).toList();
  }

  /** How many scored events share their place with one that counts. */
  int repeated() {
    return repeated;
  }

  /** Those that count; a RERA stands for an arousal that is no event of its own. */
  List<Event> arousals() {
    return arousals;
  }

  /** How many scored events lie in wake, in unscored time or outside the recording time. */
  int leftOut() {
    return leftOut;
  }

  Measure arousalCount() {
    return ifLookedFor(
        type -> type == EventType.AROUSAL || type == EventType.RERA, "arousal", arousals.size());
  }

  Measure arousalCount(EventType stage) {
    long count = arousals.stream().filter(arousal -> stageLeft(arousal) == stage).count();
    return new Measure.Known((double) count).given(arousalCount()).given(sleep.totalSleep());
  }

  Measure arousalCount(Cause cause) {
    long count = arousalsOf(cause);
    Measure ofCause =
        switch (cause) {
          // Without breathing events, the respiratory arousals would pass for spontaneous.
          case RESPIRATORY, SPONTANEOUS -> ifLookedForApneas(count);
          case LEG_MOVEMENT -> ifLookedFor(EventType.LEG_MOVEMENT::equals, "leg movement", count);
        };
    return ofCause.given(arousalCount());
  }

  /** Those that would be spontaneous, had anybody looked for breathing events. */
  Measure arousalsOfUnknownCause() {
    return arousalCount().map(all -> lookedForApneas ? 0 : arousalsOf(Cause.SPONTANEOUS));
  }

  Measure arousalIndex(EventType stage) {
    return arousalCount(stage)
        .per(sleep.time(stage), SleepMeasures.noneIn(stage))
        .map(perMinute -> 60 * perMinute);
  }

  /** For a type in {@link #LISTED}. */
  Measure count(EventType type) {
    long count = counted.stream().filter(event -> event.type() == type).count();
    if (type.isApneaOrHypopnea()) {
      return ifLookedForApneas(count);
    }
    return type == EventType.RERA
        ? ifLookedForBreathing(count)
        : ifLookedFor(type::equals, type.id().replace('_', ' '), count);
  }

  Measure apneasAndHypopneas() {
    return ifLookedForApneas(breathing().size());
  }

  /** The mean or the longest of the apneas and hypopneas of some types, in seconds. */
  Measure seconds(Predicate<EventType> types, ToDoubleFunction<DoubleSummaryStatistics> figure) {
    DoubleSummaryStatistics lengths =
        breathing().stream()
            .filter(event -> types.test(event.type()))
            .mapToDouble(Event::durationSeconds)
            .filter(seconds -> seconds > 0)
            .summaryStatistics();
    return Measure.of(
            lengths.getCount() > 0 ? figure.applyAsDouble(lengths) : Double.NaN,
            "No such event with a duration is counted.")
        .given(apneasAndHypopneas());
  }

  Measure periodicMovements() {
    return count(EventType.LEG_MOVEMENT).map(all -> (double) periodic().count());
  }

  Measure periodicMovementsWithArousal() {
    double near = options.legSeconds();
    LastToEnd own = new LastToEnd(arousals, EventType.AROUSAL::equals);
    Predicate<Event> arouses =
        movement ->
            // The second look-up is for an arousal that only touches, whichever way sums round.
            Stream.concat(
                    own.before(movement.endSeconds() + near - ROUNDING_SECONDS),
                    own.before(movement.endSeconds() + near + ROUNDING_SECONDS))
                .anyMatch(a -> movement.overlaps(a.onsetSeconds() - near, a.endSeconds() + near));
    return periodicMovements()
        .map(all -> (double) periodic().filter(arouses).count())
        .given(ifLookedFor(EventType.AROUSAL::equals, "arousal", 0));
  }

  Measure respiratoryDisturbances() {
    return apneasAndHypopneas().map(events -> events + count(EventType.RERA).number());
  }

  /** A count per hour of sleep. */
  Measure index(Measure count) {
    return count.per(sleep.totalSleep(), SleepMeasures.NO_SLEEP).map(perMinute -> 60 * perMinute);
  }

  /** A series may run on through wake; only its movements in sleep count. */
  private Stream<Event> periodic() {
    Bedtime bedtime = sleep.bedtime();
    return LegSeries.of(scored).periodic().stream()
        .filter(
            movement ->
                !isStaged()
                    || (options.countsWake()
                        ? bedtime.holds(movement)
                        : bedtime.isInSleep(movement)));
  }

  private long arousalsOf(Cause cause) {
    LastToEnd breathing = new LastToEnd(scored, EventType::isBreathing);
    LastToEnd legs = new LastToEnd(scored, EventType.LEG_MOVEMENT::equals);
    Function<Event, List<Event>> nearest =
        arousal ->
            Stream.concat(
                    breathing.before(Math.nextUp(Arousal.onsetSeconds(arousal))),
                    legs.before(arousal.endSeconds() + options.legSeconds()))
                .toList();
    return arousals.stream()
        .map(
            a ->
                Context.causeOf(
                    a, nearest.apply(a), options.respiratorySeconds(), options.legSeconds()))
        .filter(cause::equals)
        .count();
  }

  boolean isStaged() {
    return staged;
  }

  /** The sleep that an arousal ends: a wake epoch may be its own doing. */
  private EventType stageLeft(Event arousal) {
    int earliest = Hypnogram.epochAt(arousal.onsetSeconds()) - 1;
    for (int epoch = Hypnogram.epochAt(Arousal.onsetSeconds(arousal)); epoch >= earliest; epoch--) {
      EventType stage = sleep.bedtime().hypnogram().stage(epoch);
      if (stage.isSleep()) {
        return stage;
      }
    }
    return EventType.W;
  }

  private Measure ifLookedForApneas(long count) {
    Measure measure =
        lookedForApneas
            ? new Measure.Known((double) count)
            : new Measure.Unknown("No apnea or hypopnea is scored.");
    return measure.given(ifLookedForBreathing(count));
  }

  private Measure ifLookedForBreathing(long count) {
    return ifLookedFor(EventType::isBreathing, "breathing event", count);
  }

  private Measure ifLookedFor(Predicate<EventType> family, String name, long count) {
    return lookedFor.stream().anyMatch(family)
        ? new Measure.Known((double) count)
        : new Measure.Unknown("No " + name + " is scored.");
  }
}
