package rouse.detect.stages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;
import rouse.learn.Figures;
import rouse.study.Hypnogram;
import rouse.study.Recording;

class StageModelTest {
  @Test
  void aModelOfVersion1StillRunsAlsoAfterBeingWrittenAgain() throws Exception {
    int[] expected = IntStream.range(0, 60).map(e -> e < 20 ? 0 : e < 40 ? 2 : 3).toArray();
    Recording tones =
        Recording.of(List.of(Nights.tones(60, e -> e < 40 ? 6 : 1, e -> e < 20 ? 10 : 50, 1)));
    Model sample = sample("", "");

    for (Model model : List.of(sample, StageModel.of(sample).toModel())) {
      assertThat(Nights.stages(Detectors.of(model).analyse(tones, Hypnogram.UNSTAGED), tones))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"version\":1 | {\"version\":2 | newer version",
        "[[0.8, | [[0, | no probability",
        "\"eog\":[[0, | \"eog\":[[ | table of numbers",
        "\"features\":[1, | \"features\":[999, | other features",
        "\"context\" | \"other\" | trees of a stage",
        "\"stages\" | \"standard\" | not for staging"
      })
  void aDamagedModelIsRefusedWithItsReason(String old, String now, String why) throws IOException {
    Model damaged = sample(old, now);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Stager(damaged))
        .withMessageContaining(why);
  }

  @Test
  void theShippedModelHasItsCreditAndFiguresAndIsNoDetectorOfArousals() {
    Model model = Detectors.shippedModel(Stager.NAME);

    assertThat(model.credit()).contains("Sleep-EDF", "Challenge 2018", "ODC-By");
    assertThat(model.figures().path("method").asText()).isEqualTo(Figures.CROSS_VALIDATED);
    assertThat(Detectors.names()).doesNotContain(Stager.NAME);
  }

  private static Model sample(String old, String now) throws IOException {
    try (InputStream in = StageModelTest.class.getResourceAsStream("stages-1.json")) {
      String text = new String(in.readAllBytes(), UTF_8).replace(old, now);
      return Model.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }
  }
}
