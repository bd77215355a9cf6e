package rouse.io.open;

import static org.assertj.core.api.Assertions.assertThat;
import static rouse.io.open.InventedScorings.recording;
import static rouse.io.open.InventedScorings.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.io.edf.EdfBytes;
import rouse.io.events.Doubt;
import rouse.io.events.Layout;
import rouse.io.events.StageNumbers;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Recording;

/** Tables as people write them. In the examples a tilde ends a line. */
class TableLayoutsTest {
  private static final Recording HOUR =
      recording(LocalDate.of(2020, 3, 1), LocalTime.of(23, 59), 3600);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Name,Start,Duration,Stage~Hypopnea,7,12,N2~Arousal,50,4,R                    | 7+12 hypopnea, 50+4 arousal
          Stage,Start,Duration,What~N2,7,30,Hypopnea~R,50,30,Arousal                   | 7+30 hypopnea, 50+30 arousal
          Start,Duration,Stage,Event~7,1.5,N2,Spindle                                  | 7+1.5 other
          Start,Duration,Stage,Event~10,30,N2,Snore~70,30,N2,Snore                     | 10+30 other, 70+30 other
          Start,Duration,Stage,Event~10,0,N2,Mask off~75,0,W,Toilet                    | 10+0 other, 75+0 other
          Start,Duration,Stage,Name~0,30,W,Jo~30,30,N1,Jo                              | 0+30 W, 30+30 N1
          Start,End,Stage,Event~0,30,W,~30,90,N1,Cough~90,120,N2,                      | 0+30 W, 30+60 N1, 30+60 other, 90+30 N2
          Start,Duration,Stage,Amplitude~7,0.8,N2,40~20,1.2,N2,44                      | 7+0.8 other, 20+1.2 other
          Start,Duration,Stage,Type~0,30,W,manual~30,30,N1,auto                        | 0+30 W, 30+30 N1
          Start,Duration,Type,Name~7,12,Respiratory,Central Apnea                      | 7+12 apnea_central
          Start,Duration,Event,Detail~7,12,Respiratory,Central Apnea                   | 7+12 apnea_central
          Start,Duration,Category,Name~7,12,Apnea,Mixed Apnea~40,11,Apnea,Central      | 7+12 apnea_mixed, 40+11 apnea_central
          Start,Duration,Type,Subtype~7,12,Apnea,Obstructive                           | 7+12 apnea_obstructive
          Start,Duration,Type,Description~7,4,Arousal,after a cough                    | 7+4 arousal
          Start,Duration,Event,Stage~0,30,Stage,N2~9,4,Arousal,N2                      | 0+30 N2, 9+4 arousal
          Epoch,Stage,Event~1,W,~2,N1,Arousal                                          | 0+30 W, 30+30 N1, 30+30 arousal
          Signal ID: FlowD~~23:59:10,000-23:59:25,000; 15;Hypopnoe; Wach               | 10+15 hypopnea
          Signal ID: Generic~~23:59:10,000-23:59:15,000; Arousal                       | 10+5 arousal
          """)
  void theValuesTellWhichColumnNamesTheEvents(String lines, String events) throws IOException {
    assertThat(summary(read(lines, HOUR, Layout.UNSAID).events())).isEqualTo(events);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          onset,duration,event~1:05,0:12.5,Hypopnea~45:00,1:00,W      | 65+12.5 hypopnea, 2700+60 W
          Start (mm:ss),Length,Event~00:10,5 s,Arousal                | 10+5 arousal
          Onset (ms),Duration [ms],Event~7000,12500,Hypopnea          | 7+12.5 hypopnea
          onset,duration,event~,s,~7,3,Arousal                        | 7+3 arousal
          onset,duration,event~ms,min,-~7000,0.5,Hypopnea             | 7+30 hypopnea
          Time [hh:mm:ss.xxx],Event,Duration[s]~23:59:10.250,Arousal,3 | 10.25+3 arousal
          Time,Event,Duration~23:59:10:250,Lights off,-~-,Arousal,3   | 10.25+0 lights_off
          Time,Event,Duration~11:59 PM,Lights off,0                   | 0+0 lights_off
          Elapsed time,Duration,Event~00:10:00,00:00:05,Arousal       | 600+5 arousal
          Start,End,Event~00:59:30,00:59:35,Arousal~00:59:50,00:59:55,Arousal | 3570+5 arousal, 3590+5 arousal
          time,stage~0,W~20,W~40,N1~100,N1                            | 0+20 W, 20+20 W, 40+20 N1, 100+20 N1
          time,stage~0,W~30,N1~60,W                                   | 0+30 W, 30+30 N1, 60+30 W
          onset,duration,event~0,0,W~40,3,Arousal~90,0,N2~700,0,R     | 0+90 W, 40+3 arousal, 90+610 N2, 700+2900 R
          onset,duration,event~10,0,awake~900,0,awake                 | 10+0 W, 900+0 W
          No.,StartTime,Label~1,23:59:00,WK~2,23:59:30,WK~3,00:00:00,N2 | 0+30 W, 30+30 W, 60+30 N2
          ,stage,confidence~0,W,0.9~1,N1,0.6                          | 0+30 W, 30+30 N1
          ,hypno~0,W~30,W~60,N1                                       | 0+30 W, 30+30 W, 60+30 N1
          ,0~0,W~1,N1                                                 | 0+30 W, 30+30 N1
          1 W~2 Stage 2                                               | 0+30 W, 30+30 N2
          0,30,W~30,30,N1~45,4,Arousal                                | 0+30 W, 30+30 N1, 45+4 arousal
          0;30;W~30;90;N1                                             | 0+30 W, 30+60 N1
          23:59:10 14 Central apnea                                   | 10+14 apnea_central
          onset duration event channel~7 14 Central apnea Flow        | 7+14 apnea_central
          Start Time   Event         Duration (s)~11:59:10 PM  Sleep stage 2 30 | 10+30 N2
          Start,Duration,Event~3,0,Mask off, bathroom~9,3,Arousal     | 3+0 other, 9+3 arousal
          """)
  void timesAreReadAsPeopleWriteThem(String lines, String events) throws IOException {
    assertThat(summary(read(lines, HOUR, Layout.UNSAID).events())).isEqualTo(events);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          onset,duration,stage A,stage B~0,30,W,N1     | LABEL_COLUMN | 0+30 W       | 0+30 N1       | --label-column
          onset,duration,stage,rater~0,30,W,A~0,30,R,B | SCORER       | 0+30 W       | 0+30 R        | --scored-by
          start,duration,event~00:10:00,5,Arousal      | TIMES        | 660+5 arousal | 600+5 arousal | --times
          time,stage~0,W~60,W                          | EPOCH_LENGTH | 0+60 W, 60+60 W | 0+30 W, 60+30 W | --epoch-length
          """)
  void whatStaysUnclearIsAskedAndSettledByTheAnswer(
      String lines, Doubt.Topic topic, String first, String second, String option)
      throws IOException {
    ImportedScoring read = read(lines, HOUR, Layout.UNSAID);
    assertThat(summary(read.events())).isEqualTo(first);
    assertThat(read.doubts()).extracting(Doubt::topic).containsExactly(topic);
    assertThat(read.warnings()).anyMatch(warning -> warning.contains(option));
    Layout answered = Layout.UNSAID.with(topic, read.doubts().get(0).answers().get(1));
    assertThat(summary(read(lines, HOUR, answered).events())).isEqualTo(second);
    assertThat(read(lines, HOUR, answered).doubts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2021-10-31, 02:59:30+02:00, 02:00:00+01:00, 01:59:30",
    "2021-03-28, 01:59:30+0100, 03:00:00+0200, 00:59:30",
    "2021-11-07, 01:59:30-04:00, 01:00:00-05:00, 00:59:30"
  })
  void offsetsCarryTimesOverAClockChange(
      LocalDate day, String before, String after, LocalTime start) throws IOException {
    String lines =
        "start,duration,stage~" + day + "T" + after + ",30,R~" + day + "T" + before + ",30,W";
    assertThat(summary(read(lines, recording(day, start, 7200), Layout.UNSAID).events()))
        .isEqualTo("3600+30 W, 3630+30 R");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 20, 30})
  void aListsEpochsAreAsLongAsFillsTheRecording(int seconds) throws IOException {
    assertThat(read("N2~".repeat(3600 / seconds), HOUR, Layout.UNSAID).events())
        .allMatch(epoch -> epoch.durationSeconds() == seconds)
        .last()
        .returns(3600.0, Event::endSeconds);
  }

  @Test
  void numPysNumbersAreStageNumbers() throws IOException {
    ImportedScoring read = read("0.000000e+00~4.000000e+00", null, Layout.UNSAID);
    assertThat(summary(read.mapped(label -> Optional.of(StageNumbers.AASM.typeOf(label))).events()))
        .isEqualTo("0+30 W, 30+30 R");
  }

  @Test
  void aRecordingsOwnStagesHoldUntilTheNext() throws IOException {
    Path file =
        new EdfBytes("+0||$+0|Sleep stage W|", "+1||$+1|Sleep stage R|", "+2||", "+3||")
            .writeTo(folder.resolve("night.edf"));
    try (Recording recording = Recordings.open(file)) {
      assertThat(summary(ImportedScoring.of(recording.annotations()).events()))
          .isEqualTo("0+1 W, 1+3 R");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,3600,N2~0,1,Snore                     |
          5,2,N2~50,3,N2~400,2,R                  | only a few seconds: 3 of 3
          0,3600,N2~60,30,W                       | overlap and disagree: 1, first at 60 s
          0,3600,2~60,30,0                        | overlap and disagree: 1, first at 60 s
          0,7200,N2~3600,7200,R                   | An hour is staged twice
          0,1800,N2~5400,900,R                    | Exactly an hour has no stages, from 1800 s
          600000,12000,Hypopnea                   | may be milliseconds
          2020-03-01T23:59:10Z,5,Arousal          | are in UTC
          0,900,N2                                | cover 15 of the 60 min
          0,7200,N2                               | last 120 min, but the recording only 60
          0,3600,N2~1,9,Xy~20,9,Xy~40,9,Xy        | "Xy" (3)
          0,3600,N2~1,9,Apnoe unklar              | "Apnoe unklar" (1)
          """)
  void whatIsImplausibleIsWarnedOf(String rows, String cause) throws IOException {
    List<String> warnings = read("onset,duration,event~" + rows, HOUR, Layout.UNSAID).warnings();
    if (cause == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).anyMatch(warning -> warning.contains(cause));
    }
  }

  @Test
  void aLabelThatIsExplainedIsNoLongerWarnedOf() throws IOException {
    ImportedScoring read = read("onset,duration,event~1,9,Xy~20,9,Xy~40,9,Xy", HOUR, Layout.UNSAID);
    assertThat(read.mapped(label -> Optional.empty()).warnings()).hasSize(1);
    assertThat(read.mapped(label -> Optional.of(EventType.RERA)).warnings()).isEmpty();
  }

  private ImportedScoring read(String lines, Recording recording, Layout layout)
      throws IOException {
    Path file = Files.writeString(folder.resolve("scoring.txt"), lines.replace('~', '\n'));
    return ImportedScoring.read(file, recording, layout);
  }
}
