package rouse.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.RandomWork;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Signal;
import rouse.study.Suggestion;

class PipelineTest {
  private static final Recording NIGHT =
      Recording.of(
          List.of(new Channel("C4", ChannelKind.EEG, "uV", -1, 1, Signal.of(1, new double[1500]))));

  /** Calls every epoch N2. */
  private final RuleDetector stager =
      new RuleDetector(
          Family.STAGES,
          Set.of(Family.STAGES),
          known ->
              IntStream.range(0, 50).mapToObj(epoch -> at(30 * epoch, 30, EventType.N2)).toList());

  /** Finds an arousal in the middle of each stretch, if that is asleep. */
  private final RuleDetector arousals =
      new RuleDetector(
          Family.AROUSALS,
          Set.of(Family.STAGES),
          known ->
              IntStream.of(150, 450, 750, 1050, 1350)
                  .filter(second -> known.hypnogram().stageAt(second).isSleep())
                  .mapToObj(second -> at(second, 5, EventType.AROUSAL))
                  .toList());

  /** Finds a hypopnea before each arousal. */
  private final RuleDetector breathing =
      new RuleDetector(
          Family.BREATHING,
          Set.of(Family.AROUSALS),
          known ->
              known.events(Family.AROUSALS).stream()
                  .map(arousal -> at(arousal.onsetSeconds() - 20, 20, EventType.HYPOPNEA))
                  .toList());

  private final Pipeline pipeline =
      new Pipeline(NIGHT, List.of(breathing, arousals, stager), Scoring.EMPTY);

  @Test
  void eachFamilyRestsOnThoseBeforeIt() {
    Pipeline.Outcome outcome = pipeline.finish();
    assertThat(outcome.scoring().pending(Family.BREATHING))
        .map(Event::onsetSeconds)
        .containsExactly(130.0, 430.0, 730.0, 1030.0, 1330.0);
    assertThat(outcome.finished().get(Family.AROUSALS).detection().suggestions()).hasSize(5);
  }

  @Test
  void theVisiblePageComesFirstAndNothingIsDoneUnasked() {
    IntStream.range(0, 6).forEach(step -> pipeline.step(1000));
    assertThat(stager.stretches()).containsExactly(900, 1200, 0, 300, 600);
    assertThat(arousals.stretches()).containsExactly(900);
    assertThat(breathing.stretches()).isEmpty();
  }

  @Test
  void anEditIsFollowedThroughTheFamiliesButOnlyNearIt() {
    Scoring scoring = pipeline.finish().scoring();
    arousals.stretches().clear();
    pipeline.follow(scoring.apply(Edit.stage(scoring, 25, 25, EventType.W), "ab", RandomWork.TIME));
    drain();
    assertThat(arousals.stretches()).containsExactly(600, 900);
    assertThat(pipeline.scoring().pending(Family.BREATHING))
        .map(Event::onsetSeconds)
        .containsExactly(130.0, 430.0, 1030.0, 1330.0);
  }

  @Test
  void acceptingASuggestionAsItIsStartsNothing() {
    Scoring scoring = pipeline.finish().scoring();
    pipeline.follow(
        scoring.apply(Edit.accept(scoring.pending(Family.AROUSALS)), "ab", RandomWork.TIME));
    assertThat(pipeline.step(0)).isEmpty();
  }

  @Property(seed = "1", tries = 40)
  void editsAtAnyMomentEndAsIfTheyHadBeenThereFromTheStart(@ForAll long seed) {
    Random random = new Random(seed);
    List<Detector> detectors = List.of(stager, arousals, breathing);
    Pipeline busy = new Pipeline(NIGHT, detectors, Scoring.EMPTY);
    Scoring edited = Scoring.EMPTY;
    for (int edit = 0; edit < 5; edit++) {
      IntStream.range(0, random.nextInt(9)).forEach(step -> busy.step(random.nextInt(1500)));
      int first = random.nextInt(45);
      edited =
          edited.apply(
              Edit.stage(
                  edited, first, first + 4, random.nextBoolean() ? EventType.W : EventType.R),
              "ab",
              RandomWork.TIME);
      busy.follow(edited);
    }
    while (busy.step(0).isPresent()) {}
    assertThat(busy.scoring()).isEqualTo(new Pipeline(NIGHT, detectors, edited).finish().scoring());
  }

  @Test
  void aFamilyWithoutItsChannelIsLeftOutAndTheRestGoOn() {
    Detector legs = new RuleDetector(Family.LEGS, Set.of(), known -> List.of());
    Pipeline.Outcome outcome = new Pipeline(NIGHT, List.of(legs, stager), Scoring.EMPTY).finish();
    assertThat(outcome.finished()).containsOnlyKeys(Family.STAGES);
    assertThatThrownBy(() -> outcome.required(Family.LEGS)).hasMessage("there is no leg");
  }

  @Test
  void aNightThatIsStagedThroughoutIsNotStagedAgain() {
    Scoring staged = Scoring.of(List.of(new Annotation(0, 1500, EventType.N3, "")));
    assertThat(new Pipeline(NIGHT, List.of(stager, arousals), staged).finish().scoring().pending())
        .hasSize(5);
    assertThat(stager.stretches()).isEmpty();
  }

  @Test
  void aListenerCancelsByThrowing() {
    assertThatThrownBy(
            () ->
                pipeline.finish(
                    progress -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(stager.stretches()).containsExactly(0);
  }

  private void drain() {
    while (pipeline.step(0).isPresent()) {}
  }

  private static Suggestion at(double onset, double duration, EventType type) {
    return new Suggestion(onset, duration, type, 0.9, "test 1");
  }
}
