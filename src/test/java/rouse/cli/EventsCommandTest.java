package rouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.io.edf.EdfBytes;
import rouse.io.events.LabelMap;
import rouse.io.store.Setting;
import rouse.io.store.SettingsFile;
import rouse.io.store.UserFolders;
import rouse.study.EventType;

class EventsCommandTest {
  private static final String HEADING = "onset\tduration\ttrial_type\tlabel\n";

  @TempDir Path folder;

  @Test
  void aTableIsPrintedInTimeOrderWithItsOwnLabels() throws IOException {
    Path table =
        Files.writeString(folder.resolve("a.csv"), "onset,duration,event\n9.50,3,Snore\n0,30,Wake");
    assertThat(Run.rouse("events", table, "--all").out())
        .isEqualTo(HEADING + "0\t30\tW\tWake\n9.5\t3\tother\tSnore\n");
  }

  @Test
  void anEdfScoringIsMovedToItsRecording() throws IOException {
    Path scoring = new EdfBytes("+0||$+1~30|Sleep stage 4|").writeTo(folder.resolve("s.edf"));
    Path recording = new EdfBytes("+0.25||").writeTo(folder.resolve("r.edf"));
    Run run = Run.rouse("events", scoring, "--recording", recording);
    assertThat(run.out()).isEqualTo(HEADING + "0.75\t30\tN3\tSleep stage 4\n");
    assertThat(run.err()).contains("s.edf: The scoring starts 0.25 s before the recording");
  }

  @Test
  void optionsSettleWhatATableLeavesOpen() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("a.csv"), "time,stage,ai stage,scorer\n1:00:00,W,N1,A\n1:00:00,R,N2,B");
    Run run =
        Run.rouse(
            "events",
            table,
            "--times=elapsed",
            "--epoch-length=20",
            "--label-column=AI stage",
            "--scored-by=B");
    assertThat(run.out()).isEqualTo(HEADING + "3600\t20\tN2\tN2\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void whatTheWindowRememberedCountsUnlessAnOptionSaysOtherwise() throws IOException {
    Path table = Files.writeString(folder.resolve("a.csv"), "onset,duration,event\n1,3,Weckung");
    SettingsFile settings = new SettingsFile(UserFolders.standard().settingsFile());
    Setting<LabelMap> meanings = Setting.labelMap(LabelMap.SETTING);
    settings.set(meanings, LabelMap.EMPTY.with("", Map.of("Weckung", EventType.AROUSAL)));
    try {
      Run run = Run.rouse("events", table);
      assertThat(run.out()).contains("\tarousal\t");
      assertThat(run.err()).contains("remembered, \"Weckung\" is arousal");
      assertThat(Run.rouse("events", table, "--map=Weckung=rera").out()).contains("\trera\t");
      assertThat(Run.rouse("events", table, "--ignore-remembered").out()).contains("\tother\t");
    } finally {
      settings.set(meanings, LabelMap.EMPTY);
    }
  }

  @Test
  void aForeignFileIsNamedForWhatItIs() throws IOException {
    Run run = Run.rouse("events", Files.writeString(folder.resolve("a.tsv"), "%PDF-1.7"));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("a.tsv: is not a scoring that Rouse reads (it is a PDF");
  }
}
