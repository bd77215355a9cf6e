package rouse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rouse.cli.Run.rouse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.RealData;
import rouse.detect.stages.Nights;
import rouse.detect.stages.Stages;
import rouse.detect.stages.WaveMeasures;
import rouse.io.edf.EdfWriter;
import rouse.study.Recording;

/** The toy laboratory's stages are tones, of which the shipped model knows nothing. */
class StagingCommandsTest {
  private static final double[] HZ_OF_STAGE = {2, 20, 6, 12, 30};
  private static final int EPOCHS = 60;

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheLaboratory() throws IOException {
    for (int night = 0; night < 3; night++) {
      int shift = night;
      Recording tones =
          Recording.of(
              List.of(Nights.tones(EPOCHS, e -> HZ_OF_STAGE[stage(e, shift)], e -> 30, night)));
      EdfWriter.write(folder.resolve(night + ".edf"), tones, "");
      StringBuilder scoring = new StringBuilder("onset\tduration\ttrial_type\n");
      for (int epoch = 0; epoch < EPOCHS; epoch++) {
        scoring.append(30 * epoch + "\t30\t" + Stages.ALL.get(stage(epoch, shift)) + "\n");
      }
      write(night + ".tsv", scoring.toString());
    }
    write("lab.csv", "recording,scoring,subject\n0.edf,0.tsv,a\n1.edf,1.tsv,b\n");
    write("one.csv", "recording,scoring,subject\n2.edf,2.tsv,c\n");
  }

  @Test
  void aLaboratoryTrainsItsOwnStagerWhichOnlyStagingCommandsTake() throws IOException {
    Path model = folder.resolve("own.json");
    JsonNode figures =
        json(rouse("train", at("lab.csv"), "--detector", "stages", "--json", "--out", model));

    assertThat(figures.path("method").asText()).isEqualTo("cross-validated by person");
    assertThat(figures.at("/results/0/epochs").asInt()).isEqualTo(2 * EPOCHS);
    assertThat(figures.at("/results/0/kappa").asDouble()).isGreaterThan(0.6);
    assertThat(comparedKappa(model)).isGreaterThan(0.9);
    assertThat(comparedKappa("stages")).isLessThan(0.5);
    assertThat(rouse("evaluate", at("one.csv"), "--detector", model, "--given", 6).out())
        .contains("as it is", "One epoch in 6 is given", "Kappa")
        .containsPattern("N3 +0 +0 +0 +10 +0 +1.000 +1.000");
    Run detect = rouse("detect", at("2.edf"), "--detector", model, "--out", at("out"));
    assertThat(detect.code()).isNotZero();
    assertThat(detect.err()).contains("own.json", "for sleep stages, not for arousals");
  }

  @Test
  void adaptingMovesTheShippedModelTowardsALaboratory() throws IOException {
    Path adapted = at("adapted.json");
    JsonNode first =
        json(
            rouse(
                "train",
                at("lab.csv"),
                "--detector",
                "stages",
                "--adapt",
                "--json",
                "--out",
                adapted));
    assertThat(first.path("better").asBoolean()).isTrue();
    assertThat(comparedKappa(adapted)).isGreaterThan(comparedKappa("stages") + 0.2);
  }

  @Test
  void whatCannotWorkIsRefusedWithItsReason() throws IOException {
    write("wake.tsv", "onset\tduration\ttrial_type\n0\t1800\tW\n");
    write("wake.csv", "recording,scoring\n0.edf,wake.tsv\n");
    write("tables.csv", "table,subject\nnight.csv,a\n");
    write(
        "night.csv",
        "stage,cz_" + String.join(",cz_", WaveMeasures.NAMES) + "\nS4" + ",1".repeat(10) + "\n");

    assertThat(refusal("one.csv")).contains("two people");
    assertThat(refusal("lab.csv", "--channels", "eog")).contains("needs the EEG");
    assertThat(refusal("lab.csv", "--given", "1")).contains("--given");
    assertThat(refusal("tables.csv", "--shipped")).contains("night.csv", "line 2", "S4");
    assertThat(
            rouse(
                    "train",
                    at("wake.csv"),
                    "--detector=stages",
                    "--no-figures",
                    "--out",
                    at("x.json"))
                .err())
        .contains("every stage", "none of N1");
    assertThat(rouse("evaluate", at("lab.csv"), "--given", 20).err()).contains("does not go with");
    assertThat(rouse("detect", at("0.edf"), "--detector", "stages", "--out", at("out")).err())
        .contains("finds no arousals");
  }

  @Test
  void theShippedModelReachesItsFiguresOnTheRealNight() throws IOException {
    JsonNode alone = shipped(RealData.path("staging/ucddb-night/cohort.csv"), 0);
    JsonNode taught = shipped(RealData.path("staging/ucddb-night/cohort.csv"), 20);

    assertThat(alone.path("epochs").asInt()).isEqualTo(822);
    assertThat(alone.path("kappa").asDouble()).isGreaterThan(0.83);
    assertThat(alone.path("errors_in_least_sure_quarter").asDouble()).isGreaterThan(0.7);
    assertThat(alone.path("calibration_error").asDouble()).isLessThan(0.07);
    assertThat(taught.path("kappa").asDouble()).isGreaterThan(0.83);
  }

  @Test
  void theShippedModelCallsOtherPeoplesWakeWake() throws IOException {
    JsonNode result = shipped(RealData.path("staging/ucddb-wake-n3/cohort.csv"), 0);

    assertThat(result.at("/recall/W").asDouble()).isGreaterThan(0.82);
  }

  /** The model was trained on this night, so this shows only that the columns are read rightly. */
  @Test
  void aTableOfMeasuresCountsAsANight() throws IOException {
    Path table = RealData.path("staging/sleep-edf/SC4001.csv");
    JsonNode result = shipped(write("real.csv", "table\n" + table.toAbsolutePath() + "\n"), 0);

    assertThat(result.path("kappa").asDouble()).isGreaterThan(0.7);
  }

  private static int stage(int epoch, int shift) {
    return (epoch / 6 * (shift + 1)) % Stages.COUNT;
  }

  private static JsonNode shipped(Path cohort, int given) throws IOException {
    return json(rouse(
            "evaluate", cohort, "--detector=stages", "--shipped", "--json", "--given", given))
        .at("/results/0");
  }

  private static double comparedKappa(Object stager) throws IOException {
    return json(rouse(
            "compare", at("2.tsv"), "--recording", at("2.edf"), "--detector", stager, "--json"))
        .at("/pairs/0/stages/kappa")
        .asDouble(Double.NaN);
  }

  private static String refusal(String cohort, String... options) {
    List<Object> words = new ArrayList<>(List.of("evaluate", at(cohort), "--detector=stages"));
    words.addAll(List.of(options));
    Run run = rouse(words.toArray());
    assertThat(run.code()).isNotZero();
    return run.err();
  }

  private static JsonNode json(Run run) throws IOException {
    assertThat(run.code()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }

  private static Path at(String name) {
    return folder.resolve(name);
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(at(name), text);
  }
}
