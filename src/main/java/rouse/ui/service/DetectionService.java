package rouse.ui.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.beta.BetaRule;
import rouse.study.Scoring;
import rouse.ui.model.Comparison;
import rouse.ui.model.DetectorChoice;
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
  private final Preferences preferences;
  private final Background background;
  private final ReasonService reasons;
  private final int seconds;
  private final List<DetectorRun> runs = new ArrayList<>();
  private volatile Page visible;

  DetectionService(Night night, Preferences preferences, Background background) {
    this.night = night;
    this.preferences = preferences;
    this.background = background;
    reasons = new ReasonService(night);
    seconds = Detection.secondsIn(night.durationSeconds());
    visible = night.viewport.page().get();
    night.viewport.page().subscribe((before, now) -> visible = now);
    night.scoring.subscribe(
        (before, now) -> {
          if (importsStages(before, now)) {
            start();
          }
        });
  }

  /** Starts afresh with today's settings, kinds and stages. */
  public void start() {
    cancel();
    reasons.askOf(null);
    DetectorChoice chief = preferences.detector();
    night.detection.track.set(Track.EMPTY);
    night.detection.notes.set(List.of());
    night.detection.comparisons.set(List.of());
    night.detection.arousals.set(new DetectorState(Phase.RUNNING, 0, chief.name(), ""));
    BetaRule beta;
    try {
      beta = preferences.betaRule();
    } catch (IllegalArgumentException badSettings) {
      end(Phase.FAILED, String.valueOf(badSettings.getMessage()));
      return;
    }
    DetectorRun.Subject subject =
        new DetectorRun.Subject(
            night.recording(), night.review().get().hypnogram(), beta, () -> visible);
    runs.add(
        new DetectorRun(chief, subject, background, this::suggest, why -> end(Phase.FAILED, why)));
    List<DetectorChoice> others = preferences.comparedDetectors();
    night.detection.comparisons.set(
        others.stream().map(other -> new Comparison(other.name(), Track.EMPTY, "")).toList());
    for (int i = 0; i < others.size(); i++) {
      int row = i;
      runs.add(
          new DetectorRun(
              others.get(row),
              subject,
              background,
              batch ->
                  update(
                      row,
                      c ->
                          new Comparison(
                              c.detector(), c.track().with(batch.results(), seconds), "")),
              why -> update(row, c -> new Comparison(c.detector(), c.track(), why))));
    }
  }

  /** Stops, and keeps what has been found so far. */
  public void cancel() {
    runs.forEach(DetectorRun::cancel);
    runs.clear();
    if (night.detection.arousals.get().phase() == Phase.RUNNING) {
      end(Phase.CANCELLED, night.detection.arousals.get().detail());
    }
  }

  /** The detector at work, once it has had a result. */
  Optional<Detector.Analysis> analysis() {
    return reasons.analysis();
  }

  void close() {
    cancel();
    reasons.close();
  }

  /** Staging by hand starts nothing: the queue would change under the technician's keys. */
  private static boolean importsStages(Scoring before, Scoring now) {
    return now
        .log()
        .subList(Math.min(before.log().size(), now.log().size()), now.log().size())
        .stream()
        .filter(entry -> !entry.edit().source().isEmpty())
        .flatMap(entry -> entry.edit().added().stream())
        .anyMatch(event -> event.type().isStage());
  }

  private void suggest(DetectorRun.Batch batch) {
    Scoring scoring = night.scoring.get();
    for (Detection result : batch.results()) {
      scoring =
          scoring.withSuggestions(result.fromSecond(), result.toSecond(), result.suggestions());
    }
    night.detection.track.set(night.detection.track.get().with(batch.results(), seconds));
    night.scoring.set(scoring);
    night.detection.notes.set(batch.notes());
    reasons.askOf(batch.analysis());
    night.detection.arousals.set(
        new DetectorState(
            batch.fraction() < 1 ? Phase.RUNNING : Phase.DONE,
            batch.fraction(),
            night.detection.arousals.get().detector(),
            named(batch.analysis().channels())));
  }

  /** The status bar has no room for the labels of a whole montage. */
  private static String named(List<String> channels) {
    return channels.size() > MOST_NAMED
        ? Texts.get("detectors.channels", channels.size())
        : String.join(", ", channels);
  }

  private void update(int row, UnaryOperator<Comparison> change) {
    List<Comparison> all = new ArrayList<>(night.detection.comparisons.get());
    all.set(row, change.apply(all.get(row)));
    night.detection.comparisons.set(List.copyOf(all));
  }

  private void end(Phase phase, String detail) {
    DetectorState state = night.detection.arousals.get();
    night.detection.arousals.set(
        new DetectorState(phase, state.fraction(), state.detector(), detail));
  }
}
