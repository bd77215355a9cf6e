package rouse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.RealData;
import rouse.io.edf.EdfBytes;
import rouse.io.edf.EdfBytes.Field;

class InfoCommandTest {
  @TempDir Path folder;

  @Test
  void jsonCountsRecordedDataAndKeepsLabelsText() throws IOException {
    Path file =
        new EdfBytes("+0.5||", "+3.5||")
            .with(Field.RESERVED, "EDF+D")
            .with(Field.LABEL, "EEG \"a\\b\"")
            .writeTo(folder.resolve("a.edf"));
    Run run = Run.rouse("info", file, "--json", "--stats");
    JsonNode info = new ObjectMapper().readTree(run.out());
    assertThat(info.get("start").asText()).isEqualTo("2020-03-01T23:59:00.500000");
    assertThat(info.get("duration_s").asDouble()).isEqualTo(2);
    assertThat(info.get("span_s").asDouble()).isEqualTo(4);
    assertThat(info.get("warnings").get(0).asText()).contains("2 s are missing in 1 gap");
    assertThat(run.err()).contains("2 s are missing in 1 gap");
    assertThat(info.get("channels").get(0).toString())
        .isEqualTo(
            """
            {"label":"EEG \\"a\\\\b\\"","kind":"eeg","unit":"uV","rate":4,"samples":8,\
            "min":0,"max":0.7,"mean":0.35,"invalid_samples":0}\
            """);
  }

  @Test
  void whatIsNotKnownIsNull() throws IOException {
    Path file = new EdfBytes().with(Field.DATE, "00.00.00").writeTo(folder.resolve("a.edf"));
    JsonNode info = new ObjectMapper().readTree(Run.rouse("info", file, "--json", "--stats").out());
    assertThat(info.get("start").isNull()).isTrue();
    assertThat(info.get("start_time").asText()).isEqualTo("23:59:00");
    assertThat(info.get("channels").get(0).get("mean").isNull()).isTrue();
  }

  @Test
  void theReadableFormIsAnAlignedTable() throws IOException {
    Path file = new EdfBytes("+0||", "+1||").writeTo(folder.resolve("a.edf"));
    assertThat(Run.rouse("info", file).out())
        .isEqualTo(
            """
            Start      2020-03-01, 23:59:00
            Duration   00:00:02 (2 s)
            Channels   2

            Label  Kind  Unit  Hz  Samples
            C4-M1  eeg   uV     4        8
            ECG    ecg   mV     4        8
            """);
  }

  /** The file takes several steps to read; the reference is edfio's. */
  @Test
  void statisticsOfMixedRatesCoverEverySample() throws IOException {
    String name = "edf/test_generator_16ch_mixed.edf";
    ObjectMapper json = new ObjectMapper();
    JsonNode expected = json.readTree(RealData.path("formats/expected.json").toFile()).get(name);
    JsonNode info =
        json.readTree(
            Run.rouse("info", RealData.path("formats/" + name), "--json", "--stats").out());
    for (int i = 0; i < 16; i++) {
      for (String key : new String[] {"rate", "samples", "min", "max", "mean"}) {
        assertThat(info.get("channels").get(i).get(key).asDouble())
            .isCloseTo(expected.get("channels").get(i).get(key).asDouble(), within(1e-6));
      }
    }
  }

  @Test
  void aBadFileGetsOneLineAndExitCodeOne() {
    Run run = Run.rouse("info", folder.resolve("gone.edf"));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err().strip())
        .isEqualTo("rouse: " + folder.resolve("gone.edf") + ": no such file");
  }

  @Test
  void channelsOfTheSameLabelAreToldApart() throws IOException {
    Files.write(folder.resolve("a.dat"), new byte[8]);
    String signal = "a.dat 16 200 16 0 0 0 0 EEG\n";
    Path header = Files.writeString(folder.resolve("a.hea"), "a 2 100 2\n" + signal + signal);
    assertThat(Run.rouse("info", header, "--json").out())
        .contains("\"label\": \"EEG\"", "\"label\": \"EEG (2)\"", "\"label_in_file\": \"EEG\"");
  }
}
