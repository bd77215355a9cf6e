package rouse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rouse.RealData;

class TfdCommandTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"spwvd, spwvd-analytic", "CWD, cwd-analytic", "bjd --real, bjd-real"})
  void theDefaultsGiveTheToolboxsMaps(String kernel, String reference) throws IOException {
    List<String> rows =
        tfd(RealData.path("tfd/signal.csv"), "--rate 4 --kernel " + kernel).out().lines().toList();
    List<String> expected = Files.readAllLines(RealData.path("tfd/" + reference + ".csv"));
    assertThat(rows).hasSize(512);
    assertThat(numbers(rows.get(200))).containsExactly(numbers(expected.get(25)), within(1e-4));
  }

  @Test
  void everyOptionReachesTheMap() throws IOException {
    // With this sigma the neighbours in time weigh 0.08 / e each, against 1 for the centre.
    Run run =
        tfd(
            series("1\n2\n3\n4\n6\n"),
            "--rate 2 --kernel cwd --real --bins 4 --time-window 3 --lag-window 3 --sigma 16");
    double side = 0.08 / Math.E;
    double lagOne = 2 * 0.08 * (2 * 4 + side * (1 * 3 + 3 * 6)) / (1 + 2 * side);
    assertThat(run.out()).hasLineCount(5);
    assertThat(numbers(run.out().lines().toList().get(2)))
        .containsExactly(new double[] {9 + lagOne, 9, 9 - lagOne, 9}, within(1e-7));
    assertThat(run.err()).contains("0.25 Hz apart");
  }

  @ParameterizedTest
  @CsvSource({
    "--rate 0 --kernel cwd, --rate",
    "--rate NaN --kernel cwd, --rate",
    "--rate 4 --kernel wvd, 'spwvd, cwd or bjd'",
    "--rate 4 --kernel cwd --bins 0, bins",
    "--rate 4 --kernel cwd --bins 2000000000, bins",
    "--rate 4 --kernel cwd --time-window 20, time window must be a positive odd",
    "--rate 4 --kernel cwd --lag-window -1, lag window",
    "--rate 4 --kernel cwd --sigma 0, sigma"
  })
  void aBadSettingIsNamed(String options, String cause) throws IOException {
    Run run = tfd(series("1\n2\n"), options);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void aValueThatWouldOverflowIsRefused() throws IOException {
    Run run = tfd(series("1\n1e200\n"), "--rate 4 --kernel bjd");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("series.csv", "too large");
  }

  private Path series(String text) throws IOException {
    return Files.writeString(folder.resolve("series.csv"), text);
  }

  private static Run tfd(Path file, String options) {
    return Run.rouse(
        Stream.concat(Stream.of("tfd", file), Arrays.stream(options.split(" ", -1))).toArray());
  }

  private static double[] numbers(String row) {
    return Arrays.stream(row.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void aFigureOfTheMapComesWithTheSameNumbers(@TempDir Path place) throws IOException {
    Path series = Files.writeString(place.resolve("series.csv"), "1\n0\n-1\n0\n".repeat(16));
    Run run =
        Run.rouse(
            "tfd",
            series,
            "--rate",
            4,
            "--kernel",
            "bjd",
            "--figure",
            place.resolve("map.svg"),
            "--dpi",
            72);

    assertThat(run.out())
        .hasLineCount(64)
        .isEqualTo(Run.rouse("tfd", series, "--rate", 4, "--kernel", "bjd").out());
    assertThat(place.resolve("map.svg")).content().contains("<image ", ">Frequency (Hz)<");
    assertThat(place.resolve("map.caption.txt")).content().startsWith("Born-Jordan.");
  }
}
