package rouse.detect.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rouse.RealData;
import rouse.learn.ChannelSet;
import rouse.learn.Cohort;
import rouse.learn.Evaluation;
import rouse.learn.Measure;
import rouse.learn.Protocol;
import rouse.study.EventType;

/**
 * Pins what the shipped detector scores on every sixth real clip, so that a change to it is
 * noticed. This is no measure of accuracy, since the model was trained on these people. Renew the
 * figures when the model is rebuilt.
 */
class RegressionPinTest {
  private static final int EVERY = 6;

  @ParameterizedTest
  @CsvSource({"all, 0.847, 0.825", "eeg, 0.514, 0.629"})
  void theShippedDetectorScoresAsWhenItWasBuilt(String channels, double auprc, double eventF1)
      throws IOException {
    List<Cohort.Member> clips = Cohort.read(RealData.path("clips/cohort.csv"), 1).members();
    Cohort some =
        new Cohort(
            IntStream.range(0, clips.size() / EVERY).mapToObj(i -> clips.get(EVERY * i)).toList());
    Protocol protocol =
        new Protocol(EventType.AROUSAL, List.of(ChannelSet.parse(channels)), true, 1, 1);

    Evaluation scored = protocol.judge(StandardTest.STANDARD, some, (step, done) -> {}).get(0);

    assertThat(scored.estimate(Measure.AUPRC).value()).isCloseTo(auprc, within(0.002));
    assertThat(scored.estimate(Measure.F1).value()).isCloseTo(eventF1, within(0.005));
  }
}
