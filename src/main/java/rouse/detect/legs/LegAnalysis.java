package rouse.detect.legs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.RuleDetection;
import rouse.study.Event;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.LegSeries;
import rouse.study.Suggestion;

/** The leg movements of one recording, judged by the stages and breathing events known so far. */
final class LegAnalysis implements Detector.Analysis {
  private static final String VERSION = LegDetector.NAME + " 1";
  private static final double LONGEST_SECONDS =
      LegSeries.LONGEST_SECONDS + LegSeries.JOINED_SECONDS;

  /** Holds the three other movements of the shortest series, however far apart. */
  private static final double SERIES_SECONDS = 280;

  private final Movements movements;
  private final Hypnogram staged;
  private final LegSeries ties;

  /** Only stages that a person gave count: a suggested wake may be wrong. */
  LegAnalysis(Movements movements, KnownEvents known) {
    this(movements, known.staged(), known.events(Family.BREATHING));
  }

  LegAnalysis(Movements movements, Hypnogram staged, List<Event> breathingEvents) {
    this.movements = movements;
    this.staged = staged;
    ties = LegSeries.of(breathingEvents);
  }

  @Override
  public List<String> channels() {
    return movements.legs().stream().map(leg -> leg.trace().label()).toList();
  }

  @Override
  public Detection detect(int fromSecond, int toSecond) {
    List<Movement> near = movements.startingIn(fromSecond - LONGEST_SECONDS, toSecond);
    return RuleDetection.of(fromSecond, toSecond, near.stream().map(this::suggestion).toList());
  }

  @Override
  public Optional<Detector.Analysis> following(KnownEvents known) {
    return Optional.of(new LegAnalysis(movements, known));
  }

  @Override
  public List<String> notes() {
    return movements.legs().stream()
        .filter(leg -> !leg.isInMicrovolts())
        .map(
            leg ->
                leg.trace().label()
                    + " is not in volts, so its movements are judged by its resting level alone.")
        .toList();
  }

  @Override
  public List<String> reasons(Suggestion suggestion) {
    List<String> reasons = new ArrayList<>();
    double onset = suggestion.onsetSeconds();
    for (Movement movement : movements.startingIn(onset - 0.01, onset + 0.01)) {
      Leg leg = movement.legs().get(0);
      reasons.add(
          String.format(
              Locale.ROOT,
              "%s up%s for %.1f s",
              leg.trace().label(),
              leg.isInMicrovolts() ? " " + Math.round(movement.rise()) + " µV" : "",
              suggestion.durationSeconds()));
      if (movement.legs().size() > 1) {
        reasons.add("both legs");
      }
      reasons.add(
          whyNotCounted(movement.asEvent())
              .orElseGet(() -> isPeriodic(movement) ? "in a periodic series" : "not periodic"));
    }
    return reasons;
  }

  private Suggestion suggestion(Movement movement) {
    Event event = movement.asEvent();
    Suggestion suggestion =
        new Suggestion(
                event.onsetSeconds(),
                event.durationSeconds(),
                event.type(),
                whyNotCounted(event).isPresent()
                    ? RuleDetection.DOUBTFUL
                    : RuleDetection.confidence(Math.max(1, movement.strength())),
                VERSION,
                event.label())
            .in(Family.LEGS);
    return movement.legs().size() > 1
        ? suggestion
        : suggestion.onChannel(movement.legs().get(0).trace().label());
  }

  private Optional<String> whyNotCounted(Event movement) {
    if (ties.isTiedToBreathing(movement)) {
      return Optional.of("tied to a breathing event");
    }
    return RuleDetection.isInWake(staged, movement.onsetSeconds(), movement.endSeconds())
        ? Optional.of("in wake")
        : Optional.empty();
  }

  private boolean isPeriodic(Movement movement) {
    double onset = movement.onsetSeconds();
    Stream<Event> near =
        movements.startingIn(onset - SERIES_SECONDS, onset + SERIES_SECONDS).stream()
            .map(Movement::asEvent)
            .filter(event -> whyNotCounted(event).isEmpty());
    return LegSeries.of(near.toList()).periodic().stream()
        .anyMatch(event -> event.overlaps(onset, movement.endSeconds()));
  }
}
