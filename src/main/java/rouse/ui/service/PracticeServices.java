package rouse.ui.service;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.util.Subscription;
import rouse.detect.Detector;
import rouse.study.Event;
import rouse.study.Family;
import rouse.study.Scoring;
import rouse.study.Suggestion;
import rouse.teach.Finding;
import rouse.ui.model.DetectorState;
import rouse.ui.model.Night;
import rouse.ui.model.Practice;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** The background work for a practice's stand-in. Nothing here saves. */
public final class PracticeServices {
  private record Opinion(Finding finding, String words) {}

  private final Practice practice;
  private final DetectionService detection;
  private final Background background = new Background();
  private final PageService pages;
  private final HeartService heart;
  private final Latest<Opinion> opinions;
  private final Subscription following;

  /** The detection is the real night's. It shows only once the practice is marked. */
  public PracticeServices(
      Workspace workspace, Practice practice, Night standIn, DetectionService detection) {
    this.practice = practice;
    this.detection = detection;
    Night real = practice.real();
    Consumer<UncheckedIOException> onFailure = NightServices.reporter(workspace);
    pages = new PageService(standIn, workspace.preferences, background, onFailure);
    heart = new HeartService(standIn, workspace.preferences, onFailure);
    opinions = new Latest<>("rouse-opinions", this::show, onFailure);
    background.release();
    Subscription trends = real.display.trends.subscribe(now -> standIn.display.trends.set(now));
    following =
        practice.marking().isEmpty()
            ? trends
            : Subscription.combine(
                trends,
                real.detection.track.subscribe(now -> standIn.detection.track.set(now)),
                real.detection.arousals.subscribe(now -> standIn.detection.arousals.set(now)),
                real.detection.arousals.subscribe((before, now) -> ask()),
                practice
                    .finding()
                    .subscribe(
                        (before, now) -> {
                          practice.opinion().set("");
                          ask();
                        }));
  }

  public void close() {
    following.unsubscribe();
    opinions.close();
    pages.close();
    heart.close();
    background.close();
  }

  private void ask() {
    practice
        .finding()
        .get()
        .filter(Finding::concernsDetector)
        .ifPresent(finding -> opinions.request(opinionOn(finding)));
  }

  private Supplier<Opinion> opinionOn(Finding finding) {
    Night real = practice.real();
    Scoring scoring = real.scoring.get();
    Optional<Detector.Analysis> analysis = detection.analysis();
    Optional<Suggestion> found =
        finding
            .suggestionAmong(scoring.suggestions(Family.AROUSALS))
            .filter(s -> ReasonService.isOfThisRun(real, s));
    if (found.isEmpty() || analysis.isEmpty()) {
      String words = withoutSuggestion(real, finding.event());
      return () -> new Opinion(finding, words);
    }
    Suggestion suggestion = found.get();
    String verdict =
        Texts.get(
            suggestion.confidence() >= scoring.threshold() ? "opinion.suggests" : "opinion.doubts",
            Texts.percent(suggestion.confidence()));
    return () -> {
      List<String> reasons = analysis.get().reasons(suggestion);
      return new Opinion(
          finding,
          reasons.isEmpty()
              ? verdict
              : Texts.get("opinion.because", verdict, String.join(", ", reasons)));
    };
  }

  private static String withoutSuggestion(Night real, Event event) {
    float highest = real.detection.track.get().highest(event.onsetSeconds(), event.endSeconds());
    if (!Float.isNaN(highest)) {
      return Texts.get("opinion.none", Texts.percent(highest));
    }
    boolean running = real.detection.arousals.get().phase() == DetectorState.Phase.RUNNING;
    return Texts.get(running ? "opinion.not_yet" : "opinion.not_run");
  }

  private void show(Opinion opinion) {
    if (practice.finding().get().equals(Optional.of(opinion.finding))) {
      practice.opinion().set(opinion.words);
    }
  }
}
