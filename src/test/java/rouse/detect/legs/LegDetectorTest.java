package rouse.detect.legs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static rouse.study.Family.LEGS;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.RealData;
import rouse.detect.Suggested;
import rouse.io.open.Recordings;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.EventType;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Signal;
import rouse.study.Suggestion;

class LegDetectorTest {
  private static final int SECONDS = 300;

  /** Noise of an RMS in µV that follows the time, and something added to it. */
  private static Channel leg(
      String label, double rateHz, DoubleUnaryOperator rms, DoubleUnaryOperator added) {
    Random random = new Random(label.hashCode());
    double[] samples = new double[(int) (SECONDS * rateHz)];
    Arrays.setAll(
        samples,
        i ->
            rms.applyAsDouble(i / rateHz) * random.nextGaussian()
                + added.applyAsDouble(i / rateHz));
    return Suggested.channel(label, rateHz, samples);
  }

  private static Channel leg(String label, DoubleUnaryOperator rms) {
    return leg(label, 200, rms, t -> 0);
  }

  /** A rest of 2 µV, and bursts that rise above it. */
  private static DoubleUnaryOperator bursts(double rise, double seconds, double... onsets) {
    return t -> Arrays.stream(onsets).anyMatch(at -> t >= at && t < at + seconds) ? 2 + rise : 2;
  }

  private static List<Long> onsets(Suggested found) {
    return found.likely(LEGS).stream().map(s -> Math.round(s.onsetSeconds())).toList();
  }

  @ParameterizedTest
  @CsvSource({"30, 0.3, 0", "30, 0.6, 1", "30, 9.7, 1", "30, 10.4, 0", "5, 3, 0", "14, 3, 1"})
  void aMovementRisesEightMicrovoltsForAHalfToTenSeconds(double rise, double seconds, int count) {
    assertThat(Suggested.in(leg("Leg L", bursts(rise, seconds, 100))).all(LEGS))
        .hasSize(count)
        .allSatisfy(s -> assertThat(s.onsetSeconds()).isCloseTo(100, within(0.2)))
        .allSatisfy(s -> assertThat(s.durationSeconds()).isCloseTo(seconds, within(0.25)));
  }

  @Test
  void halfASecondOfRestEndsAMovement() {
    assertThat(onsets(Suggested.in(leg("LAT", bursts(30, 2, 100, 102.3, 200, 203)))))
        .containsExactly(100L, 200L, 203L);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 128, 500})
  void ecgHumAndADriftingRestNeitherMakeNorHideAMovement(double rateHz) {
    DoubleUnaryOperator faults =
        t ->
            120 * Math.exp(-Math.pow((t % 0.8 - 0.4) / 0.012, 2))
                + (t > 60 ? 40 : 5) * Math.sin(2 * Math.PI * 60 * t)
                + 300 * Math.sin(t / 3);
    DoubleUnaryOperator rest = t -> t / 40 + (t > 150 ? 10 : 0);
    DoubleUnaryOperator moving = bursts(50, 2, 100, 250);
    assertThat(onsets(Suggested.in(leg("Leg L", rateHz, rest, faults)))).isEmpty();
    assertThat(
            onsets(
                Suggested.in(
                    leg(
                        "Leg L",
                        rateHz,
                        t -> rest.applyAsDouble(t) + moving.applyAsDouble(t),
                        faults))))
        .containsExactly(100L, 250L);
  }

  @Test
  void theTwoLegsAreOneMovementIfTheyStartUnderFiveSecondsApart() {
    Suggested found =
        Suggested.in(
            leg("Leg L", bursts(30, 2, 100, 200)), leg("Leg R", bursts(30, 2, 104.6, 205.2)));
    assertThat(onsets(found)).containsExactly(100L, 200L, 205L);
    assertThat(found.all(LEGS))
        .extracting(Suggestion::channel)
        .containsExactly("", "Leg L", "Leg R");
    assertThat(found.all(LEGS).get(0).endSeconds()).isCloseTo(106.6, within(0.2));
  }

  @Test
  void oneThatIsTiedToABreathingEventIsLeftOutOfTheQueueAndOfItsSeries() {
    Channel leg = leg("Leg L", bursts(30, 2, 100, 130, 160, 190));
    Suggested free = Suggested.in(leg);
    assertThat(free.reasons(free.all(LEGS).get(0))).contains("in a periodic series");
    Suggested tied = Suggested.in(List.of(new Annotation(140, 19.8, EventType.HYPOPNEA, "")), leg);
    assertThat(onsets(tied)).containsExactly(100L, 130L, 190L);
    assertThat(tied.reasons(tied.all(LEGS).get(0))).contains("not periodic");
    assertThat(tied.reasons(tied.all(LEGS).get(2))).contains("tied to a breathing event");
  }

  @Test
  void aBurstBesideAGapOrAtTheNightsEndsHasNoKnownLength() {
    Channel leg =
        leg("Leg L", 200, bursts(30, 2, 0, 100, 298), t -> t > 102 && t < 120 ? Double.NaN : 0);
    assertThat(Suggested.in(leg).all(LEGS)).isEmpty();
  }

  @Test
  void aTraceWithoutAUnitIsJudgedByItsRest() {
    DoubleUnaryOperator rms = bursts(30, 2, 100);
    Signal tiny = leg("Leg L", t -> rms.applyAsDouble(t) / 1000).signal();
    Suggested found = Suggested.in(new Channel("Leg L", ChannelKind.LEG, "", -1, 1, tiny));
    assertThat(onsets(found)).containsExactly(100L);
    assertThat(found.analysis(LEGS).notes()).hasSize(1);
  }

  /** Its trace shows one movement, from about 4 s to 7 s. */
  @Test
  void theRealLegsMoveOnceAndThenRest() throws IOException {
    try (Recording psg = Recordings.open(RealData.path("psg/psg-ipa-sn5.edf"))) {
      assertThat(onsets(Suggested.in(psg, Scoring.EMPTY))).containsExactly(4L);
    }
  }

  @Test
  void badSettingsAndASlowChannelAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new LegDetector(2, 8));
    assertThat(Suggested.in(leg("Leg L", 10, t -> 2, t -> 0)).outcome().leftOut().get(LEGS))
        .contains("50 Hz or more");
  }
}
