package rouse.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.io.BadFileException;
import rouse.io.open.Recordings;
import rouse.study.BeatTrain;

class BeatTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_s\n0.5\n1.375\n2.25\n",
        "0.5\r\n1.375\r\n2.25",
        "Time\n0:00:00.5\n0:00:01.375\n0:00:02.25",
        "\uFEFFBeat;Time (s)\nN;0,5\nN;1,375\nN;2,25\n",
        "time_s,beat\n0.5,N\n0.9,+\n1.375,N\n1.375,N\n2.25,N\n"
      })
  void theTimesAreKeptExactly(String text) throws IOException {
    assertThat(train(text).beats(0, 9)).containsExactly(0.5, 1.375, 2.25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "980/954/921",
        "0,98/0,954/0,921",
        "0.980 0.980/1.934 0.954/2.855 0.921",
        "0.98,980/1.934,954/2.855,921",
        "RR (s)/0.98/0.954/0.921",
        "time_s,rr_ms/0,980/1,954/2,921",
        "duration,offline/980,false/954,false/921,false",
        "Phone timestamp;RR-interval [ms]/2020-03-01T23:59:59.100;980/2020-03-02T00:00:00.100;954/2020-03-02T00:00:01.100;921",
        "[Params]/Interval=238//[HRData]/980/954/921/",
        "time,beat/[ms],/0,N/980,N/1934,N/2855,N"
      })
  void intervalsAddUpToTheBeatsTimes(String lines) throws IOException {
    assertThat(train(lines.replace('/', '\n')).beats(0, 9)).containsExactly(0, 0.98, 1.934, 2.855);
  }

  @Test
  void stampsThatRunAheadOfTheIntervalsLeaveAGap() throws IOException {
    String rows = "time_s,rr_ms/1,900/2,900/3,900/4,900/5,900/20,900/21,900";
    assertThat(train(rows.replace('/', '\n')).beats(4, 30)).containsExactly(4.6, 19.1, 20, 20.9);
  }

  @Test
  void clockTimesCountFromTheFirstMinuteAndAcrossMidnight() throws IOException {
    BeatTrain train = train("Time;Beat\n23:59:58,5;n\n23:59:59,5;NORMAL\n00:00:00,25;V\n");
    assertThat(train.beats(0, 99)).containsExactly(58.5, 59.5, 60.25);
    assertThat(DoubleStream.of(58.5, 59.5, 60.25).filter(train::isEctopic).toArray())
        .containsExactly(60.25);
    assertThat(Recordings.open(folder.resolve("beats.csv")).startTime()).hasToString("23:59");
  }

  @Test
  void labelsOtherThanSinusAreEctopic() throws IOException {
    BeatTrain train = train("time_s,beat\n1,N\n2,V\n3,L\n4,S\n5,\n");
    assertThat(DoubleStream.of(1, 2, 3, 4, 5).filter(train::isEctopic).toArray())
        .containsExactly(2, 4);
  }

  @Test
  void asASignalEachBeatIsAPulse() throws IOException {
    BeatTrain train = train("time_s\n0.5\n1.5\n");
    assertThat(train.read(96, 9))
        .containsExactly(new double[] {0, 0.25, 0.5, 0.75, 1, 0.75, 0.5, 0.25, 0}, within(1e-9));
    assertThat(train.read(train.length(), 1)[0]).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time_s/1/2/oops|line 4: the time",
        "time_s/1/3/2|earlier than the one before",
        "time_s/-1/0|not in seconds from the start",
        "time_s/800/1600/2400|not heartbeats in seconds",
        "time_s/1/0:00:02|a clock time among seconds",
        "time_s/1|fewer than two beats",
        "time_s,beat/1,N/2,5|label must be a letter",
        "onset,duration,trial_type/0,30,W|a table of beats with the column time_s"
      })
  void whatIsNoListOfBeatsIsRefused(String lines, String cause) {
    assertThatThrownBy(() -> train(lines.replace('/', '\n')))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("beats.csv")
        .hasMessageContaining(cause);
  }

  @Test
  void aDroppedTableIsARecordingOnlyIfItHoldsNothingButBeats() throws IOException {
    Path file = folder.resolve("table.csv");
    assertThat(Recordings.isOne(Files.writeString(file, "time_s,beat\n1,N\n2,N\n"))).isTrue();
    assertThat(Recordings.isOne(Files.writeString(file, "time_s,stage\n1,W\n2,W\n"))).isFalse();
  }

  private BeatTrain train(String text) throws IOException {
    return (BeatTrain)
        Recordings.open(Files.writeString(folder.resolve("beats.csv"), text))
            .channels()
            .get(0)
            .signal();
  }
}
