package rouse.detect.standard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Recording;
import rouse.study.Signal;

/** Channels at 200 Hz of quiet sleep, made up or real, to which a test adds what it needs. */
public final class Sketch {
  private static final int RATE_HZ = 200;

  private final Map<String, double[]> channels = new LinkedHashMap<>();
  private final List<Channel> others = new ArrayList<>();
  private final Random random;

  private Sketch(long seed) {
    random = new Random(seed);
  }

  /** Chins get white noise; other channels get noise that falls with frequency as the EEG does. */
  public static Sketch calm(int seconds, long seed, String... labels) {
    Sketch sketch = new Sketch(seed);
    for (String label : labels) {
      boolean chin = ChannelKind.ofLabel(label) == ChannelKind.CHIN;
      double[] samples = new double[seconds * RATE_HZ];
      for (int i = 1; i < samples.length; i++) {
        samples[i] = (chin ? 0 : 0.95 * samples[i - 1]) + 3 * sketch.random.nextGaussian();
      }
      sketch.channels.put(label, samples);
    }
    return sketch;
  }

  public static Sketch over(Recording recording, long seed) {
    Sketch sketch = new Sketch(seed);
    for (Channel channel : recording.channels()) {
      if (channel.signal().rateHz() == RATE_HZ) {
        sketch.channels.put(
            channel.label(), channel.signal().read(0, (int) channel.signal().length()));
      } else {
        sketch.others.add(channel);
      }
    }
    return sketch;
  }

  /** Alpha and beta in every EEG, and half as much in every EOG. */
  public Sketch shift(double onset, double seconds) {
    return shift(onset, seconds, 1);
  }

  /** The same, with its amplitude multiplied. */
  public Sketch shift(double onset, double seconds, double strength) {
    for (double hz : List.of(8.7, 10.1, 17.3, 19.9, 22.4, 25.2, 28.6)) {
      double phase = 2 * Math.PI * random.nextDouble();
      double size = strength * (hz < 12 ? 12 : 4);
      add(ChannelKind.EEG, onset, seconds, t -> size * Math.sin(2 * Math.PI * hz * t + phase));
      add(ChannelKind.EOG, onset, seconds, t -> size / 2 * Math.sin(2 * Math.PI * hz * t + phase));
    }
    return this;
  }

  public Sketch chin(double onset, double seconds) {
    return add(ChannelKind.CHIN, onset, seconds, t -> 10 * random.nextGaussian());
  }

  public Sketch arousal(double onset, double seconds) {
    return shift(onset, seconds).chin(onset, seconds);
  }

  public Sketch spindle(double onset) {
    double hz = 12 + 2 * random.nextDouble();
    DoubleUnaryOperator wave = t -> Math.sin(Math.PI * t / 1.5) * Math.sin(2 * Math.PI * hz * t);
    add(ChannelKind.EOG, onset, 1.5, t -> 15 * wave.applyAsDouble(t));
    return add(ChannelKind.EEG, onset, 1.5, t -> 40 * wave.applyAsDouble(t));
  }

  /** A sharp wave of 1.2 s and a spindle after it. */
  public Sketch kComplex(double onset) {
    DoubleUnaryOperator wave =
        t -> -Math.sin(2 * Math.PI * Math.pow(t / 1.2, 0.7)) * Math.sin(Math.PI * t / 1.2);
    add(ChannelKind.EOG, onset, 1.2, t -> 60 * wave.applyAsDouble(t));
    return add(ChannelKind.EEG, onset, 1.2, t -> 120 * wave.applyAsDouble(t)).spindle(onset + 1);
  }

  /** A step in every EEG, which the amplifier's high-pass filter brings back. */
  public Sketch pop(double onset) {
    return add(ChannelKind.EEG, onset, 4, t -> 400 * Math.exp(-t / 0.4));
  }

  /** Calm airflow and two belts. */
  public Sketch breathing() {
    double[] breaths = new double[channels.values().iterator().next().length / RATE_HZ * 25];
    Arrays.setAll(breaths, i -> Math.sin(2 * Math.PI * 0.23 * i / 25));
    for (String label : List.of("Airflow", "Thorax", "Abdomen")) {
      others.add(channel(label, Signal.of(25, breaths)));
    }
    return this;
  }

  public Sketch fill(String label, int fromSecond, int toSecond, double value) {
    Arrays.fill(channels.get(label), fromSecond * RATE_HZ, toSecond * RATE_HZ, value);
    return this;
  }

  private Sketch add(ChannelKind kind, double onset, double seconds, DoubleUnaryOperator wave) {
    int first = (int) Math.round(onset * RATE_HZ);
    channels.forEach(
        (label, samples) -> {
          if (ChannelKind.ofLabel(label) == kind) {
            for (int i = 0; i < seconds * RATE_HZ && first + i < samples.length; i++) {
              samples[first + i] += wave.applyAsDouble(i / (double) RATE_HZ);
            }
          }
        });
    return this;
  }

  public Recording recording() {
    List<Channel> all = new ArrayList<>(others);
    channels.forEach((label, samples) -> all.add(channel(label, Signal.of(RATE_HZ, samples))));
    return Recording.of(all);
  }

  public static Channel channel(String label, Signal signal) {
    return new Channel(label, ChannelKind.ofLabel(label), "uV", -3000, 3000, signal);
  }
}
