package rouse.io.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import rouse.study.Event;
import rouse.study.Hypnogram;

/** Lays stages on the epochs from the first sample, for readers that add up their durations. */
final class WholeEpochs {
  private WholeEpochs() {}

  /** The events are in time order. Each epoch gets the stage at its middle, as in the window. */
  static List<Event> of(List<Event> events, List<String> warnings) {
    List<Event> stages = events.stream().filter(event -> event.type().isStage()).toList();
    double end = stages.stream().mapToDouble(Event::endSeconds).max().orElse(0);
    int[] owners = new int[firstCentredFrom(end)];
    Arrays.fill(owners, -1);
    for (int i = 0; i < stages.size(); i++) {
      Event stage = stages.get(i);
      Arrays.fill(
          owners, firstCentredFrom(stage.onsetSeconds()), firstCentredFrom(stage.endSeconds()), i);
    }
    List<Event> laid = new ArrayList<>();
    for (int from = 0, to = 0; from < owners.length; from = to) {
      while (to < owners.length && owners[to] == owners[from]) {
        to++;
      }
      if (owners[from] >= 0) {
        laid.add(
            stages
                .get(owners[from])
                .spanning(Hypnogram.startSeconds(from), Hypnogram.startSeconds(to)));
      }
    }
    if (!timesOf(laid).equals(timesOf(stages))) {
      warnings.add("Stages were moved to whole epochs of 30 s, as readers of this format need.");
    }
    events.stream().filter(event -> !event.type().isStage()).forEach(laid::add);
    laid.sort(Comparator.comparingDouble(Event::onsetSeconds));
    return laid;
  }

  private static List<Double> timesOf(List<Event> stages) {
    return stages.stream().flatMap(e -> Stream.of(e.onsetSeconds(), e.durationSeconds())).toList();
  }

  private static int firstCentredFrom(double seconds) {
    return (int) Math.max(0, Math.ceil(seconds / Hypnogram.EPOCH_SECONDS - 0.5));
  }
}
