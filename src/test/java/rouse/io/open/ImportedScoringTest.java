package rouse.io.open;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rouse.io.open.InventedScorings.TEXTS;
import static rouse.io.open.InventedScorings.night;
import static rouse.io.open.InventedScorings.recording;
import static rouse.io.open.InventedScorings.summary;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rouse.io.BadFileException;
import rouse.io.Limits;
import rouse.io.edf.EdfBytes;
import rouse.io.events.LabelMap;
import rouse.io.events.ScoringFormat;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Recording;

class ImportedScoringTest {
  @TempDir Path folder;

  static Set<ScoringFormat> formats() {
    return TEXTS.keySet();
  }

  @ParameterizedTest
  @MethodSource("formats")
  void everyProgramsExportGivesTheSameNight(ScoringFormat format) throws IOException {
    ImportedScoring read = read(TEXTS.get(format), night());
    assertThat(read.format()).isEqualTo(format);
    Hypnogram hypnogram = Hypnogram.of(read.events(), 180);
    assertThat(IntStream.range(0, 6).mapToObj(epoch -> hypnogram.stage(epoch).id()))
        .containsExactly("W", "W", "N2", "N2", "R", "unscored");
    assertThat(summary(read.events().stream().filter(e -> !e.type().isStage()).toList()))
        .isEqualTo("57+6 arousal");
    assertThat(read.warnings()).allMatch(warning -> warning.contains("moved to match"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void neitherEncodingNorLineEndingMatters(ScoringFormat format) throws IOException {
    String text = TEXTS.get(format);
    Path saved = Files.writeString(folder.resolve("b"), text.replace("\n", "\r\n"), UTF_16);
    assertThat(ImportedScoring.read(saved, night())).isEqualTo(read(text, night()));
  }

  @ParameterizedTest
  @CsvSource({
    "NSRR, Arousal|Arousal ()",
    "PROFUSION, Arousal (ASDA)",
    "REMLOGIC, AROUSAL-SPONT",
    "LUNA, arousal",
    "TABLE, EEG arousal"
  })
  void anEventKeepsItsLabelAndChannel(ScoringFormat format, String label) throws IOException {
    assertThat(read(TEXTS.get(format), night()).events())
        .filteredOn(event -> !event.channels().isEmpty())
        .singleElement()
        .returns(label, Event::label)
        .returns(List.of("C4"), Event::channels);
  }

  @ParameterizedTest
  @CsvSource({
    "2020-03-01, 23:58:00, 28800, 117, ",
    "2020-03-02, 00:00:30, 28800, -33, outside the recording",
    "2020-03-01, 09:00:00, 86400, 53997, ",
    "2020-02-29, 23:59:00, 172800, 86457, ",
    "1985-01-01, 23:58:00, 28800, 117, the dates are ignored",
    "          , 23:58:00, 28800, 117, "
  })
  void clockTimesArePlacedWhereverTheRecordingStarts(
      LocalDate date, LocalTime time, double seconds, double onset, String warning)
      throws IOException {
    for (ScoringFormat format :
        List.of(ScoringFormat.REMLOGIC, ScoringFormat.DOMINO, ScoringFormat.NOXTURNAL)) {
      ImportedScoring read = read(TEXTS.get(format), recording(date, time, seconds));
      assertThat(read.events())
          .as("%s", format)
          .filteredOn(event -> event.type() == EventType.AROUSAL)
          .extracting(Event::onsetSeconds)
          .containsExactly(onset);
      assertThat(read.warnings())
          .as("%s", format)
          .filteredOn(w -> !w.startsWith("The stages cover 2.5 of the "))
          .hasSize(warning == null ? 0 : 1)
          .allMatch(w -> w.contains(warning));
    }
  }

  @ParameterizedTest
  @CsvSource({"REMLOGIC", "DOMINO", "NOXTURNAL"})
  void withoutARecordingTimesCountFromTheScoringsStart(ScoringFormat format) throws IOException {
    ImportedScoring read = read(TEXTS.get(format), null);
    assertThat(summary(read.events())).contains("57+6 arousal").endsWith("120+30 R");
    assertThat(read.start().time()).isEqualTo(LocalTime.of(23, 59));
    assertThat(read.warnings()).singleElement().asString().contains("Without the recording");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Stage~W~~n2~?~M                                          | 0+30 W, 30+30 N2, 60+30 unscored, 90+30 unscored
          Epoch;Stage~2;W~4;REM                                    | 30+30 W, 90+30 R
          epoch,stage~0,W~1,N1                                     | 0+30 W, 30+30 N1
          onset,stage~0,W~90,N1                                    | 0+90 W, 90+60 N1
          Time,Sleep stage~23:59:00,W~23:59:30,W~00:01:00,N1       | 0+30 W, 30+30 W, 120+30 N1
          Date;Start;End;Event~3/1/20;23:59:58;00:00:01;Arousal    | 58+3 arousal
          Start Time,End Time,Event~3/1/2020 11:59:58 PM,3/2/2020 12:00:01 AM,Arousal | 58+3 arousal
          onset,duration,description~1970-01-01 00:00:12.500,3,Arousal | 12.5+3 arousal
          class start stop~arousal 23:59:58 00.00.01~L e:2:20 .    | 20+20 unscored, 58+3 arousal
          arousal a1 d2-00:00:10 d2-00:00:13                       | 70+3 arousal
          arousal 02-03-20-00:00:10 +3~apnea obstructive 5 15      | 5+10 apnea_obstructive, 70+3 arousal
          *Duration_sec\t90~*Datafile\ta.edf~Wake\t30.0~Art\t40~N2\t90.0 | 0+30 W, 30+10 unscored, 40+50 N2
          Time Type PB/CS Duration Low~23:59:10 APNEA-M PB 14 88.0~00:00:10 HYP-C   11  90.1 | 10+14 apnea_mixed, 70+11 hypopnea
          onset,duration,event~5,50,PLM~5,2,LM~30,2,LM~53,2,LM~90,12,PLM | 5+50 other, 5+2 leg_movement, 30+2 leg_movement, 53+2 leg_movement, 90+12 leg_movement
          Signal ID: KorrelationMA~Start Time: 01.03.2020 23:58:41~~01.03.2020 23:59:57,250-02.03.2020 00:00:04,500; 7;Herzfrequenz Arousal | 57.25+7.25 arousal
          Signal ID: SchlafProfil\\profil~Rate: 20 s~~23:58:50,000; A | -10+20 unscored
          """)
  void otherLayoutsAreRead(String lines, String events) throws IOException {
    assertThat(summary(read(lines.replace('~', '\n'), night()).events())).isEqualTo(events);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <html><body/></html>                                     | its root is "html"
          <PSGAnnotation>~<ScoredEvents>                           | line 2: the XML is cut off
          <CMPStudyConfig><EpochLength>0</EpochLength></CMPStudyConfig> | epoch length "0"
          <CMPStudyConfig><ScoredEvent><Name>x</Name></ScoredEvent></CMPStudyConfig> | line 1: the start "" is not a time
          Signal ID: SpO2~Signal Type: Analog~23:59:00,000; 97     | is a trend from Domino
          start,duration,event~31/02/2020 23:59:00,1,W             | line 2: the onset "31/02/2020 23:59:00" has an impossible date
          start,duration,event~13/02/2020 23:59:00,1,W~02/13/2020 23:59:01,1,W | the day first in some rows
          start,end,event~23:59:30,23:59:10,W                      | line 2: the event ends before it begins
          0.5~1.3~2.1                                              | is not an event table
          """)
  void aFaultIsNamed(String lines, String message) {
    assertRefused(lines.replace('~', '\n'), message);
  }

  @Test
  void aDamagedEventDoesNotCostTheOthers() throws IOException {
    ImportedScoring read = read(TEXTS.get(ScoringFormat.NSRR).replace(">57<", ">soon<"), night());
    assertThat(summary(read.events())).isEqualTo("0+60 W, 60+60 N2, 120+30 R");
    assertThat(read.warnings()).singleElement().asString().contains("line 4: the start \"soon\"");
  }

  @Test
  void aScoringThatDoesNotFitIsWarnedOf() throws IOException {
    Recording other = recording(LocalDate.of(2020, 3, 1), LocalTime.of(22, 0), 28_800);
    assertThat(read(TEXTS.get(ScoringFormat.NSRR), other).warnings().toString())
        .contains("7140 s from this one's start");
    assertThat(read("W\nN1\n", other).warnings().toString()).contains("the list lasts 60 s");
  }

  @Test
  void theMachinesStagesServeOnlyIfNobodyHasStaged() throws IOException {
    String unstaged =
        TEXTS.get(ScoringFormat.RML).replaceAll("\"(Wake|NonREM2|REM)\"", "\"NotScored\"");
    ImportedScoring read = read(unstaged, null);
    assertThat(summary(read.events())).isEqualTo("0+180 N3, 87+6 arousal");
    assertThat(read.warnings()).singleElement().asString().contains("the machine's");
  }

  @Test
  void xmlIsReadInTheCodePageThatItDeclares() throws IOException {
    String text =
        TEXTS.get(ScoringFormat.NSRR).replace("UTF-8", "windows-1251").replace("C4", "ЭЭГ");
    Path file = Files.writeString(folder.resolve("b"), text, Charset.forName("windows-1251"));
    assertThat(ImportedScoring.read(file, null).events().get(1).channels()).containsExactly("ЭЭГ");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Désaturation légère à 5 µV",
    "windows-1250, Przebudzenie się pacjenta; światło",
    "windows-1250, Pacient se převrátil na břicho a chrápe",
    "windows-1254, Hasta uyandı ve ışık açıldı",
    "windows-1251, Пациент проснулся",
    "windows-1253, Ο ασθενής ξύπνησε",
    "GBK, 患者醒来",
    "windows-31j, 患者がトイレに行く",
    "x-windows-949, 환자가 깨어남"
  })
  void otherCodePagesKeepTheirLetters(Charset page, String label) throws IOException {
    Path file = Files.writeString(folder.resolve("b"), "onset,duration,event\n1,2," + label, page);
    assertThat(ImportedScoring.read(file, null).events().get(0).label()).isEqualTo(label);
  }

  @Test
  void theNsrrsUnsureIsAHypopneaAndSaidToBe() throws IOException {
    String text =
        TEXTS
            .get(ScoringFormat.NSRR)
            .replace("Arousals|Arousals", "Respiratory|Respiratory")
            .replace("Arousal|Arousal ()", "Unsure|Unsure");
    ImportedScoring read = read(text, night());
    assertThat(summary(read.events())).contains("57+6 hypopnea");
    assertThat(read.warnings()).singleElement().asString().contains("MESA");
  }

  @Test
  void resMedStampsTheEndOfAnEvent() throws IOException {
    Path file =
        new EdfBytes("+0||$+50~12|Central Apnea|")
            .with(EdfBytes.Field.RECORDING, "Startdate X X X X SRN=1 MID=36 VID=39")
            .writeTo(folder.resolve("EVE.edf"));
    assertThat(summary(ImportedScoring.read(file, null).events())).isEqualTo("38+12 apnea_central");
  }

  @Test
  void mnesChannelNamesAreKept() throws IOException {
    String text =
        "# MNE-Annotations\n# onset, duration, description, ch_names\n1,3,Arousal,C4{COLON}M1:Chin\n";
    assertThat(read(text, null).events().get(0).channels()).containsExactly("C4:M1", "Chin");
  }

  @Test
  void xmlNeverLoadsAnEntity() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "Arousal");
    assertRefused(
        "<!DOCTYPE a [<!ENTITY x SYSTEM \""
            + secret.toUri()
            + "\">]>"
            + TEXTS.get(ScoringFormat.PROFUSION).replace("Arousal (ASDA)", "&x;"),
        "has a DOCTYPE");
  }

  @Test
  void whatIsPastALimitIsRefused() {
    int many = Limits.MAX_EVENTS + 2;
    assertRefused("<CMPStudyConfig>" + "<a>".repeat(100), "limit of 100 levels");
    assertRefused("<CMPStudyConfig>" + "<SleepStage>".repeat(many), "limit of 500000 events");
    assertRefused("onset,duration,event\n" + "1,1,W\n".repeat(many), "limit of 500000 rows");
    assertRefused("W\n".repeat(many), "limit of 500000 rows");
    assertRefused("onset,duration,event\n1,1," + "x".repeat(100_000), "characters in a line");
  }

  @Test
  void aNumberIsMappedOnlyForItsOwnKindOfFileAndAWordForAll() throws IOException {
    ImportedScoring list = read("4\nKc\n4.0\nKc\n", null);
    ImportedScoring table = read("onset,duration,stage\n0,30,4\n30,1,KC\n", null);
    LabelMap meanings =
        LabelMap.EMPTY.with(list.numbering(), Map.of("4", EventType.R, "Kc", EventType.AROUSAL));
    assertThat(list.warnings()).containsExactly(LabelMap.BARE_NUMBERS);
    assertThat(summary(list.mappedBy(meanings).events()))
        .isEqualTo("0+30 R, 30+30 arousal, 60+30 R, 90+30 arousal");
    assertThat(list.mappedBy(meanings).warnings()).isEmpty();
    assertThat(list.mappedBy(meanings).events().get(0).label()).isEqualTo("4");
    assertThat(summary(table.mappedBy(meanings).events())).isEqualTo("0+30 other, 30+1 arousal");
    assertThat(table.mappedBy(meanings).warnings()).containsExactly(LabelMap.BARE_NUMBERS);
  }

  @Test
  void aBidsSidecarExplainsItsTablesNumbers() throws IOException {
    Path eeg = Files.createDirectories(folder.resolve("sub-1/eeg"));
    Files.writeString(
        folder.resolve("task-sleep_events.json"),
        "{\"stage_hum\": {\"Levels\": {\"4\": \"REM\", \"0\": {\"Description\": \"Wake\"}}}}");
    Path table =
        Files.writeString(
            eeg.resolve("sub-1_task-sleep_events.tsv"),
            "onset\tduration\tstage_hum\n0\t30\t0\n30\t30\t4\n");
    assertThat(summary(ImportedScoring.read(table, null).events())).isEqualTo("0+30 W, 30+30 R");
  }

  private void assertRefused(String text, String message) {
    assertThatThrownBy(() -> read(text, night()))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("scoring.any: ")
        .hasMessageContaining(message);
  }

  private ImportedScoring read(String text, Recording recording) throws IOException {
    return ImportedScoring.read(Files.writeString(folder.resolve("scoring.any"), text), recording);
  }
}
