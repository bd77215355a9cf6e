package rouse.detect.standard;

import rouse.detect.Detector;
import rouse.detect.model.Model;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/** The default detector, which docs/detectors/standard.md describes. */
public final class Standard implements Detector {
  public static final String NAME = "standard";

  private final Ensemble ensemble;

  /**
   * Runs a model.
   *
   * @throws IllegalArgumentException if its parameters are damaged
   */
  public Standard(Model model) {
    ensemble = Ensemble.of(model);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Analysis analyse(Recording recording, Hypnogram hypnogram) throws MissingChannelException {
    return new StandardAnalysis(
        ensemble, Leads.of(recording), Stages.certain(hypnogram), recording.durationSeconds());
  }

  @Override
  public Analysis analyse(Recording recording, KnownEvents known) throws MissingChannelException {
    return new StandardAnalysis(
        ensemble, Leads.of(recording), Stages.of(known), recording.durationSeconds());
  }
}
