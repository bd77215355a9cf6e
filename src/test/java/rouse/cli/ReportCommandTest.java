package rouse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rouse.cli.Run.rouse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.RealData;
import rouse.io.open.Annotations;
import rouse.io.open.Recordings;
import rouse.io.store.ScoringFile;
import rouse.io.store.StoredScoring;
import rouse.study.Edit;
import rouse.study.EventType;
import rouse.study.Fingerprint;
import rouse.study.Patient;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.StudyDetails;
import rouse.study.Suggestion;

class ReportCommandTest {
  private static final String TABLE =
      "onset\tduration\ttrial_type\n0\t60\tW\n60\t300\tN2\n360\t60\tR\n100\t15\thypopnea\n116\t5\tarousal\n";

  @TempDir Path folder;

  @Test
  void aScoringAloneGivesTheKeysThatScriptsRelyOn() throws IOException {
    JsonNode json =
        new ObjectMapper().readTree(rouse("report", "--scoring", scoring(), "--json").out());
    Map.of(
            "tst_min",
            6.0,
            "sleep_latency_min",
            1.0,
            "rem_latency_min",
            5.0,
            "waso_min",
            0.0,
            "sleep_efficiency_percent",
            85.7143,
            "arousal_index",
            10.0,
            "ahi",
            10.0,
            "rdi",
            10.0)
        .forEach((key, value) -> assertThat(json.get(key).doubleValue()).as(key).isEqualTo(value));
  }

  @Test
  void thePatientTheDateAndTheFileAppearOnlyWhenAskedFor() throws IOException {
    Path night = recording("secret.edf", "ID-77 F 02-MAY-1951 Тест_Ζωή");
    String[] details = {"ID-77", "02-MAY-1951", "Тест Ζωή", "secret.edf", "2024-01-01"};
    assertThat(pdf(night, "--scoring", scoring()))
        .contains(
            "Apneas and hypopneas 1 10.0 /h",
            "Total sleep time (TST), min 6.0",
            "SDNN",
            "Arousals averaged: 1 of 1",
            "SpO2")
        .doesNotContain(details);
    assertThat(rouse("report", night, "--scoring", scoring(), "--json").out())
        .contains("ahi")
        .doesNotContain(details);
    assertThat(pdf(night, "--scoring", scoring(), "--patient")).contains(details);
    assertThat(rouse("report", night, "--scoring", scoring(), "--csv", "--patient").out())
        .contains(details);
  }

  @Test
  void aPlainEdfHeaderIsShownWholeAndStaysTextInATable() throws IOException {
    Path night = recording("night.edf", "=SUM(A1) born 1950");
    assertThat(
            rows(rouse("report", night, "--scoring", scoring(), "--csv", "--patient"))
                .get(0)
                .get("patient_name"))
        .isEqualTo("'=SUM(A1) born 1950");
  }

  @Test
  void aPdfOfNextToNothingSaysWhy() throws IOException {
    Path lone =
        Files.writeString(
            folder.resolve("lone.tsv"), "onset\tduration\ttrial_type\n5\t4\tarousal\n");
    assertThat(pdf("--scoring", lone))
        .contains("– (a)", "(a) No epoch is staged.", "Not computed. No recording was given.");
  }

  @Test
  void rousesOwnScoringIsFoundAndAnotherNightsIsRefused() throws IOException {
    Path night = recording("night.edf", "X X X X");
    Path own = Recordings.scoringBeside(night);
    try (Recording opened = Recordings.open(night)) {
      Scoring scoring =
          Scoring.of(Annotations.read(scoring(), null).annotations())
              .withSuggestions(
                  0, 400, List.of(new Suggestion(200, 5, EventType.AROUSAL, 0.9, "rule 2")));
      ScoringFile.writeCopy(own, StoredScoring.of(Fingerprint.of(opened), scoring));
    }
    assertThat(pdf(night))
        .contains("Arousals 1 10.0 /h", "1 pending", "rule 2", "review not finished");

    Path other = folder.resolve("other.edf");
    rouse("demo", "--out", other, "--hours", 0.12, "--seed", 2);
    Run refused = rouse("report", other, "--scoring", own, "--json");
    assertThat(refused.code()).isEqualTo(1);
    assertThat(refused.err()).contains(own + ": was scored on another recording");
  }

  @Test
  void aNightThatFailsHasItsRowAndDoesNotStopTheRest() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.tsv"), "");
    Run run = rouse("report", broken, scoring(), "--csv");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("rouse: " + broken);
    List<CSVRecord> rows = rows(run);
    assertThat(rows).extracting(row -> row.get("ahi")).containsExactly("", "10");
    assertThat(rows.get(0).get("error")).contains("empty");
    assertThat(rows.get(1).get("not_computed")).contains("No epoch is staged N3.");
  }

  @Test
  void theColumnsOfTheFirstReleaseKeepTheirPlaces() throws IOException {
    String heading = rouse("report", scoring(), "--csv").out().lines().findFirst().orElseThrow();
    assertThat(heading)
        .startsWith("night,tst_min,")
        .contains(
            ",lf_hf_r,arousal_rr_change_percent,detectors,reviewers,not_computed,notes,error,ahi_rem,");
  }

  @Test
  void theDetailsOfAStudyCanBeGivenUnlessItIsSignedOff() throws IOException {
    Path table = Files.writeString(folder.resolve("lying.tsv"), TABLE + "0\t180\tP1\n");
    Run run =
        rouse(
            "report",
            table,
            "--json",
            "--position-from",
            "events",
            "--position",
            "P1=supine",
            "--split-at",
            240,
            "--hypopnea-rule",
            4,
            "--comment",
            "Slept well");
    assertThat(run.out())
        .contains(
            "\"ahi_supine\" : 30,",
            "\"ahi_diagnostic\" : 20,",
            "\"hypopnea_rule\" : 4,",
            "Slept well");
    assertThat(rouse("report", table, "--json", "--position", "1=sideways").err())
        .contains("is no position");
    assertThat(rouse("report", table, "--json", "--position-from", "Pos").err())
        .contains("has no channel 'Pos'");
    assertThat(rouse("report", table, "--json", "--split-at", -1).code()).isEqualTo(2);

    Scoring signed =
        Scoring.of(Annotations.read(table, null).annotations())
            .withDetails(StudyDetails.STANDARD.withPatient(new Patient("Typed name", "", "", "")))
            .apply(Edit.signOff(), "Night shift", Instant.EPOCH);
    Path own =
        ScoringFile.writeCopy(
            folder.resolve("signed"), StoredScoring.of(new Fingerprint(List.of(1L)), signed));
    assertThat(pdf("--scoring", own))
        .contains("Signed off by Night shift on 1970-01-01")
        .doesNotContain("Typed name");
    assertThat(pdf("--scoring", own, "--patient")).contains("Typed name");
    assertThat(rouse("report", own, "--json", "--comment", "Later").err())
        .contains("is signed off");
  }

  @Test
  void aReportNeverReplacesItsScoring() throws IOException {
    Path table = Files.writeString(folder.resolve("in.csv"), TABLE.replace('\t', ','));
    assertThat(rouse("report", "--scoring", table, "--out", table).code()).isEqualTo(1);
    assertThat(table).content().startsWith("onset");
  }

  @Test
  void argumentsThatDoNotFitAreExplained() throws IOException {
    Path file = scoring();
    assertThat(rouse("report", "--json").err()).contains("give a RECORDING");
    assertThat(rouse("report", file).err()).contains("give --json");
    assertThat(rouse("report", file, "--out", folder.resolve("a.doc")).err())
        .contains("must end in");
    assertThat(rouse("report", file, file, "--json").err()).contains("several nights");
    assertThat(rouse("report", file, "--json", "--leg-window", "NaN").code()).isEqualTo(2);
  }

  /** The sums are from a NumPy calculation on arrays with a stage for each second. */
  @Test
  void theChallengesNightsAgreeWithAnIndependentCalculation() throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("report", "--csv"));
    try (Stream<Path> files = Files.list(RealData.path("nights/challenge"))) {
      files.filter(file -> file.toString().endsWith(".events.tsv")).forEach(arguments::add);
    }
    List<CSVRecord> rows = rows(rouse(arguments.toArray()));
    assertThat(rows).hasSize(229);
    Map.of(
            "tst_min",
            84891.0,
            "sleep_latency_min",
            1724.5,
            "rem_latency_min",
            34915.0,
            "waso_min",
            14971.5,
            "sleep_efficiency_percent",
            19141.166,
            "n3_min",
            11453.0,
            "r_percent",
            3215.372,
            "arousal_index",
            2995.448,
            "ahi",
            4644.626,
            "rdi",
            7618.015)
        .forEach(
            (key, sum) ->
                assertThat(
                        rows.stream()
                            .map(row -> row.get(key))
                            .filter(cell -> !cell.isEmpty())
                            .mapToDouble(Double::parseDouble)
                            .sum())
                    .as(key)
                    .isCloseTo(sum, within(0.01)));
  }

  /** The values are from NumPy, over the raw samples of the epochs of sleep. */
  @Test
  void aRealNightsOximetryAgreesWithAnIndependentCalculation() throws IOException {
    Run run =
        rouse(
            "report",
            RealData.path("oximetry/ucddb/ucddb020.edf"),
            "--scoring",
            RealData.path("oximetry/ucddb/ucddb020.events.tsv"),
            "--json");
    JsonNode json = new ObjectMapper().readTree(run.out());
    Map.of("spo2_mean_percent", 91.56, "spo2_min_percent", 70.2, "t90_min", 58.27)
        .forEach(
            (key, value) ->
                assertThat(json.get(key).asDouble()).as(key).isCloseTo(value, within(0.01)));
  }

  private Path scoring() throws IOException {
    return Files.writeString(folder.resolve("scoring.tsv"), TABLE);
  }

  private Path recording(String name, String patient) throws IOException {
    Path file = folder.resolve(name);
    rouse("demo", "--out", file, "--hours", 0.12);
    try (RandomAccessFile header = new RandomAccessFile(file.toFile(), "rw")) {
      header.seek(8);
      header.write((patient + " ".repeat(80)).getBytes(UTF_8), 0, 80);
    }
    return file;
  }

  private String pdf(Object... arguments) throws IOException {
    Path out = folder.resolve("report.pdf");
    Run run =
        rouse(Stream.concat(Stream.of("report", "--out", out), Stream.of(arguments)).toArray());
    assertThat(run.code()).as(run.err()).isZero();
    try (PDDocument document = Loader.loadPDF(out.toFile())) {
      return new PDFTextStripper().getText(document);
    }
  }

  private static List<CSVRecord> rows(Run run) throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(run.out()))
        .getRecords();
  }
}
