package rouse.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import rouse.io.store.StoredScoring;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Edit;
import rouse.study.EventType;
import rouse.study.Fingerprint;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Signal;
import rouse.study.Suggestion;

class StandingTest {
  private final Scoring suggested =
      Scoring.EMPTY.withSuggestions(
          0, 600, List.of(new Suggestion(40, 5, EventType.AROUSAL, 0.9, "rule")));
  private final Scoring accepted =
      suggested.apply(Edit.accept(suggested.pending()), "ab", Instant.EPOCH);

  @Test
  void aNightWithAnEegIsNotDoneUntilItIsStaged() {
    assertThat(standing(accepted, ChannelKind.EEG).state()).isEqualTo(Standing.State.IN_REVIEW);
    assertThat(Standing.of(Optional.of(accepted)).state()).isEqualTo(Standing.State.IN_REVIEW);
    assertThat(standing(stagedTo(9), ChannelKind.EEG))
        .extracting(Standing::state, Standing::stagedShare)
        .containsExactly(Standing.State.IN_REVIEW, 0.5);
    assertThat(standing(stagedTo(19), ChannelKind.EEG).state()).isEqualTo(Standing.State.DONE);
    assertThat(standing(accepted, ChannelKind.FLOW).state()).isEqualTo(Standing.State.DONE);
  }

  @Test
  void whoSignsIsNotTakenForTheScorer() {
    Standing standing =
        standing(accepted.apply(Edit.signOff(), "cd", Instant.EPOCH), ChannelKind.EEG);
    assertThat(standing)
        .extracting(Standing::state, Standing::scorer)
        .containsExactly(Standing.State.SIGNED_OFF, "ab");
  }

  @Test
  void anOlderScoringIsDetectedAheadOnlyIfNobodyHasWorkedOnIt() {
    assertThat(DetectionAhead.isDue(Optional.of(stored(suggested)))).isTrue();
    assertThat(DetectionAhead.isDue(Optional.of(stored(accepted)))).isFalse();
    assertThat(DetectionAhead.isDue(Optional.of(stored(suggested).prescored(suggested)))).isFalse();
    assertThat(standing(accepted, ChannelKind.EEG).partial()).isTrue();
  }

  private Scoring stagedTo(int lastEpoch) {
    return accepted.apply(Edit.stage(accepted, 0, lastEpoch, EventType.N2), "ab", Instant.EPOCH);
  }

  private static Standing standing(Scoring scoring, ChannelKind kind) {
    return Standing.of(
        stored(scoring),
        Recording.of(List.of(new Channel("only", kind, "", -1, 1, Signal.of(1, new double[600])))));
  }

  private static StoredScoring stored(Scoring scoring) {
    return StoredScoring.of(new Fingerprint(List.of(1L)), scoring);
  }
}
