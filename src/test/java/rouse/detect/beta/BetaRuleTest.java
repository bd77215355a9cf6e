package rouse.detect.beta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Signal;
import rouse.study.Suggestion;

class BetaRuleTest {
  private static final int SECONDS = 180;
  private static final int RATE_HZ = 200;

  @Test
  void aBurstIsFoundWithItsEdgesAndItsRiseInPower() throws MissingChannelException {
    Detector.Analysis analysis = analyse(BetaRule.STANDARD, burst(60, 66, 22, 2));
    assertThat(sure(analysis))
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.onsetSeconds()).isCloseTo(60, within(0.5));
              assertThat(found.endSeconds()).isCloseTo(66, within(0.5));
              // Twice the amplitude is four times the power, less the smoothed edges.
              assertThat(analysis.reasons(found))
                  .singleElement()
                  .asString()
                  .matches("beta 3\\.[6-9] times baseline on C4-M1");
            });
  }

  @Test
  void theScoreIsATenthAtNoRiseAndAHalfAtTheRiseFactor() throws MissingChannelException {
    Detection track = analyse(new BetaRule(4, 3, 15), burst(60, 66, 22, 2)).detect(0, SECONDS);
    assertThat(track.probability(30)).isCloseTo(0.1f, within(0.01f));
    assertThat(track.probability(63)).isCloseTo(0.5f, within(0.03f));
  }

  @Test
  void theSettingsBoundRiseAndDuration() throws MissingChannelException {
    DoubleUnaryOperator sixSeconds = burst(60, 66, 22, 2);
    assertThat(sure(analyse(new BetaRule(5, 3, 15), sixSeconds))).isEmpty();
    assertThat(sure(analyse(new BetaRule(2, 8, 15), sixSeconds))).isEmpty();
    assertThat(sure(analyse(new BetaRule(2, 3, 5), sixSeconds))).isEmpty();
    assertThat(sure(analyse(BetaRule.STANDARD, burst(60, 62, 22, 2)))).isEmpty();
  }

  @Test
  void aSpindleIsNoRise() throws MissingChannelException {
    DoubleUnaryOperator spindle = t -> sine(22, t) + (t > 60 && t < 65 ? 4 * sine(12, t) : 0);
    assertThat(sure(analyse(BetaRule.STANDARD, spindle))).isEmpty();
  }

  @Test
  void theEndOfAFlatOrMissingStretchIsNoRise() throws MissingChannelException {
    for (double dead : new double[] {0, Double.NaN}) {
      Detector.Analysis analysis =
          analyse(BetaRule.STANDARD, t -> t > 40 && t < 70 ? dead : sine(22, t));
      assertThat(sure(analysis)).isEmpty();
      assertThat(analysis.detect(0, SECONDS).probability(55)).isZero();
    }
  }

  @Test
  void nothingIsSuggestedAfterStagedWake() throws MissingChannelException {
    Scoring awake = Scoring.of(List.of(new Annotation(0, 90, EventType.W, "W")));
    Recording recording = recording(ChannelKind.EEG, burst(60, 66, 22, 2));
    assertThat(sure(BetaRule.STANDARD.analyse(recording, Hypnogram.of(awake.events(), SECONDS))))
        .isEmpty();
  }

  @Test
  void itSaysWhichRuleHeldARiseBack() throws MissingChannelException {
    Detector.Analysis plain = analyse(BetaRule.STANDARD, burst(60, 66, 22, 2));
    assertThat(plain.heldBack(63)).isEmpty();
    assertThat(plain.heldBack(30)).isEmpty();
    Scoring awake = Scoring.of(List.of(new Annotation(0, 90, EventType.W, "W")));
    assertThat(plain.following(KnownEvents.of(awake, SECONDS)).orElseThrow().heldBack(63))
        .contains("the sleeper was awake");
    assertThat(analyse(BetaRule.STANDARD, burst(60, 62, 22, 2)).heldBack(60))
        .contains("it was too short");
    assertThat(analyse(BetaRule.STANDARD, burst(60, 90, 22, 2)).heldBack(63))
        .contains("it lasted too long");
  }

  @Test
  void aFlatEegIsNotPassedOffAsOneWithoutArousals() throws MissingChannelException {
    assertThat(analyse(BetaRule.STANDARD, t -> 0).notes()).anyMatch(note -> note.contains("flat"));
    assertThat(analyse(BetaRule.STANDARD, t -> sine(22, t)).notes())
        .noneMatch(note -> note.contains("flat"));
  }

  @Test
  void withoutAnEegItSaysSo() {
    Recording heart = recording(ChannelKind.ECG, t -> sine(1, t));
    assertThatThrownBy(() -> BetaRule.STANDARD.analyse(heart, unstaged()))
        .isInstanceOf(MissingChannelException.class)
        .hasMessageContaining("EEG");
  }

  @Property(tries = 15, seed = "1")
  void theResultIsTheSameWhereverTheNightIsCut(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = SECONDS - 1) int cut)
      throws MissingChannelException {
    Random random = new Random(seed);
    Detector.Analysis analysis =
        analyse(BetaRule.STANDARD, t -> random.nextGaussian() * (t % 25 > 19 ? 30 : 10));
    Detection whole = analysis.detect(0, SECONDS);
    List<Suggestion> joined = new ArrayList<>();
    for (Detection part : List.of(analysis.detect(0, cut), analysis.detect(cut, SECONDS))) {
      joined.addAll(part.suggestions());
      for (int second = part.fromSecond(); second < part.toSecond(); second++) {
        assertThat(part.probability(second)).isCloseTo(whole.probability(second), within(1e-4f));
      }
    }
    assertThat(joined).hasSizeGreaterThan(4).isEqualTo(whole.suggestions());
  }

  private static List<Suggestion> sure(Detector.Analysis analysis) {
    return analysis.detect(0, SECONDS).suggestions().stream()
        .filter(s -> s.confidence() >= Suggestion.DEFAULT_THRESHOLD)
        .toList();
  }

  private static Detector.Analysis analyse(BetaRule rule, DoubleUnaryOperator microvolts)
      throws MissingChannelException {
    return rule.analyse(recording(ChannelKind.EEG, microvolts), unstaged());
  }

  private static Hypnogram unstaged() {
    return Hypnogram.of(List.of(), SECONDS);
  }

  private static DoubleUnaryOperator burst(double from, double to, double hz, double gain) {
    return t -> sine(hz, t) * (t >= from && t < to ? gain : 1);
  }

  private static double sine(double hz, double seconds) {
    return 5 * Math.sin(2 * Math.PI * hz * seconds);
  }

  private static Recording recording(ChannelKind kind, DoubleUnaryOperator microvolts) {
    double[] samples =
        IntStream.range(0, SECONDS * RATE_HZ)
            .mapToDouble(n -> microvolts.applyAsDouble((double) n / RATE_HZ))
            .toArray();
    String label = kind == ChannelKind.EEG ? "C4-M1" : "ECG";
    Channel channel = new Channel(label, kind, "uV", -500, 500, Signal.of(RATE_HZ, samples));
    return new Recording(null, null, SECONDS, List.of(channel), List.of(), List.of(), () -> {});
  }
}
