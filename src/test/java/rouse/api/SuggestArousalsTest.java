package rouse.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.demo.DemoNight;
import rouse.io.edf.EdfWriter;
import rouse.io.store.ScoringFile;
import rouse.study.EventType;

class SuggestArousalsTest {
  @Test
  void theExampleWritesAScoringWithPendingArousals(@TempDir Path folder) throws Exception {
    Path edf = folder.resolve("night.edf");
    EdfWriter.write(edf, DemoNight.of(0.5, DemoNight.DEFAULT_SEED).recording(), "SYNTHETIC");
    SuggestArousals.write(edf, folder.resolve("night.rouse.json"));
    assertThat(ScoringFile.read(folder.resolve("night.rouse.json")).scoring().pending())
        .isNotEmpty()
        .allMatch(event -> event.type() == EventType.AROUSAL);
  }

  @Test
  void theManualShowsTheCodeThatIsCompiled() throws IOException {
    String page = Files.readString(Path.of("docs/api.md"));
    int start = page.indexOf("```java") + "```java".length();
    String shown = page.substring(start, page.indexOf("```", start));
    assertThat(shown).contains("Recordings.open");
    assertThat(Files.readString(Path.of("src/test/java/rouse/api/SuggestArousals.java")))
        .containsIgnoringWhitespaces(shown);
  }
}
