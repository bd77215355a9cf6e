package rouse.io.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import rouse.Internal;
import rouse.study.Annotation;
import rouse.study.Event;
import rouse.study.Hypnogram;

/**
 * Gives lengths to stages that a file marks by their start alone. Such a file has either a mark for
 * each epoch, where a missing one is a gap, or a mark for each change, which holds until the next.
 */
@Internal
public final class HeldStages {
  private static final double LONGEST_EPOCH_SECONDS = 60;

  /** A list of changes may repeat a stage after a pause, but not this often. */
  private static final double LEAST_REPEATED_SHARE = 0.2;

  private final List<Event> events;
  private final int[] marks;

  /** The events are in time order. */
  HeldStages(List<Event> events, Predicate<Event> isStage) {
    this.events = events;
    marks = IntStream.range(0, events.size()).filter(i -> isStage.test(events.get(i))).toArray();
  }

  /** A recording's own annotations, in time order, with lengths for stages that all lack one. */
  public static List<Annotation> in(List<Annotation> own, double recordingSeconds) {
    if (own.stream().noneMatch(a -> a.type().isStage() && a.durationSeconds() == 0)) {
      return own;
    }
    HeldStages stages =
        new HeldStages(own.stream().map(Event::imported).toList(), e -> e.type().isStage());
    return stages.areInstants() && stages.differ()
        ? stages.held(stages.epochSeconds(), recordingSeconds).stream()
            .map(Event::toAnnotation)
            .toList()
        : own;
  }

  boolean areInstants() {
    return Arrays.stream(marks).allMatch(i -> events.get(i).durationSeconds() == 0);
  }

  /** Remarks such as "awake" do not make a hypnogram. */
  boolean differ() {
    return Arrays.stream(marks).mapToObj(i -> events.get(i).type()).distinct().count() > 1;
  }

  /** Infinite for a list of changes. */
  double epochSeconds() {
    Map<Double, Integer> steps = new TreeMap<>();
    int repeats = 0;
    for (int n = 1; n < marks.length; n++) {
      Event before = events.get(marks[n - 1]);
      Event mark = events.get(marks[n]);
      double step = Math.rint((mark.onsetSeconds() - before.onsetSeconds()) * 10) / 10;
      if (step > 0) {
        steps.merge(step, 1, Integer::sum);
        repeats += mark.label().equals(before.label()) ? 1 : 0;
      }
    }
    if (steps.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    int count = steps.values().stream().mapToInt(Integer::intValue).sum();
    Map.Entry<Double, Integer> usual =
        Collections.max(steps.entrySet(), Map.Entry.comparingByValue());
    double step = usual.getKey();
    boolean even = steps.size() == 1 && count > 1 && step <= LONGEST_EPOCH_SECONDS;
    boolean repeating = repeats >= LEAST_REPEATED_SHARE * count && 2 * usual.getValue() >= count;
    if (even || (repeating && (usual.getValue() > 1 || step <= LONGEST_EPOCH_SECONDS))) {
      return step;
    }
    return 2 * repeats > count ? Hypnogram.EPOCH_SECONDS : Double.POSITIVE_INFINITY;
  }

  /** Each until the next, and the last until the end, but none for longer than an epoch. */
  List<Event> held(double epochSeconds, double endSeconds) {
    List<Event> held = new ArrayList<>(events);
    for (int n = 0; n < marks.length; n++) {
      Event mark = events.get(marks[n]);
      double onset = mark.onsetSeconds();
      double last =
          Double.isFinite(epochSeconds)
              ? onset + epochSeconds
              : endSeconds > onset ? endSeconds : onset + Hypnogram.EPOCH_SECONDS;
      double next = n + 1 < marks.length ? events.get(marks[n + 1]).onsetSeconds() : last;
      held.set(marks[n], mark.spanning(onset, Math.min(next, onset + epochSeconds)));
    }
    return held;
  }
}
