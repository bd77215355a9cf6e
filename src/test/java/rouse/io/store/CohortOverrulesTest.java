package rouse.io.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rouse.io.BadFileException;
import rouse.study.Event;
import rouse.study.EventType;

class CohortOverrulesTest {
  private static final Event AROUSAL = Event.manual(350, 359, EventType.AROUSAL, "");

  @TempDir Path folder;

  @Test
  void versionOneOpensAndADecisionCanBeChangedOrWithdrawn() throws IOException {
    Path table = folder.resolve("cohort.csv");
    Path night = folder.resolve("nights/a.edf");
    Files.writeString(
        folder.resolve("cohort.overrules.json"),
        """
        {"version": 1, "overrules": [{"recording": "nights/a.edf", "time_s": 354.5, "included": false}]}
        """);
    assertThat(CohortOverrules.of(table).about(night, AROUSAL)).contains(false);
    assertThat(CohortOverrules.of(table).about(folder.resolve("a.edf"), AROUSAL)).isEmpty();

    CohortOverrules.save(table, night, AROUSAL, Optional.of(true));
    assertThat(CohortOverrules.of(table).about(night, AROUSAL)).contains(true);
    CohortOverrules.save(table, night, AROUSAL, Optional.empty());
    assertThat(CohortOverrules.of(table).about(night, AROUSAL)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "{", "[]", "{\"version\": 2}", "{\"version\": 1, \"overrules\": [{}]}"})
  void whatCannotBeReadIsNamedAndNotWrittenOver(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("cohort.overrules.json"), text);

    assertThatThrownBy(
            () ->
                CohortOverrules.save(
                    folder.resolve("cohort.csv"), folder, AROUSAL, Optional.of(true)))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("cohort.overrules.json");
    assertThat(file).hasContent(text);
  }
}
