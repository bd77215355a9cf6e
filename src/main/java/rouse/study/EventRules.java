package rouse.study;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import rouse.Internal;

/** The rules for breathing events and leg movements, after the AASM manual. They only warn. */
@Internal
public record EventRules(double shortestBreathingSeconds, HypopneaRule hypopneaRule) {
  private static final double SHORTEST_LEG_SECONDS = 0.5;
  private static final double LONGEST_LEG_SECONDS = 10;

  /** A way to break the rules. */
  public enum Breach {
    TOO_SHORT,
    NO_DESATURATION_OR_AROUSAL,
    NO_DEEP_DESATURATION,
    SHARES_PLACE,
    LEG_LENGTH
  }

  /** The rules that an event breaks, given the night's events and their links. */
  public Set<Breach> breaches(Event event, List<Event> events, BreathingLinks links) {
    Set<Breach> breaches = EnumSet.noneOf(Breach.class);
    if (event.status() == Status.REJECTED) {
      return breaches;
    }
    double seconds = event.durationSeconds();
    if (event.type() == EventType.LEG_MOVEMENT
        && (seconds < SHORTEST_LEG_SECONDS - Spans.SLACK_SECONDS
            || seconds > LONGEST_LEG_SECONDS + Spans.SLACK_SECONDS)) {
      breaches.add(Breach.LEG_LENGTH);
    }
    if (!event.type().isBreathing()) {
      return breaches;
    }
    if (seconds < shortestBreathingSeconds - Spans.SLACK_SECONDS) {
      breaches.add(Breach.TOO_SHORT);
    }
    if (event.type() == EventType.HYPOPNEA && !isConfirmed(event, links)) {
      breaches.add(
          hypopneaRule.acceptsArousal()
              ? Breach.NO_DESATURATION_OR_AROUSAL
              : Breach.NO_DEEP_DESATURATION);
    }
    if (events.stream().filter(other -> shareAPlace(event, other)).count()
        > (event.status().isScored() && events.contains(event) ? 1 : 0)) {
      breaches.add(Breach.SHARES_PLACE);
    }
    return breaches;
  }

  /** A desaturation that a person drew or imported is taken to be as deep as the rule asks. */
  private boolean isConfirmed(Event hypopnea, BreathingLinks links) {
    boolean deep =
        links
            .desaturationOf(hypopnea)
            .filter(fall -> dropPercent(fall) >= hypopneaRule.dropPercent() - Spans.SLACK_SECONDS)
            .isPresent();
    return deep || (hypopneaRule.acceptsArousal() && links.arousalOf(hypopnea).isPresent());
  }

  private double dropPercent(Event fall) {
    Suggestion origin = fall.status() == Status.CORRECTED ? null : fall.suggestion();
    double enough = hypopneaRule.dropPercent();
    return origin == null ? enough : origin.measures().getOrDefault("drop_percent", enough);
  }

  private static boolean shareAPlace(Event event, Event other) {
    return other.onsetSeconds() < event.reachSeconds() - Spans.SLACK_SECONDS
        && other.reachSeconds() > event.onsetSeconds() + Spans.SLACK_SECONDS
        && other.type().isBreathing()
        && other.status().isScored();
  }
}
