package rouse.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.demo.DemoNight;
import rouse.io.open.Recordings;
import rouse.study.Channel;
import rouse.study.Recording;

class DemoCommandTest {
  @TempDir Path folder;

  @Test
  void withoutAFileTheNightGoesToTheWindow() {
    assertThat(Run.rouse("demo").out()).isEqualTo("demo 8.0 1 null");
    assertThat(Run.rouse("demo", "--hours", 0.5, "--seed", -7, "--page", 10).out())
        .isEqualTo("demo 0.5 -7 10.0");
  }

  @Test
  void theFileIsLabelledSyntheticAndReadsBackAsTheSameNight() throws IOException {
    Path file = folder.resolve("night.edf");
    assertThat(Run.rouse("demo", "--out", file, "--hours", 1.5, "--seed", 4))
        .isEqualTo(new Run(0, "", ""));
    DemoNight night = DemoNight.of(1.5, 4);
    assertThat(Files.readString(file, ISO_8859_1).substring(88, 168))
        .contains("SYNTHETIC", "seed 4");
    try (Recording read = Recordings.open(file)) {
      assertThat(read.warnings()).isEmpty();
      assertThat(read.durationSeconds()).isEqualTo(5400);
      assertThat(read.annotations())
          .containsExactlyInAnyOrderElementsOf(night.recording().annotations());
      assertThat(described(read)).isEqualTo(described(night.recording()));
    }
    assertThat(Files.readAllLines(folder.resolve("night.events.tsv")))
        .hasSize(1 + night.trueEvents().size())
        .anyMatch(line -> line.contains("\tarousal\t"));
  }

  private static List<String> described(Recording recording) {
    return recording.channels().stream()
        .map((Channel c) -> c.label() + " " + c.kind() + " " + c.unit() + " " + c.signal().rateHz())
        .toList();
  }

  /**
   * The checksum is Python's zlib.crc32 of a file written by the interpreter ({@code -Xint}) on
   * x86-64. Only a deliberate change to the night or the writer may change it.
   */
  @Test
  void aSeedGivesTheSameBytesOnEveryMachine() throws IOException {
    assertThat(checksum(1)).isEqualTo(4256573088L).isNotEqualTo(checksum(2));
  }

  private long checksum(long seed) throws IOException {
    Path file = folder.resolve(seed + ".edf");
    Run.rouse("demo", "--out", file, "--hours", 0.75, "--seed", seed);
    byte[] bytes = Files.readAllBytes(file);
    CRC32 checksum = new CRC32();
    // The header names the seed, so it would tell two nights apart by itself.
    checksum.update(bytes, 256, bytes.length - 256);
    return checksum.getValue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-2", "NaN", "1e9", "eight"})
  void aBadLengthIsAUsageError(String hours) {
    Run run = Run.rouse("demo", "--hours", hours, "--out", folder.resolve("night.edf"));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("--hours");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMissingFolderIsNamed() {
    Run run = Run.rouse("demo", "--hours", 0.01, "--out", folder.resolve("nowhere/night.edf"));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("nowhere").doesNotContain("Exception");
  }

  @Test
  void anEarlierDemoIsReplacedButNeverAPatientsNight() throws IOException {
    Path file = folder.resolve("night.edf");
    Run.rouse("demo", "--hours", 0.01, "--out", file);
    assertThat(Run.rouse("demo", "--hours", 0.02, "--out", file).code()).isZero();
    String real = Files.readString(file, ISO_8859_1).replace("SYNTHETIC", "PSG-00042");
    Files.writeString(file, real, ISO_8859_1);
    Run run = Run.rouse("demo", "--hours", 0.01, "--out", file);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("night.edf: is a recording");
    assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(real);
  }
}
