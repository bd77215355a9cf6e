package rouse.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JoiningTest {
  private static final List<Event> THEIRS =
      Stream.of(
              new Annotation(0, 120, EventType.N3, ""),
              new Annotation(12, 6, EventType.AROUSAL, ""),
              new Annotation(80, 5, EventType.AROUSAL, ""),
              new Annotation(95, 12, EventType.APNEA, ""))
          .map(Event::imported)
          .toList();

  private final Scoring mine = mine();

  @Test
  void byDefaultOnlyWhatIsMissingIsAddedAndStagesReplaceThoseInTheirPlace() {
    Scoring joined = mine.apply(Edit.joining(mine, "file", THEIRS), "ab", Instant.EPOCH);
    assertThat(onsets(joined)).containsExactly(10.0, 50.0, 80.0, 90.0);
    assertThat(Hypnogram.of(joined.events(), 120).stage(1)).isEqualTo(EventType.N3);
    assertThat(new Joining(mine, Map.of()).leftOut(THEIRS)).isEqualTo(2);
    assertThat(Edit.joining(joined, "file", THEIRS).changesNothing()).isTrue();
  }

  @Test
  void replacingTakesOnlyThatFamilyAndRevivesNoSuggestion() {
    Scoring joined = joined(Family.AROUSALS, Joining.Way.REPLACE);
    assertThat(onsets(joined)).containsExactly(12.0, 80.0, 90.0);
    assertThat(joined.pending()).isEmpty();
    assertThat(joined.undo("ab", Instant.EPOCH).events()).isEqualTo(mine.events());
  }

  @Test
  void keepingMineImportsNothingOfThatFamily() {
    assertThat(onsets(joined(Family.AROUSALS, Joining.Way.KEEP_MINE)))
        .containsExactly(10.0, 50.0, 90.0);
  }

  @Test
  void missingStagesFillOnlyTheEpochsWithoutOne() {
    Hypnogram hypnogram =
        Hypnogram.of(joined(Family.STAGES, Joining.Way.ADD_MISSING).events(), 120);
    assertThat(IntStream.range(0, 4).mapToObj(hypnogram::stage))
        .containsExactly(EventType.N3, EventType.N1, EventType.N3, EventType.N3);
  }

  private Scoring joined(Family family, Joining.Way way) {
    return mine.apply(
        new Joining(mine, Map.of(family, way)).edit("file", THEIRS), "ab", Instant.EPOCH);
  }

  private static Scoring mine() {
    Scoring scoring =
        Scoring.of(
                List.of(
                    new Annotation(30, 30, EventType.N1, ""),
                    new Annotation(90, 15, EventType.HYPOPNEA, "")))
            .withSuggestions(
                0,
                120,
                Stream.of(10, 50)
                    .map(at -> new Suggestion(at, 5, EventType.AROUSAL, 0.9, "rule"))
                    .toList());
    return scoring.apply(Edit.accept(scoring.pending()), "ab", Instant.EPOCH);
  }

  private static List<Double> onsets(Scoring scoring) {
    return scoring.scored().stream()
        .filter(e -> !e.type().isStage())
        .map(Event::onsetSeconds)
        .toList();
  }
}
