package rouse.ui.service;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import rouse.detect.Sweep;
import rouse.ui.model.Page;

/** Keeps a summary of each trace of the montage, building those that are new in the background. */
final class TraceSummaries {
  /** About 64 MB, however long the night and however many its traces. */
  private static final long BUDGET_BUCKETS = 6_000_000;

  private static final int SMALLEST_BUCKET = 2;
  private static final double FINEST_SECONDS = 0.06;

  private final Background background;
  private final double durationSeconds;
  private final DoubleSupplier focusSeconds;
  private Background.@Nullable Job job;

  TraceSummaries(Background background, double durationSeconds, DoubleSupplier focusSeconds) {
    this.background = background;
    this.durationSeconds = durationSeconds;
    this.focusSeconds = focusSeconds;
  }

  /** Both callbacks run on the JavaFX thread. */
  void keep(
      List<TraceSource> sources, Runnable onProgress, Consumer<UncheckedIOException> onFailure) {
    if (job != null) {
      job.cancel();
    }

    long samples = sources.stream().mapToLong(source -> source.trace.derivation().length()).sum();
    Sweep sweep = new Sweep(durationSeconds, TraceSummary.TILE_SECONDS);
    Throttle throttle = new Throttle();
    job =
        background.start(
            () -> {
              Page stretch =
                  new Page(sweep.takeFrom(focusSeconds.getAsDouble()), TraceSummary.TILE_SECONDS);
              for (TraceSource source : sources) {
                source.summary(bucket(source.rateHz(), samples)).build(stretch);
              }
              if (sweep.isDone() || throttle.isDue()) {
                Platform.runLater(onProgress);
              }
              return !sweep.isDone();
            },
            onFailure);
  }

  /** Fine enough for a 5 min page across a full screen, as far as the budget allows. */
  private static int bucket(double rateHz, long allSamples) {
    int affordable = (int) ((allSamples + BUDGET_BUCKETS - 1) / BUDGET_BUCKETS);
    int useful = (int) (rateHz * FINEST_SECONDS);
    return Math.max(SMALLEST_BUCKET, Math.max(affordable, useful));
  }
}
