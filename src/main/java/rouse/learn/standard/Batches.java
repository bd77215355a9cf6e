package rouse.learn.standard;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import rouse.detect.standard.Input;
import rouse.detect.standard.Measure;
import rouse.detect.standard.Sensor;

/**
 * Strings excerpts together at random, each altered in ways that must not change the answer, so
 * that the networks also cope with what the cohort lacks: other hookups, filters and lengths.
 */
final class Batches {
  private static final int SECONDS = 1024;
  private static final double EVENT_SHARE = 0.55;
  private static final double STRETCH = 0.1;
  private static final double GAIN = 0.1;
  private static final double SHAPE_NOISE = 0.2;

  /** Where every scored arousal ends a breathing event, breathing must not become their proof. */
  private static final double OTHER_BREATHING_SHARE = 0.08;

  /**
   * An EOG lead records the frontal EEG too. Standing in for the EEG, it shows the K-complexes,
   * spindles and slow waves that an occipital lead hardly has, under the scorers' own labels.
   */
  private static final double FRONTAL_SHARE = 0.25;

  private static final double SWAPPED_BELTS_SHARE = 0.15;
  private static final double FILTERED_SHARE = 0.2;
  private static final double FULL = 0.35;

  private static final List<Sensor> BELTS = List.of(Sensor.THORAX, Sensor.ABDOMEN);

  private final List<Excerpt> withEvents;
  private final List<Excerpt> without;
  private final SplittableRandom random;
  private final SyntheticEvents synthetic;

  Batches(List<Excerpt> excerpts, SplittableRandom random) {
    withEvents = ofKind(excerpts, true);
    without = ofKind(excerpts, false);
    this.random = random;
    synthetic = new SyntheticEvents(random);
  }

  /** All of them, if none is of that kind. */
  private static List<Excerpt> ofKind(List<Excerpt> excerpts, boolean hasEvent) {
    List<Excerpt> some = excerpts.stream().filter(e -> e.hasEvent() == hasEvent).toList();
    return some.isEmpty() ? excerpts : some;
  }

  Batch get() {
    Input input = new Input(SECONDS);
    float[] truth = new float[SECONDS];
    Arrays.fill(truth, Float.NaN);
    for (int at = 0; at < SECONDS - SyntheticEvents.ROOM_SECONDS; ) {
      at = append(input, truth, at) + (random.nextBoolean() ? 0 : random.nextInt(16));
    }
    return new Batch(input, truth);
  }

  /** Returns the second after the excerpt. */
  private int append(Input input, float[] truth, int at) {
    Excerpt own = pick(random.nextDouble() < EVENT_SHARE ? withEvents : without);
    int[] sources = sources(own.seconds(), SECONDS - at);
    Set<Sensor> sensors = hookup();
    boolean scalp = sensors.contains(Sensor.EEG) || sensors.contains(Sensor.EOG);
    Excerpt breathing = scalp && random.nextDouble() < OTHER_BREATHING_SHARE ? pick(without) : own;
    boolean swapped = random.nextDouble() < SWAPPED_BELTS_SHARE;
    boolean frontal = random.nextDouble() < FRONTAL_SHARE;
    for (Sensor sensor : sensors) {
      Input from = (sensor.isBreathing() ? breathing : own).input();
      float[][] rows =
          frontal && sensor == Sensor.EEG
              ? towardsTheForehead(from)
              : from.rows(swapped ? otherBelt(sensor) : sensor);
      copy(rows, sources, input, sensor, at);
    }
    for (int i = 0; i < sources.length; i++) {
      truth[at + i] = own.truth()[sources[i]];
    }
    int end = at + sources.length;
    if (!sensors.containsAll(BELTS)) {
      BELTS.forEach(belt -> forgetOtherBelt(input, belt, at, end));
    }
    synthetic.addTo(input, truth, at, end, !own.hasEvent());
    if (random.nextDouble() < FILTERED_SHARE) {
      filter(input, at, end);
    }
    return end;
  }

  /** The EEG's rows, moved half or all the way to the EOG's where both have a signal. */
  private float[][] towardsTheForehead(Input input) {
    float share = (float) Math.min(1, random.nextDouble(0.5, 1.5));
    float[][] eeg = input.rows(Sensor.EEG);
    float[][] eog = input.rows(Sensor.EOG);
    float[][] moved = new float[eeg.length][input.seconds()];
    for (int i = 0; i < input.seconds(); i++) {
      float own = share * input.presence(Sensor.EEG)[i] * input.presence(Sensor.EOG)[i];
      for (int row = 0; row < moved.length; row++) {
        moved[row][i] = eeg[row][i] + own * (eog[row][i] - eeg[row][i]);
      }
    }
    return moved;
  }

  /** Paradox is a belt's last measure and its last shape. */
  private static void forgetOtherBelt(Input input, Sensor belt, int from, int to) {
    Arrays.fill(input.rises(belt, Measure.PARADOX), from, to, 0);
    Arrays.fill(input.rows(belt)[input.rows(belt).length - 2], from, to, 0);
  }

  private Excerpt pick(List<Excerpt> excerpts) {
    return excerpts.get(random.nextInt(excerpts.size()));
  }

  /** The seconds to copy: faster or slower, and cut so that the ends tell nothing of position. */
  private int[] sources(int seconds, int room) {
    double pace = 1 + STRETCH * random.nextDouble(-1, 1);
    double first = random.nextDouble(0, 0.1) * seconds;
    double end = seconds * (random.nextBoolean() ? 1 : random.nextDouble(0.7, 1));
    int[] sources = new int[Math.min(room, Math.max(1, (int) ((end - first) / pace)))];
    Arrays.setAll(sources, i -> (int) (first + i * pace));
    return sources;
  }

  private Set<Sensor> hookup() {
    double draw = random.nextDouble() - FULL;
    if (draw < 0) {
      return EnumSet.allOf(Sensor.class);
    } else if (draw < 0.22) {
      return EnumSet.range(Sensor.EEG, Sensor.ECG);
    } else if (draw < 0.4) {
      return EnumSet.of(Sensor.EEG);
    } else if (draw < 0.44) {
      return EnumSet.of(Sensor.ECG);
    }
    Set<Sensor> some = EnumSet.allOf(Sensor.class);
    some.removeIf(sensor -> random.nextBoolean());
    return some;
  }

  private static Sensor otherBelt(Sensor sensor) {
    return switch (sensor) {
      case THORAX -> Sensor.ABDOMEN;
      case ABDOMEN -> Sensor.THORAX;
      default -> sensor;
    };
  }

  /** Makes all rises larger or smaller, and moves the shapes as another derivation would. */
  private void copy(float[][] from, int[] sources, Input input, Sensor sensor, int at) {
    float[][] to = input.rows(sensor);
    int measures = sensor.measures().size();
    float gain = (float) (1 + 1.5 * GAIN * random.nextDouble(-1, 1));
    float[] presence = from[from.length - 1];
    for (int row = 0; row < to.length; row++) {
      boolean shape = row >= measures && row < to.length - 1;
      float factor = row < measures ? gain : 1;
      float offset = shape ? (float) (2 * SHAPE_NOISE * random.nextDouble(-1, 1)) : 0;
      for (int i = 0; i < sources.length; i++) {
        int source = Math.min(sources[i], presence.length - 1);
        to[row][at + i] = factor * from[row][source] + offset * presence[source];
      }
    }
  }

  /** As after a low sampling rate, where a band repeats the one before it, or a low-pass filter. */
  private void filter(Input input, int from, int to) {
    boolean repeats = random.nextBoolean();
    for (Sensor sensor : Sensor.values()) {
      float[][] rows = input.rows(sensor);
      int top =
          sensor.measures().indexOf(sensor.isBreathing() ? Measure.TREMOR : Measure.ABOVE_MAINS);
      if (repeats) {
        System.arraycopy(rows[top - 1], from, rows[top], from, to - from);
      } else {
        Arrays.fill(rows[top], from, to, 0);
      }
    }
  }
}
