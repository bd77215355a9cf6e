package rouse.detect.stages;

import rouse.detect.Detector;
import rouse.detect.model.Model;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/** Suggests a stage for each epoch, and lights off and on. */
public final class Stager implements Detector {
  public static final String NAME = "stages";

  /** Ten minutes. Each epoch is judged against the others, and fewer are too few for that. */
  public static final int FEWEST_EPOCHS = 20;

  private final StageModel model;

  /**
   * Runs a model.
   *
   * @throws IllegalArgumentException if its parameters are damaged
   */
  public Stager(Model model) {
    this.model = StageModel.of(model);
  }

  public static boolean isLongEnough(Recording recording) {
    return recording.durationSeconds() >= Hypnogram.startSeconds(FEWEST_EPOCHS);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Family family() {
    return Family.STAGES;
  }

  /** The hypnogram is a person's: its epochs stay as they are, and teach the rest. */
  @Override
  public Analysis analyse(Recording recording, Hypnogram hypnogram) throws MissingChannelException {
    if (!isLongEnough(recording)) {
      throw new MissingChannelException("staging needs a recording of 10 minutes or more");
    }
    NightReader reader = NightReader.of(recording);
    Lazy<Staging> staging = new Lazy<>(() -> new Staging(model, reader.whole()));
    return new StagerAnalysis(reader, staging, hypnogram, recording.durationSeconds());
  }

  @Override
  public Analysis analyse(Recording recording, KnownEvents known) throws MissingChannelException {
    return analyse(recording, known.staged());
  }
}
