package rouse.io.open;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rouse.RealData;
import rouse.io.edf.EdfBytes;
import rouse.io.edf.EdfBytes.Field;
import rouse.study.Annotation;
import rouse.study.EventType;
import rouse.study.Recording;

class AnnotationsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "'', 01.03.20, 23.59.00, 8, 10, ",
    "'', 02.03.20, 00.01.00, 8, 130, 120 s after",
    "'', 01.03.20, 23.58.55, 8, 5, 5 s before",
    "'', 01.03.20, 00.01.00, 8, 130, the dates are ignored",
    "Startdate X, 01.01.85, 00.01.00, 8, 130, 120 s after",
    "'', 02.03.20, 23.59.00, 48, 86410, 86400 s after",
    "Startdate X, 01.01.85, 00.00.00, 8, 10, looks anonymised",
    "'', 01.03.20, unknown, 8, 10, start time is unknown",
    "'', 01.03.20, 20.00.00, 8, -14330, outside the recording: 1 of 1"
  })
  void anEdfScoringIsPlacedByItsStart(
      String recordingField, String date, String time, int hours, double onset, String warning)
      throws IOException {
    Path scoring =
        new EdfBytes("+0||$+10~3|Arousal|")
            .with(Field.RECORDING, recordingField)
            .with(Field.DATE, date)
            .with(Field.TIME, time)
            .writeTo(folder.resolve("scoring.edf"));
    Annotations read = Annotations.read(scoring, startingAtAMinuteToMidnight(hours));
    assertThat(read.annotations()).extracting(Annotation::onsetSeconds).containsExactly(onset);
    if (warning == null) {
      assertThat(read.warnings()).isEmpty();
    } else {
      assertThat(read.warnings()).anyMatch(text -> text.contains(warning));
    }
  }

  @Test
  void timesOfDayArePlacedAcrossMidnight() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("a.csv"),
            """
            Start;End;Event
            23:59:58,5;00:00:03;Arousal
            12:10:00 AM;12:10:30 AM;N2
            23:58:30;23:59:00;W
            """);
    assertThat(Annotations.read(table, startingAtAMinuteToMidnight(8)).annotations())
        .containsExactly(
            new Annotation(-30, 30, EventType.W, "W"),
            new Annotation(58.5, 4.5, EventType.AROUSAL, "Arousal"),
            new Annotation(660, 30, EventType.N2, "N2"));
  }

  /** The counts are those of a plain parse of the table. */
  @Test
  void aChallengeNightGetsItsTypes() throws IOException {
    Annotations night =
        Annotations.read(
            RealData.path("formats/scoring/bids/sub-tr030005_task-sleep_events.tsv"), null);
    assertThat(night.warnings()).isEmpty();
    assertThat(night.annotations().stream().collect(groupingBy(a -> a.type().id(), counting())))
        .isEqualTo(
            Map.of(
                "W", 29L,
                "N1", 37L,
                "N2", 26L,
                "N3", 5L,
                "R", 3L,
                "rera", 27L,
                "hypopnea", 14L,
                "apnea_central", 20L,
                "apnea_obstructive", 9L));
  }

  @Test
  void numberedStagesAreKeptButNotGuessed() throws IOException {
    Annotations night =
        Annotations.read(
            RealData.path("formats/scoring/bids/sub-1_task-Sleep_acq-psg_events.tsv"), null);
    assertThat(night.annotations()).allMatch(epoch -> epoch.type() == EventType.OTHER);
    assertThat(night.annotations().stream().collect(groupingBy(Annotation::label, counting())))
        .isEqualTo(Map.of("0", 200L, "1", 57L, "2", 398L, "3", 172L, "4", 87L, "8", 1L));
    assertThat(night.warnings())
        .satisfiesExactly(
            columns ->
                assertThat(columns).contains("\"stage_hum\", \"stage_ai\"", "--label-column"),
            numbers -> assertThat(numbers).contains("bare number"));
  }

  @ParameterizedTest
  @CsvSource({"SC4001EC-Hypnogram, 154", "ST7132JR-Hypnogram, 116", "hmc_SN001_sleepscoring, 856"})
  void everyLabelOfARealEdfScoringIsKnown(String name, int count) throws IOException {
    Path file = RealData.path("formats/edfplus-annotations-only/" + name + ".edf");
    assertThat(Annotations.read(file, null).annotations())
        .hasSize(count)
        .noneMatch(annotation -> annotation.type() == EventType.OTHER);
  }

  private static Recording startingAtAMinuteToMidnight(int hours) {
    return new Recording(
        LocalDate.of(2020, 3, 1),
        LocalTime.of(23, 59),
        hours * 3600,
        List.of(),
        List.of(),
        List.of(),
        () -> {});
  }
}
