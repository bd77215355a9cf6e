package rouse.heart;

import rouse.signal.Spectrum;

/**
 * The borders of VLF, LF and HF, on which laboratories differ. Each band ends where the next
 * starts.
 */
public record HrvBands(double vlfLowHz, double lfLowHz, double hfLowHz, double hfTopHz) {
  /** As the Task Force has it (Circulation 93:1043, 1996). Mendez et al. 2008 go up to 0.5 Hz. */
  public static final HrvBands STANDARD = new HrvBands(HrvBand.HF.highHz());

  /**
   * Checks the borders. The upper limit is what a series resampled at 2 Hz can hold.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public HrvBands {
    if (!(hfTopHz >= 0.2 && hfTopHz <= 1)) {
      throw new IllegalArgumentException("HF must end between 0.2 and 1 Hz");
    }
    double narrowestHz =
        Math.min(lfLowHz - vlfLowHz, Math.min(hfLowHz - lfLowHz, hfTopHz - hfLowHz));
    if (!(vlfLowHz >= 0 && narrowestHz > 0.01 - 1e-9)) {
      throw new IllegalArgumentException(
          "the borders must ascend from 0 Hz or more, at least 0.01 Hz apart");
    }
  }

  /** The Task Force's bands, but for HF's upper border. */
  public HrvBands(double hfTopHz) {
    this(HrvBand.VLF.lowHz(), HrvBand.LF.lowHz(), HrvBand.HF.lowHz(), hfTopHz);
  }

  public double lowHz(HrvBand band) {
    return switch (band) {
      case VLF -> vlfLowHz;
      case LF -> lfLowHz;
      case HF -> hfLowHz;
    };
  }

  public double highHz(HrvBand band) {
    return switch (band) {
      case VLF -> lfLowHz;
      case LF -> hfLowHz;
      case HF -> hfTopHz;
    };
  }

  double power(Spectrum density, HrvBand band) {
    return density.power(lowHz(band), highHz(band));
  }
}
