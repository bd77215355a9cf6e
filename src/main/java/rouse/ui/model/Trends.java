package rouse.ui.model;

import rouse.Internal;

/**
 * What the overview shows of the signals, as far as it has been worked out.
 *
 * @param heartRate in beats a minute
 * @param saturation SpO2 in per cent
 * @param complete whether the whole night has been gone through
 * @param snoring its loudness, in the sensor's unit
 * @param pressure of a PAP device, in its channel's unit
 */
public record Trends(
    Spectrogram spectrogram,
    Trend heartRate,
    Trend saturation,
    boolean complete,
    @Internal Trend snoring,
    @Internal Trend pressure) {
  public static final Trends EMPTY = new Trends(Spectrogram.EMPTY, Trend.EMPTY, Trend.EMPTY, false);

  /** With neither snoring nor pressure. */
  public Trends(Spectrogram spectrogram, Trend heartRate, Trend saturation, boolean complete) {
    this(spectrogram, heartRate, saturation, complete, Trend.EMPTY, Trend.EMPTY);
  }
}
