package rouse.detect.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;
import rouse.study.Channel;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Signal;
import rouse.study.Suggestion;

/** What the shipped model does with made-up signals. This says nothing about its accuracy. */
class StandardTest {
  static final Detector STANDARD = Detectors.named(Standard.NAME);

  private static Sketch sleep(int seconds) {
    return Sketch.calm(seconds, 1, "C4-M1", "E1-M2", "Chin");
  }

  private static Detector.Analysis analyse(Sketch sketch, EventType... stages)
      throws MissingChannelException {
    List<Event> epochs =
        IntStream.range(0, stages.length)
            .mapToObj(i -> Event.manual(30.0 * i, 30.0 * i + 30, stages[i], ""))
            .toList();
    Recording recording = sketch.recording();
    return STANDARD.analyse(recording, Hypnogram.of(epochs, recording.durationSeconds()));
  }

  private static Detection detect(Sketch sketch, EventType... stages)
      throws MissingChannelException {
    return Detection.ofWhole(analyse(sketch, stages), sketch.recording().durationSeconds());
  }

  static List<Long> onsets(List<Suggestion> suggestions) {
    return suggestions.stream().map(s -> 5 * Math.round(s.onsetSeconds() / 5)).toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 6.5, 9, 14, 20})
  void anArousalHasTheEdgesOfItsShiftInTheEeg(double seconds) throws MissingChannelException {
    List<Suggestion> found = detect(sleep(150).shift(60.4, seconds).chin(61, 3)).likely();
    assertThat(found).hasSize(1);
    assertThat(found.get(0).onsetSeconds()).isCloseTo(60.4, within(0.75));
    assertThat(found.get(0).endSeconds()).isCloseTo(60.4 + seconds, within(0.75));
  }

  @Test
  void oneEegIsEnough() throws MissingChannelException {
    assertThat(onsets(detect(Sketch.calm(300, 2, "O1-M2").shift(100, 7)).likely()))
        .containsExactly(100L);
  }

  @Test
  void calmBreathingDoesNotHideAnArousal() throws MissingChannelException {
    assertThat(onsets(detect(sleep(300).arousal(100, 6).breathing()).likely()))
        .containsExactly(100L);
  }

  @Test
  void spindlesAndPopsAreNoArousals() throws MissingChannelException {
    for (Sketch sketch : List.of(sleep(600), Sketch.calm(600, 3, "C3-M2"))) {
      for (int at = 20; at < 280; at += 23) {
        sketch.spindle(at).spindle(at + 4.3).pop(300 + 1.01 * at);
      }
      assertThat(detect(sketch).likely()).isEmpty();
    }
  }

  @Test
  void lastingWakeIsSuggestedOnlyWhereItBegins() throws MissingChannelException {
    assertThat(onsets(detect(sleep(600).arousal(100, 400)).likely())).isSubsetOf(100L);
  }

  @Test
  void anArousalMayBeginWakeButNotLieWithinIt() throws MissingChannelException {
    Sketch sketch = sleep(180).arousal(35, 8).arousal(100, 8);
    assertThat(onsets(detect(sketch).likely())).containsExactly(35L, 100L);
    Detection staged = detect(sketch, EventType.N2, EventType.W, EventType.W, EventType.W);
    assertThat(onsets(staged.likely())).containsExactly(35L);
    assertThat(staged.probability(104)).isZero();
  }

  @Test
  void inRemTheChinMustRiseIfItIsRecorded() throws MissingChannelException {
    EventType[] rem = {EventType.R, EventType.R, EventType.R, EventType.R};
    Sketch sketch = sleep(150).shift(35, 8).arousal(95, 8);
    assertThat(onsets(detect(sketch).likely())).containsExactly(35L, 95L);
    assertThat(onsets(detect(sketch, rem).likely())).containsExactly(95L);
    assertThat(onsets(detect(sketch.fill("Chin", 0, 150, 0), rem).likely()))
        .containsExactly(35L, 95L);
  }

  @Test
  void suggestionsLastThreeSecondsAndHaveTenOfSleepBetweenThem() throws MissingChannelException {
    Sketch sketch = sleep(1200);
    Random random = new Random(4);
    for (double at = 0; at < 1200; at += 4 + 30 * random.nextDouble()) {
      sketch.arousal(at, 1 + 9 * random.nextDouble());
    }
    List<Suggestion> found = detect(sketch).suggestions();
    assertThat(found).hasSizeGreaterThan(20);
    double free = 0;
    for (Suggestion suggestion : found) {
      assertThat(suggestion.durationSeconds()).isGreaterThanOrEqualTo(3);
      assertThat(suggestion.onsetSeconds()).isBetween(free, 1197.0);
      free = suggestion.endSeconds() + 10;
    }
  }

  @Test
  void aLiveLeadStandsInForFlatOnes() throws MissingChannelException {
    Sketch sketch = Sketch.calm(300, 5, "F4-M1", "C4-M1", "O2-M1").shift(60, 7).shift(200, 7);
    sketch.fill("F4-M1", 0, 300, 12).fill("C4-M1", 130, 300, Double.NaN);
    assertThat(onsets(detect(sketch).likely())).containsExactly(60L, 200L);
    assertThat(analyse(sketch).notes()).contains("Left out as flat or unreadable: F4-M1.");
  }

  @Test
  void aBurstOnOneLeadOfThreeIsOutvoted() throws MissingChannelException {
    List<Channel> channels =
        new ArrayList<>(Sketch.calm(150, 6, "F4-M1", "O2-M1").recording().channels());
    channels.addAll(Sketch.calm(150, 7, "C4-M1").shift(60, 7).recording().channels());
    assertThat(detect(Sketch.over(Recording.of(channels), 1)).likely()).isEmpty();
  }

  @Test
  void aGapHasNoProbabilityAndItsEndsAreNoArousals() throws MissingChannelException {
    Sketch sketch = sleep(300);
    List.of("C4-M1", "E1-M2", "Chin").forEach(label -> sketch.fill(label, 100, 200, Double.NaN));
    Detection detection = detect(sketch);
    assertThat(detection.probability(150)).isZero();
    assertThat(detection.likely()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 2.5, 13, 241})
  void anyLengthAndRateGivesProbabilities(double seconds) throws MissingChannelException {
    Random random = new Random(8);
    for (double rateHz : List.of(50.0, 99.7, 333.3)) {
      List<Channel> channels = new ArrayList<>();
      for (String label : List.of("C3", "LOC", "Chin", "ECG", "Flow", "Thorax", "Abdomen")) {
        double[] samples = random.doubles((long) (seconds * rateHz)).toArray();
        samples[samples.length / 2] = Double.POSITIVE_INFINITY;
        channels.add(Sketch.channel(label, Signal.of(rateHz, samples)));
      }
      Recording recording = Recording.of(channels);
      Detection detection =
          Detection.ofWhole(
              STANDARD.analyse(recording, Hypnogram.UNSTAGED), recording.durationSeconds());
      for (int second = 0; second < detection.toSecond(); second++) {
        assertThat(detection.probability(second)).isBetween(0f, 1f);
      }
    }
  }

  @Test
  void theReasonsNameWhatWasAddedAndNothingElseFirst() throws MissingChannelException {
    Detector.Analysis analysis = analyse(sleep(240).shift(60, 8).chin(160, 8));
    Suggestion shift = analysis.detect(0, 100).likely().get(0);
    assertThat(analysis.reasons(shift).get(0))
        .matches("(alpha|beta) [0-9.]+ times baseline on C4-M1");
    // Noise of 10 on noise of 3 has (100 + 9) / 9 times the power.
    Suggestion chin = new Suggestion(160, 8, EventType.AROUSAL, 0.5, Standard.NAME);
    assertThat(analysis.reasons(chin).get(0)).matches("chin tone 1[0-4] times baseline on Chin");
  }

  @Test
  void theNotesWarnOfNoHypnogramAndNoEeg() throws MissingChannelException {
    assertThat(analyse(sleep(30), EventType.N2).notes()).isEmpty();
    assertThat(String.join(" ", analyse(Sketch.calm(30, 1, "Chin")).notes()))
        .contains("wake may yield false suggestions", "no usable EEG");
  }

  @Test
  void withoutAnyOfItsChannelsItSaysWhichItNeeds() {
    assertThatThrownBy(() -> analyse(Sketch.calm(30, 1, "SpO2", "Leg L")))
        .isInstanceOf(MissingChannelException.class)
        .hasMessageContainingAll("EEG", "ECG", "airflow");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/calibrations", "/members/0/network", "/members/0/network/1/weights/0"})
  void aDamagedModelIsRefused(String list) {
    ObjectNode parameters = Detectors.shippedModel(Standard.NAME).parameters().deepCopy();
    ((ArrayNode) parameters.at(list)).remove(0);
    assertThatThrownBy(() -> new Standard(Model.of(Standard.NAME, parameters)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
