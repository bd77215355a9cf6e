package rouse.learn.standard;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import rouse.detect.standard.Ensemble;
import rouse.detect.standard.Input;
import rouse.detect.standard.Leads;
import rouse.learn.Labels;
import rouse.learn.Night;
import rouse.stats.Interval;
import rouse.study.MissingChannelException;

/**
 * A scored minute with some seconds around it, as the networks read it.
 *
 * @param truth for each second 1 in an event, 0 outside one, and NaN where it does not count
 * @param weight how many of its night's minutes it stands for
 * @param ofWholeNight false if its recording is itself an excerpt
 */
@SuppressWarnings("ArrayRecordComponent")
record Excerpt(
    String person,
    Input input,
    float[] truth,
    boolean hasEvent,
    float weight,
    boolean ofWholeNight) {
  private static final int SECONDS = 60;
  private static final int MARGIN_SECONDS = 15;

  /** Draws at most so many minutes with an event from a night, and as many without. */
  static List<Excerpt> draw(Night night, int ofEachKind, long seed) throws MissingChannelException {
    Leads leads = Leads.of(night.recording());
    Labels labels = night.labels();
    List<Excerpt> excerpts = new ArrayList<>();
    for (boolean withEvent : List.of(true, false)) {
      List<Integer> starts = new ArrayList<>();
      for (int from = 0; from < labels.seconds(); from += SECONDS) {
        if (!IntStream.range(from, from + SECONDS).allMatch(labels::isIgnored)
            && IntStream.range(from, from + SECONDS).anyMatch(labels::isTarget) == withEvent) {
          starts.add(from);
        }
      }
      Collections.shuffle(starts, new Random(seed + 31L * night.member().person().hashCode()));
      float weight = Math.max(1, starts.size() / (float) ofEachKind);
      starts.stream()
          .limit(ofEachKind)
          .sorted()
          .forEach(from -> excerpts.add(cut(night, leads, from, withEvent, weight)));
    }
    return excerpts;
  }

  private static Excerpt cut(Night night, Leads leads, int from, boolean hasEvent, float weight) {
    Labels labels = night.labels();
    int first = Math.max(0, from - MARGIN_SECONDS);
    int end = Math.min(labels.seconds(), from + SECONDS + MARGIN_SECONDS);
    Input input = leads.input(first, end - first);
    float[] truth = new float[end - first];
    for (int second = first; second < end; second++) {
      boolean counts = second >= from && second < from + SECONDS && !labels.isIgnored(second);
      truth[second - first] = counts ? (labels.isTarget(second) ? 1 : 0) : Float.NaN;
    }
    return new Excerpt(
        night.member().person(),
        input,
        truth,
        hasEvent,
        weight,
        labels.seconds() >= Ensemble.SHORTEST_NIGHT_SECONDS);
  }

  /** The runs of seconds that lie in an event. */
  List<Interval> events() {
    List<Interval> events = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= truth.length; i++) {
      if (i == truth.length || truth[i] != 1) {
        if (from < i) {
          events.add(new Interval(from, i));
        }
        from = i + 1;
      }
    }
    return events;
  }

  /** An event that began in time that does not count is left to that time. */
  long onsets() {
    return IntStream.range(1, truth.length).filter(i -> truth[i - 1] == 0 && truth[i] == 1).count();
  }

  long countedSeconds() {
    return IntStream.range(0, truth.length).filter(i -> !Float.isNaN(truth[i])).count();
  }

  boolean hasCalm() {
    return IntStream.range(0, truth.length).anyMatch(i -> truth[i] == 0);
  }

  int seconds() {
    return truth.length;
  }
}
