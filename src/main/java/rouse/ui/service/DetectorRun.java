package rouse.ui.service;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.Sweep;
import rouse.detect.beta.BetaRule;
import rouse.io.BadFileException;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.ui.model.DetectorChoice;
import rouse.ui.model.Page;

/** One pass of a detector over a night, the visible page first. */
final class DetectorRun {
  /** What all the passes that start together work on. */
  record Subject(Recording recording, Hypnogram hypnogram, BetaRule beta, Supplier<Page> visible) {}

  /** The results since the last batch, and the share of the night that is done. */
  record Batch(
      Detector.Analysis analysis, List<Detection> results, double fraction, List<String> notes) {}

  private final DetectorChoice choice;
  private final Subject subject;
  private final Consumer<Batch> onBatch;
  private final Consumer<String> onFailure;
  private final int seconds;
  private final Sweep sweep;
  private final Throttle throttle = new Throttle();
  private final List<Detection> unpublished = new ArrayList<>();
  private final Background.Job job;
  private Detector.@Nullable Analysis analysis;
  private @Nullable List<String> notes;
  private boolean published;
  private boolean cancelled;

  /** Both consumers are called on the JavaFX thread, and never after {@link #cancel}. */
  DetectorRun(
      DetectorChoice choice,
      Subject subject,
      Background background,
      Consumer<Batch> onBatch,
      Consumer<String> onFailure) {
    this.choice = choice;
    this.subject = subject;
    this.onBatch = onBatch;
    this.onFailure = onFailure;
    seconds = Detection.secondsIn(subject.recording.durationSeconds());
    sweep = new Sweep(seconds, Detection.STRETCH_SECONDS);
    job =
        background.start(
            this::step, failure -> onFailure.accept(BadFileException.describe(failure)));
  }

  void cancel() {
    cancelled = true;
    job.cancel();
  }

  private boolean step() {
    try {
      if (analysis == null) {
        analysis = choice.load(subject.beta).analyse(subject.recording, subject.hypnogram);
      }
    } catch (MissingChannelException | IllegalArgumentException unfit) {
      deliver(onFailure, String.valueOf(unfit.getMessage()));
      return false;
    } catch (IOException unreadable) {
      deliver(onFailure, BadFileException.describe(unreadable));
      return false;
    }
    double visible = subject.visible.get().startSeconds();
    int from = sweep.takeFrom(visible);
    int to = Math.min(seconds, from + Detection.STRETCH_SECONDS);
    unpublished.add(analysis.detect(from, to));
    if (throttle.isDue() || sweep.isDone() || (visible >= from && visible < to)) {
      // Notes can take a survey of the night, for which the first page must not wait.
      if (notes == null && (published || sweep.isDone())) {
        notes = analysis.notes();
      }
      published = true;
      deliver(
          onBatch,
          new Batch(
              analysis,
              List.copyOf(unpublished),
              sweep.fraction(),
              notes == null ? List.of() : notes));
      unpublished.clear();
    }
    return !sweep.isDone();
  }

  private <T> void deliver(Consumer<T> listener, T news) {
    Platform.runLater(
        () -> {
          if (!cancelled) {
            listener.accept(news);
          }
        });
  }
}
