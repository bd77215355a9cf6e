package rouse.heart;

import java.util.Locale;

/** The measures of the Task Force (Circulation 93:1043, 1996), and what they were taken from. */
public enum HrvMeasure {
  DURATION_S,
  /** In gaps and bad stretches. */
  LEFT_OUT_S,
  BEATS,
  ECTOPIC_BEATS,
  MISSED_BEATS,
  EXTRA_BEATS,
  NN_INTERVALS,
  MEAN_RR_MS,
  MEAN_HR_BPM,
  SDNN_MS,
  SDANN_MS,
  SDNN_INDEX_MS,
  RMSSD_MS,
  SDSD_MS,
  NN50,
  PNN50_PERCENT,
  TRIANGULAR_INDEX,
  SD1_MS,
  SD2_MS,
  /** In runs long enough for the spectrum. */
  SPECTRUM_S,
  TOTAL_MS2,
  VLF_MS2,
  LF_MS2,
  HF_MS2,
  LF_NU,
  HF_NU,
  LF_HF,
  LF_PEAK_HZ,
  HF_PEAK_HZ,
  /** This and the rest are the settings, which go wherever the powers go. */
  VLF_LOW_HZ,
  LF_LOW_HZ,
  HF_LOW_HZ,
  HF_TOP_HZ;

  /** The name in files and command output. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
