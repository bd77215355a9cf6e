package rouse.detect.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rouse.RealData;
import rouse.detect.standard.Alteration;
import rouse.io.open.Recordings;
import rouse.study.Recording;

class RealNightTest {
  @Test
  void anotherRecorderChangesHardlyAnyStage() throws Exception {
    Recording hours;
    try (Recording night = Recordings.open(RealData.path("staging/ucddb-night/ucddb018.edf"))) {
      int[] epochs = IntStream.range(60, 300).toArray();
      hours = Recording.of(List.of(Nights.spliced(night.channels().get(0), epochs)));
    }
    int[] plain = Nights.stage(hours);
    assertThat(plain).contains(0, 2, 3);

    for (Alteration alteration : Alteration.values()) {
      boolean exact =
          List.of(Alteration.MILLIVOLTS, Alteration.GAIN_AND_OFFSET, Alteration.POLARITY)
              .contains(alteration);
      int[] stages = Nights.stage(alteration.of(hours));
      assertThat(stages).as(alteration.name()).doesNotContain(Stages.NONE);
      assertThat(Nights.compare(plain, stages).agreement())
          .as(alteration.name())
          .isGreaterThan(exact ? 0.995 : 0.97);
    }
  }
}
