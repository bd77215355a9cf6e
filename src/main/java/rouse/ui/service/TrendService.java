package rouse.ui.service;

import java.io.UncheckedIOException;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rouse.study.Recording;
import rouse.ui.model.Night;
import rouse.ui.model.Preferences;
import rouse.ui.model.Trends;

/** Fills the night's trends, from when the overview is first shown. */
final class TrendService {
  private final Night night;
  private final Preferences preferences;
  private final Background background;
  private final Consumer<UncheckedIOException> onFailure;
  private final Subscription subscription;
  private @Nullable Run current;

  TrendService(
      Night night,
      Preferences preferences,
      Background background,
      Consumer<UncheckedIOException> onFailure) {
    this.night = night;
    this.preferences = preferences;
    this.background = background;
    this.onFailure = onFailure;
    subscription =
        Subscription.combine(
            night.kinds.subscribe((before, now) -> restart()),
            night.scoring.map(s -> s.heart().lead()).subscribe((before, now) -> restart()),
            preferences.overview.subscribe((before, now) -> startIfWanted()));
    startIfWanted();
  }

  void close() {
    subscription.unsubscribe();
    cancel();
  }

  private void restart() {
    cancel();
    night.display.trends.set(Trends.EMPTY);
    startIfWanted();
  }

  private void startIfWanted() {
    if (current == null && preferences.overview.get()) {
      current = new Run();
    }
  }

  private void cancel() {
    if (current != null) {
      current.job.cancel();
      current = null;
    }
  }

  private final class Run {
    private final Recording recording = night.recording();
    private final String lead = night.scoring.get().heart().lead();
    private final Throttle throttle = new Throttle();
    private @Nullable TrendSweep sweep;
    private final Background.Job job = background.start(this::step, onFailure);

    private boolean step() {
      if (sweep == null) {
        sweep = new TrendSweep(recording, lead);
      }
      sweep.step();
      if (sweep.isDone() || throttle.isDue()) {
        Trends trends = sweep.result();
        Platform.runLater(
            () -> {
              if (current == this) {
                night.display.trends.set(trends);
              }
            });
      }
      return !sweep.isDone();
    }
  }
}
