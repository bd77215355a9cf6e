package rouse.detect.standard;

import java.util.Arrays;
import java.util.stream.IntStream;
import rouse.heart.BeatDetector;
import rouse.signal.Goertzel;
import rouse.study.Signal;

/**
 * The heart rate, the size of the QRS complex (which follows breathing and posture), and the wander
 * and muscle noise between beats. Windows last 0.2 s, in which mains hum falls on a bin of its own.
 */
final class HeartLevels implements Levels {
  private static final int MARGIN_SECONDS = 6;
  private static final double WINDOW_SECONDS = 0.2;
  private static final double SHORTEST_RR_SECONDS = 0.3;
  private static final double LONGEST_RR_SECONDS = 2;
  private static final int MEASURES = Sensor.ECG.measures().size();

  private final Signal ecg;
  private final double[] taper;
  private final RecentBlocks<double[]> blocks;

  HeartLevels(Signal ecg) {
    this.ecg = ecg;
    blocks =
        new RecentBlocks<>(from -> BeatDetector.detect(ecg, from, from + RecentBlocks.SECONDS));
    taper = Hann.of((int) Math.round(WINDOW_SECONDS * ecg.rateHz()));
  }

  @Override
  public float[][] read(int fromSecond, int seconds) {
    double[] beats = beats(fromSecond - MARGIN_SECONDS, fromSecond + seconds + MARGIN_SECONDS);
    long first = Math.round((fromSecond - MARGIN_SECONDS - 1) * ecg.rateHz());
    double[] samples = ecg.read(first, (int) ((seconds + 2 * MARGIN_SECONDS + 2) * ecg.rateHz()));
    float[][] ofBeats = measure(beats, samples, first);
    float[][] levels = new float[MEASURES][seconds];
    int next = 0;
    for (int second = 0; second < seconds; second++) {
      double middle = fromSecond + second + 0.5;
      while (next < beats.length && beats[next] <= middle) {
        next++;
      }
      boolean between = next > 0 && next < beats.length && isInterval(beats, next);
      for (int m = 0; m < MEASURES; m++) {
        levels[m][second] = between ? at(middle, beats, ofBeats[m], next) : Float.NaN;
      }
    }
    return levels;
  }

  private static float at(double seconds, double[] beats, float[] values, int next) {
    float share = (float) ((seconds - beats[next - 1]) / (beats[next] - beats[next - 1]));
    float before = values[next - 1];
    return Float.isNaN(before) ? values[next] : before + share * (values[next] - before);
  }

  private static boolean isInterval(double[] beats, int end) {
    double seconds = beats[end] - beats[end - 1];
    return seconds >= SHORTEST_RR_SECONDS && seconds <= LONGEST_RR_SECONDS;
  }

  /** The measures of each beat and of the interval that it ends. */
  private float[][] measure(double[] beats, double[] samples, long first) {
    float[][] values = new float[MEASURES][beats.length];
    for (float[] row : values) {
      Arrays.fill(row, Float.NaN);
    }
    double[] window = new double[taper.length];
    double lastLine = Double.NaN;
    double lastInterval = Double.NaN;
    for (int b = 1; b < beats.length; b++) {
      double interval = isInterval(beats, b) ? beats[b] - beats[b - 1] : Double.NaN;
      if (Double.isNaN(interval)) {
        lastLine = Double.NaN;
      } else {
        values[0][b] = (float) Math.log(60 / interval);
        values[1][b] = (float) Math.log(Math.abs(interval - lastInterval) + 0.01);
        cut(samples, first, beats[b], window);
        double qrs = power(window, 10, 10);
        values[2][b] = (float) Math.log(qrs);
        values[3][b] = (float) Math.log(power(window, 25, 25));
        // After the T wave and mostly before the P wave.
        double line = cut(samples, first, beats[b] - 0.33 * interval, window);
        double meanQrs = qrs / ((double) window.length * window.length);
        values[4][b] = (float) Math.log((line - lastLine) * (line - lastLine) + 1e-3 * meanQrs);
        values[5][b] = (float) Math.log(power(window, 20, 30) + 1e-7 * qrs);
        values[6][b] =
            ecg.rateHz() < 195
                ? values[5][b]
                : (float) Math.log(power(window, 70, 90) + 1e-7 * qrs);
        lastLine = line;
      }
      lastInterval = interval;
    }
    return values;
  }

  /** Tapers the window around a time, and returns its level. */
  private double cut(double[] samples, long first, double seconds, double[] window) {
    int start = (int) (Math.round(seconds * ecg.rateHz()) - first) - window.length / 2;
    System.arraycopy(samples, start, window, 0, window.length);
    return Hann.apply(taper, window);
  }

  /** Of the bins 5 Hz apart from one frequency to another. */
  private double power(double[] window, int lowestHz, int highestHz) {
    double power = 0;
    for (int hz = lowestHz; hz <= highestHz; hz += 5) {
      power += Goertzel.power(window, hz, ecg.rateHz());
    }
    return power > 0 ? power : Double.NaN;
  }

  private double[] beats(int fromSecond, int toSecond) {
    return IntStream.rangeClosed(
            Math.max(0, fromSecond) / RecentBlocks.SECONDS, toSecond / RecentBlocks.SECONDS)
        .mapToObj(blocks::get)
        .flatMapToDouble(Arrays::stream)
        .filter(seconds -> seconds >= fromSecond && seconds < toSecond)
        .toArray();
  }
}
