package rouse.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rouse.io.edf.EdfBytes;
import rouse.io.events.Start;
import rouse.io.open.Annotations;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Recordings;
import rouse.study.Annotation;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Recording;
import rouse.study.Status;

class ScoringExportTest {
  private static final Start START =
      new Start(LocalDate.of(2020, 3, 1), LocalTime.of(23, 59, 0, 250_000_000));
  private static final Recording NIGHT =
      new Recording(START.date(), START.time(), 600, List.of(), List.of(), List.of(), () -> {});

  @TempDir Path folder;

  @Property(seed = "7", tries = 350, edgeCases = EdgeCasesMode.NONE)
  void timesTypesAndLabelsComeBack(
      @ForAll ExportFormat format, @ForAll("scorings") List<Annotation> events) throws IOException {
    Path scratch = Files.createTempDirectory("rouse");
    Path file = scratch.resolve(format.fileNameFor("night"));
    try {
      List<Event> scored =
          events.stream()
              .map(ScoringExportTest::asExported)
              .map(Event::imported)
              .sorted(Comparator.comparingDouble(Event::onsetSeconds))
              .toList();
      assertThat(export(events.stream().map(Event::imported).toList(), format, file))
          .allMatch(
              w ->
                  (format == ExportFormat.MNE && w.contains("percent-encoded"))
                      || (format == ExportFormat.NSRR && w.contains("whole epochs")));
      List<Event> read = ImportedScoring.read(file, NIGHT).events();
      // The NSRR's stages come back as the epochs that they were laid on.
      Predicate<Event> exact = event -> format != ExportFormat.NSRR || !event.type().isStage();
      assertThat(read.stream().filter(exact).map(Event::toAnnotation))
          .containsExactlyInAnyOrderElementsOf(
              scored.stream().filter(exact).map(Event::toAnnotation).toList());
      if (format == ExportFormat.NSRR) {
        assertThat(Hypnogram.of(read, 600)).isEqualTo(Hypnogram.of(scored, 600));
      }
    } finally {
      for (Path written : format.filesOf(file)) {
        Files.deleteIfExists(written);
      }
      Files.delete(scratch);
    }
  }

  /** A stage without duration stands for one epoch. */
  private static Annotation asExported(Annotation a) {
    return a.type().isStage() && a.durationSeconds() == 0
        ? new Annotation(a.onsetSeconds(), 30, a.type(), a.label())
        : a;
  }

  @Provide
  Arbitrary<List<Annotation>> scorings() {
    Arbitrary<String> labels =
        Arbitraries.oneOf(
            Arbitraries.strings()
                .withChars("\t\"'=+-@#,;|%<>&()[]. é睡1W")
                .ofMaxLength(6)
                .map(String::strip)
                .filter(label -> !label.isEmpty()),
            Arbitraries.of(
                "1,5",
                "4",
                "n/a",
                "W",
                "N2",
                "Arousal",
                "R [4]",
                "Wake|0",
                "class",
                "L",
                "2 LA",
                "Recording Start Time",
                "## time resolution: 1",
                "<!DOCTYPE"));
    Arbitrary<Double> seconds =
        Arbitraries.oneOf(
            Arbitraries.integers().between(0, 200_000).map(millis -> millis / 1e3),
            Arbitraries.of(0.0, 30.0, 60.0));
    return Combinators.combine(seconds, seconds, Arbitraries.of(EventType.class), labels)
        .as(Annotation::new)
        .list()
        .ofMaxSize(10);
  }

  @ParameterizedTest
  @EnumSource
  void onlyScoredEventsLeaveAndNoNotes(ExportFormat format) throws IOException {
    List<Status> all = List.of(Status.values());
    List<Event> events =
        all.stream()
            .map(
                s ->
                    new Event(
                        all.indexOf(s), 3, EventType.AROUSAL, "", List.of(), "Smith", s, null))
            .toList();
    Path file = folder.resolve("a");
    export(events, format, file);
    assertThat(Annotations.read(file, null).annotations())
        .allMatch(a -> a.type() == EventType.AROUSAL)
        .extracting(a -> all.get((int) a.onsetSeconds()))
        .containsExactly(Status.ACCEPTED, Status.CORRECTED, Status.MANUAL, Status.IMPORTED);
    assertThat(Files.readAllBytes(file)).asString().doesNotContain("Smith");
  }

  @ParameterizedTest
  @EnumSource(names = {"NSRR", "BIDS", "LUNA", "CSV"})
  void channelsComeBack(ExportFormat format) throws IOException {
    List<String> channels = List.of("=EEG C4,M1", "Leg (L)");
    Path file = folder.resolve("a");
    export(
        List.of(Event.manual(1, 4, EventType.AROUSAL, "").described(channels, "")), format, file);
    assertThat(ImportedScoring.read(file, null).events().get(0).channels()).isEqualTo(channels);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "CSV  ~ `2,1,other,\"'=1<\t2\",,1`",
        "BIDS ~ `2\t1\tother\t\"'=1<\t2\"\tn/a`",
        "NSRR ~ <EventConcept>=1&lt;&#9;2</EventConcept>",
        "NSRR ~ <EventConcept>REM sleep|5</EventConcept>",
        "LUNA ~ `other\t.\t.\t2\t3\tsource_label=%3D1<%092`",
        "LUNA ~ `R\t.\t.\t30\t60\tsource_label=4`",
        "MNE  ~ 30,30,R [4]"
      })
  void aLabelStaysTextAndItsTypeIsInTheFormatsOwnWords(ExportFormat format, String line)
      throws IOException {
    Path file = folder.resolve("a");
    export(
        List.of(
            Event.manual(2, 3, EventType.OTHER, "=1<\t2"), Event.manual(30, 60, EventType.R, "4")),
        format,
        file);
    assertThat(Files.readAllLines(file)).contains(line);
  }

  @ParameterizedTest
  @EnumSource(names = {"LUNA", "WFDB"})
  void whatLiesBeforeTheStartIsCutWithAWarning(ExportFormat format) throws IOException {
    Path file = folder.resolve("a");
    List<Event> early =
        List.of(Event.manual(-40, -10, EventType.W, "W"), Event.manual(-10, 20, EventType.R, "R"));
    assertThat(export(early, format, file)).singleElement().asString().endsWith("there: 2.");
    assertThat(Annotations.read(file, null).annotations())
        .containsExactly(new Annotation(0, 20, EventType.R, "R"));
  }

  @Test
  void nsrrXmlHasEveryEpochAClockTimeAndTheNamesThatReadersKnow() throws IOException {
    Path file = folder.resolve("a.xml");
    List<Event> events =
        List.of(
            Event.manual(10, 10, EventType.LIGHTS_OFF, "Lights off|x"),
            Event.manual(60, 90, EventType.UNSCORED, "Movement|6"),
            Event.manual(120, 180, EventType.R, "R"));
    assertThat(
            new ScoringExport(events, Start.UNKNOWN, 250)
                .write(ExportFormat.NSRR, new Destination(file, false, List.of())))
        .singleElement()
        .asString()
        .contains("ClockTime");
    String fields =
        Files.readAllLines(file).stream()
            .filter(line -> line.matches("<(EventConcept|Duration|ClockTime)>.*"))
            .map(line -> line.replaceAll("<.*?>", ""))
            .collect(Collectors.joining(", "));
    assertThat(fields)
        .isEqualTo(
            "Recording Start Time, 250, 00.00.00 00.00.00, Lights Off, 0, Unscored|9, 60, Unscored|9, 30,"
                + " Unscored|9, 30, REM sleep|5, 60, Unscored|9, 60");
    assertThat(Annotations.read(file, null).annotations())
        .isEqualTo(events.stream().map(Event::toAnnotation).toList());
  }

  @ParameterizedTest
  @EnumSource(names = {"EDF", "NSRR", "MNE"})
  void replacedCharactersAreWarnedOf(ExportFormat format) throws IOException {
    List<Event> events = List.of(Event.manual(1, 4, EventType.OTHER, "a\1b"));
    assertThat(export(events, format, folder.resolve(format.fileNameFor("a"))))
        .singleElement()
        .asString()
        .contains("1, first \"a b\"");
  }

  @Test
  void gapsInTheRecordingAreWarnedOf() throws IOException {
    Path edf =
        new EdfBytes("+0||", "+61||")
            .with(EdfBytes.Field.RESERVED, "EDF+D")
            .writeTo(folder.resolve("d.edf"));
    try (Recording recording = Recordings.open(edf)) {
      Destination out = new Destination(folder.resolve("a.csv"), false, List.of());
      assertThat(new ScoringExport(List.of(), START, 62).write(ExportFormat.CSV, out, recording))
          .singleElement()
          .asString()
          .contains("60 s of gaps");
    }
  }

  @Test
  void aSidecarInTheWayStopsTheTableToo() throws IOException {
    Path sidecar = Files.writeString(folder.resolve("a_events.json"), "mine");
    assertThatThrownBy(() -> export(List.of(), ExportFormat.BIDS, folder.resolve("a_events.tsv")))
        .hasMessageContaining("a_events.json: exists already");
    assertThat(folder.toFile().list()).containsExactly("a_events.json");
    assertThat(sidecar).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "night.edf, is a recording",
    "r.hea, is a recording",
    "r.d0, is a recording",
    "night.rouse.json, Rouse's own",
    "source.tsv, is what is being exported"
  })
  void someFilesAreNotReplacedEvenWhenAsked(String name, String cause) throws IOException {
    new EdfBytes("+0||").writeTo(folder.resolve("night.edf"));
    Files.writeString(folder.resolve("r.hea"), "r 1 100 2\nr.d0 16\n");
    for (String other : List.of("r.d0", "night.rouse.json", "source.tsv")) {
      Files.writeString(folder.resolve(other), "data");
    }
    byte[] before = Files.readAllBytes(folder.resolve(name));
    Destination forced =
        new Destination(folder.resolve(name), true, List.of(folder.resolve("./source.tsv")));
    assertThatThrownBy(() -> new ScoringExport(List.of(), START, 0).write(ExportFormat.EDF, forced))
        .hasMessageContaining(cause);
    assertThat(folder.resolve(name)).hasBinaryContent(before);
  }

  private static List<String> export(List<Event> events, ExportFormat format, Path file)
      throws IOException {
    return new ScoringExport(events, START, 600)
        .write(format, new Destination(file, false, List.of()));
  }
}
