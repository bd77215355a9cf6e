package rouse.study;

import static org.assertj.core.api.Assertions.assertThat;
import static rouse.study.EventType.APNEA;
import static rouse.study.EventType.AROUSAL;
import static rouse.study.EventType.HYPOPNEA;
import static rouse.study.EventType.LEG_MOVEMENT;
import static rouse.study.EventType.LIGHTS_OFF;
import static rouse.study.EventType.LIGHTS_ON;
import static rouse.study.EventType.N1;
import static rouse.study.EventType.N2;
import static rouse.study.EventType.N3;
import static rouse.study.EventType.R;
import static rouse.study.EventType.UNSCORED;
import static rouse.study.EventType.W;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FamiliesTest {
  private static final Scoring STAGES_SUGGESTED =
      Scoring.EMPTY.withSuggestions(
          Family.STAGES, List.of(at(0, 30, W, 0.9), at(30, 30, N1, 0.3), at(60, 30, N2, 0.8)));

  @Test
  void aSecondDetectorLeavesTheFirstOnesSuggestions() {
    Scoring scoring =
        Scoring.EMPTY
            .withSuggestions(Family.AROUSALS, 0, 300, List.of(at(50, 5, AROUSAL, 0.9)))
            .withSuggestions(Family.BREATHING, 0, 300, List.of(at(30, 20, APNEA, 0.9)));
    assertThat(scoring.pending()).map(Event::type).containsExactly(APNEA, AROUSAL);
    assertThat(scoring.withSuggestions(Family.BREATHING, 0, 300, List.of()).pending())
        .map(Event::type)
        .containsExactly(AROUSAL);
    assertThat(scoring.withSuggestions(0, 300, List.of()).pending())
        .map(Event::type)
        .containsExactly(APNEA);
  }

  @Test
  void eachFamilyHasItsOwnThresholdAndProgress() {
    Scoring scoring =
        Scoring.EMPTY
            .withSuggestions(Family.AROUSALS, List.of(at(50, 5, AROUSAL, 0.6)))
            .withSuggestions(
                Family.LEGS, List.of(at(9, 2, LEG_MOVEMENT, 0.6), at(30, 2, LEG_MOVEMENT, 0.9)));
    assertThat(scoring.withThreshold(0.7).pending())
        .map(Event::onsetSeconds)
        .containsExactly(9.0, 30.0);
    scoring = scoring.withThreshold(Family.LEGS, 0.7);
    assertThat(scoring.pending()).map(Event::onsetSeconds).containsExactly(30.0, 50.0);
    scoring = after(scoring, Edit.accept(scoring.pending(Family.LEGS)));
    assertThat(scoring.reviewed(Family.LEGS)).isEqualTo(1);
    assertThat(scoring.reviewed(Family.AROUSALS)).isZero();
    assertThat(scoring.threshold(Family.LEGS)).isEqualTo(0.7);
  }

  @Test
  void aRejectedApneaDoesNotComeBackAsAHypopnea() {
    Scoring scoring =
        Scoring.EMPTY.withSuggestions(Family.BREATHING, List.of(at(30, 20, APNEA, 0.9)));
    scoring =
        after(scoring, Edit.reject(scoring.pending()))
            .withSuggestions(
                Family.BREATHING, List.of(at(28, 20, HYPOPNEA, 0.9), at(90, 20, HYPOPNEA, 0.9)))
            .withSuggestions(Family.AROUSALS, List.of(at(45, 5, AROUSAL, 0.9)));
    assertThat(scoring.pending()).map(Event::onsetSeconds).containsExactly(45.0, 90.0);
  }

  @Test
  void aSuggestedStageIsNotPendingOverAnEpochThatAPersonStaged() {
    Scoring scoring = after(STAGES_SUGGESTED, Edit.stage(STAGES_SUGGESTED, 1, 1, R));
    assertThat(scoring.pending()).map(Event::type).containsExactly(W, N2);
    Scoring cleared = after(scoring, Edit.stage(scoring, 1, 1, UNSCORED));
    assertThat(cleared.pending()).map(Event::type).containsExactly(W, N1, N2);
  }

  @Test
  void acceptingAStageThatWasOvertakenKeepsThePersonsAlone() {
    Scoring scoring = after(STAGES_SUGGESTED, Edit.stage(STAGES_SUGGESTED, 1, 1, R));
    assertThat(after(scoring, Edit.accept(STAGES_SUGGESTED.pending())).scored())
        .map(Event::type)
        .containsExactly(W, R, N2);
  }

  @Test
  void anAcceptedStageCutsItsEpochOutOfAnUnscoredRun() {
    Scoring before = after(STAGES_SUGGESTED, Edit.stage(STAGES_SUGGESTED, 0, 2, UNSCORED));
    Scoring scoring = after(before, Edit.accept(before.pending().subList(1, 2)));
    assertThat(scoring.scored()).map(Event::type).containsExactly(UNSCORED, N1, UNSCORED);
    assertThat(scoring.undo("ab", RandomWork.TIME).events()).isEqualTo(before.events());
  }

  @Test
  void aStageThatOnlyReachesIntoAnEpochDoesNotDecideIt() {
    Scoring scoring =
        after(
            STAGES_SUGGESTED,
            Edit.importing(STAGES_SUGGESTED, "lab.tsv", List.of(new Annotation(4, 30, N3, ""))));
    assertThat(scoring.pending()).map(Event::type).containsExactly(N1, N2);
  }

  @Test
  void lightsAreProposedOnlyWhileThereAreNoneAnywhere() {
    Scoring scoring =
        Scoring.EMPTY.withSuggestions(
            Family.STAGES, List.of(at(60, 0, LIGHTS_OFF, 0.5), at(900, 0, LIGHTS_ON, 0.5)));
    scoring = after(scoring, Edit.add(scoring, Event.manual(5, 5, LIGHTS_OFF, "")));
    assertThat(scoring.pending()).map(Event::type).containsExactly(LIGHTS_ON);
  }

  @Test
  void aDetectorReadsAPersonsEventsWhereThereAreAnyAndPendingOnesElsewhere() {
    Scoring scoring =
        after(STAGES_SUGGESTED, Edit.stage(STAGES_SUGGESTED, 1, 1, R))
            .withSuggestions(
                Family.AROUSALS,
                List.of(at(10, 5, AROUSAL, 0.9), at(40, 5, AROUSAL, 0.9), at(70, 5, AROUSAL, 0.2)));
    KnownEvents known =
        KnownEvents.of(
            after(scoring, Edit.reject(scoring.pending(Family.AROUSALS).subList(0, 1))), 120);
    assertThat(IntStream.range(0, 4).mapToObj(known.hypnogram()::stage))
        .containsExactly(W, R, N2, UNSCORED);
    assertThat(known.staged().stagedEpochs()).isEqualTo(1);
    assertThat(known.stageProbability(0, W)).isEqualTo(0.9);
    assertThat(known.stageProbability(1, N1)).isZero();
    assertThat(known.events(Family.AROUSALS)).map(Event::onsetSeconds).containsExactly(40.0);
  }

  @Test
  void suggestedWakeThroughoutIsNotTakenAsCertain() {
    Scoring awake =
        Scoring.EMPTY.withSuggestions(
            Family.STAGES, List.of(at(0, 30, W, 0.9), at(30, 30, W, 0.9)));
    assertThat(KnownEvents.of(awake, 60).hypnogramIfAsleep().stagedEpochs()).isZero();
    assertThat(KnownEvents.of(STAGES_SUGGESTED, 90).hypnogramIfAsleep().stage(0)).isEqualTo(W);
  }

  private static Suggestion at(double onset, double duration, EventType type, double confidence) {
    return new Suggestion(onset, duration, type, confidence, "test 1");
  }

  private static Scoring after(Scoring scoring, Edit edit) {
    return scoring.apply(edit, "ab", RandomWork.TIME);
  }
}
