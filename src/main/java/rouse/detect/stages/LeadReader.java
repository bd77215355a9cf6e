package rouse.detect.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rouse.signal.SincResampler;
import rouse.signal.ZeroPhaseFilter;
import rouse.study.ChannelKind;
import rouse.study.Hypnogram;
import rouse.study.Signal;

/** Measures a trace, a few epochs at a time, at 100 Hz and from 0.5 to 45 Hz. */
public record LeadReader(String label, ChannelKind kind, Signal signal) {
  private static final int RATE_HZ = 100;
  private static final int EPOCH_SECONDS = (int) Hypnogram.EPOCH_SECONDS;
  private static final int FEWEST_SECONDS = EPOCH_SECONDS / 2;
  private static final int FEWEST_WINDOWS = 8;

  /** The low-pass has a zero at 50 Hz, so it also takes out that mains hum. */
  private static final ZeroPhaseFilter BAND =
      ZeroPhaseFilter.at(RATE_HZ).highPass(0.5, 1).lowPass(45, 2);

  private static final int MARGIN_SECONDS = BAND.settlingSamples() / RATE_HZ + 1;

  /** Measures so many epochs, the first of which starts at a given second. */
  public MeasuredLead read(int fromSecond, int epochs) {
    if (!signal.mayHaveSamples(fromSecond - 1, fromSecond + epochs * EPOCH_SECONDS + 1)) {
      MeasuredLead none = MeasuredLead.absent(kind, epochs);
      return new MeasuredLead(label, kind, none.waves(), none.spectra());
    }
    double[] samples =
        filtered(fromSecond - MARGIN_SECONDS, epochs * EPOCH_SECONDS + 2 * MARGIN_SECONDS);
    float[][] waves = new float[epochs][];
    float[][] spectra = new float[epochs][];
    for (int epoch = 0; epoch < epochs; epoch++) {
      int from = (MARGIN_SECONDS + epoch * EPOCH_SECONDS) * RATE_HZ;
      int to = from + EPOCH_SECONDS * RATE_HZ;
      double[] present = present(samples, from, to);
      List<double[]> windows =
          present.length < FEWEST_SECONDS * RATE_HZ ? List.of() : windows(samples, from, to);
      waves[epoch] = MeasuredLead.NO_WAVES;
      spectra[epoch] = MeasuredLead.NO_SPECTRA;
      if (windows.size() >= FEWEST_WINDOWS) {
        waves[epoch] = WaveMeasures.of(present);
        spectra[epoch] = SpectralMeasures.of(windows);
      }
    }
    return new MeasuredLead(label, kind, waves, spectra)
        .only(epoch -> areFinite(waves[epoch]) && areFinite(spectra[epoch]));
  }

  private double[] filtered(int fromSecond, int seconds) {
    double rateHz = signal.rateHz();
    long first = (long) Math.floor(fromSecond * rateHz);
    double[] raw = signal.read(first, (int) Math.ceil(seconds * rateHz) + 1);
    dropFlatSeconds(raw, (int) Math.round(rateHz));
    // Resampling would fold what is left of this hum down to 40 Hz.
    ZeroPhaseFilter.at(rateHz).notch(60).applyInPlace(raw);
    double start = fromSecond * rateHz - first;
    double[] samples = SincResampler.resample(raw, rateHz, RATE_HZ, start, seconds * RATE_HZ);
    BAND.applyInPlace(samples);
    return samples;
  }

  /** A value that holds for a second is an amplifier that is off, or at its limit. */
  private static void dropFlatSeconds(double[] samples, int second) {
    for (int from = 0, to = 1; from < samples.length; from = to++) {
      while (to < samples.length && samples[to] == samples[from]) {
        to++;
      }
      if (to - from >= second) {
        Arrays.fill(samples, from, to, Double.NaN);
      }
    }
  }

  /** The spectra of those windows that have no gap. */
  private static List<double[]> windows(double[] samples, int from, int to) {
    List<double[]> windows = new ArrayList<>();
    for (int at = from; at + SpectralMeasures.WINDOW_SAMPLES <= to; at += RATE_HZ) {
      double[] power = SpectralMeasures.power(samples, at);
      if (Double.isFinite(power[1])) {
        windows.add(power);
      }
    }
    return windows;
  }

  private static double[] present(double[] samples, int from, int to) {
    double[] kept = new double[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      if (Double.isFinite(samples[i])) {
        kept[count++] = samples[i];
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  private static boolean areFinite(float[] values) {
    for (float value : values) {
      if (!Float.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
