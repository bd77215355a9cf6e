package rouse.ui.model;

import java.io.IOException;
import java.util.List;
import rouse.Internal;
import rouse.detect.Detector;

/**
 * Detectors of different families. To load them reads models, so it is not for the JavaFX thread.
 */
@Internal
public interface DetectorSet {
  List<Detector> load() throws IOException;
}
