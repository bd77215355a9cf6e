package rouse.detect.catalog;

import org.jspecify.annotations.Nullable;
import rouse.detect.Detector;
import rouse.detect.stages.Stager;
import rouse.hrv.locked.Analysis;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/** The stager that comes with Rouse. A night that is staged already does not wait for its model. */
final class ShippedStager implements Detector {
  private @Nullable Detector loaded;

  @Override
  public String name() {
    return Stager.NAME;
  }

  @Override
  public Family family() {
    return Family.STAGES;
  }

  @Override
  public Analysis analyse(Recording recording, Hypnogram hypnogram) throws MissingChannelException {
    return stager().analyse(recording, hypnogram);
  }

  @Override
  public Analysis analyse(Recording recording, KnownEvents known) throws MissingChannelException {
    return stager().analyse(recording, known);
  }

  private synchronized Detector stager() {
    if (loaded == null) {
      loaded = Detectors.named(Stager.NAME);
    }
    return loaded;
  }
}
