package rouse.hrv.locked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rouse.heart.Tachograms;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.HeartEdits;
import rouse.study.Overrule;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Signal;
import rouse.study.Suggestion;

/** One arousal at 600 s in a night of N2, with one thing at a time changed around it. */
class SelectionTest {
  private static final Event AROUSAL = Event.manual(600, 604, EventType.AROUSAL, "");
  private static final double[] BEATS =
      Tachograms.beats(
          1200,
          t ->
              1000 + 30 * Math.sin(2 * Math.PI * 0.25 * t) + 20 * Math.sin(2 * Math.PI * 0.09 * t));

  private final List<Event> events =
      new ArrayList<>(List.of(Event.manual(0, 1200, EventType.N2, ""), AROUSAL));
  private final List<Channel> channels = new ArrayList<>();
  private final List<Suggestion> suggestions = new ArrayList<>();
  private double[] beats = BEATS;

  @ParameterizedTest
  @CsvSource({
    "30, 480, N1, '', ''",
    "30, 510, N1, '', NEAR_STAGE_CHANGE",
    "720, 1200, R, '', NEAR_STAGE_CHANGE",
    "30, 1200, N3, '', STAGE",
    "555, 560, AROUSAL, '', ''",
    "556, 561, AROUSAL, '', SOON_AFTER_LAST",
    "640, 645, AROUSAL, '', OTHER_EVENT",
    "580, 598, HYPOPNEA, '', OTHER_EVENT",
    "590, 591, OTHER, Spindle, ''",
    "598.5, 599.5, OTHER, K-Complex, K_COMPLEX"
  })
  void eachCriterionOfThePaperGivesItsReason(
      double from, double to, EventType type, String label, String reason) {
    events.add(Event.manual(from, to, type, label));
    assertThat(Criteria.PAPER.reasons(arousal()))
        .map(Reason::name)
        .isEqualTo(reason.isEmpty() ? List.of() : List.of(reason));
    assertThat(Criteria.ALL.reasons(arousal())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "580, 595, APNEA_CENTRAL, RESPIRATORY",
    "580, 594, APNEA_CENTRAL, SPONTANEOUS",
    "598, 599.6, LEG_MOVEMENT, LEG_MOVEMENT",
    "598, 599.4, LEG_MOVEMENT, SPONTANEOUS"
  })
  void theCauseIsReadFromTheScoring(double from, double to, EventType type, Context.Cause cause) {
    events.add(Event.manual(from, to, type, ""));
    assertThat(arousal().context().cause()).isEqualTo(cause);
  }

  @Test
  void aReraCountsOnceWithOrWithoutItsArousal() {
    events.add(Event.manual(585, 601, EventType.RERA, ""));
    events.add(Event.manual(800, 820, EventType.RERA, ""));
    assertThat(all())
        .map(Criteria.PAPER::reasons)
        .containsExactly(Set.of(Reason.OTHER_EVENT), Set.of(Reason.RERA_ONLY));
    assertThat(all().get(1).response().orElseThrow().referenceSeconds()).isBetween(820.0, 830.0);
  }

  @Test
  void aPersonMayOverruleAnEctopicBeatButNotAGap() {
    HeartEdits included = new HeartEdits("", List.of(), List.of(new Overrule(602, true)));
    beats = BEATS.clone();
    beats[630] -= 0.35;
    assertThat(Criteria.PAPER.reasons(arousal())).containsExactly(Reason.ECTOPIC_BEAT);
    assertThat(Criteria.PAPER.includes(arousal())).isFalse();
    assertThat(Criteria.PAPER.includes(arousal().overruledBy(included))).isTrue();
    beats = DoubleStream.of(BEATS).filter(t -> t < 630 || t > 640).toArray();
    assertThat(Criteria.ALL.reasons(arousal())).containsExactly(Reason.WINDOW_CUT);
    assertThat(Criteria.PAPER.includes(arousal().overruledBy(included))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"598, 60, true", "598, 25, false", "590, 60, false"})
  void aKComplexIsFoundInTheEegIfTallAndJustBefore(
      double seconds, double microvolts, boolean found) {
    add(
        "C4-M1",
        ChannelKind.EEG,
        t ->
            t > seconds && t < seconds + 1
                ? microvolts * Math.sin(2 * Math.PI * (t - seconds))
                : 0);
    assertThat(arousal().findings().contains(Reason.K_COMPLEX)).isEqualTo(found);
  }

  @Test
  void aSteadyRhythmShowsNoResponseInItsBandPowers() {
    Response response = arousal().response().orElseThrow();
    for (Quantity band : List.of(Quantity.LF, Quantity.HF)) {
      // Cross-terms leave a ripple, so it is the level after the baseline that must be 0.
      assertThat(StatUtils.mean(response.curve(band).orElseThrow(), 40, 141))
          .isCloseTo(0, within(2.0));
    }
  }

  @Test
  void withNoScoredBreathingOrLegsTheCauseIsUnknownWhateverIsSuggested() {
    suggestions.add(new Suggestion(580, 18, EventType.HYPOPNEA, 0.9, "test"));
    assertThat(Grouping.CAUSE.nameOf(arousal())).isEqualTo("unknown");

    events.add(Event.manual(100, 101, EventType.LEG_MOVEMENT, ""));
    assertThat(Grouping.CAUSE.nameOf(arousal())).isEqualTo("spontaneous");
  }

  @Test
  void suggestionsMadeFromTheHeartAreLeftOut() {
    suggestions.add(new Suggestion(200, 5, EventType.AROUSAL, 0.9, "test"));
    suggestions.add(new Suggestion(400, 5, EventType.AROUSAL, 0.9, "test", Suggestion.AUTONOMIC));

    assertThat(all()).map(a -> a.event().onsetSeconds()).as("with no EEG").containsExactly(600.0);
    add("C4-M1", ChannelKind.EEG, t -> 0);
    assertThat(all()).map(a -> a.event().onsetSeconds()).containsExactly(200.0, 600.0);
  }

  @Test
  void twoArousalsWithOneMinimumCountOnce() {
    beats = Tachograms.beats(1200, t -> 1000 - 150 * Math.exp(-Math.pow(t - 607, 2) / 18));
    events.add(Event.manual(605, 608, EventType.AROUSAL, ""));

    assertThat(all())
        .map(Criteria.ALL::reasons)
        .containsExactly(Set.of(), Set.of(Reason.SHARED_RESPONSE));
  }

  private void add(String label, ChannelKind kind, DoubleUnaryOperator wave) {
    Random random = new Random(1);
    double[] samples =
        IntStream.range(0, 120_000)
            .mapToDouble(i -> wave.applyAsDouble(i / 100.0) + 5 * random.nextGaussian())
            .toArray();
    channels.add(new Channel(label, kind, "uV", -500, 500, Signal.of(100, samples)));
  }

  private Arousal arousal() {
    return all().stream()
        .filter(arousal -> arousal.event().equals(AROUSAL))
        .findFirst()
        .orElseThrow();
  }

  private List<Arousal> all() {
    Recording recording = new Recording(null, null, 1200, channels, List.of(), List.of(), () -> {});
    return Arousals.ofNight(
        new Arousal.Source(Path.of("a"), Path.of("a"), ""),
        recording,
        Tachograms.of(beats),
        new Scoring(events, suggestions, 0.5, List.of()),
        Alignment.STANDARD);
  }
}
