package rouse.study.montage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rouse.signal.Goertzel;
import rouse.signal.ZeroPhaseFilter;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Recording;
import rouse.study.Signal;

/** What a few short stretches, spread over the night, tell about a recording. */
public final class Survey {
  private static final int STRETCHES = 7;
  private static final double[] NEIGHBOURS_HZ = {-4, -3, 3, 4};
  private static final List<Site> CENTRAL_FIRST =
      List.of(Site.CENTRAL, Site.FRONTAL, Site.PARIETAL, Site.OCCIPITAL);

  private Survey() {}

  /** The values between which a signal usually stays; both 0 if it has none. */
  record Range(double low, double high) {
    double span() {
      return high - low;
    }
  }

  /** The medians, over the stretches that are not flat, of their lowest and highest values. */
  static Range usualRange(Signal signal, ZeroPhaseFilter filter, double stretchSeconds) {
    double[] lows = new double[STRETCHES];
    double[] highs = new double[STRETCHES];
    int found = 0;
    double level = 0;
    for (int i = 0; i < STRETCHES; i++) {
      double[] samples = stretch(signal, i, stretchSeconds);
      Range raw = extremes(samples);
      filter.applyInPlace(samples);
      Range filtered = extremes(samples);
      if (raw.span() > 0) {
        lows[found] = filtered.low;
        highs[found++] = filtered.high;
      } else if (raw.span() == 0) {
        level = filtered.low;
      }
    }
    Arrays.sort(lows, 0, found);
    Arrays.sort(highs, 0, found);
    return found == 0 ? new Range(level, level) : new Range(lows[found / 2], highs[found / 2]);
  }

  /** The lowest and highest value in any of the stretches; both 0 if there is none. */
  static Range wholeRange(Signal signal, double stretchSeconds) {
    Range range =
        extremes(
            IntStream.range(0, STRETCHES)
                .mapToObj(i -> stretch(signal, i, stretchSeconds))
                .flatMapToDouble(Arrays::stream)
                .toArray());
    return range.span() >= 0 ? range : new Range(0, 0);
  }

  /**
   * 50 or 60: whichever stands out more from the spectrum around it, as a hum or as the hole that
   * the recorder's own notch has left.
   */
  public static double mainsHz(Recording recording) {
    double evidenceFor60 = 0;
    List<Signal> fast =
        recording.channels().stream()
            .filter(channel -> channel.signal().rateHz() > 120 && !channel.kind().isBreathing())
            .sorted(Comparator.comparing(Channel::kind))
            .map(Channel::signal)
            .limit(16)
            .toList();
    for (Signal signal : fast) {
      List<double[]> stretches =
          IntStream.of(1, 3, 5).mapToObj(i -> differenced(stretch(signal, i, 2))).toList();
      double vote =
          Math.pow(prominence(stretches, 60, signal.rateHz()), 2)
              - Math.pow(prominence(stretches, 50, signal.rateHz()), 2);
      evidenceFor60 += Double.isFinite(vote) ? vote : 0;
    }
    return evidenceFor60 > 0 ? 60 : 50;
  }

  /** The EEG trace to read arousals from: central if there is one, and not flat if possible. */
  public static Optional<Trace> chiefEeg(Recording recording, double slowestRateHz) {
    List<Trace> candidates =
        StandardMontage.traces(recording, 0).stream()
            .filter(trace -> trace.kind() == ChannelKind.EEG)
            .filter(
                trace -> Derivation.of(trace, recording).orElseThrow().rateHz() >= slowestRateHz)
            .sorted(Comparator.comparingInt(Survey::centrality))
            .toList();
    return candidates.stream()
        .filter(trace -> isAlive(Derivation.of(trace, recording).orElseThrow()))
        .findFirst()
        .or(() -> candidates.stream().findFirst());
  }

  /** Whether the signal moves in most of the stretches. */
  public static boolean isAlive(Signal signal) {
    int alive = 0;
    for (int i = 0; i < STRETCHES; i++) {
      alive += extremes(stretch(signal, i, 2)).span() > 0 ? 1 : 0;
    }
    return alive > STRETCHES / 2;
  }

  private static int centrality(Trace trace) {
    int index = CENTRAL_FIRST.indexOf(Site.of(trace));
    return index < 0 ? CENTRAL_FIRST.size() : index;
  }

  private static double[] stretch(Signal signal, int index, double seconds) {
    int count = (int) Math.min(signal.length(), Math.max(8, Math.round(seconds * signal.rateHz())));
    return signal.read((signal.length() - count) * (2L * index + 1) / (2L * STRETCHES), count);
  }

  private static Range extremes(double[] samples) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double sample : samples) {
      low = sample < low ? sample : low;
      high = sample > high ? sample : high;
    }
    return new Range(low, high);
  }

  /** Differencing levels the spectrum; the taper keeps the neighbours out of a notch's hole. */
  private static double[] differenced(double[] samples) {
    double[] steps = new double[Math.max(0, samples.length - 1)];
    for (int i = 0; i < steps.length; i++) {
      double step = samples[i + 1] - samples[i];
      double position = (i + 0.5) / steps.length;
      steps[i] = Double.isNaN(step) ? 0 : step * position * (1 - position);
    }
    return steps;
  }

  /** The logarithm of the power at a frequency over that a few hertz to each side. */
  private static double prominence(List<double[]> stretches, double hz, double rateHz) {
    double around = 0;
    for (double offsetHz : NEIGHBOURS_HZ) {
      around += Math.log(power(stretches, hz + offsetHz, rateHz)) / NEIGHBOURS_HZ.length;
    }
    return Math.log(power(stretches, hz, rateHz)) - around;
  }

  private static double power(List<double[]> stretches, double hz, double rateHz) {
    return stretches.stream().mapToDouble(samples -> Goertzel.power(samples, hz, rateHz)).sum();
  }
}
