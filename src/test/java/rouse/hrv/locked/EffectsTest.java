package rouse.hrv.locked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rouse.heart.Tachograms;
import rouse.hrv.locked.ArousalNumbers.Measure;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Recording;
import rouse.study.Scoring;

/** Nights of 50 min whose RR falls by a known share for 20 s after each arousal, one in 300 s. */
class EffectsTest {
  private static final int SECONDS = 3000;
  private static final Alignment ONSET = Alignment.STANDARD.with(Anchor.ONSET);

  @Test
  void theEffectIsTheFallThatWasBuiltIn() {
    Analysis analysis =
        Analysis.of(night("a", 0.1, 0.1, ONSET), ONSET, Criteria.ALL, Grouping.NONE, false);
    Effect effect = analysis.groups().get(0).effect(Quantity.RR).orElseThrow();

    assertThat(Effect.percent(effect.test().difference())).isCloseTo(-10, within(0.5));
    assertThat(effect.test().p()).isLessThan(0.001);
    assertThat(effect.curves().spans())
        .filteredOn(span -> span.p() < 0.01)
        .singleElement()
        .satisfies(
            span -> {
              assertThat(span.fromSeconds()).isCloseTo(0, within(3.0));
              assertThat(span.toSeconds()).isCloseTo(20, within(3.0));
            });
    assertThat(analysis.effectNotes()).anyMatch(note -> note.contains("nothing of other people"));
    assertThat(analysis.groups().get(0).effect(Quantity.VLF)).isEmpty();
    assertThat(analysis.groups().get(0).phases(Quantity.VLF).orElseThrow().anova()).isEmpty();
  }

  @Test
  void controlsAreCalmInTheSameStageAndFollowTheSeed() {
    List<Arousal> arousals = night("a", 0.1, 0.1, ONSET);
    for (Arousal arousal : arousals) {
      assertThat(DoubleStream.of(controls(arousal)).boxed())
          .hasSize(10)
          .allMatch(time -> (time < SECONDS / 2) == (arousal.context().stage() == EventType.N2))
          .allMatch(
              time -> arousals.stream().noneMatch(a -> a.event().overlaps(time - 30, time + 60)));
    }
    Alignment reseeded = new Alignment(ONSET.window(), 20, ONSET.bands(), Anchor.ONSET, 2);

    assertThat(controls(night("a", 0.1, 0.1, ONSET).get(0)))
        .isEqualTo(controls(arousals.get(0)))
        .isNotEqualTo(controls(night("a", 0.1, 0.1, reseeded).get(0)));
  }

  @Test
  void anArousalsNumbersAreInRealUnits() {
    ArousalNumbers numbers = night("a", 0.2, 0.2, ONSET).get(2).response().orElseThrow().numbers();

    assertThat(numbers.value(Measure.BASELINE_RR_MS)).isCloseTo(1000, within(8.0));
    // The swing of breathing takes up to 20 ms more off the 800.
    assertThat(numbers.value(Measure.HR_RISE_BPM)).isBetween(15.0, 18.5);
    assertThat(numbers.value(Measure.LATENCY_S)).isBetween(0.0, 10.0);
    assertThat(numbers.value(Measure.LATENCY_S) + numbers.value(Measure.RECOVERY_S))
        .isCloseTo(21, within(2.0));
  }

  /** People differ by far more than the stages do, which only a paired test sees through. */
  @Test
  void groupsThatSharePeopleAreComparedWithinThem() {
    List<Arousal> all =
        IntStream.rangeClosed(1, 5)
            .boxed()
            .flatMap(p -> night("p" + p, 0.03 * p, 0.03 * p + 0.02, ONSET).stream())
            .toList();
    Analysis analysis =
        Analysis.of(all, ONSET, Criteria.ALL, List.of(Grouping.CAUSE, Grouping.STAGE), true);
    EffectDifference difference = EffectDifference.of(analysis, Quantity.RR).get(0);

    assertThat(analysis.groups()).map(Group::name).containsExactly("unknown / N2", "unknown / R");
    assertThat(difference.method()).isEqualTo(EffectDifference.Method.PAIRED_T);
    assertThat(Effect.percent(difference.test().difference())).isCloseTo(2.2, within(0.5));
    assertThat(difference.p()).isLessThan(0.01);
  }

  @Test
  void groupsOfOtherPeopleOrOfOneNightAreComparedToo() {
    List<Arousal> apart =
        IntStream.rangeClosed(1, 6)
            .boxed()
            .flatMap(
                p ->
                    night("p" + p, 0.05, 0.15, ONSET).stream()
                        .filter(a -> (a.context().stage() == EventType.N2) == (p % 2 == 0)))
            .toList();
    List<EffectDifference> differences =
        Stream.of(apart, night("a", 0.05, 0.15, ONSET))
            .map(
                arousals ->
                    EffectDifference.of(
                            Analysis.of(arousals, ONSET, Criteria.ALL, Grouping.STAGE, true),
                            Quantity.RR)
                        .get(0))
            .toList();

    assertThat(differences)
        .map(EffectDifference::method)
        .containsExactly(EffectDifference.Method.WELCH_T, EffectDifference.Method.STRETCHES);
    assertThat(differences)
        .allSatisfy(
            difference -> {
              assertThat(difference.test().difference())
                  .isCloseTo(Math.log(0.95 / 0.85), within(0.005));
              assertThat(difference.p()).isLessThan(0.01);
            });
  }

  private static double[] controls(Arousal arousal) {
    return arousal.response().orElseThrow().controlSeconds();
  }

  private static List<Arousal> night(
      String person, double fallInN2, double fallInRem, Alignment alignment) {
    Random random = new Random(person.hashCode());
    double[] beats =
        Tachograms.beats(
            SECONDS,
            t ->
                1000
                        * (1
                            - (t % 300 >= 150 && t % 300 < 170
                                ? (t < SECONDS / 2 ? fallInN2 : fallInRem)
                                : 0))
                    + 20 * Math.sin(2 * Math.PI * 0.27 * t)
                    + 3 * random.nextGaussian());
    List<Event> events =
        new ArrayList<>(
            List.of(
                Event.manual(0, 1500, EventType.N2, ""),
                Event.manual(1500, SECONDS, EventType.R, "")));
    for (int onset = 150; onset < SECONDS; onset += 300) {
      events.add(Event.manual(onset, onset + 5, EventType.AROUSAL, ""));
    }
    return Arousals.ofNight(
        new Arousal.Source(Path.of(person), Path.of(person), person),
        new Recording(null, null, SECONDS, List.of(), List.of(), List.of(), () -> {}),
        Tachograms.of(beats),
        new Scoring(events, List.of(), 0.5, List.of()),
        alignment);
  }
}
