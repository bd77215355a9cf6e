package rouse.ui.service;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import rouse.signal.Multitaper;
import rouse.signal.Spectrum;
import rouse.study.Signal;
import rouse.ui.model.Spectrogram;

/** Builds the spectrogram of one EEG, a stretch at a time from its start. */
final class EegSpectra {
  static final double WINDOW_SECONDS = 4;

  /** One taper fewer than would fit: the fourth leaks slow waves into the fast bands. */
  private static final int TAPERS = 3;

  private static final double TIME_HALF_BANDWIDTH = 2.5;
  private static final double NARROWEST_SCALE_DB = 20;
  private static final float[] BLANK = {};

  private final String label;
  private final Signal eeg;
  private final double stepSeconds;
  private final int length;
  private final Multitaper multitaper;
  private final List<float[]> columns = new ArrayList<>();
  private final Histogram decibels = new Histogram();

  /** A step longer than a window must be a multiple of it. */
  EegSpectra(String label, Signal eeg, double stepSeconds) {
    this.label = label;
    this.eeg = eeg;
    this.stepSeconds = stepSeconds;
    length = (int) Math.round(WINDOW_SECONDS * eeg.rateHz());
    multitaper = new Multitaper(eeg.rateHz(), length, TIME_HALF_BANDWIDTH, TAPERS);
  }

  void extendTo(double seconds) {
    int windows = (int) Math.max(1, stepSeconds / WINDOW_SECONDS);
    double hop = stepSeconds / windows;
    int end = (int) Math.ceil(seconds / stepSeconds);
    long first = windowAt(columns.size() * stepSeconds);
    if (!eeg.mayHaveSamples(first / eeg.rateHz(), end * stepSeconds + WINDOW_SECONDS)) {
      columns.addAll(Collections.nCopies(end - columns.size(), BLANK));
      return;
    }
    double[] samples = eeg.read(first, (int) (windowAt(end * stepSeconds) - first) + length);
    for (int column = columns.size(); column < end; column++) {
      List<Spectrum> spectra = new ArrayList<>();
      for (int window = 0; window < windows; window++) {
        double middle = column * stepSeconds + (window + 0.5) * hop;
        int start = (int) (windowAt(middle) - first);
        if (middle - hop / 2 < eeg.durationSeconds() && isAlive(samples, start)) {
          spectra.add(multitaper.of(samples, start));
        }
      }
      columns.add(spectra.isEmpty() ? BLANK : bands(spectra));
      decibels.add(columns.get(column));
    }
  }

  Spectrogram result() {
    double low = decibels.quantile(0.05);
    double high = Math.max(low + NARROWEST_SCALE_DB, decibels.quantile(0.98));
    return new Spectrogram(label, columns, stepSeconds, low, high);
  }

  /** The first sample of the window around a time, moved so as not to overhang an end. */
  private long windowAt(double middleSeconds) {
    long centred = Math.round(middleSeconds * eeg.rateHz() - length / 2.0);
    return Math.max(0, Math.min(centred, eeg.length() - length));
  }

  /** Whether no sample is missing, and no value is held for half the window. */
  private boolean isAlive(double[] samples, int start) {
    int heldFrom = start;
    for (int i = start; i < start + length; i++) {
      heldFrom = samples[i] == samples[heldFrom] ? heldFrom : i;
      if (!Double.isFinite(samples[i]) || i - heldFrom >= length / 2) {
        return false;
      }
    }
    return true;
  }

  /** Bands that the sampling rate does not reach are NaN. */
  private float[] bands(List<Spectrum> spectra) {
    float[] bands = new float[Spectrogram.BANDS];
    for (int band = 0; band < bands.length; band++) {
      double fromHz = Spectrogram.LOWEST_HZ + band * Spectrogram.BAND_HZ;
      double toHz = fromHz + Spectrogram.BAND_HZ;
      double power = 0;
      for (Spectrum spectrum : spectra) {
        power += spectrum.power(fromHz, toHz);
      }
      double density = power / spectra.size() / Spectrogram.BAND_HZ;
      bands[band] = toHz <= eeg.rateHz() / 2 ? (float) (10 * Math.log10(density)) : Float.NaN;
    }
    return bands;
  }
}
