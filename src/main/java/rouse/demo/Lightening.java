package rouse.demo;

import static rouse.demo.Stages.EPOCH_SECONDS;
import static rouse.study.EventType.N2;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rouse.study.Fingerprint;

/**
 * Makes the night obey the rule that an arousal ends N2 until the next spindle or K-complex. After
 * each arousal in N2, either a spindle comes before the middle of the epoch, or that epoch is N1.
 *
 * <p>Nothing changes where a fingerprint is taken, so that scorings of the demo night keep opening.
 */
final class Lightening {
  static final double SPINDLE_SECONDS = 1.2;

  /** No sleep wave comes sooner than this after an arousal. */
  private static final double PAUSE_SECONDS = 2.1;

  private static final double CHANCE_OF_N1 = 0.3;

  /** A change of stage shows in the signals this far beyond its epoch. */
  private static final double REACH_SECONDS = 20;

  private final BitSet lightened = new BitSet();
  private final Map<Integer, Double> spindles = new HashMap<>();
  private final Map<Integer, Double> endsOfN2 = new HashMap<>();
  private final Stages stages;

  Lightening(Stages planned, List<Arousal> arousals, SeededRandom dice) {
    int next = 0;
    for (int epoch = 0; (epoch + 1) * EPOCH_SECONDS <= planned.durationSeconds(); epoch++) {
      int onset = epoch * EPOCH_SECONDS;
      double middle = onset + EPOCH_SECONDS / 2.0;
      int first = next;
      while (next < arousals.size() && arousals.get(next).onsetSeconds() < middle) {
        next++;
      }
      boolean aroused = next > first;
      if (planned.at(onset) != N2 || !(aroused || (epoch > 0 && lightened.get(epoch - 1)))) {
        continue;
      }
      double free = Math.max(onset, arousals.get(next - 1).endSeconds() + PAUSE_SECONDS);
      double room = middle - SPINDLE_SECONDS - free;
      boolean fromItsStart = !aroused || arousals.get(first).onsetSeconds() < onset;
      if ((room < 0 || (fromItsStart && dice.chance(CHANCE_OF_N1)))
          && !Fingerprint.isProbed(onset - REACH_SECONDS, onset + EPOCH_SECONDS + REACH_SECONDS)) {
        lightened.set(epoch);
        if (aroused) {
          endsOfN2.put(onset - EPOCH_SECONDS, arousals.get(first).onsetSeconds());
        }
      } else {
        double start = free + Math.max(0, room) * dice.between(0.2, 0.8);
        if (!Fingerprint.isProbed(start, start + SPINDLE_SECONDS)) {
          spindles.put(onset, start);
        }
      }
    }
    stages = planned.withN1In(lightened);
  }

  /** The stages as they are to be scored. */
  Stages stages() {
    return stages;
  }

  /** When the spindle starts by which N2 goes on in an epoch, if it needs one. */
  Optional<Double> spindleIn(int epochOnsetSeconds) {
    return Optional.ofNullable(spindles.get(epochOnsetSeconds));
  }

  /** From when an epoch may have no more waves of N2, because N1 follows it. */
  double endOfN2In(int epochOnsetSeconds) {
    return endsOfN2.getOrDefault(epochOnsetSeconds, Double.POSITIVE_INFINITY);
  }
}
