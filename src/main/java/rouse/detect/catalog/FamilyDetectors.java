package rouse.detect.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rouse.Internal;
import rouse.detect.Detector;
import rouse.detect.breathing.BreathingDetector;
import rouse.detect.legs.LegDetector;
import rouse.detect.oximetry.DesaturationDetector;
import rouse.study.Family;

/** The detectors that work beside the one of arousals, which is the user's choice. */
@Internal
public final class FamilyDetectors {
  private FamilyDetectors() {}

  /** One for each other family. */
  public static List<Detector> standard() {
    return completing(List.of());
  }

  /** Some detectors, and the standard one of each other family that they leave out. */
  public static List<Detector> completing(List<Detector> chosen) {
    List<Detector> all = new ArrayList<>(chosen);
    for (Family family : Family.values()) {
      if (chosen.stream().noneMatch(detector -> detector.family() == family)) {
        standardOf(family).ifPresent(all::add);
      }
    }
    return all;
  }

  /** Empty for the arousals. */
  public static Optional<Detector> standardOf(Family family) {
    return switch (family) {
      case STAGES -> Optional.of(new ShippedStager());
      case AROUSALS -> Optional.empty();
      case DESATURATIONS -> Optional.of(DesaturationDetector.STANDARD);
      case BREATHING -> Optional.of(BreathingDetector.STANDARD);
      case LEGS -> Optional.of(LegDetector.STANDARD);
    };
  }

  /** A detector of arousals as it works beside the others. The default leaves breathing to them. */
  public static Detector besideOthers(Detector arousals) {
    return arousals.name().equals(Detectors.DEFAULT) ? new BeyondBreathing(arousals) : arousals;
  }
}
