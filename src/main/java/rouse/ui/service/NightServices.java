package rouse.ui.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import rouse.io.BadFileException;
import rouse.io.store.ScoringStore;
import rouse.ui.model.Night;
import rouse.ui.model.Notice;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** All the background work for one open night. */
public final class NightServices {
  private final Night night;
  private final Background background = new Background();
  private final SaveService saving;
  private final PageService pages;
  private final HeartService heart;
  private final DesaturationService desaturations;
  private final BeatService beats;
  private final FeatureService features;
  private final TrendService trends;
  private final DetectionService detection;

  public NightServices(Workspace workspace, Night night, ScoringStore store) {
    this.night = night;
    Consumer<UncheckedIOException> onFailure = reporter(workspace);
    saving = new SaveService(night, store);
    detection = new DetectionService(night, workspace.preferences, background);
    detection.start();
    pages = new PageService(night, workspace.preferences, background, onFailure);
    heart = new HeartService(night, workspace.preferences, onFailure);
    desaturations = new DesaturationService(night);
    beats = new BeatService(night, background, onFailure);
    features = new FeatureService(night, background);
    trends = new TrendService(night, workspace.preferences, background, onFailure);
    night.kinds.subscribe((before, now) -> detection.start());
    night.display.frame.subscribe(
        (before, now) -> {
          if (night.display.screen.get().widthPixels() > 0) {
            background.release();
          }
        });
  }

  /** Tells the user that the recording can no longer be read. */
  static Consumer<UncheckedIOException> reporter(Workspace workspace) {
    return failure -> {
      String text = Texts.get("notice.unreadable", BadFileException.describe(failure));
      workspace.notices.post(new Notice(Notice.Topic.READING, Notice.Level.ERROR, text));
    };
  }

  public DetectionService detection() {
    return detection;
  }

  /** Saves now, and says whether every edit is on some disk. */
  public boolean flush() {
    return saving.flush();
  }

  public void close() {
    detection.close();
    saving.close();
    night.freeze();
    pages.close();
    heart.close();
    desaturations.close();
    beats.close();
    features.close();
    trends.close();
    background.close();
    Transfers.afterWrites(this::closeRecording);
  }

  /** On a share that hangs, this waits for a read that may never end. */
  private void closeRecording() {
    try {
      night.recording().close();
    } catch (IOException alreadyGone) {
      // It was only read.
    }
  }
}
