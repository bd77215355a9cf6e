package rouse.ui.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import rouse.Internal;
import rouse.io.BadFileException;
import rouse.io.open.ScoringsBeside;
import rouse.study.Recording;

/** Reads and writes other programs' files in the background, and answers on the JavaFX thread. */
public final class Transfers {
  private static final Executor FILES = Background.threads("rouse-transfer", 2);

  /** For work that must not queue behind other work, which may be stuck on a share that hangs. */
  private static final Executor APART =
      Executors.newCachedThreadPool(Background.daemons("rouse-transfer"));

  private static final long PROMPT_MILLIS = 250;

  private static volatile CompletableFuture<?> writes = CompletableFuture.completedFuture(true);

  /** Work on files that has a result. */
  public interface Work<T> {
    T run() throws IOException;
  }

  private Transfers() {}

  /** A failure is told in words for a user. */
  public static <T> void start(Work<T> work, Consumer<T> then, Consumer<String> onFailure) {
    start(FILES, work, then, onFailure);
  }

  /**
   * Asks the file system a small question. The answer is handed over before this returns if it
   * comes promptly, and else whenever it does.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for a late answer.
  @Internal
  public static void ask(BooleanSupplier question, Consumer<Boolean> then) {
    CompletableFuture<Boolean> answer =
        CompletableFuture.supplyAsync(question::getAsBoolean, APART);
    answer
        .thenApply(Optional::of)
        .completeOnTimeout(Optional.empty(), PROMPT_MILLIS, TimeUnit.MILLISECONDS)
        .join()
        .ifPresentOrElse(then, () -> answer.thenAcceptAsync(then, Platform::runLater));
  }

  private static <T> void start(
      Executor threads, Work<T> work, Consumer<T> then, Consumer<String> onFailure) {
    threads.execute(
        () -> {
          try {
            T result = work.run();
            Platform.runLater(() -> then.accept(result));
          } catch (IOException failure) {
            Platform.runLater(() -> onFailure.accept(BadFileException.describe(failure)));
          } catch (UncheckedIOException failure) {
            Platform.runLater(() -> onFailure.accept(BadFileException.describe(failure)));
          }
        });
  }

  /** The same for an export or a report, which outlasts its night and the window. */
  public static <T> void write(Work<T> work, Consumer<T> then, Consumer<String> onFailure) {
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    writes = CompletableFuture.allOf(writes, ended);
    start(
        APART,
        () -> {
          try {
            return work.run();
          } finally {
            ended.complete(true);
          }
        },
        then,
        onFailure);
  }

  public static void awaitWrites() {
    writes.join();
  }

  /** Runs an action in the background, once all that is being written has been. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the action.
  static void afterWrites(Runnable action) {
    writes.thenRunAsync(action, APART);
  }

  /** Waits a second, so as not to take a core from the first traces. */
  public static void findBeside(Path file, Recording recording, Consumer<List<Path>> then) {
    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, FILES)
        .execute(
            () -> {
              List<Path> found = ScoringsBeside.find(file, recording);
              Platform.runLater(() -> then.accept(found));
            });
  }
}
