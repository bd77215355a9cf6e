package rouse.ui.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import rouse.Internal;
import rouse.hrv.locked.Alignment;
import rouse.hrv.locked.Analysis;
import rouse.hrv.locked.Arousal;
import rouse.hrv.locked.Arousals;
import rouse.hrv.locked.Criteria;
import rouse.hrv.locked.Grouping;
import rouse.io.BadFileException;
import rouse.io.events.LabelMap;
import rouse.io.store.CohortOverrules;
import rouse.study.HeartEdits;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.ui.model.ArousalStudy;
import rouse.ui.model.ArousalStudy.Measured;
import rouse.ui.model.Beats;
import rouse.ui.model.Night;
import rouse.ui.model.Notice;
import rouse.ui.model.Origin;
import rouse.ui.model.Review;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/**
 * Keeps the event-locked analysis that of the night or the cohort. Signals are read again only when
 * the arousals or their window have changed.
 */
public final class StudyService {
  /** The analysis with the warnings about its files, or else a word on why there is none. */
  public record Outcome(Optional<Analysis> analysis, List<String> words) {}

  private final Workspace workspace;
  private final Night night;
  private final ArousalStudy study;
  private final Latest<Runnable> measuring;
  private final Latest<Outcome> analysing;

  /** All that the measuring under way, or done, depends on. */
  private volatile List<Object> wanted = List.of();

  private Optional<Measured> ofNight = Optional.empty();

  public StudyService(Workspace workspace, Night night, Consumer<Outcome> onOutcome) {
    this.workspace = workspace;
    this.night = night;
    study = workspace.arousalStudy();
    Consumer<UncheckedIOException> onFailure = failure -> tell(BadFileException.describe(failure));
    measuring = new Latest<>("rouse-arousals", Runnable::run, onFailure);
    analysing = new Latest<>("rouse-statistics", onOutcome, onFailure);
  }

  /** Call after any change of the study, the scoring, the beats or the bands. */
  public void refresh() {
    Alignment alignment = study.alignment.get().with(workspace.preferences.bands.getValue());
    Optional<Path> cohort = study.cohort.get();
    if (cohort.isPresent()) {
      study
          .ofCohort
          .get()
          .filter(measured -> measured.alignment().equals(alignment))
          .ifPresentOrElse(
              measured -> {
                wanted = List.of();
                analyse(measured, arousal -> arousal);
              },
              () -> readCohort(cohort.get(), alignment));
    } else if (night.heart.beats.get() instanceof Beats.Ready beats) {
      measureNight(beats, alignment);
      HeartEdits edits = night.scoring.get().heart();
      ofNight.ifPresent(measured -> analyse(measured, arousal -> arousal.overruledBy(edits)));
    } else {
      wanted = List.of();
      tell(((Beats.Absent) night.heart.beats.get()).text());
    }
  }

  /**
   * Takes an arousal of the cohort in or leaves it out, and saves that beside the cohort's table.
   */
  @Internal
  public void overruleInCohort(Arousal arousal, Optional<Boolean> included) {
    Path table = study.cohort.get().orElseThrow();
    Transfers.write(
        () -> {
          CohortOverrules.save(table, arousal.source().recording(), arousal.event(), included);
          return included;
        },
        saved -> study.overruleInCohort(arousal, saved),
        cause ->
            workspace.notices.post(
                new Notice(
                    Notice.Topic.FIGURE,
                    Notice.Level.ERROR,
                    Texts.get("locked.not_saved", cause))));
  }

  private void measureNight(Beats.Ready beats, Alignment alignment) {
    Review review = night.review().get();
    List<Object> key = List.of(beats, review.events(), review.hypnogram(), alignment);
    if (!key.equals(wanted)) {
      wanted = key;
      ofNight = Optional.empty();
      tell(Texts.get("locked.measuring"));
      Recording recording = night.recording();
      Scoring scoring = night.scoring.get();
      Path file = night.origin instanceof Origin.File origin ? origin.recording() : Path.of("demo");
      measuring.request(
          () -> {
            List<Arousal> arousals =
                Arousals.ofNight(
                    new Arousal.Source(file, file, ""),
                    recording,
                    beats.series(),
                    scoring,
                    alignment);
            return ifStill(
                key,
                () -> {
                  ofNight = Optional.of(new Measured(alignment, arousals, List.of()));
                  refresh();
                });
          });
    }
  }

  private void readCohort(Path table, Alignment alignment) {
    List<Object> key = List.of(table, alignment);
    LabelMap meanings = workspace.preferences.labelMeanings.get();
    if (!key.equals(wanted)) {
      wanted = key;
      tell(Texts.get("locked.reading", Texts.percent(0)));
      measuring.request(
          () -> {
            List<String> warnings = Collections.synchronizedList(new ArrayList<>());
            try {
              List<Arousal> arousals =
                  Arousals.readCohort(
                      table,
                      null,
                      alignment,
                      read -> read.mappedBy(meanings),
                      (file, said) ->
                          said.forEach(text -> warnings.add(file.getFileName() + ": " + text)),
                      done -> report(key, done));
              Measured measured =
                  new Measured(alignment, arousals, warnings.stream().sorted().toList());
              return ifStill(key, () -> study.ofCohort.set(Optional.of(measured)));
            } catch (IOException failure) {
              return ifStill(
                  key,
                  () -> {
                    wanted = List.of();
                    tell(BadFileException.describe(failure));
                  });
            } catch (CancellationException overtaken) {
              return () -> {};
            }
          });
    }
  }

  private void report(List<Object> key, double done) {
    if (!key.equals(wanted)) {
      throw new CancellationException();
    }
    Platform.runLater(ifStill(key, () -> tell(Texts.get("locked.reading", Texts.percent(done)))));
  }

  private Runnable ifStill(List<Object> key, Runnable action) {
    return () -> {
      if (key.equals(wanted)) {
        action.run();
      }
    };
  }

  private void analyse(Measured measured, UnaryOperator<Arousal> overrule) {
    Criteria criteria = study.criteria.get();
    List<Grouping> grouping = List.of(study.grouping.get(), study.secondGrouping.get());
    boolean byPerson = study.byPerson.get();
    analysing.request(
        () ->
            new Outcome(
                Optional.of(
                    Analysis.of(
                        measured.arousals().stream().map(overrule).toList(),
                        measured.alignment(),
                        criteria,
                        grouping,
                        byPerson)),
                measured.warnings()));
  }

  /** In turn with the analyses, so that none of them is shown after it. */
  private void tell(String text) {
    analysing.request(() -> new Outcome(Optional.empty(), List.of(text)));
  }
}
