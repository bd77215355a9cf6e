package rouse.detect.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static rouse.detect.spectral.Sleeper.channel;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Suggestion;

class SpectralDetectorTest {
  private static final SpectralDetector BY_BETA = byBeta(new Lags(0, 0));

  @Test
  void runsOverTheThresholdAreSuggestionsAndThoseNearItAreDoubtful() {
    double near = Math.log(1 / 8.0);
    double over = Math.log(3 / 4.0);
    double[] margins = {near, -9, near, over, -1, near, over, -9, -3};
    assertThat(new Probabilities("x", margins).suggestions(0.2, Hypnogram.UNSTAGED))
        .extracting(
            Suggestion::onsetSeconds,
            Suggestion::durationSeconds,
            suggestion -> Math.round(100 * suggestion.confidence()))
        .containsExactly(tuple(0.0, 5.0, 33L), tuple(15.0, 10.0, 75L), tuple(30.0, 5.0, 75L));
  }

  @Test
  void nothingIsSuggestedInWake() throws MissingChannelException {
    Recording recording = Recording.of(Sleeper.channels(120, 1, 40, 100));
    Scoring stages =
        Scoring.of(
            List.of(
                new Annotation(0, 60, EventType.W, ""), new Annotation(60, 60, EventType.N2, "")));
    Detector.Analysis staged = BY_BETA.analyse(recording, Hypnogram.of(stages.events(), 120));
    assertThat(onsets(staged.detect(0, 120))).containsExactly(100.0);
    assertThat(staged.notes()).isEmpty();
    Detector.Analysis unstaged = BY_BETA.analyse(recording, Hypnogram.UNSTAGED);
    assertThat(onsets(unstaged.detect(0, 120))).containsExactly(40.0, 100.0);
    assertThat(unstaged.notes()).singleElement().asString().contains("wake");
  }

  @Test
  void itFollowsNewStagesAndSaysThatWakeHeldASuggestionBack() throws MissingChannelException {
    Scoring awake = Scoring.of(List.of(new Annotation(0, 60, EventType.W, "")));
    Detector.Analysis staged =
        analyse(BY_BETA, Sleeper.channels(120, 1, 40, 100))
            .following(KnownEvents.of(awake, 120))
            .orElseThrow();
    assertThat(onsets(staged.detect(0, 120))).containsExactly(100.0);
    assertThat(staged.heldBack(42)).contains("the sleeper was awake");
    assertThat(staged.heldBack(20)).isEmpty();
    assertThat(staged.heldBack(102)).isEmpty();
  }

  @Test
  void aBurstAcrossTheHourIsOneSuggestionWhenAllCoresShareTheWork() throws MissingChannelException {
    Detector.Analysis analysis = analyse(BY_BETA, Sleeper.channels(3630, 1, 3595, 3600));
    assertThat(Detection.ofWhole(analysis, 3630).suggestions())
        .extracting(Suggestion::onsetSeconds, Suggestion::durationSeconds)
        .containsExactly(tuple(3595.0, 10.0));
  }

  @Test
  void reasonsNameWhatTheModelWeighedAndWhen() throws MissingChannelException {
    // One of twelve values that stands far out does so by 11 / sqrt(12) = 3.2 deviations.
    List<Channel> channels = Sleeper.channels(60, 1, 20);
    Detector.Analysis now = analyse(BY_BETA, channels);
    assertThat(now.reasons(now.detect(0, 60).suggestions().get(0)))
        .containsExactly("beta up 3.2 SD on C4-M1");
    Detector.Analysis later = analyse(byBeta(new Lags(2, 1)), channels);
    Suggestion suggestion = later.detect(0, 60).suggestions().get(0);
    assertThat(suggestion.onsetSeconds()).isEqualTo(30);
    assertThat(later.reasons(suggestion)).containsExactly("beta up 3.2 SD on C4-M1 10 s before");
    assertThat(later.reasons(new Suggestion(70, 5, EventType.AROUSAL, 1, ""))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {SpectralDetector.GLM, SpectralDetector.BOOST})
  void aShippedModelGivesTheSameWhateverTheStretchGainOrPolarity(String name)
      throws MissingChannelException {
    List<Channel> channels = Sleeper.channels(120, 1, 40);
    Detection whole = analyse(Detectors.named(name), channels).detect(0, 120);
    channels.replaceAll(
        c ->
            channel(
                c.label(),
                c.signal().rateHz(),
                Arrays.stream(samples(c)).map(sample -> -8 * sample).toArray()));
    Detection part = analyse(Detectors.named(name), channels).detect(43, 97);
    assertThat(IntStream.range(0, 120).mapToDouble(whole::probability).distinct())
        .hasSizeGreaterThan(20);
    assertThat(IntStream.range(43, 97))
        .allMatch(second -> Math.abs(part.probability(second) - whole.probability(second)) < 1e-4);
  }

  @Test
  void missingChannelsAreNamed() {
    assertThatThrownBy(() -> analyse(BY_BETA, Sleeper.channels(10, 1).subList(1, 5)))
        .isInstanceOf(MissingChannelException.class)
        .hasMessageContainingAll("spectral-glm", "EEG", "abdominal effort")
        .hasMessageNotContainingAny("EOG", "ECG", "chin", "chest");
  }

  @Test
  void aGapHasNoProbabilityAndAFlatChannelIsLeftOutWithANote() throws MissingChannelException {
    List<Channel> channels = Sleeper.channels(62, 1, 40);
    double[] eeg = samples(channels.get(0));
    Arrays.fill(eeg, 128 * 11, 128 * 12, Double.NaN);
    channels.set(0, channel("C4-M1", 128, eeg));
    channels.set(2, channel("ECG", 128, new double[eeg.length]));
    Detector.Analysis analysis = analyse(BY_BETA, channels);
    Detection detection = analysis.detect(0, 62);
    assertThat(IntStream.range(0, 62).filter(second -> !(detection.probability(second) > 0)))
        .containsExactly(10, 11, 12, 13, 14, 60, 61);
    assertThat(onsets(detection)).containsExactly(40.0);
    assertThat(analysis.notes()).anyMatch(note -> note.startsWith("ECG is flat"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 6})
  void aVeryShortRecordingGivesNothingAndSaysSo(int seconds) throws MissingChannelException {
    Detector.Analysis analysis = analyse(BY_BETA, Sleeper.channels(seconds, 1));
    assertThat(analysis.detect(0, seconds).suggestions()).isEmpty();
    assertThat(analysis.notes().get(0)).contains("too short");
  }

  @ParameterizedTest
  @CsvSource({"back,7", "forward,1", "threshold,1", "scaling_windows,0", "classifier,3"})
  void aDamagedModelIsRefused(String key, int value) {
    ObjectNode parameters = BY_BETA.toModel().parameters().deepCopy();
    Model damaged = Model.of(SpectralDetector.GLM, parameters.put(key, value));
    assertThatIllegalArgumentException().isThrownBy(() -> SpectralDetector.of(damaged));
  }

  /** Weighs the EEG's beta in the earliest window, and nothing else. */
  private static SpectralDetector byBeta(Lags lags) {
    double[] weights = new double[lags.inputs()];
    weights[Feature.ALL.indexOf(Feature.EEG_BETA)] = 2;
    return new SpectralDetector(new Classifier.Linear(-3, weights), lags, Windows.WHOLE, 0.5);
  }

  private static Detector.Analysis analyse(Detector detector, List<Channel> channels)
      throws MissingChannelException {
    return detector.analyse(Recording.of(channels), Hypnogram.UNSTAGED);
  }

  private static List<Double> onsets(Detection detection) {
    return detection.suggestions().stream().map(Suggestion::onsetSeconds).toList();
  }

  private static double[] samples(Channel channel) {
    return channel.signal().read(0, (int) channel.signal().length());
  }
}
