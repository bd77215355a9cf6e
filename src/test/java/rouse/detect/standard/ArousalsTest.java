package rouse.detect.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rouse.detect.standard.StandardTest.STANDARD;
import static rouse.detect.standard.StandardTest.onsets;
import static rouse.study.EventType.N1;
import static rouse.study.EventType.N2;
import static rouse.study.EventType.R;
import static rouse.study.EventType.W;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rouse.detect.Confidence;
import rouse.detect.Detector;
import rouse.detect.HeldBack;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;
import rouse.study.Annotation;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Scoring;
import rouse.study.Suggestion;

/** The steps from probability to suggestion, on made-up signals. */
class ArousalsTest {
  private static final int EXCERPT_SECONDS = 300;
  private static final int NIGHT_SECONDS = 900;

  private static Sketch central(int seconds) {
    return Sketch.calm(seconds, 1, "C4-M1");
  }

  private static Detector.Analysis analyse(Sketch sketch, Scoring scoring)
      throws MissingChannelException {
    return STANDARD.analyse(sketch.recording(), KnownEvents.of(scoring, NIGHT_SECONDS));
  }

  private static Scoring staged(EventType... stages) {
    return Scoring.of(
        IntStream.range(0, stages.length)
            .mapToObj(i -> new Annotation(30.0 * i, 30, stages[i], ""))
            .toList());
  }

  /** An epoch is suggested as wake from a probability of one half, and else as N2. */
  private static Scoring suggested(double... wake) {
    List<Suggestion> stages =
        IntStream.range(0, wake.length).mapToObj(i -> epoch(i, wake[i])).toList();
    return Scoring.EMPTY.withSuggestions(Family.STAGES, stages);
  }

  private static Suggestion epoch(int index, double wake) {
    return new Suggestion(
        30.0 * index,
        30,
        wake >= 0.5 ? W : N2,
        Math.max(wake, 1 - wake),
        "test",
        "",
        "",
        Map.of(W.id(), wake),
        Family.STAGES);
  }

  private static List<Long> likelyOnsets(Detector.Analysis analysis) {
    return onsets(analysis.detect(0, EXCERPT_SECONDS).likely());
  }

  /** Of the one suggestion that starts near the hundredth second. */
  private static double logOdds(Detector.Analysis analysis) {
    List<Suggestion> found = analysis.detect(95, 105).suggestions();
    assertThat(found).hasSize(1);
    return Confidence.logOdds(found.get(0).confidence());
  }

  @Test
  void aKComplexIsAnArousalOnlyIfAShiftOfThreeSecondsFollows() throws MissingChannelException {
    Sketch sketch =
        central(EXCERPT_SECONDS).kComplex(40).kComplex(100).shift(101, 1.5).kComplex(200);
    Detector.Analysis analysis = analyse(sketch.shift(201, 6), Scoring.EMPTY);
    assertThat(likelyOnsets(analysis)).containsExactly(200L);
    assertThat(analysis.heldBack(103)).contains(HeldBack.NO_SHIFT.words());
    assertThat(analysis.heldBack(203)).isEmpty();
    assertThat(analysis.heldBack(260)).isEmpty();
  }

  @Test
  void lighterSleepAfterAKComplexVouchesForItsShift() throws MissingChannelException {
    Sketch sketch = central(EXCERPT_SECONDS).kComplex(100).shift(101, 1.5);
    assertThat(likelyOnsets(analyse(sketch, staged(N2, N2, N2, N2, N2)))).isEmpty();
    assertThat(likelyOnsets(analyse(sketch, staged(N2, N2, N2, N2, N1)))).containsExactly(100L);
  }

  @Test
  void aWholeNightLowersTheOddsExceptWhereSleepLightens() throws MissingChannelException {
    Sketch night = central(NIGHT_SECONDS).shift(100, 6, 0.3);
    double inExcerpt = logOdds(analyse(central(EXCERPT_SECONDS).shift(100, 6, 0.3), staged()));
    assertThat(logOdds(analyse(night, staged(N2, N2, N2, N2, N2)))).isLessThan(inExcerpt - 0.4);
    assertThat(logOdds(analyse(night, staged(N2, N2, N2, N2, N1)))).isGreaterThan(inExcerpt + 0.4);
  }

  @Test
  void aModelOfTheFirstReleaseRunsWithoutThatCorrection() throws MissingChannelException {
    Model shipped = Detectors.shippedModel(Standard.NAME);
    ObjectNode parameters = shipped.parameters().deepCopy();
    parameters.remove("night_odds");
    Detector first = new Standard(Model.of(Standard.NAME, parameters));
    Sketch night = central(NIGHT_SECONDS).shift(100, 6, 0.3);
    assertThat(logOdds(first.analyse(night.recording(), Hypnogram.UNSTAGED)))
        .isCloseTo(
            logOdds(analyse(night, staged())) - Math.log(Ensemble.of(shipped).nightOdds()),
            within(0.02));
  }

  @Test
  void withoutAnEegAnArousalIsSurerInARunThanAlone() throws MissingChannelException {
    Sketch alone = Sketch.calm(NIGHT_SECONDS, 1, "Chin").chin(100, 8);
    Sketch run = Sketch.calm(NIGHT_SECONDS, 1, "Chin").chin(100, 8).chin(135, 8);
    Detector.Analysis ofAlone = analyse(alone, staged());
    Detector.Analysis ofRun = analyse(run, staged());
    assertThat(ofRun.detect(103, 104).probability(103))
        .isCloseTo(ofAlone.detect(103, 104).probability(103), within(0.05f));
    assertThat(logOdds(ofRun)).isGreaterThan(logOdds(ofAlone) + 0.3);
  }

  @Test
  void withAnEegAloneANeighbourMakesNoDifference() throws MissingChannelException {
    Sketch alone = central(NIGHT_SECONDS).shift(100, 6);
    Sketch run = central(NIGHT_SECONDS).shift(100, 6).shift(135, 6);
    assertThat(logOdds(analyse(run, staged())))
        .isCloseTo(logOdds(analyse(alone, staged())), within(0.2));
  }

  @Test
  void suggestedStagesCountAndAnEditIsFollowed() throws MissingChannelException {
    Sketch sketch = central(NIGHT_SECONDS).shift(100, 8);
    Detector.Analysis awake = analyse(sketch, suggested(0.9, 0.9, 0.9, 0.9));
    assertThat(likelyOnsets(awake)).isEmpty();
    assertThat(awake.heldBack(103)).contains(HeldBack.AWAKE.words());
    assertThat(awake.notes()).isEmpty();

    KnownEvents edited = KnownEvents.of(staged(N2, N2, N2, N2), NIGHT_SECONDS);
    assertThat(likelyOnsets(awake.following(edited).orElseThrow())).containsExactly(100L);
  }

  @Test
  void theChanceOfWakeLowersTheOdds() throws MissingChannelException {
    Sketch sketch = central(NIGHT_SECONDS).shift(100, 6, 0.33);
    Detector.Analysis doubtful = analyse(sketch, suggested(0.49, 0.49, 0.49, 0.49));
    assertThat(likelyOnsets(analyse(sketch, suggested(0, 0, 0, 0)))).containsExactly(100L);
    assertThat(likelyOnsets(doubtful)).isEmpty();
    assertThat(doubtful.heldBack(103)).contains(HeldBack.PROBABLY_AWAKE.words());
  }

  @Test
  void anAwakeningIsFoundThoughTheStagerPutWakeAnEpochEarly() throws MissingChannelException {
    Sketch waking = central(NIGHT_SECONDS).shift(100, 200);
    Scoring early = suggested(0, 0, 0.6, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9, 0.9);
    assertThat(likelyOnsets(analyse(waking, early))).containsExactly(100L);
    assertThat(likelyOnsets(analyse(central(NIGHT_SECONDS).shift(100, 6), early))).isEmpty();
    assertThat(likelyOnsets(analyse(waking, staged(N2, N2, W, W, W, W, W, W, W, W, W)))).isEmpty();
  }

  @Test
  void itSaysWhichOtherRuleHeldASuggestionBack() throws MissingChannelException {
    Sketch sketch = Sketch.calm(EXCERPT_SECONDS, 1, "C4-M1", "Chin").shift(92, 8);
    assertThat(analyse(sketch, staged(R, R, R, R)).heldBack(96))
        .contains(HeldBack.QUIET_CHIN.words());
    assertThat(analyse(sketch, staged(W, W, W, N1)).heldBack(96))
        .contains(HeldBack.NO_SLEEP_BEFORE.words());
    assertThat(analyse(sketch, staged(N2, N2, N2, N2)).heldBack(96)).isEmpty();
  }
}
