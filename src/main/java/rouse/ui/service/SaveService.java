package rouse.ui.service;

import java.util.stream.Stream;
import javafx.application.Platform;
import rouse.io.store.AutoSaver;
import rouse.io.store.Damage;
import rouse.io.store.SaveState;
import rouse.io.store.ScoringStore;
import rouse.io.store.Stray;
import rouse.ui.model.DetectorState;
import rouse.ui.model.Night;

/** Saves a night whenever a person changes it. A night that is only looked at gets no file. */
final class SaveService {
  private final Night night;
  private final AutoSaver saver;
  private boolean hasFile;

  SaveService(Night night, ScoringStore store) {
    this.night = night;
    hasFile = store.found().isPresent();
    saver = new AutoSaver(store, state -> Platform.runLater(() -> night.saveState.set(state)));
    night.scoring.subscribe(
        (before, now) -> {
          if (now.log().size() != before.log().size()
              || now.threshold() != before.threshold()
              || !now.otherThresholds().equals(before.otherThresholds())
              || !now.details().equals(before.details())) {
            save();
          }
        });
    night.adjudication.subscribe((before, now) -> save());
    night.kinds.subscribe((before, now) -> save());
    night.montage.subscribe((before, now) -> save());
    night.leastCertainFirst.subscribe((before, now) -> refresh());
    night.detection.arousals.subscribe((before, now) -> refreshIfDone());
    night.detection.others.subscribe((before, now) -> refreshIfDone());
    night.detection.complete.subscribe((before, now) -> refresh());
    if (store.isBehind() || isRestored(store)) {
      save();
    }
  }

  /** Brings an existing file up to date, with the place reached, and waits for that. */
  boolean flush() {
    refresh();
    SaveState state = saver.flush();
    return !hasFile || !night.isOwned() || state.file() != null;
  }

  void close() {
    saver.close();
  }

  private boolean isRestored(ScoringStore store) {
    return Stream.concat(
            store.damage().map(Damage::lastGood).stream(),
            store.strays().stream().map(Stray::stored))
        .anyMatch(offered -> offered.scoring().equals(night.scoring.get()));
  }

  private void refreshIfDone() {
    if (night.detection.current().phase() == DetectorState.Phase.DONE) {
      refresh();
    }
  }

  private void refresh() {
    if (hasFile) {
      save();
    }
  }

  private void save() {
    hasFile = true;
    saver.save(night.toStored());
  }
}
