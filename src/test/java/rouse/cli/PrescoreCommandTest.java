package rouse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rouse.cli.Run.rouse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.demo.DemoNight;
import rouse.io.edf.EdfWriter;
import rouse.study.ChannelKind;
import rouse.study.Recording;

class PrescoreCommandTest {
  @TempDir private Path folder;

  @Test
  void givenStagesAreKeptAndEveryEpochHasARow() throws IOException {
    Path scoring =
        Files.writeString(
            folder.resolve("few.tsv"), "onset\tduration\ttrial_type\n60\t30\tR\n600\t30\tN3\n");
    Run run = rouse("prescore", demo(kind -> true), "--out", folder, "--scoring", scoring);
    assertThat(run.code()).isZero();
    assertThat(run.out()).isEmpty();
    List<String> rows = Files.readAllLines(folder.resolve("night.suggestions.tsv"));
    assertThat(rows)
        .startsWith("onset\tduration\ttrial_type\tconfidence\tdrop_percent\tnadir_percent")
        .contains("60\t30\tR\t1\t\t", "600\t30\tN3\t1\t\t");
    assertThat(rows).filteredOn(row -> row.matches("\\d+\t30\t(W|N1|N2|N3|R)\t.*")).hasSize(240);
    assertThat(rows).anyMatch(row -> row.contains("\tarousal\t"));
  }

  @Test
  void itSaysWhatItLeftOutAndABadFileDoesNotStopTheRest() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.edf"), "not a recording");
    Run run =
        rouse(
            "prescore",
            bad,
            DetectCommandTest.night(folder.resolve("short.edf"), "C4-M1"),
            "--out",
            folder);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err())
        .contains("bad.edf", "No stages suggested: staging needs a recording of 10 minutes");
    assertThat(Files.readAllLines(folder.resolve("short.suggestions.tsv")))
        .noneMatch(row -> row.contains("\t30\t"));
  }

  @Test
  void anOximeterAloneIsEnough() throws IOException {
    Run run = rouse("prescore", demo(ChannelKind.SPO2::equals), "--out", folder);
    assertThat(run.code()).isZero();
    assertThat(run.err())
        .contains("No stages suggested", "No breathing suggested", "No legs suggested");
    assertThat(Files.readAllLines(folder.resolve("night.suggestions.tsv")).stream().skip(1))
        .isNotEmpty()
        .allMatch(row -> row.matches(".*\tdesaturation\t[\\d.]+\t[\\d.]+\t[\\d.]+"));
  }

  @Test
  void breathingAloneYieldsNoArousals() throws IOException {
    Run run = rouse("prescore", demo(ChannelKind::isBreathing), "--out", folder);
    assertThat(run.err()).contains("No arousals suggested: arousals need an EEG");
    assertThat(Files.readString(folder.resolve("night.suggestions.tsv")))
        .contains("\tapnea_obstructive\t")
        .doesNotContain("arousal");
  }

  @Test
  void anUnknownHypopneaRuleIsRefused() {
    Run run = rouse("prescore", "night.edf", "--out", folder, "--hypopnea-rule", "5");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("must be 3 or 4");
  }

  /** Two hours of the demo night with some of its channels, and no scoring. */
  private Path demo(Predicate<ChannelKind> kept) throws IOException {
    Path file = folder.resolve("night.edf");
    EdfWriter.write(
        file,
        Recording.of(
            DemoNight.of(2, DemoNight.DEFAULT_SEED).recording().channels().stream()
                .filter(channel -> kept.test(channel.kind()))
                .toList()),
        "");
    return file;
  }
}
