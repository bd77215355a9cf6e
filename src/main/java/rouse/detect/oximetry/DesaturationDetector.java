package rouse.detect.oximetry;

import java.util.Set;
import rouse.detect.Detector;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Oximetry;
import rouse.study.Recording;

/**
 * Suggests falls of SpO2, as docs/detectors/desaturations.md describes.
 *
 * @param dropPercent the least fall from the peak to the nadir
 */
public record DesaturationDetector(double dropPercent) implements Detector {
  public static final String NAME = "desaturations";
  public static final DesaturationDetector STANDARD = new DesaturationDetector(3);

  public DesaturationDetector {
    if (!(dropPercent >= 2 && dropPercent <= 20)) {
      throw new IllegalArgumentException("the drop must lie between 2 and 20%");
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Family family() {
    return Family.DESATURATIONS;
  }

  @Override
  public Set<Family> reads() {
    return Set.of();
  }

  @Override
  public Analysis analyse(Recording recording, Hypnogram hypnogram) throws MissingChannelException {
    Oximetry oximetry =
        Oximetry.of(recording)
            .orElseThrow(
                () ->
                    new MissingChannelException(
                        "desaturations need an SpO2 channel, and there is none"));
    return new DesaturationAnalysis(dropPercent, oximetry, recording.durationSeconds());
  }
}
