package rouse.demo;

import static rouse.study.EventType.N3;
import static rouse.study.EventType.R;
import static rouse.study.EventType.W;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import rouse.demo.Arousal.Cause;
import rouse.demo.BreathingEvent.Kind;
import rouse.signal.Ascending;
import rouse.study.Annotation;
import rouse.study.EventType;

/** Plans what disturbs the sleep: arousals, breathing events and leg movements, each in order. */
final class Disturbances {
  /** Room after an event for its arousal, its desaturation and sleep before an awakening. */
  private static final double AFTERMATH_SECONDS = 35;

  private static final double SCORED_DESATURATION_PERCENT = 3;

  private enum Episode {
    LONE_AROUSAL,
    OBSTRUCTIONS,
    RERAS,
    CENTRAL_APNEAS,
    LEG_MOVEMENTS
  }

  private final Stages stages;
  private final SeededRandom dice;
  private final List<Arousal> arousals = new ArrayList<>();
  private final List<BreathingEvent> breathing = new ArrayList<>();
  private final List<LegMovement> legMovements = new ArrayList<>();
  private final double[] arousalEnds;

  Disturbances(Stages stages, SeededRandom dice) {
    this.stages = stages;
    this.dice = dice;
    planEpisodes();
    for (Stages.Run run : stages.runs()) {
      if (run.stage() == W && run.onsetSeconds() > 0) {
        double onset = run.onsetSeconds() - dice.between(3, 7);
        arousals.add(
            new Arousal(onset, dice.between(12, 15), dice.between(0.7, 1), true, Cause.AWAKENING));
      }
    }
    arousals.sort(Comparator.comparingDouble(Arousal::onsetSeconds));
    arousalEnds = arousals.stream().mapToDouble(Arousal::endSeconds).toArray();
  }

  List<Arousal> arousals() {
    return arousals;
  }

  List<BreathingEvent> breathing() {
    return breathing;
  }

  List<LegMovement> legMovements() {
    return legMovements;
  }

  boolean isArousedWithin(double fromSeconds, double toSeconds) {
    int next = Ascending.firstFrom(arousalEnds, fromSeconds);
    return next < arousalEnds.length && arousals.get(next).onsetSeconds() < toSeconds;
  }

  List<Annotation> annotations() {
    List<Annotation> events = new ArrayList<>();
    for (Arousal arousal : arousals) {
      String label = arousal.cause().label + (arousal.withChin() ? ", with chin EMG" : "");
      events.add(arousal.annotated(EventType.AROUSAL, label));
    }
    for (BreathingEvent event : breathing) {
      events.add(event.annotated(event.kind().type, event.kind().label));
      if (event.desaturationPercent() >= SCORED_DESATURATION_PERCENT) {
        events.add(event.desaturation().annotated(EventType.DESATURATION, "Desaturation"));
      }
    }
    for (LegMovement movement : legMovements) {
      events.add(movement.annotated(EventType.LEG_MOVEMENT, "Leg movement"));
    }
    return events;
  }

  /** Episodes are dealt from a deck, so that every seed gives each kind in like numbers. */
  private void planEpisodes() {
    double night = stages.durationSeconds();
    double sleepOnset = stages.at(0) == W ? stages.runs().get(0).endSeconds() : 0;
    double first = sleepOnset + Math.min(dice.between(200, 300), 12 + night / 20);
    // Even the shortest night has an arousal to find, and less waiting between episodes.
    double time = arouse(first, dice.between(4, 6), dice.between(0.6, 1), Cause.SPONTANEOUS);
    double pace = Math.min(1, night / 7200);
    List<Episode> deck = new ArrayList<>();
    while (time < night) {
      time += 45 + pace * dice.skewed(40, 360);
      if (!hasRoom(time, time + 30)) {
        continue;
      }
      if (stages.at(time) == N3) {
        time = dice.chance(0.25) ? loneArousal(time) : time;
        continue;
      }
      if (deck.isEmpty()) {
        deck.addAll(List.of(Episode.values()));
        deck.add(Episode.OBSTRUCTIONS);
        deck.addAll(Collections.nCopies((int) (12 * pace), Episode.LONE_AROUSAL));
      }
      time = plan(dice.drawFrom(deck), time);
    }
  }

  /** Returns the time at which the episode is over, as do the methods that it calls. */
  private double plan(Episode episode, double onset) {
    return switch (episode) {
      case LONE_AROUSAL -> loneArousal(onset);
      case OBSTRUCTIONS ->
          breathingRun(onset, dice.count(4, 8), Kind.OBSTRUCTIVE_APNEA, Kind.HYPOPNEA);
      case RERAS -> breathingRun(onset, dice.count(3, 5), Kind.RERA, Kind.RERA);
      case CENTRAL_APNEAS ->
          breathingRun(onset, dice.count(1, 3), Kind.CENTRAL_APNEA, Kind.CENTRAL_APNEA);
      case LEG_MOVEMENTS ->
          stages.at(onset) == R ? loneArousal(onset) : periodicLegMovements(onset);
    };
  }

  private double loneArousal(double onset) {
    double seconds = dice.chance(0.7) ? dice.between(3.3, 6) : dice.between(6, 14);
    return arouse(onset, seconds, dice.between(0, 1), Cause.SPONTANEOUS);
  }

  private double breathingRun(double start, int count, Kind opening, Kind usual) {
    double time = start;
    for (int i = 0; i < count; i++) {
      Kind kind = i == 0 || dice.chance(0.25) ? opening : usual;
      double middle = (kind.shortestSeconds + kind.longestSeconds) / 2;
      double seconds =
          dice.chance(0.6)
              ? dice.between(kind.shortestSeconds, middle)
              : dice.between(middle, kind.longestSeconds);
      if (!hasRoom(time, time + seconds) || stages.at(time) == N3) {
        break;
      }
      double fall = desaturationPercent(kind, seconds);
      addBreathingEvent(new BreathingEvent(time, seconds, kind, fall));
      time += seconds;
      // Without a desaturation, only its arousal makes a hypopnea or a RERA.
      if (fall < SCORED_DESATURATION_PERCENT
          || dice.chance(kind == Kind.CENTRAL_APNEA ? 0.2 : 0.6)) {
        double onset = time - dice.between(0.1, 0.8);
        time = arouse(onset, dice.skewed(4, 13), dice.between(0.2, 1), Cause.RESPIRATORY);
      }
      time += dice.skewed(18, 55);
    }
    return time;
  }

  /** Some long obstructions start without effort, and some end in a jerk of the right leg. */
  private void addBreathingEvent(BreathingEvent event) {
    SeededRandom own = dice.fork((long) event.onsetSeconds());
    boolean obstructive = event.kind() == Kind.OBSTRUCTIVE_APNEA;
    double seconds = event.durationSeconds();
    breathing.add(
        obstructive && seconds >= Kind.MIXED_APNEA.shortestSeconds && own.chance(0.5)
            ? new BreathingEvent(
                event.onsetSeconds(), seconds, Kind.MIXED_APNEA, event.desaturationPercent())
            : event);
    if (obstructive && own.chance(0.3)) {
      double onset = event.endSeconds() - own.between(0.2, 0.8);
      legMovements.add(new LegMovement(onset, own.skewed(1.2, 3), 0, own.between(25, 70)));
    }
  }

  private double desaturationPercent(Kind kind, double seconds) {
    if (kind == Kind.RERA || (kind == Kind.HYPOPNEA && dice.chance(0.2))) {
      return dice.between(0.5, 1.2);
    }
    return 3.2 + seconds * dice.jitter(0.3) * (kind == Kind.OBSTRUCTIVE_APNEA ? 0.2 : 0.07);
  }

  private double periodicLegMovements(double start) {
    double time = start;
    double period = dice.between(22, 34);
    boolean mostlyLeft = dice.chance(0.5);
    for (int left = dice.count(6, 16); left > 0 && hasRoom(time, time + 10); left--) {
      if (stages.at(time) == R) {
        break;
      }
      double leading = dice.between(25, 70);
      double other = dice.chance(0.4) ? leading * dice.between(0.4, 0.9) : 0;
      legMovements.add(
          new LegMovement(
              time,
              dice.skewed(0.9, 4),
              mostlyLeft ? leading : other,
              mostlyLeft ? other : leading));
      double next = time + period * dice.jitter(0.15);
      if (dice.chance(0.2)) {
        double onset = time + dice.between(0.1, 0.4);
        double end = arouse(onset, dice.skewed(3.3, 8), dice.between(0, 1), Cause.LEG_MOVEMENT);
        next = Math.max(next, end + 12);
      }
      time = next;
    }
    return time;
  }

  private double arouse(double onset, double seconds, double strength, Cause cause) {
    boolean inRem = stages.at(onset) == R || stages.at(onset + seconds) == R;
    boolean withChin = inRem || dice.chance(cause == Cause.RESPIRATORY ? 0.75 : 0.4);
    arousals.add(new Arousal(onset, seconds, strength, withChin, cause));
    return onset + seconds;
  }

  private boolean hasRoom(double onset, double end) {
    return end + AFTERMATH_SECONDS < stages.durationSeconds()
        && stages.isAsleepThroughout(onset - 20, end + AFTERMATH_SECONDS);
  }
}
