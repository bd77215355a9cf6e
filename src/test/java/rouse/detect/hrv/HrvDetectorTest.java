package rouse.detect.hrv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;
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

class HrvDetectorTest {
  private static final Detector DETECTOR = Detectors.named("hrv");
  private static final List<Integer> ONSETS = List.of(100, 297, 500);
  private static final double[] BEATS = Rhythms.aroused(700, 1, ONSETS, 0);

  private static Detector.Analysis analysis(double[] beats) throws MissingChannelException {
    return DETECTOR.analyse(Rhythms.recording(beats), Hypnogram.UNSTAGED);
  }

  @Test
  void suggestsEachQuickeningAsAnAutonomicArousalAndSaysWhy() throws MissingChannelException {
    Detector.Analysis analysis = analysis(BEATS);
    List<Suggestion> found = analysis.detect(0, 700).likely();
    assertThat(found).hasSize(3).allMatch(s -> s.label().equals("autonomic arousal"));
    for (int i = 0; i < found.size(); i++) {
      assertThat(found.get(i).onsetSeconds()).isCloseTo(ONSETS.get(i), within(4.0));
    }
    assertThat(analysis.reasons(found.get(1)))
        .isNotEmpty()
        .first()
        .asString()
        .contains("heart rate");
    assertThat(analysis.notes()).singleElement().asString().contains("autonomic", "cortical");
  }

  @Test
  void resultsDoNotDependOnTheStretches() throws MissingChannelException {
    Detection whole = analysis(BEATS).detect(0, 700);
    List<Suggestion> pieced = new ArrayList<>();
    for (int from = 0; from < 700; from += 50) {
      Detection part = analysis(BEATS).detect(from, from + 50);
      pieced.addAll(part.suggestions());
      IntStream.range(from, from + 50)
          .forEach(s -> assertThat(part.probability(s)).isEqualTo(whole.probability(s)));
    }
    assertThat(pieced).isEqualTo(whole.suggestions());
  }

  @Test
  void suggestsNothingInSomeoneAwake() throws MissingChannelException {
    Scoring stages =
        Scoring.of(
            List.of(
                new Annotation(0, 390, EventType.W, ""),
                new Annotation(390, 300, EventType.N2, "")));
    Detector.Analysis analysis =
        DETECTOR.analyse(Rhythms.recording(BEATS), Hypnogram.of(stages.events(), 700));
    assertThat(analysis.detect(0, 700).likely())
        .singleElement()
        .matches(s -> s.onsetSeconds() > 490);
  }

  @Test
  void itFollowsNewStagesAndSaysThatWakeHeldASuggestionBack() throws MissingChannelException {
    Detector.Analysis unstaged = analysis(BEATS);
    Suggestion first = unstaged.detect(0, 200).likely().get(0);
    int middle = (int) (first.onsetSeconds() + first.durationSeconds() / 2);
    Scoring awake = Scoring.of(List.of(new Annotation(0, 390, EventType.W, "")));
    Detector.Analysis staged = unstaged.following(KnownEvents.of(awake, 700)).orElseThrow();
    assertThat(staged.detect(0, 200).likely()).isEmpty();
    assertThat(staged.heldBack(middle)).contains("the sleeper was awake");
    assertThat(staged.heldBack(200)).isEmpty();
    assertThat(unstaged.heldBack(middle)).isEmpty();
  }

  @Test
  void aGapHasNoProbabilityAndIsNoted() throws MissingChannelException {
    Detector.Analysis analysis =
        analysis(Arrays.stream(BEATS).filter(t -> t < 200 || t > 400).toArray());
    Detection detection = analysis.detect(0, 700);
    assertThat(IntStream.range(205, 395).mapToObj(detection::probability)).containsOnly(0f);
    assertThat(detection.likely()).hasSize(2);
    assertThat(analysis.notes())
        .anyMatch(note -> note.matches(".*too few normal beats for 20\\d s.*"));
  }

  @Test
  void aFlatOrVeryShortLeadGivesNothing() throws MissingChannelException {
    for (int samples : new int[] {50, 20_000}) {
      Channel flat =
          new Channel("ECG", ChannelKind.ECG, "mV", -5, 5, Signal.of(200, new double[samples]));
      Detector.Analysis analysis =
          DETECTOR.analyse(Recording.of(List.of(flat)), Hypnogram.UNSTAGED);
      assertThat(Detection.ofWhole(analysis, samples / 200.0).suggestions()).isEmpty();
      assertThat(analysis.notes()).anyMatch(note -> note.contains("too few normal beats"));
    }
  }

  @Test
  void refusesARecordingWithoutAUsableEcg() {
    for (ChannelKind kind : List.of(ChannelKind.EEG, ChannelKind.ECG)) {
      Channel slow = new Channel("X", kind, "mV", -5, 5, Signal.of(10, new double[600]));
      assertThatThrownBy(() -> DETECTOR.analyse(Recording.of(List.of(slow)), Hypnogram.UNSTAGED))
          .isInstanceOf(MissingChannelException.class)
          .hasMessageContaining("ECG");
    }
  }

  @Test
  void theNoteCoversTheNightBeforeTheDetectorHasGoneThroughIt() throws MissingChannelException {
    Detector.Analysis analysis =
        analysis(Arrays.stream(BEATS).filter(t -> t < 200 || t > 400).toArray());
    assertThat(analysis.notes())
        .anyMatch(note -> note.matches(".*too few normal beats for 20\\d s.*"));
  }

  @Test
  void refusesAModelThatLacksAnyPart() {
    for (String key : List.of("threshold", "features", "likelihoods", "classifier")) {
      ObjectNode damaged = Detectors.shippedModel("hrv").parameters().deepCopy();
      damaged.remove(key);
      assertThatThrownBy(() -> HrvDetector.of(Model.of("hrv", damaged)))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }
}
