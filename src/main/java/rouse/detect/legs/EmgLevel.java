package rouse.detect.legs;

import java.util.Arrays;
import rouse.signal.Quantile;
import rouse.signal.ZeroPhaseFilter;
import rouse.study.Signal;

/** The size of an EMG in short steps over a span, and its resting level. NaN marks a gap. */
final class EmgLevel {
  static final int STEPS_PER_SECOND = 20;

  /** Longer than the longest movement, so that each side holds some rest. */
  static final int REST_SECONDS = 20;

  /** Low, because the leg may move for half of the time. */
  private static final double REST_SHARE = 0.3;

  /** With the step itself 0.55 s, of which a QRS complex or a click fills less than half. */
  private static final int NEIGHBOURS = 5;

  private static final double LOWEST_HZ = 10;
  private static final double[] MAINS_HZ = {50, 60};

  private final double[] rms;
  private final double[] rest;

  EmgLevel(Signal signal, int fromSecond, int seconds) {
    rms = rms(signal, fromSecond, seconds * STEPS_PER_SECOND);
    double[] bySecond = new double[seconds];
    Arrays.setAll(
        bySecond, i -> Quantile.median(rms, i * STEPS_PER_SECOND, (i + 1) * STEPS_PER_SECOND));
    double[] from = new double[seconds + REST_SECONDS];
    Arrays.setAll(from, i -> Quantile.of(bySecond, i - REST_SECONDS, i, REST_SHARE));
    rest = new double[seconds];
    // By the higher side, a lasting change of the resting level is no movement.
    Arrays.setAll(rest, i -> higher(from[i], from[i + REST_SECONDS]));
  }

  int steps() {
    return rms.length;
  }

  double restAt(int step) {
    return rest[step / STEPS_PER_SECOND];
  }

  /** Whether most of the half second around a step exceeds a level. */
  boolean exceeds(int step, double level) {
    int above = 0;
    int end = Math.min(rms.length, step + NEIGHBOURS + 1);
    for (int i = Math.max(0, step - NEIGHBOURS); i < end; i++) {
      above += rms[i] > level ? 1 : 0;
    }
    return above > NEIGHBOURS;
  }

  /** The highest median of any half second between two steps. */
  double peak(int from, int to) {
    double peak = 0;
    for (int i = from; i < to; i++) {
      peak = Math.max(peak, Quantile.median(rms, i - NEIGHBOURS, i + NEIGHBOURS + 1));
    }
    return peak;
  }

  boolean isWhole(int from, int to) {
    return Quantile.sorted(rms, from, to).length == to - from;
  }

  private static double higher(double a, double b) {
    return a > b || Double.isNaN(b) ? a : b;
  }

  private static double[] rms(Signal signal, int fromSecond, int steps) {
    double rateHz = signal.rateHz();
    ZeroPhaseFilter filter = ZeroPhaseFilter.at(rateHz).highPass(LOWEST_HZ, 2);
    for (double hz : MAINS_HZ) {
      // At a low rate the hum appears at its alias.
      filter = filter.notch(Math.abs(Math.IEEEremainder(hz, rateHz)));
    }
    long firstStep = (long) fromSecond * STEPS_PER_SECOND;
    long first = sampleAt(firstStep, rateHz);
    double[] samples = signal.read(first, (int) (sampleAt(firstStep + steps, rateHz) - first));
    filter.applyInPlace(samples);
    double[] rms = new double[steps];
    for (int step = 0, from = 0; step < steps; step++) {
      int to = (int) (sampleAt(firstStep + step + 1, rateHz) - first);
      double squares = 0;
      for (int i = from; i < to; i++) {
        squares += samples[i] * samples[i];
      }
      rms[step] = Math.sqrt(squares / (to - from));
      from = to;
    }
    return rms;
  }

  private static long sampleAt(long step, double rateHz) {
    return Math.round((double) step * rateHz / STEPS_PER_SECOND);
  }
}
