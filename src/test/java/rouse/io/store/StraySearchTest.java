package rouse.io.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static rouse.io.store.Laboratory.NIGHT;
import static rouse.io.store.Laboratory.after;
import static rouse.io.store.Laboratory.edited;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.study.Fingerprint;

class StraySearchTest {
  private Laboratory lab;

  @BeforeEach
  void furnish(@TempDir Path root) throws IOException {
    lab = new Laboratory(root);
  }

  @Test
  void spareEditsAreFoundUnderAnotherPathUntilTheNightHasThem() throws IOException {
    Path file = strand();
    assertThat(straysOf(file))
        .extracting(Stray::stored, Stray::fits)
        .containsExactly(tuple(after(7), true));
    Files.write(file, ScoringFile.encode(after(7)));
    assertThat(straysOf(file)).isEmpty();
  }

  @Test
  void editsThatWentAnotherWayAreFoundButDoNotFit() throws IOException {
    Path file = strand();
    Files.write(file, ScoringFile.encode(edited(after(3), "apart")));
    assertThat(straysOf(file))
        .extracting(Stray::stored, Stray::fits)
        .containsExactly(tuple(after(7), false));
  }

  @Test
  void aDamagedSpareGivesItsBackup() throws IOException {
    Path file = strand();
    Files.writeString(straysOf(file).get(0).file(), "{");
    assertThat(straysOf(file)).extracting(Stray::stored).containsExactly(after(7));
  }

  @Test
  void spareFilesKeepTheNamesOfTheFirstRelease() {
    assumeTrue(File.separatorChar == '/');
    assertThat(SpareName.of(Path.of("/lab/night 1.rouse.json"), NIGHT))
        .isEqualTo("night_1-47e89d6661c9e7ff");
  }

  @Test
  void aRenamedOrMovedRecordingFindsItsScoringEvenAfterDetectionAhead() throws IOException {
    lab.save(after(3));
    Path renamed = Files.move(lab.share.resolve("night.edf"), lab.share.resolve("p7.EDF"));
    Path file = Files.write(lab.share.resolve("p7.rouse.json"), ScoringFile.encode(after(0)));
    assertThat(straysOf(file)).containsExactly(new Stray(lab.file, after(3), true));

    Path done = Files.createDirectory(lab.share.resolveSibling("done"));
    Files.move(renamed, done.resolve("p7.edf"));
    assertThat(straysOf(done.resolve("p7.rouse.json")))
        .containsExactly(new Stray(lab.file, after(3), true));
  }

  @Test
  void aCopyOfTheRecordingIsNotOfferedTheOriginalsScoringUnlessTheirNamesWereSwapped()
      throws IOException {
    lab.save(after(3));
    Files.createFile(lab.share.resolve("second.edf"));
    Path file = lab.share.resolve("second.rouse.json");
    assertThat(straysOf(file)).isEmpty();
    Files.write(file, ofAnotherNight());
    assertThat(straysOf(file)).extracting(Stray::file).containsExactly(lab.file);
  }

  @Test
  void otherNightsAConsensusAndRubbishAreNotOffered() throws IOException {
    Files.write(lab.share.resolve("other.rouse.json"), ofAnotherNight());
    Files.write(lab.share.resolve("old.consensus.rouse.json"), ScoringFile.encode(after(2)));
    Files.writeString(lab.share.resolve("broken.rouse.json"), "{\"recording\":");
    Files.writeString(lab.share.resolve("null.rouse.json"), "{\"recording\":null}");
    Files.createDirectory(lab.share.resolve("folder.rouse.json"));
    assertThat(straysOf(lab.file)).isEmpty();
    assertThat(straysOf(lab.share.resolve("night.consensus.rouse.json"))).hasSize(1);
  }

  @Test
  void aSecondScorerIsNotOfferedTheFirstOnesWork() throws IOException {
    Path folder = strand().getParent();
    Files.write(folder.resolve("ann.rouse.json"), ScoringFile.encode(after(2)));
    assertThat(straysOf(folder.resolve("ben.rouse.json"))).isEmpty();
  }

  /** Three edits, the folder renamed, and four more. Returns the scoring in the renamed folder. */
  private Path strand() throws IOException {
    lab.save(after(3));
    lab.readOnly = true;
    lab.save(after(7));
    lab.readOnly = false;
    return Files.move(lab.share, lab.share.resolveSibling("renamed")).resolve("night.rouse.json");
  }

  private static byte[] ofAnotherNight() {
    return ScoringFile.encode(
        StoredScoring.of(new Fingerprint(List.of(1L, 2L, 9L)), after(5).scoring()));
  }

  private List<Stray> straysOf(Path file) {
    try (ScoringStore store = new ScoringStore(file, NIGHT, lab.spares, lab, lab.patience)) {
      store.findStrays();
      return store.strays();
    }
  }
}
