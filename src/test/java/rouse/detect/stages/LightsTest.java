package rouse.detect.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rouse.study.Suggestion;

class LightsTest {
  private static final int FLAT = Stages.NONE;
  private static final int W = 0;
  private static final int N2 = 2;

  @Test
  void theyGoWhereTheEegStartsAndEnds() {
    assertThat(marks(FLAT, 4, W, 200, N2, 100, W, 30, FLAT, 6)).containsExactly(120, 10_020);
  }

  @Test
  void hoursOfWakeAreCutToTwentyMinutesAndADozeIsNotBedtime() {
    assertThat(marks(W, 100, N2, 9, W, 191, N2, 100, W, 241)).containsExactly(7800, 13_200);
  }

  @Test
  void withoutSleepTheySpanTheRecordingAndLieInsideIt() {
    assertThat(marks(W, 600)).containsExactly(0, 17_999.999);
  }

  @Test
  void withoutAStageThereAreNone() {
    assertThat(marks(FLAT, 50)).isEmpty();
  }

  /** Takes pairs of a stage and its number of epochs. */
  private static double[] marks(int... runs) {
    int[] stages =
        IntStream.range(0, runs.length / 2)
            .flatMap(run -> IntStream.range(0, runs[2 * run + 1]).map(i -> runs[2 * run]))
            .toArray();
    return Lights.of(stages, 30.0 * stages.length).stream()
        .mapToDouble(Suggestion::onsetSeconds)
        .toArray();
  }
}
