package rouse.demo;

import static rouse.study.EventType.N1;
import static rouse.study.EventType.N2;
import static rouse.study.EventType.N3;
import static rouse.study.EventType.R;
import static rouse.study.EventType.W;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import rouse.study.EventType;

/** The night's hypnogram: sleep cycles in which N3 gives way to REM. */
final class Stages {
  static final int EPOCH_SECONDS = 30;

  private static final int CYCLE_EPOCHS = 185;
  private static final int FEWEST_EPOCHS_FOR_A_CYCLE = 30;
  private static final double TRANSITION_SECONDS = 5;

  /** Shares of each of a night's cycles. A longer recording starts over with the first. */
  private static final double[] N3_SHARES = {0.42, 0.3, 0.14, 0.04, 0};

  private static final double[] REM_SHARES = {0.11, 0.19, 0.24, 0.29, 0.33};

  /** Consecutive epochs of one stage. */
  record Run(double onsetSeconds, double durationSeconds, EventType stage) implements Timed {}

  private final int durationSeconds;
  private final List<EventType> epochs = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();

  Stages(int durationSeconds, SeededRandom dice) {
    this.durationSeconds = durationSeconds;
    int total = (durationSeconds + EPOCH_SECONDS - 1) / EPOCH_SECONDS;
    add(W, Math.min(dice.count(9, 14), total / 10));
    add(N1, Math.min(dice.count(5, 8), total / 12));
    int start = epochs.size();
    // The last epoch may be a second long, so the final awakening has at least two, or none.
    int sleep = total - start - Math.min(dice.count(6, 12), total / 80 * 2);
    if (sleep < FEWEST_EPOCHS_FOR_A_CYCLE) {
      add(N2, sleep);
    } else {
      int cycles = Math.max(1, Math.round((float) sleep / CYCLE_EPOCHS));
      for (int cycle = 0; cycle < cycles; cycle++) {
        int end = start + (int) ((long) sleep * (cycle + 1) / cycles);
        addCycle(cycle, end + (cycle + 1 < cycles ? dice.count(-12, 12) : 0), dice);
      }
    }
    add(W, total - epochs.size());
    findRuns();
  }

  private Stages(Stages planned, BitSet lightened) {
    durationSeconds = planned.durationSeconds;
    epochs.addAll(planned.epochs);
    lightened.stream().forEach(epoch -> epochs.set(epoch, N1));
    findRuns();
  }

  Stages withN1In(BitSet lightened) {
    return new Stages(this, lightened);
  }

  private void findRuns() {
    int total = epochs.size();
    for (int from = 0, to = 1; to <= total; to++) {
      if (to == total || epochs.get(to) != epochs.get(from)) {
        int onset = from * EPOCH_SECONDS;
        int end = Math.min(to * EPOCH_SECONDS, durationSeconds);
        runs.add(new Run(onset, end - onset, epochs.get(from)));
        from = to;
      }
    }
  }

  private void addCycle(int cycle, int endEpoch, SeededRandom dice) {
    if (cycle > 0) {
      addAwakening(dice.count(2, 10), dice);
    }
    int length = endEpoch - epochs.size();
    int deep = (int) (length * N3_SHARES[cycle % N3_SHARES.length] * dice.jitter(0.15));
    int rem = (int) Math.ceil(length * REM_SHARES[cycle % REM_SHARES.length] * dice.jitter(0.15));
    int light = length - deep - rem;
    int descent = (int) (light * dice.between(0.4, 0.6));
    addLightSleep(descent, cycle == 0 ? 0 : 0.5, dice);
    addInterrupted(N3, deep, N2, dice);
    addLightSleep(light - descent, 0.8, dice);
    addInterrupted(R, rem, N1, dice);
  }

  private void addLightSleep(int length, double chanceOfWaking, SeededRandom dice) {
    int end = epochs.size() + length;
    while (end - epochs.size() >= 28 && dice.chance(chanceOfWaking)) {
      add(N2, dice.count(8, end - epochs.size() - 14));
      addAwakening(dice.count(1, 3), dice);
    }
    add(N2, end - epochs.size());
  }

  private void addAwakening(int length, SeededRandom dice) {
    add(W, length);
    add(N1, dice.count(2, 6));
  }

  private void addInterrupted(
      EventType stage, int length, EventType interruption, SeededRandom dice) {
    int end = epochs.size() + length;
    if (length >= 24 && dice.chance(0.7)) {
      add(stage, dice.count(6, length - 10));
      add(interruption, dice.count(1, 3));
    }
    add(stage, end - epochs.size());
  }

  private void add(EventType stage, int length) {
    epochs.addAll(Collections.nCopies(length, stage));
  }

  int durationSeconds() {
    return durationSeconds;
  }

  List<Run> runs() {
    return runs;
  }

  /** The first and last stages are taken to go on beyond the recording. */
  EventType at(double seconds) {
    return epochs.get(Math.max(0, Math.min(epochs.size() - 1, (int) (seconds / EPOCH_SECONDS))));
  }

  boolean isAsleepThroughout(double fromSeconds, double toSeconds) {
    for (double time = fromSeconds; time < toSeconds; time += EPOCH_SECONDS) {
      if (at(time) == W) {
        return false;
      }
    }
    return at(toSeconds) != W;
  }

  /** The share of N3 in the minutes around a time: slow waves build up before N3 is scored. */
  double depthAt(double seconds) {
    int reach = 8;
    int deep = 0;
    for (int epoch = -reach; epoch <= reach; epoch++) {
      deep += at(seconds + epoch * EPOCH_SECONDS) == N3 ? 1 : 0;
    }
    return deep / (2.0 * reach + 1);
  }

  /** A level for each stage, gliding from one to the next. */
  Waveform levels(double wake, double n1, double n2, double n3, double rem) {
    Curve curve = Curve.from(-EPOCH_SECONDS);
    for (Run run : runs) {
      double level =
          switch (run.stage()) {
            case N1 -> n1;
            case N2 -> n2;
            case N3 -> n3;
            case R -> rem;
            default -> wake;
          };
      double from = run.onsetSeconds() + (run.onsetSeconds() > 0 ? TRANSITION_SECONDS : 0);
      double to =
          run.endSeconds()
              + (run.endSeconds() < durationSeconds ? -TRANSITION_SECONDS : EPOCH_SECONDS);
      curve.to(EPOCH_SECONDS + from, level).to(EPOCH_SECONDS + to, level);
    }
    return curve;
  }

  /** The waves of each epoch, given its onset. They may reach up to 10 s into the next. */
  Waveform eachEpoch(IntFunction<Waveform> wavesFromSeconds) {
    double half = EPOCH_SECONDS / 2.0;
    double[] middles =
        IntStream.range(0, epochs.size()).mapToDouble(i -> i * EPOCH_SECONDS + half).toArray();
    return new WaveTrain(middles, half + 10, i -> wavesFromSeconds.apply(i * EPOCH_SECONDS));
  }
}
