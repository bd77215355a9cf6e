package rouse.ui.service;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * The threads that sweep the whole night. Jobs take turns in short steps, and one core is left to
 * the page. They wait until the first traces are on screen.
 */
final class Background {
  private final ThreadPoolExecutor threads =
      threads("rouse-background", Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
  private final List<Job> waiting = new ArrayList<>();
  private boolean released;

  /** A cancellable run of steps. */
  final class Job {
    private final BooleanSupplier step;
    private final Consumer<UncheckedIOException> onFailure;
    private volatile boolean cancelled;

    private Job(BooleanSupplier step, Consumer<UncheckedIOException> onFailure) {
      this.step = step;
      this.onFailure = onFailure;
    }

    void cancel() {
      cancelled = true;
    }

    private void takeTurn() {
      try {
        if (!cancelled && step.getAsBoolean()) {
          threads.execute(this::takeTurn);
        }
      } catch (UncheckedIOException failure) {
        Platform.runLater(
            () -> {
              if (!cancelled && !threads.isShutdown()) {
                onFailure.accept(failure);
              }
            });
      }
    }
  }

  /** Daemon threads that end when idle, and drop work once shut down. */
  static ThreadPoolExecutor threads(String name, int count) {
    ThreadPoolExecutor threads =
        new ThreadPoolExecutor(
            count,
            count,
            30,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            daemons(name),
            new ThreadPoolExecutor.DiscardPolicy());
    threads.allowCoreThreadTimeOut(true);
    return threads;
  }

  static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /**
   * Repeats a step while it returns true. A failure to read ends it, and is told on the JavaFX
   * thread.
   */
  Job start(BooleanSupplier step, Consumer<UncheckedIOException> onFailure) {
    Job job = new Job(step, onFailure);
    waiting.add(job);
    if (released) {
      release();
    }
    return job;
  }

  void release() {
    released = true;
    waiting.forEach(job -> threads.execute(job::takeTurn));
    waiting.clear();
  }

  void close() {
    threads.shutdown();
  }
}
