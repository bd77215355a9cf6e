package rouse.ui.service;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import rouse.detect.Detection;
import rouse.detect.Pipeline;
import rouse.io.BadFileException;
import rouse.study.Family;
import rouse.study.Scoring;
import rouse.study.Suggestion;

/** A pipeline at work in the background. Once done, it rests until the scoring is edited. */
final class PipelineRun {
  /** Jobs take turns, and a step that only looks results up is far shorter than the others'. */
  private static final long TURN_NANOS = 40_000_000;

  /** Builds the pipeline in the background, since that reads models. */
  interface Source {
    Pipeline open() throws IOException;
  }

  /**
   * One family's news.
   *
   * @param latest its last step
   * @param results those since its last batch
   * @param suggestions all that it has
   */
  record Batch(
      Pipeline.Progress latest,
      List<Detection> results,
      List<Suggestion> suggestions,
      List<String> notes) {}

  /** Hears on the JavaFX thread, and never after {@link #cancel}. */
  interface Listener {
    void advanced(Batch batch);

    void leftOut(Pipeline.LeftOut family);

    void failed(String why);

    /** Every family has been through the night, and has followed every edit. */
    default void finished() {}
  }

  private final Source source;
  private final DoubleSupplier visibleSeconds;
  private final Background background;
  private final Listener listener;
  private final AtomicReference<@Nullable Scoring> edited = new AtomicReference<>();
  private final Throttle throttle = new Throttle();
  private final Map<Family, List<Detection>> unpublished = new EnumMap<>(Family.class);
  private final Set<Family> published = EnumSet.noneOf(Family.class);
  private final Map<Family, List<String>> notes = new EnumMap<>(Family.class);
  private @Nullable Pipeline pipeline;
  private Background.@Nullable Job job;
  private boolean cancelled;

  PipelineRun(
      Source source, DoubleSupplier visibleSeconds, Background background, Listener listener) {
    this.source = source;
    this.visibleSeconds = visibleSeconds;
    this.background = background;
    this.listener = listener;
    wake();
  }

  void follow(Scoring scoring) {
    edited.set(scoring);
    wake();
  }

  void cancel() {
    cancelled = true;
    if (job != null) {
      job.cancel();
    }
  }

  private void wake() {
    if (job == null && !cancelled) {
      job =
          background.start(
              this::takeTurn, failure -> listener.failed(BadFileException.describe(failure)));
    }
  }

  private void rest() {
    job = null;
    if (edited.get() == null) {
      listener.finished();
    } else {
      wake();
    }
  }

  private boolean takeTurn() {
    try {
      if (pipeline == null) {
        pipeline = source.open();
      }
      long end = System.nanoTime() + TURN_NANOS;
      while (step(pipeline)) {
        if (System.nanoTime() - end >= 0) {
          return true;
        }
      }
      deliver(this::rest);
    } catch (IllegalArgumentException unfit) {
      deliver(() -> listener.failed(String.valueOf(unfit.getMessage())));
    } catch (IOException unreadable) {
      deliver(() -> listener.failed(BadFileException.describe(unreadable)));
    }
    return false;
  }

  private boolean step(Pipeline running) {
    Optional.ofNullable(edited.getAndSet(null)).ifPresent(running::follow);
    double visible = visibleSeconds.getAsDouble();
    Pipeline.Step step = running.step(visible).orElse(null);
    if (step instanceof Pipeline.LeftOut family) {
      deliver(() -> listener.leftOut(family));
    } else if (step instanceof Pipeline.Progress progress) {
      unpublished
          .computeIfAbsent(progress.detector().family(), first -> new ArrayList<>())
          .addAll(progress.results());
      boolean inView =
          progress.results().stream()
              .anyMatch(r -> visible >= r.fromSecond() && visible < r.toSecond());
      if (throttle.isDue() || inView || progress.fraction() == 1) {
        publish(running, progress);
      }
    }
    return step != null;
  }

  private void publish(Pipeline running, Pipeline.Progress progress) {
    Family family = progress.detector().family();
    // Notes can take a survey of the night, for which the first page must not wait.
    boolean first = published.add(family) && progress.fraction() < 1;
    Batch batch =
        new Batch(
            progress,
            Objects.requireNonNull(unpublished.remove(family)),
            running.scoring().suggestions(family),
            first ? List.of() : notesOf(progress));
    deliver(() -> listener.advanced(batch));
  }

  /** Asked again at the end of each pass, since an edit may have settled what a note was about. */
  private List<String> notesOf(Pipeline.Progress progress) {
    Family family = progress.detector().family();
    if (progress.fraction() == 1) {
      notes.remove(family);
    }
    return notes.computeIfAbsent(family, asked -> progress.analysis().notes());
  }

  private void deliver(Runnable news) {
    Platform.runLater(
        () -> {
          if (!cancelled) {
            news.run();
          }
        });
  }
}
