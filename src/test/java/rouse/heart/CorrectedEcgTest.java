package rouse.heart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.Pipeline;
import rouse.detect.UnfilteredTrace;
import rouse.detect.catalog.Detectors;
import rouse.study.BeatMark;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Family;
import rouse.study.HeartEdits;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Signal;

class CorrectedEcgTest {
  private static final int SECONDS = 420;
  private static final Recording NIGHT = Recording.of(List.of(lead("ECG1", 1), lead("ECG2", 0.75)));

  /** Takes out every other beat from 200 to 230 s. */
  private static Scoring halved() {
    Scoring scoring = Scoring.EMPTY;
    for (double beat = 200.5; beat < 230; beat += 2) {
      scoring = scoring.apply(scoring.heart().deletingBeat(beat), "ab", Instant.EPOCH);
    }
    return scoring;
  }

  @Test
  void detectorsGetTheCorrectedBeatsOfTheChosenLead() {
    List<BeatMark> marks =
        List.of(
            new BeatMark(2, BeatMark.Verdict.NO_BEAT), new BeatMark(2.3, BeatMark.Verdict.BEAT));
    List<UnfilteredTrace> traces =
        UnfilteredTrace.standard(CorrectedEcg.in(NIGHT, new HeartEdits("ECG2", marks, List.of())));

    assertThat(traces).map(UnfilteredTrace::label).containsExactly("ECG2");
    assertThat(BeatDetector.detect(traces.get(0).signal(), 1, 3))
        .containsExactly(new double[] {1.25, 2.3, 2.75}, within(0.01));
  }

  @Test
  void aCorrectionMakesThePipelineDetectAgain() throws MissingChannelException {
    List<Detector> detectors = List.of(Detectors.named("hrv"));
    Pipeline pipeline = new Pipeline(NIGHT, detectors, Scoring.EMPTY);
    Detection before = pipeline.finish().required(Family.AROUSALS).detection();
    pipeline.follow(halved());
    Detection after = pipeline.finish().required(Family.AROUSALS).detection();
    Detection afresh =
        new Pipeline(NIGHT, detectors, halved()).finish().required(Family.AROUSALS).detection();

    assertThat(probabilities(after))
        .isEqualTo(probabilities(afresh))
        .isNotEqualTo(probabilities(before));
  }

  private static double[] probabilities(Detection detection) {
    return IntStream.range(0, SECONDS).mapToDouble(detection::probability).toArray();
  }

  private static Channel lead(String label, double intervalSeconds) {
    return new Channel(
        label,
        ChannelKind.ECG,
        "mV",
        -5,
        5,
        Signal.of(
            200,
            SyntheticEcg.samples(200, SECONDS, SyntheticEcg.beats(SECONDS, t -> intervalSeconds))));
  }
}
