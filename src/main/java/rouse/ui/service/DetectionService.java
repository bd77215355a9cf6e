package rouse.ui.service;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.Pipeline;
import rouse.detect.beta.BetaRule;
import rouse.study.Family;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Suggestion;
import rouse.ui.model.Comparison;
import rouse.ui.model.DetectionState;
import rouse.ui.model.DetectorChoice;
import rouse.ui.model.DetectorSet;
import rouse.ui.model.DetectorState;
import rouse.ui.model.DetectorState.Phase;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Preferences;
import rouse.ui.model.Texts;
import rouse.ui.model.Track;

/** Runs the chosen detectors over a night, and hands their results to the model. */
public final class DetectionService {
  private static final int MOST_NAMED = 3;

  private final Night night;
  private final DetectionState state;
  private final Preferences preferences;
  private final Background background;
  private final ReasonService reasons;
  private final int seconds;
  private final List<PipelineRun> runs = new ArrayList<>();
  private final Map<Family, List<String>> notes = new EnumMap<>(Family.class);
  private volatile Page visible;
  private boolean broken;

  DetectionService(Night night, Preferences preferences, Background background) {
    this.night = night;
    this.preferences = preferences;
    this.background = background;
    state = night.detection;
    reasons = new ReasonService(night);
    seconds = Detection.secondsIn(night.durationSeconds());
    visible = night.viewport.page().get();
    night.viewport.page().subscribe((before, now) -> visible = now);
    night.adjudication.subscribe(
        (before, now) -> {
          if (before.isEmpty()) {
            start();
          }
        });
    night.scoring.subscribe(
        (before, now) -> {
          if (importsStages(before, now) || (before.isSigned() && !now.isSigned())) {
            start();
          } else {
            state.resting.set(runs.isEmpty() || broken);
            runs.forEach(run -> run.follow(now));
          }
        });
  }

  /** Starts afresh with today's settings, kinds and stages. */
  public void start() {
    cancel();
    reasons.forget();
    notes.clear();
    broken = false;
    DetectorChoice chief = preferences.detector();
    state.restart(chief.name());
    BetaRule beta;
    try {
      beta = preferences.betaRule();
    } catch (IllegalArgumentException badSettings) {
      state.endAll(Phase.FAILED, String.valueOf(badSettings.getMessage()));
      return;
    }
    // A consensus is made of people's scorings, and is offered no further work.
    DetectorSet detectors =
        night.adjudication.get().isPresent()
            ? () -> List.of(chief.load(beta))
            : preferences.detectorSet(beta);
    run(detectors, new Suggesting());
    List<DetectorChoice> others = preferences.comparedDetectors();
    state.comparisons.set(
        others.stream().map(other -> new Comparison(other.name(), Track.EMPTY, "")).toList());
    for (int row = 0; row < others.size(); row++) {
      DetectorChoice other = others.get(row);
      run(() -> List.of(other.load(beta)), new Comparing(row));
    }
  }

  /** Stops, and keeps what has been found so far. */
  public void cancel() {
    runs.forEach(PipelineRun::cancel);
    runs.clear();
    state.resting.set(true);
    state.endAll(Phase.CANCELLED, "");
  }

  /** The detector of arousals, once it has had a result. */
  Optional<Detector.Analysis> analysis() {
    return reasons.analysis(Family.AROUSALS);
  }

  void close() {
    cancel();
    reasons.close();
  }

  private void run(DetectorSet detectors, PipelineRun.Listener listener) {
    Recording recording = night.recording();
    Scoring scoring = night.scoring.get();
    runs.add(
        new PipelineRun(
            () -> new Pipeline(recording, detectors.load(), scoring),
            () -> visible.startSeconds(),
            background,
            listener));
  }

  /** A run follows edits by itself. This starts one that was stopped, and shows its progress. */
  private static boolean importsStages(Scoring before, Scoring now) {
    return now
        .log()
        .subList(Math.min(before.log().size(), now.log().size()), now.log().size())
        .stream()
        .filter(entry -> !entry.edit().source().isEmpty())
        .flatMap(entry -> entry.edit().added().stream())
        .anyMatch(event -> event.type().isStage());
  }

  /** The status bar has no room for the labels of a whole montage. */
  private static String named(List<String> channels) {
    return channels.size() > MOST_NAMED
        ? Texts.get("detectors.channels", channels.size())
        : String.join(", ", channels);
  }

  /** Takes the results of the detectors that suggest. */
  private final class Suggesting implements PipelineRun.Listener {
    private final Map<Family, List<Suggestion>> published = new EnumMap<>(Family.class);

    @Override
    public void advanced(PipelineRun.Batch batch) {
      Pipeline.Progress latest = batch.latest();
      Family family = latest.detector().family();
      if (family == Family.AROUSALS) {
        state.track.set(state.track.get().with(batch.results(), seconds));
      }
      boolean followsEdit = state.of(family).filter(s -> s.phase() == Phase.DONE).isPresent();
      List<Suggestion> present = night.scoring.get().suggestions(family);
      // Suggestions that a program has laid in since the run ended stay until the next run.
      if (!followsEdit || present.equals(published.get(family))) {
        published.put(family, batch.suggestions());
        if (!present.equals(batch.suggestions())) {
          night.scoring.set(night.scoring.get().withSuggestions(family, batch.suggestions()));
        }
      }
      notes.put(family, batch.notes());
      state.notes.set(notes.values().stream().flatMap(List::stream).toList());
      reasons.askOf(family, latest.analysis());
      // To follow an edit takes a moment, which is not worth a progress bar.
      double done = followsEdit ? 1 : latest.fraction();
      set(
          latest.detector(),
          done < 1 ? Phase.RUNNING : Phase.DONE,
          done,
          named(latest.analysis().channels()));
    }

    @Override
    public void leftOut(Pipeline.LeftOut family) {
      set(family.detector(), Phase.FAILED, 0, family.reason());
    }

    @Override
    public void failed(String why) {
      state.endAll(Phase.FAILED, why);
      broken = true;
      state.resting.set(true);
    }

    @Override
    public void finished() {
      state.resting.set(true);
      // A signed scoring has taken none of the suggestions.
      if (!night.scoring.get().isSigned()) {
        state.complete.set(true);
      }
    }

    /** The detector of arousals keeps the name that it was chosen by, which may be a file's. */
    private void set(Detector detector, Phase phase, double fraction, String detail) {
      String name =
          state.of(detector.family()).map(DetectorState::detector).orElse(detector.name());
      state.set(detector.family(), new DetectorState(phase, fraction, name, detail));
    }
  }

  /** Takes those of a detector whose track is only shown. */
  private final class Comparing implements PipelineRun.Listener {
    private final int row;

    Comparing(int row) {
      this.row = row;
    }

    @Override
    public void advanced(PipelineRun.Batch batch) {
      update(batch.results(), "");
    }

    @Override
    public void leftOut(Pipeline.LeftOut family) {
      failed(family.reason());
    }

    @Override
    public void failed(String why) {
      update(List.of(), why);
    }

    private void update(List<Detection> results, String problem) {
      List<Comparison> all = new ArrayList<>(state.comparisons.get());
      Comparison before = all.get(row);
      all.set(
          row, new Comparison(before.detector(), before.track().with(results, seconds), problem));
      state.comparisons.set(List.copyOf(all));
    }
  }
}
