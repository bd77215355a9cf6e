package rouse.io.open;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.io.BadFileException;
import rouse.io.edf.EdfBytes;
import rouse.io.events.ScoringFormat;
import rouse.io.events.Start;
import rouse.io.export.Destination;
import rouse.io.export.ExportFormat;
import rouse.io.export.ScoringExport;
import rouse.io.table.CohortTable;
import rouse.io.table.Series;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Recording;

/** Seeded damage to a good file of each kind ends in a sound result or a refusal, nothing else. */
class DamagedFilesTest {
  private static final int TRIES = 1000;
  private static final int LIGHT_TRIES = 400;
  private static final byte[] TELLING = "0123456789-+.,;e x:/(\"\t\n\0\24\25".getBytes(UTF_8);

  @TempDir Path folder;

  private interface Reader {
    void read(Path file) throws IOException;
  }

  @Test
  void edf() throws IOException {
    EdfBytes good = new EdfBytes("+0.5||$+1~3|Arousal|", "+1.5||", "+9||N2|", "+10||");
    damage("a.edf", good.with(EdfBytes.Field.RESERVED, "EDF+D").bytes(), this::readRecording);
  }

  @Test
  void wfdb() throws IOException {
    Files.write(folder.resolve("a.dat"), new byte[301]);
    Files.write(folder.resolve("b.dat"), new byte[100]);
    byte[] header =
        """
        a 3 360/2(1) 50 23:59:00 01/03/2020
        a.dat 212x2:1+1 200(5)/mV 11 1024 995 -221 0 MLII
        a.dat 212 200
        b.dat 8 1 12 0 7
        """
            .getBytes(UTF_8);
    damage("a.hea", header, this::readRecording);
    Files.write(folder.resolve("a.hea"), header);
    damage("m.hea", "m/4 3 360 110\na 0\na 50\n~ 10\na 50\n".getBytes(UTF_8), this::readRecording);
  }

  @Test
  void eventTable() throws IOException {
    String table =
        "Title\nonset;duration;trial_type;label\n1,5;30;N2;\"a;b\"\n1.200,5;n/a;rera;é\n";
    damage(
        "a.csv",
        table.getBytes(UTF_8),
        file -> Annotations.read(file, null).annotations().forEach(DamagedFilesTest::assertSound));
  }

  @ParameterizedTest
  @MethodSource("rouse.io.open.ImportedScoringTest#formats")
  void scoringAsText(ScoringFormat format) throws IOException {
    damageLightly(InventedScorings.TEXTS.get(format).getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*Duration_sec\t90\nWake\t30.0\nN2\t90.0\n",
        "Time Type PB/CS Duration\n23:59:10 APNEA-M PB 14 88.0\n",
        "0,30,W\n30,30,N1\n45,4,Arousal\n",
        "Start Time  Event  Duration\n0:10  Central apnea  0:14\n",
        ",stage,scorer\n0,W,A\n1,N1,A\n",
        "start;end;stage\n2020-03-01T23:59:00+01:00;2020-03-02T00:59:30+02:00;W\n"
      })
  void tableOfAnotherLayout(String text) throws IOException {
    damageLightly(text.getBytes(UTF_8));
  }

  @Test
  void stageList() throws IOException {
    damageLightly("Stage\nW\n2\n".getBytes(UTF_8));
  }

  @ParameterizedTest
  @EnumSource(names = {"WFDB", "EDF"})
  void scoringAsBytes(ExportFormat format) throws IOException {
    Path good = folder.resolve("good");
    List<Event> events =
        List.of(Event.manual(0, 60, EventType.W, ""), Event.manual(9, 15, EventType.RERA, ""));
    new ScoringExport(events, Start.UNKNOWN, 0)
        .write(format, new Destination(good, false, List.of()));
    damageLightly(Files.readAllBytes(good));
  }

  @Test
  void cohortAndBeats() throws IOException {
    damage(
        "a.csv",
        "recording;scoring;subject;fold\né 1.edf;a.tsv;p;1\nb.edf;;q;2\n".getBytes(UTF_8),
        file -> assertThat(CohortTable.read(file)).isNotEmpty());
    damage("a.csv", "time_s,beat\n0.5,N\n1.25,V\n2,N\n".getBytes(UTF_8), this::readRecording);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.98 0.98\n1.93 0.95\n2.85 0.92\n3.79 0.94\n",
        "Time;RR [ms]\n23:59:59;980\n00:00:00;954\n00:00:09;921\n",
        "Interval=238\n[HRData]\n980\n954\n921\n940\n"
      })
  void intervals(String text) throws IOException {
    assertThat(refusals("a.txt", text.getBytes(UTF_8), 2, LIGHT_TRIES, this::readRecording))
        .isBetween(5, LIGHT_TRIES - 5);
  }

  @Test
  void series() throws IOException {
    damage(
        "a.csv",
        "rr\n0.5\n-1.125\n1e3\n".getBytes(UTF_8),
        file -> assertThat(Series.read(file)).isNotEmpty().doesNotContain(Double.NaN));
  }

  /** With at most two bytes changed, so that the parser gets far into the file. */
  private void damageLightly(byte[] good) throws IOException {
    Random random = new Random(5);
    int refused =
        refusals(
            "a.any",
            good,
            2,
            LIGHT_TRIES,
            file ->
                Annotations.read(file, random.nextBoolean() ? InventedScorings.night() : null)
                    .annotations()
                    .forEach(DamagedFilesTest::assertSound));
    assertThat(refused).as("both outcomes are exercised").isBetween(5, LIGHT_TRIES - 5);
  }

  private void damage(String name, byte[] good, Reader reader) throws IOException {
    assertThat(refusals(name, good, 2 + good.length / 40, TRIES, reader))
        .as("both outcomes are exercised")
        .isBetween(TRIES / 20, TRIES * 19 / 20);
  }

  private int refusals(String name, byte[] good, int mostChanges, int tries, Reader reader)
      throws IOException {
    Random random = new Random(3);
    int refused = 0;
    for (int i = 0; i < tries; i++) {
      byte[] bytes = Arrays.copyOf(good, i % 10 == 0 ? random.nextInt(good.length) : good.length);
      for (int n = random.nextInt(mostChanges); n >= 0 && bytes.length > 0; n--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(4) > 0
                ? TELLING[random.nextInt(TELLING.length)]
                : (byte) random.nextInt();
      }
      try {
        reader.read(Files.write(folder.resolve(name), bytes));
      } catch (BadFileException refusal) {
        assertThat(refusal).hasMessageContaining(name + ": ");
        refused++;
      }
    }
    return refused;
  }

  private void readRecording(Path file) throws IOException {
    try (Recording recording = Recordings.open(file)) {
      assertThat(recording.durationSeconds()).isFinite().isNotNegative();
      recording.annotations().forEach(DamagedFilesTest::assertSound);
      for (Channel channel : recording.channels()) {
        assertThat(channel.signal().rateHz()).isFinite().isPositive();
        assertThat(channel.lowestValue()).isFinite().isLessThanOrEqualTo(channel.highestValue());
        for (long first : new long[] {-5, channel.signal().length() - 100}) {
          assertThat(Arrays.stream(channel.signal().read(first, 200)).anyMatch(Double::isInfinite))
              .isFalse();
        }
      }
    }
  }

  private static void assertSound(Annotation annotation) {
    assertThat(annotation.onsetSeconds()).isFinite();
    assertThat(annotation.durationSeconds()).isFinite().isNotNegative();
  }
}
