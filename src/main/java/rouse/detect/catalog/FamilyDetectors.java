package rouse.detect.catalog;

import java.util.List;
import rouse.Internal;
import rouse.detect.Detector;

/** The detectors that work beside the one of arousals, which is the user's choice. */
@Internal
public final class FamilyDetectors {
  private FamilyDetectors() {}

  /** One for each other family. This reads their models. */
  public static List<Detector> standard() {
    return List.of();
  }
}
