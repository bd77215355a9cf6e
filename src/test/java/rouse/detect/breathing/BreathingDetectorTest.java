package rouse.detect.breathing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static rouse.detect.RealBreathing.RATE_HZ;
import static rouse.detect.Saturation.STEADY;
import static rouse.study.EventType.APNEA;
import static rouse.study.EventType.APNEA_CENTRAL;
import static rouse.study.EventType.APNEA_MIXED;
import static rouse.study.EventType.APNEA_OBSTRUCTIVE;
import static rouse.study.EventType.AROUSAL;
import static rouse.study.EventType.HYPOPNEA;
import static rouse.study.EventType.RERA;
import static rouse.study.Family.BREATHING;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.RealData;
import rouse.detect.Detector;
import rouse.detect.EventAccuracy;
import rouse.detect.RealBreathing;
import rouse.detect.Saturation;
import rouse.detect.Suggested;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.HypopneaRule;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Suggestion;

/** The events are put into real breathing by attenuating it. */
class BreathingDetectorTest {
  private static final int SECONDS = 900;
  private static final Channel EEG = Suggested.channel("C4-M1", 100, new double[100 * SECONDS]);

  private static RealBreathing breathing() throws IOException {
    return RealBreathing.of(RealData.path(""), 60, SECONDS);
  }

  /** One breath again and again, so that a fall of 29% is exactly that. */
  private static RealBreathing evenBreathing() throws IOException {
    return RealBreathing.of(RealData.path(""), 1, SECONDS);
  }

  private static Channel spo2(double nadirSeconds, double dropPercent) {
    return STEADY.withDip(nadirSeconds, dropPercent).channel(1, SECONDS);
  }

  private static List<EventType> types(Suggested found) {
    return found.likely(BREATHING).stream().map(Suggestion::type).toList();
  }

  private static List<EventType> types(Channel... channels) {
    return types(Suggested.in(channels));
  }

  @Test
  void steadyBreathingHasNoEventEvenWithADesaturation() throws IOException {
    assertThat(Suggested.in(breathing().as("Flow"), spo2(440, 5)).all(BREATHING)).isEmpty();
  }

  @Test
  void anApneaGivesItsReasonsAndItsDesaturation() throws IOException {
    RealBreathing flow = evenBreathing();
    double onset = 100 * flow.repeatSeconds();
    double seconds = 5 * flow.repeatSeconds();
    Suggested found =
        Suggested.in(
            flow.times(0.055, onset, seconds).as("Flow"),
            breathing().as("Thorax"),
            spo2(Math.rint(onset + seconds + 25), 7));
    assertThat(found.all(BREATHING)).hasSize(1);
    Suggestion apnea = found.likely(BREATHING).get(0);
    assertThat(apnea.onsetSeconds()).isBetween(onset - 3, onset);
    assertThat(apnea.endSeconds()).isCloseTo(onset + seconds, within(1.0));
    assertThat(apnea.channel()).isEqualTo("Flow");
    assertThat(apnea.measures())
        .containsEntry("drop_percent", 7.0)
        .containsEntry("nadir_percent", 89.0);
    assertThat(String.join(", ", found.reasons(apnea)))
        .matches("flow down 9[45]% for \\d\\d s, effort continues, SpO2 96 → 89%");
  }

  /** The pause is cut out of an inspiration, so that no natural pause adds to it. */
  @ParameterizedTest
  @CsvSource({"9.9, 0", "11, 1"})
  void aPauseMustLastTenSeconds(double seconds, int events) throws IOException {
    RealBreathing breathing = evenBreathing();
    double[] flow = breathing.samples();
    int at = (int) ((100 * breathing.repeatSeconds() + 0.8) * RATE_HZ);
    int pause = (int) (seconds * RATE_HZ);
    System.arraycopy(flow, at, flow, at + pause, flow.length - at - pause);
    Arrays.fill(flow, at, at + pause, 0);
    assertThat(types(breathing.as("Flow"))).hasSize(events);
  }

  @ParameterizedTest
  @CsvSource({"29,", "31, HYPOPNEA", "88, HYPOPNEA", "91, APNEA"})
  void theFallInFlowDecidesTheType(double dropPercent, EventType expected) throws IOException {
    RealBreathing flow = evenBreathing();
    double onset = 100 * flow.repeatSeconds();
    flow.times(1 - dropPercent / 100, onset, 6 * flow.repeatSeconds());
    assertThat(types(flow.as("Flow"), spo2(Math.rint(onset + 45), 4)))
        .isEqualTo(expected == null ? List.of() : List.of(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "THREE_PERCENT_OR_AROUSAL, 2.9, 440, false,",
    "THREE_PERCENT_OR_AROUSAL, 3, 440, false, HYPOPNEA",
    "THREE_PERCENT_OR_AROUSAL, 5, 395, false,",
    "THREE_PERCENT_OR_AROUSAL, 5, 500, false,",
    "THREE_PERCENT_OR_AROUSAL, 0, 440, true, HYPOPNEA",
    "FOUR_PERCENT, 3.9, 440, false,",
    "FOUR_PERCENT, 3.9, 440, true, RERA",
    "FOUR_PERCENT, 4, 440, true, HYPOPNEA"
  })
  void aHypopneaNeedsWhatItsRuleAsksFor(
      HypopneaRule rule, double drop, double nadirSeconds, boolean aroused, EventType expected)
      throws IOException {
    Recording night =
        Recording.of(
            List.of(breathing().times(0.5, 400, 20).as("Flow"), spo2(nadirSeconds, drop), EEG));
    Scoring scoring =
        Scoring.of(aroused ? List.of(new Annotation(420, 5, AROUSAL, "")) : List.of());
    assertThat(
            types(
                Suggested.in(night, scoring.withDetails(scoring.details().withHypopneaRule(rule)))))
        .isEqualTo(expected == null ? List.of() : List.of(expected));
  }

  @Test
  void aSlightFallWithAnArousalIsARera() throws IOException {
    Channel flow = evenBreathing().times(0.75, 400, 20).as("Flow");
    assertThat(types(Suggested.in(List.of(new Annotation(419, 5, AROUSAL, "")), flow, EEG)))
        .containsExactly(RERA);
  }

  @Test
  void withoutSpo2AndEegAHypopneaIsNotConfirmedEvenByASuggestedArousal() throws IOException {
    Channel flow = breathing().times(0.5, 400, 20).as("Flow");
    Scoring aroused =
        Scoring.EMPTY.withSuggestions(
            Family.AROUSALS, List.of(new Suggestion(420, 5, AROUSAL, 0.9, "test")));
    assertThat(types(Suggested.in(Recording.of(List.of(flow, EEG)), aroused)))
        .containsExactly(HYPOPNEA);
    Suggested found = Suggested.in(Recording.of(List.of(flow)), aroused);
    assertThat(types(found)).isEmpty();
    assertThat(found.reasons(found.all(BREATHING).get(0)))
        .contains("cannot be confirmed without SpO2 or EEG");
    assertThat(found.analysis(BREATHING).notes())
        .anyMatch(note -> note.contains("no SpO2 and no EEG"));
  }

  @Test
  void theBeltsGiveTheType() throws IOException {
    Channel flow = breathing().times(0, 200, 24).times(0, 400, 24).times(0, 600, 24).as("Flow");
    Channel belt =
        breathing().times(0.4, 200, 24).times(0.05, 400, 24).times(0.05, 600, 12).as("Abdomen");
    assertThat(types(flow, belt)).containsExactly(APNEA_OBSTRUCTIVE, APNEA_CENTRAL, APNEA_MIXED);
    assertThat(types(flow, breathing().times(0, 0, SECONDS).as("Abdomen")))
        .containsExactly(APNEA, APNEA, APNEA);
  }

  @Test
  void breathingThroughTheMouthIsAHypopnea() throws IOException {
    Channel pressure = breathing().times(0, 400, 20).as("Nasal pressure");
    assertThat(types(pressure, breathing().as("Thermistor"), spo2(440, 4)))
        .containsExactly(HYPOPNEA);
  }

  @ParameterizedTest
  @ValueSource(doubles = {130, 200, 400})
  void aSensorThatHasFallenOffIsNoApnea(double seconds) throws IOException {
    for (double noise : List.of(0.0, 0.02, 0.1)) {
      assertThat(Suggested.in(fallenOff(250, seconds, noise)).all(BREATHING)).isEmpty();
    }
  }

  @Test
  void aLongPauseThatLeavesTheSaturationAloneIsDoubtful() throws IOException {
    assertThat(types(fallenOff(300, 80, 0.01), spo2(400, 0))).isEmpty();
    assertThat(types(fallenOff(300, 80, 0.01), spo2(400, 12))).containsExactly(APNEA);
  }

  @ParameterizedTest
  @CsvSource({"0, 900", "250, 400"})
  void theBeltsStandInForALostFlow(double fromSeconds, double seconds) throws IOException {
    Channel thorax = breathing().times(-1, 400, 20).times(0.02, 500, 20).as("Thorax");
    Channel abdomen = breathing().times(0.02, 500, 20).as("Abdomen");
    assertThat(types(fallenOff(fromSeconds, seconds, 0.02), thorax, abdomen))
        .containsExactly(APNEA_OBSTRUCTIVE, APNEA_CENTRAL);
    assertThat(types(breathing().as("Flow"), thorax, abdomen)).isEmpty();
  }

  private static Channel fallenOff(double fromSeconds, double seconds, double noise)
      throws IOException {
    RealBreathing flow = breathing();
    Random random = new Random(1);
    for (int i = (int) (fromSeconds * RATE_HZ); i < (fromSeconds + seconds) * RATE_HZ; i++) {
      flow.samples()[i] = noise * random.nextGaussian();
    }
    return flow.as("Flow");
  }

  @Test
  void neitherAGapNorTheNightsEndsCompleteAnApnea() throws IOException {
    RealBreathing flow = breathing().times(0, 0, 20).times(0, 880, 20);
    flow.times(Double.NaN, 200, 30).times(0, 400, 30).times(Double.NaN, 412, 5);
    assertThat(Suggested.in(flow.as("Flow")).all(BREATHING)).isEmpty();
    assertThat(types(breathing().times(0, 15, 20).times(0, 865, 20).as("Flow")))
        .containsExactly(APNEA, APNEA);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 4})
  void aChangeOfPositionIsNoEventAndHidesNone(double gain) throws IOException {
    Channel flow =
        breathing().times(gain, 400, 500).times(0.03, 330, 15).times(0.03, 460, 15).as("Flow");
    assertThat(Suggested.in(flow).all(BREATHING))
        .extracting(Suggestion::type)
        .containsExactly(APNEA, APNEA);
  }

  @ParameterizedTest
  @CsvSource({"0.04, 45, 60", "0.55, 30, 45", "0.5, 16, 26"})
  void theBaselineSurvivesAnHourOfEventsHoweverTheNightIsCut(double gain, int seconds, int cycle)
      throws IOException {
    RealBreathing flow = RealBreathing.of(RealData.path(""), 60, 4200);
    Saturation spo2 = STEADY;
    int count = 3600 / cycle;
    for (int i = 0; i < count; i++) {
      flow.times(gain, 300 + i * cycle, seconds);
      spo2 = spo2.withDip(300 + i * cycle + seconds + 20, 6);
    }
    Suggested found = Suggested.in(flow.as("Flow"), spo2.channel(1, 4200));
    // Some of the real breaths are so large that they stay over 70% of the baseline.
    assertThat(types(found))
        .hasSizeBetween(count * 95 / 100, count)
        .containsOnly(gain < 0.1 ? APNEA : HYPOPNEA);
    Detector.Analysis analysis = found.analysis(BREATHING);
    List<Suggestion> inOddStretches = new ArrayList<>();
    for (int from = 0; from < 4200; from += 84) {
      inOddStretches.addAll(analysis.detect(from, from + 84).suggestions());
    }
    assertThat(inOddStretches).isEqualTo(found.all(BREATHING));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 25})
  void aClippedDriftingUpsideDownSignalWillDoAtAnyRate(int every) throws IOException {
    double[] flow = breathing().times(0.02, 400, 20).samples();
    double[] poor = new double[flow.length / every];
    Arrays.setAll(
        poor, i -> 300 - 100 * Math.min(0.1, flow[i * every]) + 5 * Math.sin(i * every / 700.0));
    assertThat(types(Suggested.channel("Thermistor", 25.0 / every, poor))).containsExactly(APNEA);
  }

  @Test
  void onlyWakeThatAPersonStagedMakesAnEventDoubtful() throws IOException {
    Channel flow = breathing().times(0, 400, 15).as("Flow");
    assertThat(types(Suggested.in(List.of(new Annotation(390, 30, EventType.W, "")), flow)))
        .isEmpty();
    Scoring suggested =
        Scoring.EMPTY.withSuggestions(
            Family.STAGES, List.of(new Suggestion(390, 30, EventType.W, 0.9, "test")));
    assertThat(types(Suggested.in(Recording.of(List.of(flow)), suggested))).containsExactly(APNEA);
  }

  @Test
  void apneasAgreeWithTheCpapDevicesAndAreRareInPlainSleep() throws IOException {
    EventAccuracy accuracy = new EventAccuracy(RealData.path(""), EventAccuracy.ROUSE);
    assertThat(accuracy.cpapApneas().f1()).isGreaterThan(0.9);
    assertThat(accuracy.apneasAnHourOfPlainSleep()).isLessThan(1.5);
  }

  @Test
  void theEventsOfASevereNightAreConfirmedByItsRealSaturation() throws IOException {
    List<Integer> counts =
        RealBreathing.countsWithEventsOf(
            RealData.path(""), RealData.path("oximetry/ucddb/ucddb027.edf"));
    assertThat((double) counts.get(0) / counts.get(1)).isBetween(0.8, 1.2);
  }

  @Test
  void badSettingsAndMissingChannelsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new BreathingDetector(30, 90, 10));
    assertThatIllegalArgumentException().isThrownBy(() -> new BreathingDetector(90, 30, 0));
    assertThat(Suggested.in(EEG).outcome().leftOut().get(BREATHING))
        .contains("need a flow channel");
  }
}
