package rouse.ui.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rouse.detect.Detection;
import rouse.detect.FeatureSet;
import rouse.detect.catalog.FeatureSets;
import rouse.detect.hrv.HrvFeatures;
import rouse.heart.CorrectedEcg;
import rouse.io.BadFileException;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.ui.model.Beats;
import rouse.ui.model.FeatureStudy;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;

/** Computes the night's features once a set is wanted; they follow the edited beats. */
final class FeatureService {
  private static final int STEP_SECONDS = 4 * Detection.STRETCH_SECONDS;

  @FunctionalInterface
  private interface Source {
    FeatureSet.Extractor open() throws MissingChannelException;
  }

  private final Night night;
  private final FeatureStudy study;
  private final Background background;
  private final Subscription subscription;
  private @Nullable Run run;

  FeatureService(Night night, Background background) {
    this.night = night;
    this.background = background;
    study = night.heart.featureStudy;
    subscription =
        Subscription.combine(
            study.set.subscribe((before, now) -> restart()),
            night.kinds.subscribe((before, now) -> restart()),
            night.scoring.subscribe(
                (before, now) -> {
                  if (!isHrv()
                      && !(before.heart().marks().equals(now.heart().marks())
                          && before.heart().lead().equals(now.heart().lead()))) {
                    restart();
                  }
                }),
            night.heart.beats.subscribe(
                (before, now) -> {
                  if (isHrv()) {
                    restart();
                  }
                }));
  }

  void close() {
    subscription.unsubscribe();
    cancel();
  }

  private boolean isHrv() {
    return study.set.get().equals(Optional.of(HrvFeatures.NAME));
  }

  private void restart() {
    if (isHrv()) {
      night.heart.beatsWanted.set(true);
    }
    cancel();
    if (!isHrv()) {
      Recording recording = CorrectedEcg.in(night.recording(), night.scoring.get().heart());
      study.set.get().flatMap(FeatureSets::named).ifPresent(set -> start(() -> set.on(recording)));
    } else if (night.heart.beats.get() instanceof Beats.Ready beats) {
      start(() -> FeatureSets.hrv().on(beats.series()));
    } else {
      study.features.set(new FeatureStudy.Absent(((Beats.Absent) night.heart.beats.get()).text()));
    }
  }

  private void start(Source source) {
    study.features.set(computing(0));
    run = new Run(source);
  }

  private void cancel() {
    if (run != null) {
      run.job.cancel();
      run = null;
    }
  }

  private static FeatureStudy.Absent computing(double share) {
    return new FeatureStudy.Absent(Texts.get("explorer.computing", Texts.percent(share)));
  }

  private final class Run {
    private final Source source;
    private final int seconds = Detection.secondsIn(night.durationSeconds());
    private final List<float[]> rows = new ArrayList<>();
    private final Background.Job job;
    private FeatureSet.@Nullable Extractor extractor;
    private int done;

    Run(Source source) {
      this.source = source;
      job =
          background.start(
              this::step,
              failure -> show(new FeatureStudy.Absent(BadFileException.describe(failure))));
    }

    private boolean step() {
      try {
        extractor = extractor == null ? source.open() : extractor;
      } catch (MissingChannelException missing) {
        show(
            new FeatureStudy.Absent(
                Texts.get("explorer.lacks", String.valueOf(missing.getMessage()))));
        return false;
      }
      int to = Math.min(seconds, done + STEP_SECONDS);
      rows.addAll(List.of(extractor.rows(done, to)));
      done = to;
      show(
          done < seconds
              ? computing(done / (double) seconds)
              : new FeatureStudy.Ready(extractor, List.copyOf(rows)));
      return done < seconds;
    }

    private void show(FeatureStudy.Features features) {
      Platform.runLater(
          () -> {
            if (run == this) {
              study.features.set(features);
            }
          });
    }
  }
}
