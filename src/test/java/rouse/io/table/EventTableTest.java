package rouse.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.io.BadFileException;
import rouse.io.open.Annotations;
import rouse.io.open.ImportedScoring;
import rouse.study.Annotation;
import rouse.study.Event;
import rouse.study.EventType;

class EventTableTest {
  private static final String CLEAN =
      "onset\tduration\ttrial_type\n0\t30\tÉveil\n1200.5\t3.125\tarousal\n";
  private static final List<Annotation> EVENTS =
      List.of(
          new Annotation(0, 30, EventType.W, "Éveil"),
          new Annotation(1200.5, 3.125, EventType.AROUSAL, "arousal"));

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "onset,duration,trial_type\r\n0,30,Éveil\r\n1200.5,3.125,arousal",
        "sep=;\rOnset [s];Duration (s);Trial Type;;\r0;30;Éveil;;\r;;;;\r1.200,5;3,125;arousal;;\r",
        "\"Night 1\n\n ONSET , DURATION , Event \n\n 0 , 30 , Éveil\u00A0\n\"1200,5\",\"3,125\",arousal",
        "trial_type\tid\tend\tonset\narousal\t1\t1203.625\t1200.5\nÉveil\t2\t30\t0\n",
        "# onset, duration, description\n[s],[s],[]\n0,00:00:30,Éveil\n1200.5,3.125,arousal\n"
      })
  void everyLayoutGivesTheSameEvents(String text) throws IOException {
    assertThat(read(text)).isEqualTo(EVENTS);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, 0",
    "UTF-16LE, true, 0",
    "UTF-16BE, true, 0",
    "UTF-16LE, false, 0",
    "UTF-16BE, false, 0",
    "windows-1252, false, 1"
  })
  void everyEncodingGivesTheSameEventsAndOnlyAGuessAWarning(
      Charset charset, boolean marked, int warningCount) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), (marked ? "\uFEFF" : "") + CLEAN, charset);
    assertThat(read(file)).isEqualTo(EVENTS);
    assertThat(warnings).hasSize(warningCount);
  }

  @Test
  void anyColumnCanNameTheEvents() throws IOException {
    assertThat(
            read("onset,offset,sample,scorer,kind\n0,30,0,B,Éveil\n1200.5,1203.625,2e5,B,arousal"))
        .isEqualTo(EVENTS);
    assertThat(warnings)
        .containsExactly("There is no trial_type column, so \"kind\" names the events.");
  }

  @Test
  void aValueNamesOnlyWhatTheTypeLeavesOpen() throws IOException {
    assertThat(
            read(
                "onset,duration,trial_type,value\n0,30,sleep_stage,N2\n1,3,n/a,arousal\n2,1,snore,N2"))
        .extracting(Annotation::type)
        .containsExactly(EventType.N2, EventType.AROUSAL, EventType.OTHER);
  }

  @Test
  void aDurationThatROrMatlabLeftOutIsZero() throws IOException {
    assertThat(read("onset,duration,trial_type\n1,NA,Lights off\n2,NaN,Lights on"))
        .extracting(Annotation::durationSeconds)
        .containsExactly(0.0, 0.0);
  }

  @Test
  void aNegativeStageNumberIsNoFormula() {
    assertThat(EventTable.cell("-2", '\t')).isEqualTo("-2");
    assertThat(EventTable.cell("-2+A1", '\t')).isEqualTo("'-2+A1");
  }

  @Test
  void aStrayQuoteInTabSeparatedTextIsText() throws IOException {
    assertThat(read("onset\tduration\ttrial_type\n0\tn/a\t\"Ouch\" said\nn/a\t1\tlost\n5\t\t\"x"))
        .extracting(Annotation::label)
        .containsExactly("\"Ouch\" said", "\"x");
    assertThat(warnings).containsExactly("Rows without an onset were left out: 1.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          onset,duration,trial_type/1,2,"a/b"//soon,2,W | line 5: the onset "soon" is not a number
          onset,duration,trial_type/1,5,2,W             | line 2: it has more cells than the heading
          onset,duration,trial_type/1,-2,W              | line 2: the event ends before it begins
          onset,duration,trial_type/1,2                 | line 2: the event has no name
          onset,duration,trial_type/1,2,W/3,4,"W        | line 3: a quoted cell does not end
          onset,duration,trial_type/px,px,-/1,2,W       | line 2: the onset "px" is not a number
          onset,duration,trial_type/23:00:00,2,W        | line 2: the onset "23:00:00" is a time of
          onset,duration,trial_type/1e12,2,W            | line 2: the onset "1e12" is more seconds
          onset,duration (px),trial_type/1,2,W          | its column "duration (px)" is not in s
          onset,trial_type/1,Arousal                    | its heading has no duration column
          onset,duration/1,2                            | its heading has no trial_type column
          onset,duration,onset,trial_type/1,2,3,W       | its heading has the column "onset" twice
          a,b,c/1,2,W                                   | is not an event table
          """)
  void aFaultIsNamedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("events.txt: " + message);
  }

  @Test
  void formulasAndTabsAreWrittenAsText() throws IOException {
    StringBuilder text = new StringBuilder();
    EventTable.write(
        List.of(
            new Annotation(0.1 + 0.2, 30, EventType.OTHER, "=1+1"),
            new Annotation(1e-7, 1e7, EventType.RERA, "a\t\"b\"")),
        text);
    assertThat(text.toString())
        .isEqualTo(
            """
            onset\tduration\ttrial_type\tlabel
            0.3\t30\tother\t'=1+1
            0\t10000000\trera\t"a\t""b""\"
            """);
  }

  @Property(seed = "7", tries = 200)
  void whatIsWrittenReadsBackTheSame(@ForAll("scorings") List<Annotation> events)
      throws IOException {
    StringBuilder text = new StringBuilder();
    EventTable.write(events, text);
    Path file = Files.writeString(Files.createTempFile("rouse", ".tsv"), text);
    try {
      assertThat(ImportedScoring.read(file, null).events())
          .isEqualTo(events.stream().map(Event::imported).toList());
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<List<Annotation>> scorings() {
    Arbitrary<String> labels =
        Arbitraries.oneOf(
            Arbitraries.strings()
                .withChars("\t\n\r\"'=+-@#,; é睡1W")
                .ofMaxLength(6)
                .map(String::strip),
            Arbitraries.of("1,5", "1.234,5", "n/a", "Arousal"));
    return Combinators.combine(
            Arbitraries.integers().between(-10_000, 200_000).map(millis -> millis / 1e3),
            Arbitraries.integers().between(1, 60_000).map(millis -> millis / 1e3),
            Arbitraries.of(EventType.class),
            labels)
        .as(Annotation::new)
        .list()
        .ofMaxSize(8)
        .map(list -> list.stream().sorted(Comparator.comparing(Annotation::onsetSeconds)).toList());
  }

  private List<Annotation> read(String text) throws IOException {
    return read(Files.writeString(folder.resolve("events.txt"), text));
  }

  private List<Annotation> read(Path file) throws IOException {
    Annotations read = Annotations.read(file, null);
    warnings.addAll(read.warnings());
    return read.annotations();
  }
}
