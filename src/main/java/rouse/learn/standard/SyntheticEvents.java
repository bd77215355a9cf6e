package rouse.learn.standard;

import static rouse.detect.standard.Measure.*;

import java.util.List;
import java.util.SplittableRandom;
import rouse.detect.standard.Input;
import rouse.detect.standard.Measure;
import rouse.detect.standard.Sensor;

/**
 * Adds to training excerpts what the definition of an arousal says and a cohort may seldom show:
 * spindles and electrode pops are none, and a plain shift in the EEG is one, whatever its length.
 */
final class SyntheticEvents {
  /** An excerpt shorter than this is left as it is. */
  static final int ROOM_SECONDS = 36;

  private static final double SPINDLE_SHARE = 0.1;
  private static final double POP_SHARE = 0.06;
  private static final double AROUSAL_SHARE = 0.04;

  private static final List<Sensor> SCALP = List.of(Sensor.EEG, Sensor.EOG);
  private static final List<Measure> BETA = List.of(LOW_BETA, HIGH_BETA, FAST);

  private final SplittableRandom random;

  SyntheticEvents(SplittableRandom random) {
    this.random = random;
  }

  /** Changes the seconds from one up to another; only a {@code calm} excerpt gets an arousal. */
  void addTo(Input input, float[] truth, int from, int to, boolean calm) {
    if (to - from < ROOM_SECONDS) {
      return;
    }
    if (random.nextDouble() < SPINDLE_SHARE) {
      for (int at = from + random.nextInt(20); at < to - 4; at += random.nextInt(4, 25)) {
        spindle(input, at);
      }
    }
    if (random.nextDouble() < POP_SHARE) {
      List<Sensor> sensors = random.nextBoolean() ? SCALP : List.of(SCALP.get(random.nextInt(2)));
      for (int at = from + random.nextInt(20); at < to - 4; at += random.nextInt(6, 40)) {
        pop(input, sensors, at);
      }
    }
    int onset = random.nextInt(from + 12, to - 18);
    if (calm && random.nextDouble() < AROUSAL_SHARE && input.presence(Sensor.EEG)[onset] > 0) {
      arousal(input, truth, onset, random.nextInt(4, 16));
    }
  }

  private void spindle(Input input, int at) {
    double power = between(3, 100);
    int seconds = random.nextInt(1, 4);
    for (Sensor sensor : SCALP) {
      double own = sensor == Sensor.EEG ? power : power * between(0.01, 1);
      add(input, sensor, SIGMA, at, seconds, own);
      add(input, sensor, ALPHA, at, seconds, own * between(0.002, 0.2));
      add(input, sensor, LOW_BETA, at, seconds, own * between(0.002, 0.2));
    }
  }

  /**
   * A step has the EEG's own slope of spectrum, so all bands rise; its slow return lasts longer.
   */
  private void pop(Input input, List<Sensor> sensors, int at) {
    double power = between(5, 2000);
    double tilt = between(0.8, 1.3);
    double spill = between(0.001, 1);
    int first = at + random.nextInt(2);
    for (Sensor sensor : sensors) {
      double own = power;
      for (Measure measure : sensor.measures()) {
        add(input, sensor, measure, first, 1, own);
        add(input, sensor, measure, 2 * at + 1 - first, 1, own * spill);
        own *= tilt;
      }
      add(input, sensor, SLOW, at, 3, power * between(0.05, 2));
      add(input, sensor, DELTA, at + 1, 2, power * between(0.001, 0.1));
    }
  }

  private void arousal(Input input, float[] truth, int onset, int seconds) {
    double alpha = between(2, 40);
    double beta = between(alpha > 10 ? 0.5 : 4, 40);
    double eyes = between(0.02, 1);
    for (Sensor sensor : SCALP) {
      double share = sensor == Sensor.EEG ? 1 : eyes;
      add(input, sensor, ALPHA, onset, seconds, share * alpha);
      add(input, sensor, SIGMA, onset, seconds, share * alpha * between(0.01, 0.3));
      for (Measure band : BETA) {
        add(input, sensor, band, onset, seconds, share * beta * between(0.5, 1.5));
      }
      add(input, sensor, LOW_GAMMA, onset, seconds, share * beta * between(0.02, 1));
    }
    double tone = between(0.1, 30);
    int toneSeconds = random.nextInt(2, seconds + 1);
    for (Measure measure : Sensor.CHIN.measures()) {
      add(input, Sensor.CHIN, measure, onset, toneSeconds, tone);
    }
    for (int i = onset; i < onset + seconds; i++) {
      truth[i] = Float.isNaN(truth[i]) ? Float.NaN : 1;
    }
  }

  /** Adds power, as a multiple of the baseline, where the sensor has a signal. */
  private static void add(
      Input input, Sensor sensor, Measure measure, int from, int seconds, double power) {
    float[] rises = input.rises(sensor, measure);
    for (int i = from; i < from + seconds; i++) {
      if (input.presence(sensor)[i] > 0) {
        rises[i] = (float) StrictMath.log(StrictMath.exp(rises[i]) + power);
      }
    }
  }

  /** Evenly on a logarithmic scale. */
  private double between(double lowest, double highest) {
    return lowest * StrictMath.pow(highest / lowest, random.nextDouble());
  }
}
