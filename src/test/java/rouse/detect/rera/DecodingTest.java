package rouse.detect.rera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import rouse.detect.Detection;
import rouse.detect.HeldBack;
import rouse.detect.model.Trees;
import rouse.study.Annotation;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Scoring;
import rouse.study.Suggestion;

class DecodingTest {
  private static final int SECONDS = 600;
  private static final List<List<Double>> TRANSITIONS =
      List.of(
          List.of(0.948, 0.05, 0.001, 0.001),
          List.of(0.001, 0.499, 0.499, 0.001),
          List.of(0.001, 0.001, 0.898, 0.1),
          List.of(0.4, 0.1, 0.001, 0.499));
  private static final double[][] SIGNS = {
    {0.93, 0.01, 0.04, 0.02},
    {0.2, 0.78, 0.01, 0.01},
    {0.2, 0.01, 0.78, 0.01},
    {0.2, 0.01, 0.01, 0.78}
  };

  @Test
  void theOddsOfTheThreeForestsBecomeProbabilitiesOfFourStates() {
    // Odds of 1, 3 and 1/4 against the 1 of no arousal.
    assertThat(Emissions.of(model(0.5, 0.5, 0.75, 0.2), new float[] {1}))
        .containsExactly(new double[] {1 / 5.25, 1 / 5.25, 3 / 5.25, 0.25 / 5.25}, within(1e-6));
  }

  @Test
  void aRowWithoutFeaturesIsNoArousal() {
    assertThat(Emissions.of(model(0.5, 1, 1, 1), new float[] {Float.NaN}))
        .containsExactly(1, 0, 0, 0);
  }

  @Test
  void thePathChoosesWhichStatesAreSummedAndTwentyFourSecondsAreAveraged() {
    Detection all = detect(0.5, Hypnogram.UNSTAGED, 100, 140);
    assertThat(all.probability(88)).isCloseTo(0.04f, within(1e-6f));
    assertThat(all.probability(89)).isCloseTo((23 * 0.04f + 0.8f) / 24, within(1e-6f));
    assertThat(all.probability(100)).isCloseTo((0.04f + 0.8f) / 2, within(1e-6f));
    assertThat(all.probability(120)).isCloseTo(0.8f, within(1e-6f));
    assertThat(all.probability(0)).isCloseTo(0.04f, within(1e-6f));
  }

  @Test
  void eventsThatTouchStayApartAndThoseUnderTenSecondsAreDropped() {
    assertThat(detect(0.5, Hypnogram.UNSTAGED, 100, 115, 115, 125, 200, 209).suggestions())
        .extracting(Suggestion::onsetSeconds, Suggestion::endSeconds, Suggestion::type)
        .containsExactly(tuple(100.0, 115.0, EventType.RERA), tuple(115.0, 125.0, EventType.RERA));
  }

  @Test
  void anEventAtTheThresholdHasAConfidenceOfOneHalf() {
    Detection plain = detect(0.5, Hypnogram.UNSTAGED, 100, 120);
    double mean = IntStream.range(100, 120).mapToDouble(plain::probability).sum() / 20;
    assertThat(plain.suggestions().get(0).confidence()).isCloseTo(mean, within(1e-6));
    assertThat(detect(mean, Hypnogram.UNSTAGED, 100, 120).suggestions().get(0).confidence())
        .isCloseTo(0.5, within(1e-6));
  }

  @Test
  void nothingIsSuggestedInWake() {
    List<Annotation> stages =
        List.of(
            new Annotation(0, 180, EventType.W, ""), new Annotation(180, 420, EventType.N2, ""));
    Hypnogram hypnogram = Hypnogram.of(Scoring.of(stages).events(), SECONDS);
    assertThat(detect(0.5, hypnogram, 100, 120, 300, 320).suggestions())
        .extracting(Suggestion::onsetSeconds)
        .containsExactly(300.0);
  }

  @Test
  void itSaysWhichRuleHeldAnEventBack() {
    Scoring awake = Scoring.of(List.of(new Annotation(0, 180, EventType.W, "")));
    Decoding decoding =
        new Decoding(
            model(0.25, 0, 0, 0),
            emissions(100, 120, 200, 209, 300, 320, 400, 560),
            SECONDS,
            Hypnogram.of(awake.events(), SECONDS));
    assertThat(decoding.heldBack(110)).contains(HeldBack.AWAKE);
    assertThat(decoding.heldBack(204)).contains(HeldBack.TOO_SHORT);
    assertThat(decoding.heldBack(321)).contains(HeldBack.NO_EPISODE);
    assertThat(decoding.heldBack(540)).contains(HeldBack.TOO_LONG);
    assertThat(decoding.heldBack(310)).isEmpty();
    assertThat(decoding.heldBack(260)).isEmpty();
  }

  @Property(tries = 30, seed = "1")
  void whereARecordingIsCutChangesNothing(
      @ForAll long seed, @ForAll @IntRange(max = SECONDS) int cut) {
    Random random = new Random(seed);
    IntFunction<double[]> clean = emissions(random.ints(8, 0, SECONDS).sorted().toArray());
    List<double[]> noisy =
        IntStream.range(0, SECONDS)
            .mapToObj(s -> random.nextInt(5) == 0 ? SIGNS[random.nextInt(4)] : clean.apply(s))
            .toList();
    Decoding decoding = new Decoding(model(0.5, 0, 0, 0), noisy::get, SECONDS, Hypnogram.UNSTAGED);
    Detection whole = decoding.detect(0, SECONDS);
    List<Suggestion> joined = new ArrayList<>();
    for (Detection part : List.of(decoding.detect(0, cut), decoding.detect(cut, SECONDS))) {
      joined.addAll(part.suggestions());
      assertThat(IntStream.range(part.fromSecond(), part.toSecond()))
          .allMatch(second -> part.probability(second) == whole.probability(second));
    }
    assertThat(joined).isNotEmpty().isEqualTo(whole.suggestions());
  }

  private static Detection detect(double threshold, Hypnogram hypnogram, int... edges) {
    return new Decoding(model(threshold, 0, 0, 0), emissions(edges), SECONDS, hypnogram)
        .detect(0, SECONDS);
  }

  /** Takes the first second and the end of each event. */
  private static IntFunction<double[]> emissions(int... edges) {
    List<State> states = new ArrayList<>(Collections.nCopies(SECONDS, State.NO_AROUSAL));
    for (int i = 0; i < edges.length; i += 2) {
      for (int second = edges[i]; second < edges[i + 1]; second++) {
        states.set(second, State.within(edges[i], edges[i + 1], second));
      }
    }
    return second -> SIGNS[states.get(second).index()];
  }

  private static ReraModel model(double threshold, double beginning, double middle, double ending) {
    return new ReraModel(
        List.of(new ReraModel.Input("chest_sd", 0, 1, 2)),
        List.of(
            Trees.of(beginning, List.of()),
            Trees.of(middle, List.of()),
            Trees.of(ending, List.of())),
        TRANSITIONS,
        threshold);
  }
}
