package rouse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rouse.heart.Tachograms;
import rouse.io.Decimals;
import rouse.io.open.Recordings;
import rouse.io.store.ScoringFile;
import rouse.io.store.StoredScoring;
import rouse.study.Fingerprint;
import rouse.study.HeartEdits;
import rouse.study.Scoring;

class HrvCommandTest {
  @TempDir Path folder;
  private Path beats;

  /** Twenty minutes with 800 ms² of LF, and a dip of 15 % at each of five arousals. */
  @BeforeEach
  void writeBeats() throws IOException {
    double[] times =
        Tachograms.beats(
            1200,
            t ->
                1000
                    + 40 * Math.sin(2 * Math.PI * 0.1 * t)
                    - (t > 600 ? 150 * Math.exp(-Math.pow(t % 100 - 57, 2) / 18) : 0));
    beats =
        Files.writeString(
            folder.resolve("night.csv"),
            DoubleStream.of(times)
                .mapToObj(Decimals::seconds)
                .collect(Collectors.joining("\n", "time_s\n", "\n")));
    Files.writeString(
        folder.resolve("events.csv"),
"""
onset,duration,trial_type
0,300,W
300,900,N2
650,4,arousal
750,4,arousal
850,4,arousal
950,4,arousal
1050,9,arousal
""");
  }

  @Test
  void jsonHasTheSelectionItsStagesAndTheBorderOfHf() throws IOException {
    Run run =
        Run.rouse(
            "hrv",
            beats,
            "--json",
            "--to",
            600,
            "--hf-top",
            0.5,
            "--scoring",
            folder.resolve("events.csv"));
    JsonNode json = new ObjectMapper().readTree(run.out());
    assertThat(json.get("mean_rr_ms").asDouble()).isCloseTo(1000, within(2.0));
    assertThat(json.get("sdnn_ms").asDouble()).isCloseTo(Math.sqrt(800), withinPercentage(1));
    assertThat(json.get("rmssd_ms").asDouble())
        .isCloseTo(2 * Math.sin(Math.PI / 10) * Math.sqrt(800), withinPercentage(1));
    assertThat(json.get("pnn50_percent").asText()).isEqualTo("0");
    assertThat(json.get("lf_ms2").asDouble()).isCloseTo(800, withinPercentage(2));
    assertThat(json.get("hf_ms2").asDouble()).isLessThan(2);
    assertThat(json.at("/stages/N2/duration_s").asDouble()).isEqualTo(300);
    assertThat(json.at("/stages/N2/hf_top_hz").asDouble()).isEqualTo(0.5);
    assertThat(json.at("/stages/N2/sdann_ms").isNull()).isTrue();
    assertThat(Run.rouse("hrv", beats).out())
        .startsWith("measure,all\n")
        .endsWith("hf_top_hz,0.4\n");
  }

  @Test
  void aRouseScoringBringsItsEditedBeats() throws IOException {
    Scoring scoring = Scoring.EMPTY.apply(HeartEdits.NONE.deletingBeat(0.5), "ab", Instant.EPOCH);
    Path file =
        ScoringFile.writeCopy(
            folder.resolve("night"),
            StoredScoring.of(Fingerprint.of(Recordings.open(beats)), scoring));
    assertThat(Run.rouse("beats", beats).out()).startsWith("time_s\n0.5\n1.51236\n");
    assertThat(Run.rouse("beats", beats, "--scoring", file, "--flags").out())
        .startsWith("time_s,rr_ms,flag,normal\n1.51236,,none,false\n");
    Scoring later = Scoring.EMPTY.apply(HeartEdits.NONE.addingBeat(100), "ab", Instant.EPOCH);
    Path edited =
        ScoringFile.writeCopy(
            folder.resolve("edited"),
            StoredScoring.of(Fingerprint.of(Recordings.open(beats)), later));
    assertThat(Run.rouse("features", beats, "--set", "hrv", "--scoring", edited).out())
        .startsWith("time_s,")
        .isNotEqualTo(Run.rouse("features", beats, "--set", "hrv").out());
  }

  @Test
  void arousalsOfANightAreAveragedAndEachExclusionIsExplained() throws IOException {
    Path out = folder.resolve("out");
    Run run =
        Run.rouse(
            "arousal-hrv",
            beats,
            "--scoring",
            folder.resolve("events.csv"),
            "--group",
            "stage",
            "--out",
            out);
    assertThat(run.err()).contains("4 of 5 arousals", "too small to test", "one person");
    assertThat(run.out())
        .contains("\nN2,rr,1,4,-1")
        .isEqualTo(Files.readString(out.resolve("phases.csv")));
    assertThat(Files.readAllLines(out.resolve("events.csv")).get(5))
        .startsWith("night.csv,1050,9,")
        .contains(",unknown,", "false,false,duration,");
    assertThat(
            Run.rouse(
                    "arousal-hrv",
                    beats,
                    "--scoring",
                    folder.resolve("events.csv"),
                    "--max-duration",
                    9,
                    "--table",
                    "tests")
                .out())
        .contains("anova_phases,rr,chin unknown,");
  }

  @Test
  void effectsAreResponsesLessControlsWithTheirIntervals() throws IOException {
    Path events =
        Files.writeString(
            folder.resolve("stages.csv"),
            Files.readString(folder.resolve("events.csv")).replace("300,W", "300,N2"));
    Run run =
        Run.rouse(
            "arousal-hrv",
            beats,
            "--scoring",
            events,
            "--all",
            "--group",
            "cause,stage",
            "--align",
            "onset",
            "--table",
            "effects");
    String[] row = run.out().lines().toList().get(1).split(",", -1);

    assertThat(run.out()).startsWith("group,quantity,n,effect,low,high,p,").doesNotContain(",vlf,");
    assertThat(row).startsWith("unknown / N2", "rr", "5").endsWith("onset");
    // The dip's mean from 2 to 12 s is 9.6 %.
    assertThat(Double.parseDouble(row[3]))
        .isCloseTo(-9.6, within(1.0))
        .isStrictlyBetween(Double.parseDouble(row[4]), Double.parseDouble(row[5]));
    assertThat(run.err()).doesNotContain("biased");
    assertThat(Run.rouse("arousal-hrv", beats, "--scoring", events).err()).contains("biased");
  }

  @Test
  void undisturbedSleepIsWithoutWakeAndTheDips() throws IOException {
    JsonNode json =
        new ObjectMapper()
            .readTree(
                Run.rouse(
                        "hrv",
                        beats,
                        "--json",
                        "--undisturbed",
                        "--scoring",
                        folder.resolve("events.csv"),
                        "--to",
                        1100)
                    .out());

    assertThat(json.get("duration_s").asDouble()).isEqualTo(800 - 4 * 44 - 49);
    assertThat(json.get("sdnn_ms").asDouble()).isCloseTo(Math.sqrt(800), withinPercentage(2));
    assertThat(json.get("stages").fieldNames()).toIterable().containsExactly("N2");
  }

  @Test
  void aCohortHasARowForEachStageOrEachFiveMinutes() throws IOException {
    Path cohort =
        Files.writeString(
            folder.resolve("cohort.csv"),
            "recording,scoring,subject\ngone.csv,,b\nnight.csv,events.csv,=a\n");
    Run run = Run.rouse("hrv", "--cohort", cohort);

    assertThat(run.err()).contains("gone.csv: no such file");
    assertThat(
            run.out().lines().map(line -> String.join(",", Arrays.copyOf(line.split(",", -1), 3))))
        .containsExactly(
            "recording,subject,part", "night.csv,'=a,all", "night.csv,'=a,W", "night.csv,'=a,N2");
    assertThat(Run.rouse("hrv", "--cohort", cohort, "--segments").out())
        .hasLineCount(5)
        .contains("\nnight.csv,'=a,W,0,300,300,", "\nnight.csv,'=a,N2,300,600,300,");
  }

  @ParameterizedTest
  @CsvSource({
    "hrv, Next RR interval",
    "hrv --plot tachogram, Stage",
    "arousal-hrv --table effects, N2: controls",
    "arousal-hrv --table curves, VLF (%)",
    "map --arousal 760 --kernel cwd, Choi-Williams",
    "map --from 100 --to 400, Band power"
  })
  void eachPlotIsDrawnWithoutAWindow(String line, String words) {
    Path file = folder.resolve("plot.svg");
    Stream<Object> rest =
        Stream.of(beats, "--scoring", folder.resolve("events.csv"), "--figure", file, "--dpi", 72);
    String grouped = line.startsWith("arousal") ? line + " --group stage" : line;

    assertThat(Run.rouse(Stream.concat(Stream.of(grouped.split(" ")), rest).toArray()).code())
        .isZero();
    assertThat(file).content().contains(words);
    assertThat(folder.resolve("plot.caption.txt")).isNotEmptyFile();
  }

  @Test
  void aBadFileDoesNotStopACohort() throws IOException {
    Files.copy(beats, folder.resolve("other.csv"));
    Path cohort =
        Files.writeString(
            folder.resolve("cohort.csv"),
            "recording,scoring,subject\nnight.csv,events.csv,a\ngone.csv,events.csv,b\nother.csv,events.csv,c\n");
    Run run = Run.rouse("arousal-hrv", "--cohort", cohort, "--by-person", "--group", "none");
    assertThat(run.err())
        .contains("gone.csv: no such file", "8 of 10 arousals")
        .doesNotContain("independent");
    assertThat(run.out()).contains("\nall,rr,1,2,-1");
  }

  @ParameterizedTest
  @CsvSource({
    "hrv --hf-top 0.1, 2, HF must end",
    "hrv --from 50 --to 20, 2, --from",
    "hrv --from 5000, 1, nothing is selected",
    "hrv --to 1, 1, too few normal beats",
    "hrv --lf-low 0.2, 2, must ascend",
    "hrv --undisturbed, 1, no undisturbed sleep",
    "hrv --figure a.jpg, 2, must end in",
    "hrv --figure a.png --dpi 5, 2, resolution",
    "hrv --segments --json, 2, print CSV",
    "map, 2, --figure",
    "map --figure a.svg --arousal 5, 1, no scored arousal",
    "arousal-hrv --table events --figure a.svg, 2, draws the",
    "arousal-hrv, 1, no arousals",
    "arousal-hrv --baseline 40, 2, baseline",
    "arousal-hrv --allow stage, 2, take only",
    "arousal-hrv --stages rera, 2, the stages must"
  })
  void whatCannotBeDoneIsSaid(String line, int code, String cause) {
    Run run = Run.rouse(Stream.concat(Stream.of(line.split(" ")), Stream.of(beats)).toArray());
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void numberedStagesAreReadAsInTheOtherCommands() throws IOException {
    Path stages = Files.writeString(folder.resolve("stages.txt"), "4\n".repeat(10));
    assertThat(Run.rouse("hrv", beats, "--scoring", stages, "--stage-numbers", "aasm").out())
        .startsWith("measure,all,R\n");
    assertThat(Run.rouse("hrv", beats, "--scoring", stages, "--stage-numbers", "rk").out())
        .startsWith("measure,all,N3\n");
  }

  @Test
  void aListOfBeatsWithLongHolesComesWithAWarning() throws IOException {
    Path holed =
        Files.writeString(
            folder.resolve("holed.csv"), "time_s\n1\n2\n3\n4\n5\n65\n66\n67\n68\n69\n");
    assertThat(Run.rouse("beats", holed).err()).contains("missing or irregular in 60 s of");
    assertThat(Run.rouse("beats", beats).err()).isEmpty();
  }
}
