package rouse.detect.rera;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import rouse.detect.Confidence;
import rouse.detect.Detection;
import rouse.detect.HeldBack;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Suggestion;

/** From the states' probabilities to those of a RERA (section 2.4 of the paper), and to events. */
final class Decoding {
  private static final String VERSION = ReraHmm.NAME + " 1";

  /** The moving average takes this many seconds before its own, and as many from there on. */
  private static final int HALF_SMOOTHING = 12;

  /** By the paper's definition of a RERA. */
  private static final int SHORTEST_SECONDS = 10;

  /** A longer event is cut off here, which bounds how far a stretch must look ahead. */
  private static final int LONGEST_SECONDS = 120;

  private final Viterbi viterbi;
  private final IntFunction<double[]> emissions;
  private final double threshold;
  private final int seconds;
  private final Hypnogram hypnogram;

  Decoding(ReraModel model, IntFunction<double[]> emissions, int seconds, Hypnogram hypnogram) {
    double[][] transitions =
        model.transitions().stream()
            .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
            .toArray(double[][]::new);
    viterbi = new Viterbi(transitions, emissions, seconds);
    this.emissions = emissions;
    threshold = model.threshold();
    this.seconds = seconds;
    this.hypnogram = hypnogram;
  }

  Detection detect(int fromSecond, int toSecond) {
    float[] probabilities = new float[toSecond - fromSecond];
    List<Suggestion> found = new ArrayList<>();
    int first = Math.max(0, fromSecond);
    int end = Math.min(seconds, toSecond);
    if (first < end) {
      Path path = new Path(first - HALF_SMOOTHING, end + LONGEST_SECONDS + HALF_SMOOTHING);
      for (int second = first; second < end; second++) {
        probabilities[second - fromSecond] = (float) path.smoothed(second);
        int length = path.lengthOfEventFrom(second);
        if (length >= SHORTEST_SECONDS && !hypnogram.isAwakeBefore(second)) {
          double confidence = Confidence.of(path.meanSmoothed(second, length), threshold);
          found.add(new Suggestion(second, length, EventType.RERA, confidence, VERSION));
        }
      }
    }
    return new Detection(fromSecond, probabilities, found);
  }

  /** Empty in an event that is suggested, and where the probability is under the threshold. */
  Optional<HeldBack> heldBack(int second) {
    int reach = LONGEST_SECONDS + HALF_SMOOTHING;
    Path path = new Path(second - reach, second + reach);
    if (path.smoothed(second) < threshold) {
      return Optional.empty();
    }
    for (int onset = second; onset >= Math.max(0, second - LONGEST_SECONDS); onset--) {
      int length = path.lengthOfEventFrom(onset);
      if (onset + length > second) {
        return hypnogram.isAwakeBefore(onset)
            ? Optional.of(HeldBack.AWAKE)
            : Optional.of(HeldBack.TOO_SHORT).filter(rule -> length < SHORTEST_SECONDS);
      }
    }
    return Optional.of(
        path.state(second) == State.NO_AROUSAL ? HeldBack.NO_EPISODE : HeldBack.TOO_LONG);
  }

  /** A part of the most likely path. */
  private final class Path {
    private final int first;
    private final int end;
    private final int[] states;
    private final double[] aggregated;

    Path(int from, int to) {
      first = Math.max(0, from);
      end = Math.min(seconds, to);
      states = viterbi.path(first, end);
      aggregated = new double[states.length];
      for (int second = first; second < end; second++) {
        double[] chances = emissions.apply(second);
        aggregated[second - first] =
            state(second) == State.NO_AROUSAL
                ? chances[State.MIDDLE.index()]
                : 1 - chances[State.NO_AROUSAL.index()];
      }
    }

    double smoothed(int second) {
      int from = Math.max(first, second - HALF_SMOOTHING);
      int to = Math.min(end, second + HALF_SMOOTHING);
      double sum = 0;
      for (int s = from; s < to; s++) {
        sum += aggregated[s - first];
      }
      return sum / (to - from);
    }

    double meanSmoothed(int onset, int length) {
      double sum = 0;
      for (int second = onset; second < onset + length; second++) {
        sum += smoothed(second);
      }
      return sum / length;
    }

    /** 0 unless an event starts at this second. */
    int lengthOfEventFrom(int onset) {
      if (state(onset) == State.NO_AROUSAL || (onset > 0 && continuesEvent(onset))) {
        return 0;
      }
      int length = 1;
      while (length < LONGEST_SECONDS && onset + length < end && continuesEvent(onset + length)) {
        length++;
      }
      return length;
    }

    /** A step back, as from an ending to a beginning, starts another event. */
    private boolean continuesEvent(int second) {
      State before = state(second - 1);
      return before != State.NO_AROUSAL && state(second).compareTo(before) >= 0;
    }

    private State state(int second) {
      return State.numbered(states[second - first]);
    }
  }
}
