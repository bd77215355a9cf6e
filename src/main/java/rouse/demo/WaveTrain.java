package rouse.demo;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import rouse.signal.Ascending;

/** The sum of many short waves, each of which is shaped only when a read comes near it. */
final class WaveTrain implements Waveform {
  private final double[] seconds;
  private final double reachSeconds;
  private final IntFunction<Waveform> wave;

  /**
   * @param seconds when the waves occur, in rising order
   * @param reachSeconds each wave is zero further than this from its time
   * @param wave shapes the wave of an index, the same each time
   */
  WaveTrain(double[] seconds, double reachSeconds, IntFunction<Waveform> wave) {
    this.seconds = seconds;
    this.reachSeconds = reachSeconds;
    this.wave = wave;
  }

  /**
   * A wave for each event, in order of onset.
   *
   * @param marginSeconds how far a wave may reach before or beyond its event
   */
  static <T extends Timed> Waveform of(
      List<T> events, double marginSeconds, Function<T, Waveform> wave) {
    double[] onsets = new double[events.size()];
    double longest = 0;
    for (int i = 0; i < onsets.length; i++) {
      onsets[i] = events.get(i).onsetSeconds();
      longest = Math.max(longest, events.get(i).durationSeconds());
    }
    return new WaveTrain(onsets, longest + marginSeconds, i -> wave.apply(events.get(i)));
  }

  @Override
  public void addTo(double[] samples, long first, double rateHz, double gain) {
    double last = (first + samples.length) / rateHz + reachSeconds;
    int i = Ascending.firstFrom(seconds, first / rateHz - reachSeconds);
    for (; i < seconds.length && seconds[i] <= last; i++) {
      wave.apply(i).addTo(samples, first, rateHz, gain);
    }
  }
}
