package rouse.hrv.locked;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import rouse.heart.ArousalResponse;
import rouse.heart.BeatFlag;
import rouse.heart.ResponseWindow;
import rouse.heart.RrSeries;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;

/**
 * Draws an arousal's control times: moments of the same night and stage with no event in their
 * window. Nothing about the heart's response decides among them. For one thread.
 */
final class ControlTimes {
  private static final int WANTED = 10;
  private static final double STEP_SECONDS = 10;

  /** A map spreads an event's response by half a minute, and the response outlasts the event. */
  private static final double SETTLING_SECONDS = 45;

  /** A time this far from the arousal is a quarter as likely to be drawn as one beside it. */
  private static final double NEAR_SECONDS = 300;

  /** Each respect in which a time is unlike the arousal's makes it so much less likely. */
  private static final double UNLIKE_FACTOR = 20;

  /**
   * What surrounds a time and bears on the heart, whatever happens at it.
   *
   * @param steadyBefore whether the stage has lasted since the window's start
   * @param regular whether no beat in the window is flagged
   */
  private record Setting(boolean steadyBefore, boolean steadyAfter, boolean regular) {}

  /**
   * A possible onset.
   *
   * @param freeSeconds until the next event
   * @param settled whether the heart has had time to settle since the last one
   */
  private record Candidate(
      double seconds, EventType stage, Setting setting, double freeSeconds, boolean settled) {}

  private record Ranked(double seconds, double cost) {}

  private final RrSeries series;
  private final Hypnogram hypnogram;
  private final NightCourses courses;
  private final NavigableSet<Double> ends = new TreeSet<>();
  private final Alignment alignment;
  private final ResponseWindow window;
  private final List<Candidate> candidates = new ArrayList<>();

  ControlTimes(
      RrSeries series,
      Hypnogram hypnogram,
      List<Event> disturbances,
      NightCourses courses,
      Alignment alignment) {
    this.series = series;
    this.hypnogram = hypnogram;
    this.courses = courses;
    disturbances.forEach(event -> ends.add(event.endSeconds()));
    Deque<Event> ahead = new ArrayDeque<>(disturbances.stream().sorted(Event.BY_TIME).toList());
    this.alignment = alignment;
    window = alignment.window();
    double first =
        window.beforeSeconds() + STEP_SECONDS * new SplittableRandom(alignment.seed()).nextDouble();
    for (double time = first;
        time < series.span().toSeconds() - window.afterSeconds();
        time += STEP_SECONDS) {
      double from = time - window.beforeSeconds();
      while (!ahead.isEmpty() && ahead.getFirst().endSeconds() < from) {
        ahead.removeFirst();
      }
      double next = ahead.isEmpty() ? Double.POSITIVE_INFINITY : ahead.getFirst().onsetSeconds();
      if (next > time + window.afterSeconds()) {
        candidates.add(
            new Candidate(
                time, hypnogram.stageAt(time), settingAt(time), next - time, isSettled(time)));
      }
    }
  }

  /**
   * Up to ten, whose windows may overlap. Each lasts as long as the arousal, since a longer search
   * finds a deeper minimum. Near ones are likelier, as the heart changes through a night.
   *
   * @param allowed has the last word on an onset
   */
  List<Moment> draw(
      double onsetSeconds, double endSeconds, EventType stage, DoublePredicate allowed) {
    double needed =
        ArousalResponse.searchEnd(onsetSeconds, endSeconds) - onsetSeconds + window.afterSeconds();
    Setting setting = settingAt(onsetSeconds);

    SplittableRandom random =
        new SplittableRandom(31 * alignment.seed() + Math.round(onsetSeconds * 1000));
    PriorityQueue<Ranked> ranked = new PriorityQueue<>(Comparator.comparingDouble(Ranked::cost));
    for (Candidate candidate : candidates) {
      if (candidate.stage == stage && candidate.freeSeconds >= needed) {
        double distance = 1 + Math.abs(candidate.seconds - onsetSeconds) / NEAR_SECONDS;
        // To take the least of such costs is to draw with chances in inverse proportion to the
        // factors.
        double cost =
            -Math.log(1 - random.nextDouble())
                * distance
                * distance
                * Math.pow(UNLIKE_FACTOR, flaws(candidate, setting));
        ranked.add(new Ranked(candidate.seconds, cost));
      }
    }

    List<Moment> drawn = new ArrayList<>();
    while (drawn.size() < WANTED && !ranked.isEmpty()) {
      double onset = ranked.remove().seconds;
      if (allowed.test(onset)) {
        courses.around(onset, onset + endSeconds - onsetSeconds).ifPresent(drawn::add);
      }
    }
    return drawn;
  }

  private static int flaws(Candidate candidate, Setting wanted) {
    Setting setting = candidate.setting;
    return (candidate.settled ? 0 : 2)
        + (setting.steadyBefore == wanted.steadyBefore ? 0 : 1)
        + (setting.steadyAfter == wanted.steadyAfter ? 0 : 1)
        + (setting.regular == wanted.regular ? 0 : 1);
  }

  private boolean isSettled(double seconds) {
    double from = seconds - window.beforeSeconds() - SETTLING_SECONDS;
    return ends.subSet(from, false, seconds, false).isEmpty();
  }

  private boolean isSteady(double fromSeconds, double toSeconds) {
    int first = Hypnogram.epochAt(fromSeconds);
    return IntStream.rangeClosed(first, Hypnogram.epochAt(toSeconds))
        .allMatch(epoch -> hypnogram.stage(epoch) == hypnogram.stage(first));
  }

  private Setting settingAt(double seconds) {
    double from = seconds - window.beforeSeconds();
    double to = seconds + window.afterSeconds();
    return new Setting(
        isSteady(from, seconds),
        isSteady(seconds, to),
        series.between(from, to).allMatch(beat -> series.flag(beat) == BeatFlag.NONE));
  }
}
