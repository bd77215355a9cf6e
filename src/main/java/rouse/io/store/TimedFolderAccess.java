package rouse.io.store;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Work on a folder, one piece at a time, that is waited for only so long. A share that vanishes
 * does not fail at once: it holds its callers for minutes, or for ever.
 */
final class TimedFolderAccess {
  /** Shared, so that there are only as many threads as folders being worked on at one time. */
  private static final Executor THREADS = Executors.newCachedThreadPool(TimedFolderAccess::daemon);

  private final Duration patience;
  private CompletableFuture<?> latest = CompletableFuture.completedFuture(true);

  TimedFolderAccess(Duration patience) {
    this.patience = patience;
  }

  static Thread daemon(Runnable work) {
    Thread saver = new Thread(work, "rouse-save");
    saver.setDaemon(true);
    return saver;
  }

  /** Empty if the work is overdue, or was not begun because earlier work still is. */
  <T> Optional<T> attempt(Supplier<T> work) {
    if (!latest.isDone()) {
      return Optional.empty();
    }
    CompletableFuture<T> result = CompletableFuture.supplyAsync(work, THREADS);
    latest = result;
    return result
        .thenApply(Optional::of)
        .completeOnTimeout(Optional.empty(), patience.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }

  /** Does the work after all the rest, however late that is. */
  void finishWith(Runnable work) {
    if (latest.isDone()) {
      attempt(
          () -> {
            work.run();
            return true;
          });
    } else {
      latest = latest.whenCompleteAsync((result, failure) -> work.run(), THREADS);
    }
  }
}
