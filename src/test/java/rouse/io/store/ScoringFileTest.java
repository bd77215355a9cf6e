package rouse.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rouse.io.store.Laboratory.NIGHT;
import static rouse.io.store.Laboratory.after;
import static rouse.io.store.Laboratory.filesIn;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.io.BadFileException;
import rouse.io.Limits;
import rouse.study.BeatMark;
import rouse.study.BodyPosition;
import rouse.study.ChannelKind;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Fingerprint;
import rouse.study.HeartEdits;
import rouse.study.Hypnogram;
import rouse.study.HypopneaRule;
import rouse.study.Overrule;
import rouse.study.Patient;
import rouse.study.PositionMap;
import rouse.study.RandomWork;
import rouse.study.Scoring;
import rouse.study.Status;
import rouse.study.StudyDetails;
import rouse.study.Suggestion;
import rouse.study.montage.Filters;
import rouse.study.montage.Montage;
import rouse.study.montage.Trace;

class ScoringFileTest {
  private static final Path FILE = Path.of("night.rouse.json");
  private static final List<String> HOSTILE =
      List.of(
          "\"", "\\", "\n", "\r", "\0", "\t", "},{", "\\u0041", "=cmd()", "µ", "睡眠", "😴", "\ud800",
          "\udc00", "\u2028", "\ufeff", " ", "null");

  @Test
  void versionOneOpensWhole() throws IOException {
    StoredScoring stored = ScoringFile.decode(FILE, sample("scoring-1.rouse.json"));
    Scoring scoring = stored.scoring();
    assertThat(stored.fingerprint().probes()).containsExactly(1154693690L, 4294967295L);
    assertThat(stored.bookmark()).isEqualTo(new Bookmark(90, 30, true));
    assertThat(stored.kinds()).isEqualTo(Map.of("X1", ChannelKind.LEG));
    assertThat(stored.montage().traces())
        .containsExactly(
            new Trace("C4", "M1", ChannelKind.EEG, new Filters(0.3, 35, 50), 100, true, "blue"));
    assertThat(scoring.threshold()).isEqualTo(0.4);
    assertThat(scoring.events())
        .map(Event::status)
        .containsExactly(
            Status.IMPORTED,
            Status.MANUAL,
            Status.ACCEPTED,
            Status.CORRECTED,
            Status.REJECTED,
            Status.DELETED);
    assertThat(scoring.events().get(3))
        .isEqualTo(
            new Event(
                130.5,
                6.25,
                EventType.OTHER,
                "Bruxism",
                List.of("C4−M1"),
                "said \"ja\"",
                Status.CORRECTED,
                new Suggestion(131, 4, EventType.AROUSAL, 0.6, "beta-rule 1")));
    assertThat(scoring.pending()).map(Event::onsetSeconds).containsExactly(220.0);
    assertThat(scoring.log())
        .map(entry -> entry.edit().action().id())
        .contains(
            "add", "accept", "reject", "move", "change", "delete", "split", "merge", "stage",
            "import");
    assertThat(scoring.log().get(0).time()).isEqualTo(Instant.parse("2026-03-01T08:00:00.250Z"));
    assertThat(scoring.continues(Scoring.EMPTY)).isTrue();
    assertThat(new String(ScoringFile.encode(stored), UTF_8)).isEqualTo(migrated(sampleText()));
  }

  @Test
  void versionOneWithEditedBeatsIsReadUndoneAndWrittenAsItWas() throws IOException {
    byte[] sample = sample("scoring-1-heart.rouse.json");
    StoredScoring stored = ScoringFile.decode(FILE, sample);
    assertThat(stored.scoring().heart().lead()).isEqualTo("V5");
    assertThat(stored.scoring().undo("cd", RandomWork.TIME).undo("cd", RandomWork.TIME).heart())
        .isEqualTo(
            new HeartEdits(
                "II",
                List.of(
                    new BeatMark(20.25, BeatMark.Verdict.NORMAL),
                    new BeatMark(31, BeatMark.Verdict.ECTOPIC)),
                List.of(new Overrule(102.5, true))));
    assertThat(new String(ScoringFile.encode(stored), UTF_8))
        .isEqualTo(migrated(new String(sample, UTF_8)));
  }

  /** All that may change in a file of version 1 when it is written again. */
  private static String migrated(String versionOne) {
    return versionOne
        .replace("\"version\":1,", "\"version\":2,")
        .replaceFirst("\"threshold\":.*\n", "$0\"thresholds\":{},\n");
  }

  @Test
  void aMigratedScoringKeepsItsThresholdForTheArousalsAndUndoesToTheStart() throws IOException {
    Scoring old = ScoringFile.decode(FILE, sample("scoring-1.rouse.json")).scoring();
    Scoring scoring = reloaded(old);
    assertThat(scoring).isEqualTo(old);
    assertThat(scoring.suggestions(Family.AROUSALS)).hasSize(6);
    assertThat(scoring.reviewed(Family.AROUSALS)).isEqualTo(4);
    assertThat(scoring.threshold(Family.AROUSALS)).isEqualTo(0.4);
    assertThat(scoring.threshold(Family.BREATHING)).isEqualTo(0.5);
    while (scoring.nextUndo().isPresent()) {
      scoring = reloaded(scoring.undo("cd", RandomWork.TIME));
    }
    assertThat(scoring.events()).isEmpty();
    assertThat(scoring.pending())
        .map(Event::onsetSeconds)
        .containsExactly(100.0, 131.0, 160.0, 190.0, 220.0);
  }

  @Test
  void versionTwoOpensWhole() throws IOException {
    byte[] sample = sample("scoring-2.rouse.json");
    StoredScoring stored = ScoringFile.decode(FILE, sample);
    Scoring scoring = stored.scoring();
    assertThat(scoring.otherThresholds())
        .isEqualTo(Map.of(Family.STAGES, 0.6, Family.BREATHING, 0.8));
    assertThat(scoring.pending(Family.STAGES))
        .map(Event::type)
        .containsExactly(EventType.LIGHTS_OFF, EventType.N1);
    assertThat(scoring.pending(Family.STAGES).get(1).suggestion().probabilityOf(EventType.N2))
        .isEqualTo(0.3);
    assertThat(scoring.pending(Family.BREATHING))
        .map(Event::channels)
        .containsExactly(List.of("Flow"));
    assertThat(scoring.pending(Family.AROUSALS)).map(Event::type).containsExactly(EventType.RERA);
    assertThat(scoring.undo("cd", RandomWork.TIME).pending(Family.STAGES)).hasSize(3);
    assertThat(scoring.details())
        .isEqualTo(
            new StudyDetails(
                HypopneaRule.FOUR_PERCENT,
                new Patient("ef", "P-7", "1970-01-01", "F"),
                "Slept well",
                new PositionMap(
                    "Position", Map.of("1", BodyPosition.LEFT, "2", BodyPosition.SUPINE)),
                OptionalDouble.of(90),
                Set.of(Family.LEGS)));
    Scoring reopened =
        scoring
            .apply(Edit.signOff(), "cd", RandomWork.TIME)
            .apply(Edit.reopen("why"), "cd", RandomWork.TIME);
    assertThat(reloaded(reopened)).isEqualTo(reopened);
    assertThat(ScoringFile.encode(stored)).isEqualTo(sample);
  }

  @Property(seed = "1", tries = 30)
  void editsUndoToTheStartAndRedoToTheEndAcrossSavingAndReloading(@ForAll long seed)
      throws IOException {
    RandomWork work = new RandomWork(seed);
    Scoring scoring = work.detect(Scoring.EMPTY);
    for (int i = 0; i < 20; i++) {
      scoring = reloaded(work.step(scoring));
    }
    scoring = work.edit(scoring);
    List<Event> end = scoring.events();
    while (scoring.nextUndo().isPresent()) {
      scoring = reloaded(scoring.undo("cd", RandomWork.TIME));
    }
    assertThat(scoring.events()).isEmpty();
    while (scoring.nextRedo().isPresent()) {
      scoring = reloaded(scoring.redo("cd", RandomWork.TIME));
    }
    assertThat(scoring.events()).isEqualTo(end);
  }

  @Property(seed = "2")
  void anyTextAndAnyNumberComeBackAsTheyWere(@ForAll long seed, @ForAll String plain)
      throws IOException {
    Random random = new Random(seed);
    String text =
        random.ints(6, 0, HOSTILE.size()).mapToObj(HOSTILE::get).collect(Collectors.joining())
            + plain;
    double number = Math.exp(20 * random.nextGaussian());
    double duration = Math.min(number, Limits.MAX_SECONDS);
    Suggestion suggestion =
        new Suggestion(-number, duration, EventType.AROUSAL, random.nextDouble(), text);
    Event event =
        new Event(
            number,
            duration,
            EventType.OTHER,
            text,
            List.of(text, ""),
            text,
            Status.CORRECTED,
            suggestion);
    Scoring scoring =
        Scoring.EMPTY.apply(
            new Edit(Edit.Action.IMPORT, text, List.of(), List.of(event)),
            text,
            Instant.ofEpochSecond(random.nextInt(), 1));
    Trace trace =
        new Trace(
            text,
            text,
            ChannelKind.EOG,
            new Filters(number, Double.NaN, 50),
            Double.POSITIVE_INFINITY,
            false,
            text);
    // Labels come from decoded bytes, and so never hold half a surrogate pair.
    String label = new String(text.getBytes(UTF_8), UTF_8);
    StoredScoring stored =
        new StoredScoring(
            NIGHT,
            scoring,
            Map.of(label, ChannelKind.ECG),
            new Montage(text, List.of(trace)),
            new Bookmark(Double.NaN, number, false));
    assertThat(ScoringFile.decode(FILE, ScoringFile.encode(stored))).isEqualTo(stored);
  }

  @Property(seed = "3", tries = 1500)
  void aMutatedFileGivesAUsableScoringOrAMessage(@ForAll long seed) throws IOException {
    StoredScoring stored;
    try {
      stored = ScoringFile.decode(FILE, mutated(new Random(seed)));
    } catch (BadFileException | Json.NewerVersionException refusal) {
      assertThat(refusal)
          .hasMessageStartingWith(FILE + ": ")
          .hasMessageNotContainingAny("Exception", "jackson", "java.");
      return;
    }
    Scoring scoring = stored.scoring();
    while (scoring.nextUndo().isPresent()) {
      assertThat(Hypnogram.of(scoring.all(), 300).stagedEpochs()).isBetween(0, 10);
      scoring = scoring.undo("cd", RandomWork.TIME);
    }
    assertThat(reloaded(scoring)).isEqualTo(scoring);
  }

  @Test
  void noCutOffFilePassesForAWholeOne() throws IOException {
    byte[] whole = sample("scoring-1.rouse.json");
    for (int length = 0; length < whole.length - 1; length += 3) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> ScoringFile.decode(FILE, part)).isInstanceOf(BadFileException.class);
    }
  }

  @Test
  void aMessageNamesTheFieldAndItsLine() throws IOException {
    byte[] typo = sampleText().replaceFirst("\"manual\"", "\"manuel\"").getBytes(UTF_8);
    assertThatThrownBy(() -> ScoringFile.decode(FILE, typo))
        .hasMessage(FILE + ": damaged: 'manuel' is no known status at line 10");
    byte[] without = sampleText().replace("\"events\"", "\"evenst\"").getBytes(UTF_8);
    assertThatThrownBy(() -> ScoringFile.decode(FILE, without))
        .hasMessageContaining("'events' is missing");
  }

  @Test
  void aCopyReplacesNeitherARecordingNorAnyOtherWork(@TempDir Path folder) throws IOException {
    Path recording = Files.writeString(folder.resolve("night.edf"), "samples");
    Path copy = ScoringFile.writeCopy(recording, after(2));
    assertThat(recording).hasContent("samples");
    assertThatThrownBy(
            () ->
                ScoringFile.writeCopy(
                    copy, StoredScoring.of(new Fingerprint(List.of(9L)), Scoring.EMPTY)))
        .hasMessage(copy + ": is the scoring of another recording");
    ScoringFile.writeCopy(copy, after(1));
    assertThat(ScoringFile.read(copy)).isEqualTo(after(1));
    assertThat(ScoringFile.read(filesIn(folder, ".replaced-").get(0))).isEqualTo(after(2));
  }

  static byte[] sample(String name) throws IOException {
    try (InputStream in = ScoringFileTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  private static String sampleText() throws IOException {
    return new String(sample("scoring-1.rouse.json"), UTF_8);
  }

  private static Scoring reloaded(Scoring scoring) throws IOException {
    return ScoringFile.decode(FILE, ScoringFile.encode(StoredScoring.of(NIGHT, scoring))).scoring();
  }

  /** Either spoils bytes, or keeps the JSON sound and puts in a value that does not belong. */
  private static byte[] mutated(Random random) throws IOException {
    String text = sampleText();
    if (random.nextBoolean()) {
      List<String> values =
          List.of(
              "null",
              "-1",
              "0",
              "1e308",
              "1e999",
              "\"\"",
              "\"pending\"",
              "[]",
              "[null]",
              "{}",
              "true",
              "[".repeat(2000));
      int at = Math.max(0, text.indexOf("\":", random.nextInt(text.length()))) + 2;
      String value = values.get(random.nextInt(values.size()));
      return (text.substring(0, at) + value + ",\"was\":" + text.substring(at)).getBytes(UTF_8);
    }
    byte[] bytes = text.getBytes(UTF_8);
    int at = random.nextInt(random.nextInt(10) == 0 ? 4 : bytes.length);
    Arrays.fill(
        bytes,
        at,
        Math.min(bytes.length, at + 1 + random.nextInt(3)),
        (byte) (random.nextBoolean() ? 0 : random.nextInt()));
    return bytes;
  }
}
