package rouse.io.store;

import java.time.Duration;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves each state at once on a thread of its own, skipping to the latest, until it succeeds. */
public final class AutoSaver implements AutoCloseable {
  private final ScoringStore store;
  private final Consumer<SaveState> listener;
  private final Duration retryDelay;
  private final ScheduledThreadPoolExecutor thread;
  private final AtomicReference<@Nullable StoredScoring> unsaved = new AtomicReference<>();
  private final AtomicBoolean retryPlanned = new AtomicBoolean();
  private final Thread atExit = new Thread(this::flush, "rouse-last-save");
  private SaveState state;

  /** The listener hears of each attempt, on the thread that made it. */
  public AutoSaver(ScoringStore store, Consumer<SaveState> listener) {
    this(store, listener, Duration.ofSeconds(2));
  }

  AutoSaver(ScoringStore store, Consumer<SaveState> listener, Duration retryDelay) {
    this.store = store;
    this.listener = listener;
    this.retryDelay = retryDelay;
    state = store.state();
    thread =
        new ScheduledThreadPoolExecutor(
            1, TimedFolderAccess::daemon, new ThreadPoolExecutor.DiscardPolicy());
    thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  public void save(StoredScoring stored) {
    unsaved.set(stored);
    thread.execute(this::flush);
  }

  /** Writes whatever is unsaved on the calling thread, and says where the edits then are. */
  public synchronized SaveState flush() {
    StoredScoring stored = unsaved.getAndSet(null);
    if (stored != null) {
      state = attempt(stored);
      if (state.isWorthRetrying()) {
        unsaved.compareAndSet(null, stored);
        planRetry();
      }
      listener.accept(state);
    }
    return state;
  }

  /** Saves once more, then gives up the night. */
  @Override
  public synchronized void close() {
    flush();
    unsaved.set(null);
    thread.shutdown();
    store.close();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException alreadyExiting) {
      // The hook finds nothing left to save.
    }
  }

  /** An executor would swallow these, and the last state would pass for the present one. */
  private SaveState attempt(StoredScoring stored) {
    try {
      return store.save(stored);
    } catch (RuntimeException | OutOfMemoryError unexpected) {
      return new SaveState(SaveState.Obstacle.WRITE_FAILED, null, unexpected.toString());
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Failures reach the listener, not the future.
  private void planRetry() {
    if (retryPlanned.compareAndSet(false, true)) {
      thread.schedule(
          () -> {
            retryPlanned.set(false);
            flush();
          },
          retryDelay.toMillis(),
          TimeUnit.MILLISECONDS);
    }
  }
}
