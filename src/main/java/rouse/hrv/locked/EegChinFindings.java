package rouse.hrv.locked;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import rouse.detect.beta.BetaPower;
import rouse.signal.ZeroPhaseFilter;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Recording;
import rouse.study.Signal;
import rouse.study.montage.Derivation;
import rouse.study.montage.Survey;

/** What the EEG and the chin EMG show around an arousal. The paper had people judge both. */
final class EegChinFindings {
  private static final double SLOWEST_RATE_HZ = 50;
  private static final double BACKGROUND_SECONDS = 20;

  /** Of the RMS over a second. */
  private static final double CHIN_FACTOR = 2;

  /** A scorer's onset is a second or so off, and a RERA's end tells nothing of the duration. */
  private static final double EARLY_SECONDS = 1;

  private static final double SHORTEST_SECONDS = 3;
  private static final double LONGEST_SECONDS = 15;

  private static final double K_COMPLEX_SECONDS = 3;
  private static final double K_COMPLEX_MICROVOLTS = 75;
  private static final double K_COMPLEX_FACTOR = 2;

  private final Optional<Derivation> eeg;
  private final Optional<Signal> chin;

  EegChinFindings(Recording recording) {
    eeg =
        Survey.chiefEeg(recording, SLOWEST_RATE_HZ)
            .flatMap(trace -> Derivation.of(trace, recording));
    chin =
        recording.channels(ChannelKind.CHIN).stream()
            .map(Channel::signal)
            .filter(signal -> signal.rateHz() >= SLOWEST_RATE_HZ)
            .findFirst();
  }

  boolean hasEeg() {
    return eeg.isPresent();
  }

  /** The beta power at 2 Hz; NaN where there is no EEG. */
  double[] beta(double startSeconds, int count) {
    int stride = BetaPower.STEPS_PER_SECOND / Alignment.RATE_HZ;
    Optional<double[]> steps =
        eeg.map(
            signal ->
                new BetaPower(signal)
                    .read(Math.round(startSeconds * BetaPower.STEPS_PER_SECOND), count * stride));
    return IntStream.range(0, count)
        .mapToDouble(i -> steps.map(s -> s[i * stride]).orElse(Double.NaN))
        .toArray();
  }

  /**
   * Active if, for a second of the arousal, the EMG is twice as strong as it usually was before.
   */
  Arousal.Chin chin(double onsetSeconds, double endSeconds) {
    if (chin.isEmpty()) {
      return Arousal.Chin.UNKNOWN;
    }
    Signal emg = chin.get();
    ZeroPhaseFilter filter = ZeroPhaseFilter.at(emg.rateHz()).highPass(10, 4).notch(50).notch(60);
    double from = onsetSeconds - EARLY_SECONDS;
    double to =
        onsetSeconds
            + Math.max(SHORTEST_SECONDS, Math.min(LONGEST_SECONDS, endSeconds - onsetSeconds));
    ToDoubleFunction<double[]> rms = samples -> Math.sqrt(StatUtils.populationVariance(samples));
    double usual =
        StatUtils.percentile(sizes(emg, filter, from - BACKGROUND_SECONDS, from, 1, rms), 50);
    double most = StatUtils.max(sizes(emg, filter, from, to, 1, rms));
    if (!(usual > 0 && most > 0)) {
      return Arousal.Chin.UNKNOWN;
    }
    return most >= CHIN_FACTOR * usual ? Arousal.Chin.ACTIVE : Arousal.Chin.QUIET;
  }

  /** A slow wave in the 3 s before the onset, of 75 µV and twice the usual size before that. */
  boolean hasKComplexBefore(double onsetSeconds) {
    if (eeg.isEmpty()) {
      return false;
    }
    Derivation signal = eeg.get();
    ZeroPhaseFilter filter = ZeroPhaseFilter.at(signal.rateHz()).highPass(0.3, 2).lowPass(3, 2);
    double from = onsetSeconds - K_COMPLEX_SECONDS;
    ToDoubleFunction<double[]> range = samples -> StatUtils.max(samples) - StatUtils.min(samples);
    double usual =
        StatUtils.percentile(
            sizes(signal, filter, from - BACKGROUND_SECONDS, from, 1.5, range), 50);
    double most = StatUtils.max(sizes(signal, filter, from, onsetSeconds, 1.5, range));
    boolean tall = most >= K_COMPLEX_MICROVOLTS || !signal.unit().equals(Derivation.MICROVOLTS);
    return tall && usual > 0 && most >= K_COMPLEX_FACTOR * usual;
  }

  /** The size of each window, half a second apart, that is whole and not flat. */
  private static double[] sizes(
      Signal signal,
      ZeroPhaseFilter filter,
      double fromSeconds,
      double toSeconds,
      double windowSeconds,
      ToDoubleFunction<double[]> size) {
    double rateHz = signal.rateHz();
    int margin = filter.settlingSamples();
    int count = (int) Math.round((toSeconds - fromSeconds) * rateHz);
    int window = (int) (windowSeconds * rateHz);
    double[] raw = signal.read(Math.round(fromSeconds * rateHz) - margin, count + 2 * margin);
    double[] filtered = raw.clone();
    filter.applyInPlace(filtered);
    return IntStream.iterate(margin, i -> i + window <= margin + count, i -> i + (int) (rateHz / 2))
        .filter(i -> StatUtils.variance(raw, i, window) > 0)
        .mapToDouble(i -> size.applyAsDouble(Arrays.copyOfRange(filtered, i, i + window)))
        .toArray();
  }
}
