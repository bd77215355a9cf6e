package rouse.ui.view.heart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import rouse.learn.hrv.BeatCohort;
import rouse.study.Event;
import rouse.study.Scoring;
import rouse.ui.WindowTest;
import rouse.ui.model.Origin;
import rouse.ui.model.Workspace;
import rouse.ui.view.figure.FigurePane;

class FeaturesTabTest extends WindowTest {
  private void explore() {
    fx(() -> workspace.room.set(Workspace.Room.HRV));
    click("#hrv-tab-features");
  }

  @Test
  void ranksTheNightAndThenACohortAndPlotsTheChosenFeature() throws IOException {
    Path cohort = BeatCohort.write(folder, 0);
    open(new Origin.File(folder.resolve("1.csv"), folder.resolve("events.tsv")));
    explore();
    awaitWords("#explorer", "660 rows, 64 of them in arousals. People: 1.");
    awaitWords("#pooled-distance", "Top 20 pooled");
    assertThat(rows("#ranking")).hasSize(72).anyMatch(row -> row.contains("r > 0.9 with"));
    choose("#explorer-feature", "hr_p90_bpm");
    awaitWords("#feature-histograms", "hr_p90_bpm");

    Path table = folder.resolve("bars.csv");
    FigurePane histograms = await("#feature-histograms");
    fx(() -> histograms.export(FigurePane.Format.CSV, table));
    assertThat(percents(table, ",Arousal,")).isCloseTo(100, within(1e-4));
    assertThat(percents(table, ",No arousal,")).isCloseTo(-100, within(1e-4));

    FeaturesTab tab = await("#explorer");
    fx(() -> tab.cohort.set(Optional.of(cohort)));
    awaitWords("#explorer", "2,640 rows, 256 of them in arousals. People: 4.");
    awaitWords("#ranking", "Wald β2");
    fx(() -> tab.cohort.set(Optional.of(folder.resolve("events.tsv"))));
    awaitWords("#explorer", "events.tsv: ");
  }

  @Test
  void aNightWithoutArousalsStillGivesATrackAndAnAcceptedOneGivesARanking() throws IOException {
    BeatCohort.write(folder, 0);
    Path beats = folder.resolve("1.csv");
    open(beats);
    chord(KeyCode.CONTROL, KeyCode.F5);
    choose("#detectors-chief", "hrv");
    confirm("Run");
    awaitWords("#detector-state", "hrv on");
    awaitDetector();
    explore();
    awaitWords("#explorer", "no accepted arousals");
    choose("#explorer-feature", "rr_p10_ms");
    click("#explorer-track");
    awaitWords("#feature-track", "rr_p10_ms");

    keys(KeyCode.N);
    awaitWords("#traces", "Autonomic arousal?");
    keys(KeyCode.A);
    Scoring saved = saved(folder.resolve("1.rouse.json"));
    assertThat(saved.events()).extracting(Event::label).containsExactly("autonomic arousal");
    assertThat(saved.pending())
        .isNotEmpty()
        .extracting(Event::label)
        .containsOnly("autonomic arousal");
    click("#feature-track-close");
    assertThat(robot.lookup("#feature-track").tryQuery()).isEmpty();

    explore();
    awaitWords("#pooled-distance", "pooled");
    choose("#explorer-set", "spectral");
    awaitWords("#ranking", "constant or mostly empty");
    assertThat(rows("#ranking")).hasSize(27);
  }

  private static double percents(Path table, String series) throws IOException {
    return Files.readAllLines(table).stream()
        .filter(line -> line.contains(series))
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[3]))
        .sum();
  }
}
