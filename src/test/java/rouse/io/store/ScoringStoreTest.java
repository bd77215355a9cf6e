package rouse.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static rouse.io.store.Laboratory.NIGHT;
import static rouse.io.store.Laboratory.after;
import static rouse.io.store.Laboratory.edited;
import static rouse.io.store.Laboratory.filesIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.io.store.SaveState.Obstacle;
import rouse.study.Fingerprint;

class ScoringStoreTest {
  private Laboratory lab;

  @BeforeEach
  void furnish(@TempDir Path root) throws IOException {
    lab = new Laboratory(root);
  }

  @Test
  void aNightThatIsOnlyLookedAtGetsNoFile() throws IOException {
    assertThat(lab.found()).isEmpty();
    assertThat(lab.share.toFile().list()).containsExactly("night.edf");
    assertThat(filesIn(lab.spares, "")).isEmpty();
  }

  @Test
  void editsLieBesideTheRecordingWithOneBackup() {
    lab.save(after(1));
    assertThat(lab.save(after(2))).isEqualTo(new SaveState(Obstacle.NONE, lab.file, ""));
    assertThat(lab.found()).hasValue(after(2));
    assertThat(lab.backup).hasSameBinaryContentAs(lab.file);
    assertThat(lab.share.toFile().list()).hasSize(3);
  }

  @Test
  void withAReadOnlyFolderEditsAreFoundAgainAndGoHomeOnceTheyCan() throws IOException {
    lab.save(after(1));
    lab.readOnly = true;
    SaveState state = lab.save(after(2));
    assertThat(state.obstacle()).isEqualTo(Obstacle.READ_ONLY);
    assertThat(state.file()).hasParentRaw(lab.spares);
    assertThat(ScoringFile.read(lab.file)).isEqualTo(after(1));
    try (ScoringStore store = lab.open()) {
      assertThat(store.found()).hasValue(after(2));
      assertThat(store.isBehind()).isTrue();
      assertThat(store.state()).isEqualTo(state);
      lab.readOnly = false;
      store.save(after(2));
    }
    assertThat(ScoringFile.read(lab.file)).isEqualTo(after(2));
    assertThat(filesIn(lab.spares, "")).isEmpty();
  }

  @Test
  void anotherNightUnderTheSamePathDoesNotGetTheSpareEdits() {
    lab.readOnly = true;
    lab.save(after(1));
    for (List<Long> probes : List.of(List.of(9L, 9L, 9L), List.of(1L, 2L, 9L))) {
      StoredScoring other = StoredScoring.of(new Fingerprint(probes), after(3).scoring());
      for (Optional<StoredScoring> expected :
          List.of(Optional.<StoredScoring>empty(), Optional.of(other))) {
        try (ScoringStore store =
            new ScoringStore(lab.file, other.fingerprint(), lab.spares, lab, lab.patience)) {
          assertThat(store.found()).isEqualTo(expected);
          store.save(other);
        }
      }
    }
    assertThat(lab.found()).hasValue(after(1));
  }

  @Test
  void aSecondWindowOnlyShowsTheNightAndCannotTakeItFromTheFirst() {
    try (ScoringStore first = lab.open()) {
      first.save(after(1));
      for (int i = 0; i < 2; i++) {
        assertThat(lab.save(after(5))).isEqualTo(new SaveState(Obstacle.OPEN_ELSEWHERE, null, ""));
        assertThat(lab.found()).hasValue(after(1));
      }
      assertThat(first.save(after(2)).obstacle()).isEqualTo(Obstacle.NONE);
    }
    assertThat(lab.save(after(3)).obstacle()).isEqualTo(Obstacle.NONE);
  }

  @Test
  void aClosedNightIsNotWritten() {
    ScoringStore store = lab.open();
    store.close();
    assertThat(store.save(after(1)).file()).isNull();
    assertThat(lab.file).doesNotExist();
  }

  @Test
  void aFileThatSomethingElseChangedIsLeftAloneAndBothVersionsSurvive() throws IOException {
    StoredScoring theirs = edited(after(1), "theirs");
    try (ScoringStore store = lab.open()) {
      store.save(after(1));
      Files.write(lab.file, ScoringFile.encode(theirs));
      assertThat(store.save(after(3)).obstacle()).isEqualTo(Obstacle.CHANGED_ELSEWHERE);
    }
    assertConflict(theirs, after(3));
  }

  @Test
  void eventsThatAScriptChangedWithoutTheLogAreNotOverwrittenFromTheSpare() throws IOException {
    lab.save(after(1));
    lab.readOnly = true;
    lab.save(after(2));
    lab.readOnly = false;
    Files.writeString(lab.file, Files.readString(lab.file).replaceFirst("\"arousal\"", "\"rera\""));
    assertConflict(ScoringFile.read(lab.file), after(2));
  }

  @Test
  void aSpareThatTheNightsFileHasOvertakenIsDropped() throws IOException {
    lab.readOnly = true;
    lab.save(after(1));
    lab.readOnly = false;
    Files.write(lab.file, ScoringFile.encode(after(2)));
    assertThat(lab.found()).hasValue(after(2));
    lab.save(after(3));
    assertThat(filesIn(lab.spares, "")).isEmpty();
  }

  @Test
  void aDamagedFileIsKeptAsideAndTheLastGoodCopyOfferedUntilTheNextSave() throws IOException {
    lab.save(after(2));
    Files.writeString(lab.file, "{\"format\":\"rouse-sc");
    for (int opening = 0; opening < 2; opening++) {
      try (ScoringStore store = lab.open()) {
        Damage damage = store.damage().orElseThrow();
        assertThat(damage.cause())
            .isEqualTo(lab.file + ": damaged: the JSON is cut off or broken at line 1");
        assertThat(damage.lastGood()).isEqualTo(after(2));
        assertThat(store.found()).isEmpty();
      }
    }
    lab.save(after(3));
    assertThat(lab.found()).hasValue(after(3));
    assertThat(filesIn(lab.share, ".damaged-"))
        .singleElement()
        .satisfies(kept -> assertThat(kept).hasContent("{\"format\":\"rouse-sc"));
  }

  @Test
  void startingAfreshKeepsTheLastGoodCopy() throws IOException {
    lab.save(after(2));
    Files.write(lab.file, new byte[0]);
    lab.save(edited(after(0), "afresh"));
    assertThat(keptIn(lab.share, ".backup-")).containsExactly(after(2));
  }

  @Test
  void theBackupOfADeletedScoringIsKept() throws IOException {
    lab.save(after(2));
    Files.delete(lab.file);
    lab.save(edited(after(0), "afresh"));
    assertThat(keptIn(lab.share, ".backup-")).containsExactly(after(2));
  }

  @Test
  void aLastGoodCopyIsNotOfferedInPlaceOfLaterEditsInTheSpare() throws IOException {
    damageWithSpare(after(4));
    try (ScoringStore store = lab.open()) {
      assertThat(store.damage().orElseThrow().lastGood()).isNull();
      assertThat(store.found()).hasValue(after(4));
    }
  }

  @Test
  void choosingTheLastGoodCopyKeepsOtherEditsInTheSpare() throws IOException {
    StoredScoring apart = edited(after(1), "apart");
    damageWithSpare(apart);
    try (ScoringStore store = lab.open()) {
      store.save(store.damage().orElseThrow().lastGood());
    }
    assertThat(lab.found()).hasValue(after(2));
    assertThat(keptIn(lab.spares, ".replaced-")).containsExactly(apart);
  }

  @Test
  void aNewerVersionIsNeverOverwrittenWhateverItHolds() throws IOException {
    String newer = "{\"format\":\"rouse-scoring\",\"events\":[7],\"version\":3,\"log\":{}}";
    assertLeftAlone(newer, newer, Obstacle.NEWER_VERSION);
    assertLeftAlone(newer.substring(0, 56), "", Obstacle.NEWER_VERSION);
    assertLeftAlone("", newer, Obstacle.NEWER_VERSION);
  }

  @Test
  void anotherRecordingsScoringIsNeverOverwritten() throws IOException {
    String other =
        new String(
            ScoringFile.encode(
                StoredScoring.of(new Fingerprint(List.of(1L, 7L)), after(1).scoring())),
            UTF_8);
    assertLeftAlone(other, other, Obstacle.OTHER_RECORDING);
    assertLeftAlone("damaged", other, Obstacle.OTHER_RECORDING);
  }

  @Test
  void someOtherJsonFileOrAFolderNamedAsTheScoringIsLeftAlone() throws IOException {
    Path sidecar = Files.writeString(lab.share.resolve("night_eeg.json"), "{\"version\":3}");
    for (Path named : List.of(sidecar, Files.createDirectory(lab.file))) {
      try (ScoringStore store = new ScoringStore(named, NIGHT, lab.spares, lab, lab.patience)) {
        SaveState state = store.save(after(1));
        assertThat(state.obstacle()).isEqualTo(Obstacle.UNREADABLE);
        assertThat(ScoringFile.read(state.file())).isEqualTo(after(1));
      }
    }
    assertThat(sidecar).hasContent("{\"version\":3}");
  }

  @Test
  void aDurationBeyondAnyRecordingIsDamage() throws IOException {
    lab.save(after(1));
    Files.writeString(
        lab.file, Files.readString(lab.file).replace("\"duration\":5.0", "\"duration\":1e300"));
    try (ScoringStore store = lab.open()) {
      Damage damage = store.damage().orElseThrow();
      assertThat(damage.cause())
          .contains("'duration' is 1.0E300 s, far beyond any recording at line");
      assertThat(damage.lastGood()).isEqualTo(after(1));
    }
  }

  @Test
  void nightsThatAreSavedOneAfterAnotherShareTheirThreads() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    lab.beforeWrite = path -> threads.add(Thread.currentThread());
    for (int edits = 1; edits <= 40; edits++) {
      lab.save(after(edits));
    }
    assertThat(threads).hasSizeLessThan(20);
  }

  private void damageWithSpare(StoredScoring spare) throws IOException {
    lab.save(after(2));
    lab.readOnly = true;
    lab.save(spare);
    lab.readOnly = false;
    Files.writeString(lab.file, "damaged");
  }

  private void assertConflict(StoredScoring theirs, StoredScoring ours) throws IOException {
    try (ScoringStore store = lab.open()) {
      assertThat(store.found()).hasValue(theirs);
      assertThat(store.save(edited(theirs, "")).obstacle()).isEqualTo(Obstacle.NONE);
      assertThat(ScoringFile.read(store.conflict().orElseThrow())).isEqualTo(ours);
    }
  }

  private void assertLeftAlone(String content, String backup, Obstacle obstacle)
      throws IOException {
    Files.writeString(lab.file, content);
    Files.writeString(lab.backup, backup);
    assertThat(lab.save(after(1)).obstacle()).isEqualTo(obstacle);
    assertThat(lab.found()).hasValue(after(1));
    assertThat(lab.file).hasContent(content);
    assertThat(lab.backup).hasContent(backup);
  }

  private static List<StoredScoring> keptIn(Path folder, String part) throws IOException {
    List<StoredScoring> kept = new ArrayList<>();
    for (Path file : filesIn(folder, part)) {
      kept.add(ScoringFile.read(file));
    }
    return kept;
  }
}
