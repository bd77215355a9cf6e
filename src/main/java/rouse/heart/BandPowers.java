package rouse.heart;

import java.util.List;
import rouse.signal.PowerMap;
import rouse.signal.Spectrum;

/**
 * The power of the RR intervals in each band at one time, from the absolute values of their map as
 * in Mendez et al. 2008, section 2.4.3.
 */
public record BandPowers(double vlfMs2, double lfMs2, double hfMs2) {
  /** The powers at each time of a map of RR intervals in ms. */
  public static List<BandPowers> of(PowerMap map, double hfTopHz) {
    return of(map, new HrvBands(hfTopHz));
  }

  /** The same in any bands. */
  public static List<BandPowers> of(PowerMap map, HrvBands bands) {
    return map.spectra().stream()
        .map(Spectrum::absolute)
        .map(
            spectrum ->
                new BandPowers(
                    bands.power(spectrum, HrvBand.VLF),
                    bands.power(spectrum, HrvBand.LF),
                    bands.power(spectrum, HrvBand.HF)))
        .toList();
  }

  public double totalMs2() {
    return vlfMs2 + lfMs2 + hfMs2;
  }

  /** NaN if there is no HF power. */
  public double lfOverHf() {
    return hfMs2 > 0 ? lfMs2 / hfMs2 : Double.NaN;
  }
}
