package rouse.ui.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.util.Subscription;
import rouse.detect.catalog.FeatureSets;
import rouse.io.BadFileException;
import rouse.learn.Census;
import rouse.learn.Cohort;
import rouse.learn.Labels;
import rouse.learn.Progress;
import rouse.learn.TrainingException;
import rouse.learn.distance.LabelledRows;
import rouse.learn.distance.Ranking;
import rouse.learn.distance.Selection;
import rouse.study.Annotation;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Status;
import rouse.ui.model.FeatureStudy;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** Ranks features against the arousals of the open night, or of a cohort. */
public final class RankingService {
  /** As the command's. */
  private static final long SEED = 1;

  /** A ranking with the warnings about its files, or else a word on why there is none. */
  public record Outcome(Optional<Ranking> ranking, List<String> words) {
    public static Outcome absent(String why) {
      return new Outcome(Optional.empty(), List.of(why));
    }
  }

  @FunctionalInterface
  private interface Work {
    Outcome run(Progress progress) throws IOException;
  }

  private final Night night;
  private final Consumer<Outcome> onOutcome;
  private final Latest<Runnable> thread =
      new Latest<>("rouse-ranking", Runnable::run, ignored -> {});

  /** All that the work under way, or done, depends on. */
  private volatile List<Object> wanted = List.of();

  private volatile boolean closed;

  /** Outcomes come on the JavaFX thread, for as long as the night is open. */
  public RankingService(Workspace workspace, Night night, Consumer<Outcome> onOutcome) {
    this.night = night;
    this.onOutcome = onOutcome;
    Subscription[] watch = {Subscription.EMPTY};
    watch[0] =
        workspace.night.subscribe(
            (before, now) -> {
              closed = true;
              watch[0].unsubscribe();
            });
  }

  /** By its scored arousals. Time under a pending suggestion counts for neither class. */
  public void rankNight() {
    if (!(night.heart.featureStudy.features.get() instanceof FeatureStudy.Ready ready)) {
      wanted = List.of();
      onOutcome.accept(
          Outcome.absent(((FeatureStudy.Absent) night.heart.featureStudy.features.get()).text()));
      return;
    }
    List<Annotation> events =
        night.review().get().events().stream()
            .filter(e -> e.type() == EventType.AROUSAL || e.type() == EventType.IGNORE)
            .filter(e -> e.status() != Status.REJECTED)
            .map(RankingService::labelOf)
            .toList();
    request(
        List.of(ready, events),
        progress -> {
          Labels labels = Labels.of(events, EventType.AROUSAL, night.durationSeconds());
          LabelledRows rows = LabelledRows.of(ready.source(), ready.rows(), labels, "");
          return rows.targets() == 0
              ? Outcome.absent(Texts.get("explorer.no_arousals"))
              : new Outcome(Optional.of(Ranking.of(rows, Selection.USUAL_TOP)), List.of());
        });
  }

  public void rankCohort(Path table, String set) {
    request(
        List.of(table, set),
        progress -> {
          Cohort cohort = Cohort.read(table, SEED);
          Census census = Census.of(cohort, EventType.AROUSAL, progress.part(0, 0.05));
          LabelledRows rows =
              LabelledRows.read(
                  cohort,
                  FeatureSets.named(set).orElseThrow(),
                  EventType.AROUSAL,
                  SEED,
                  progress.part(0.05, 1));
          return new Outcome(Optional.of(Ranking.of(rows, Selection.USUAL_TOP)), census.warnings());
        });
  }

  /** Makes the next request start anew, for files that may have changed. */
  public void forget() {
    wanted = List.of();
  }

  private static Annotation labelOf(Event event) {
    EventType type = event.status() == Status.PENDING ? EventType.IGNORE : event.type();
    return new Annotation(event.onsetSeconds(), event.durationSeconds(), type, "");
  }

  private void request(List<Object> key, Work work) {
    if (!key.equals(wanted)) {
      wanted = key;
      onOutcome.accept(Outcome.absent(Texts.get("explorer.ranking")));
      thread.request(
          () -> {
            try {
              return delivery(key, work.run((step, share) -> report(key, share)));
            } catch (TrainingException impossible) {
              return delivery(
                  key,
                  Outcome.absent(
                      Texts.get("explorer.failed", String.valueOf(impossible.getMessage()))));
            } catch (IOException failure) {
              return delivery(key, Outcome.absent(BadFileException.describe(failure)));
            } catch (UncheckedIOException failure) {
              return delivery(key, Outcome.absent(BadFileException.describe(failure)));
            } catch (CancellationException overtaken) {
              return () -> {};
            }
          });
    }
  }

  private void report(List<Object> key, double share) {
    if (closed || !key.equals(wanted)) {
      throw new CancellationException();
    }
    Platform.runLater(
        delivery(key, Outcome.absent(Texts.get("explorer.computing", Texts.percent(share)))));
  }

  private Runnable delivery(List<Object> key, Outcome outcome) {
    return () -> {
      if (key.equals(wanted)) {
        onOutcome.accept(outcome);
      }
    };
  }
}
