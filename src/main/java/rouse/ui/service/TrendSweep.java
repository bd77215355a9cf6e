package rouse.ui.service;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import rouse.heart.BeatDetector;
import rouse.heart.EcgLead;
import rouse.heart.HeartRate;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Oximetry;
import rouse.study.Recording;
import rouse.study.SlowSignal;
import rouse.study.montage.Derivation;
import rouse.study.montage.Scale;
import rouse.study.montage.Survey;
import rouse.ui.model.Spectrogram;
import rouse.ui.model.Trend;
import rouse.ui.model.Trends;

/** Works out the trends of a recording from its start, in short stretches and bounded memory. */
final class TrendSweep {
  /** A block of the beat detector. */
  private static final double STRETCH_SECONDS = 240;

  private static final double SLOWEST_EEG_HZ = 16;
  private static final double FINEST_STEP_SECONDS = 0.25;

  /** Windows overlap only as far as it takes to fill a wide screen. */
  private static final int ENOUGH_COLUMNS = 4096;

  /** About 8 MB. */
  private static final int MOST_COLUMNS = 32_768;

  private static final int VALUES_PER_COLUMN = 4;

  /** Gives the values of some steps from a time on. */
  private interface Source {
    float[] read(double fromSeconds, double stepSeconds, int steps);
  }

  private final Recording recording;
  private final double durationSeconds;
  private final double stepSeconds;
  private final Optional<EegSpectra> spectra;
  private final Optional<Curve> heartRate;
  private final Optional<Curve> saturation;
  private final Optional<Curve> snoring;
  private final Optional<Curve> pressure;
  private double doneSeconds;

  TrendSweep(Recording recording, String chosenLead) {
    this.recording = recording;
    durationSeconds = recording.durationSeconds();
    double columnSeconds = columnSeconds(durationSeconds);
    stepSeconds = Math.max(FINEST_STEP_SECONDS, columnSeconds / VALUES_PER_COLUMN);
    spectra =
        Survey.chiefEeg(recording, SLOWEST_EEG_HZ)
            .flatMap(
                trace ->
                    Derivation.of(trace, recording)
                        .map(eeg -> new EegSpectra(trace.label(), eeg, columnSeconds)));
    heartRate =
        EcgLead.best(recording, chosenLead)
            .map(Channel::signal)
            .filter(ecg -> BeatDetector.rateError(ecg.rateHz()).isEmpty())
            .map(ecg -> new Curve(new HeartRate(ecg)::perMinute));
    saturation = Oximetry.of(recording).map(oximetry -> new Curve(oximetry::lowest));
    snoring = first(recording, ChannelKind.SNORE).map(signal -> new Curve(signal::loudness));
    pressure = first(recording, ChannelKind.PRESSURE).map(signal -> new Curve(signal::medians));
  }

  void step() {
    doneSeconds = Math.min(durationSeconds, doneSeconds + STRETCH_SECONDS);
    spectra.ifPresent(eeg -> eeg.extendTo(doneSeconds));
    heartRate.ifPresent(Curve::extend);
    saturation.ifPresent(Curve::extend);
    snoring.ifPresent(Curve::extend);
    pressure.ifPresent(Curve::extend);
  }

  boolean isDone() {
    return doneSeconds >= durationSeconds;
  }

  Trends result() {
    return new Trends(
        spectra.map(EegSpectra::result).orElse(Spectrogram.EMPTY),
        heartRate.map(Curve::asHeartRate).orElse(Trend.EMPTY),
        saturation.map(Curve::asSaturation).orElse(Trend.EMPTY),
        isDone(),
        snoring.map(Curve::fromZero).orElse(Trend.EMPTY),
        pressure.map(Curve::fromZero).orElse(Trend.EMPTY));
  }

  private static Optional<SlowSignal> first(Recording recording, ChannelKind kind) {
    return recording.channels(kind).stream()
        .findFirst()
        .map(channel -> new SlowSignal(channel.signal()));
  }

  private static double columnSeconds(double durationSeconds) {
    double seconds = FINEST_STEP_SECONDS;
    while (durationSeconds / seconds
        > (seconds < EegSpectra.WINDOW_SECONDS ? ENOUGH_COLUMNS : MOST_COLUMNS)) {
      seconds *= 2;
    }
    return seconds;
  }

  private final class Curve {
    private final Source source;
    private final float[] values = new float[(int) Math.ceil(durationSeconds / stepSeconds)];
    private final Histogram histogram = new Histogram();
    private int filled;

    Curve(Source source) {
      this.source = source;
    }

    void extend() {
      int end = (int) Math.ceil(doneSeconds / stepSeconds);
      if (recording.isGap(
          filled * stepSeconds - STRETCH_SECONDS, end * stepSeconds + STRETCH_SECONDS)) {
        Arrays.fill(values, filled, end, Float.NaN);
        filled = end;
        return;
      }
      float[] more = source.read(filled * stepSeconds, stepSeconds, end - filled);
      System.arraycopy(more, 0, values, filled, more.length);
      histogram.add(more);
      filled = end;
    }

    /** Between round tens that leave out the rare extremes, which are mostly artefacts. */
    Trend asHeartRate() {
      double low = 10 * Math.floor(histogram.quantile(0.005) / 10);
      return trend(low, Math.max(low + 20, 10 * Math.ceil(histogram.quantile(0.999) / 10)));
    }

    /** Down to the nadir, which is what matters of a saturation. */
    Trend asSaturation() {
      return trend(Math.min(90, 5 * Math.floor(histogram.quantile(0) / 5)), 100);
    }

    /** In any unit, up to a round number that leaves out the rare extremes. */
    Trend fromZero() {
      double[] sorted =
          IntStream.range(0, filled)
              .mapToDouble(i -> values[i])
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      if (sorted.length == 0) {
        return Trend.EMPTY;
      }
      double high = sorted[(int) (0.995 * sorted.length)];
      return trend(0, high > 0 ? Scale.stepAbove(high) : 1);
    }

    private Trend trend(double low, double high) {
      return new Trend(Arrays.copyOf(values, filled), stepSeconds, low, high);
    }
  }
}
