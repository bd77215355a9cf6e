package rouse.ui.view.heart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import rouse.figure.Axes;
import rouse.heart.RrSeries;
import rouse.heart.SyntheticEcg;
import rouse.heart.Tachograms;
import rouse.io.Decimals;
import rouse.io.events.LabelMap;
import rouse.io.store.CohortOverrules;
import rouse.io.store.ScoringFile;
import rouse.study.BeatMark;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.HeartEdits;
import rouse.study.Recording;
import rouse.study.Signal;
import rouse.ui.WindowTest;
import rouse.ui.model.Beats;
import rouse.ui.model.Origin;
import rouse.ui.model.Workspace;
import rouse.ui.view.figure.FigurePlot;

/**
 * Works the tabs on a table of beats with five arousals, in which the beat at 40.5 s is missing.
 */
class HrvTabsTest extends WindowTest {
  private Path beats;

  @Test
  void beatsAreAddedMovedAndDeletedUndoablyAndSaved() throws IOException {
    openTab("#hrv-tab-beats");
    click("#beats-next_flag");
    awaitWords("#beat-about", "RR 2000 ms, beat missed");
    click("#beats-add_before");
    awaitWords("#beat-about", "RR 1000 ms, normal");

    drag(at("#beats", 40.5, 0), at("#beats", 40.2, 0));
    awaitWords("#beat-about", "ectopic");
    keys(KeyCode.DELETE);
    until("the beat has gone", () -> series().between(40, 41).count() == 0);
    chord(KeyCode.CONTROL, KeyCode.Z);
    until("the beat is back", () -> series().between(40, 41).count() == 1);

    robot.doubleClickOn(at("#beats", 45, 0));
    awaitWords("#beat-about", "extra");
    Path file = folder.resolve("night" + ScoringFile.SUFFIX);
    until(
        "it is saved",
        () -> Files.exists(file) && ScoringFile.read(file).scoring().equals(night().scoring.get()));
    HeartEdits edits = night().scoring.get().heart();
    open(beats);
    assertThat(night().scoring.get().heart()).isEqualTo(edits);
    assertThat(edits.marks())
        .filteredOn(mark -> mark.verdict() == BeatMark.Verdict.BEAT)
        .hasSize(2);
  }

  @Test
  void theChosenLeadIsSearchedAndKept() throws IOException {
    Path file = write(Recording.of(List.of(lead("ECG1", 1000), lead("ECG2", 750))));
    open(file);
    enter("#hrv-tab-beats");
    choose("#beats-lead", "ECG2");
    until(
        "the other lead is shown",
        () -> night().beats.get() instanceof Beats.Ready ready && ready.series().beats() == 79);
    assertThat(saved(file).heart().lead()).isEqualTo("ECG2");
  }

  @Test
  void standardHrvHasTheNightItsStagesAndASelection() throws IOException {
    openTab("#hrv-tab-standard");
    click("#hrv-bands");
    fill("#bands-lf", "0.05");
    fill("#bands-top", "0.5");
    confirm("Apply");
    awaitWords("#standard-hrv", "LF from 0.05 Hz, HF from 0.15 up to 0.5 Hz");
    assertThat(words("#tachogram")).contains("Stage", "N2");
    drag(at("#tachogram", 100, 0), at("#tachogram", 250, 0));
    awaitWords("#standard-hrv", "Selection:");
    assertThat(rows("#hrv-table"))
        .contains("Missed beats | 1 | 1 | 0", "HF ends at (Hz) | 0.5 | 0.5 | 0.5");
    click("#hrv-undisturbed");
    awaitWords("#tachogram", "undisturbed sleep");
    // Each arousal takes 40 s more than its own length.
    assertThat(rows("#hrv-table").get(0)).startsWith("Duration (s) | 67");
  }

  @Test
  void anExclusionIsExplainedAndCanBeOverruledAndACurveLeadsToItsEvent() throws IOException {
    openTab("#hrv-tab-all");
    awaitWords("#all-arousals", "(n = 4)");
    assertThat(rows("#locked-events").get(0)).contains("| unknown | no |", "| duration |");
    click("0:05:50");
    click("#locked-include");
    awaitWords("#all-arousals", "(n = 5)");
    assertThat(rows("#locked-events").get(0)).contains("| yes, overruled |", "| duration |");
    assertThat(words("#all-arousals")).contains("matched control times", "cluster permutation");
    choose("#locked-view", "Effects and their tests");
    assertThat(rows("#locked-tests").get(0)).contains("RR | Against controls", "(n = 5) | -");

    choose("#locked-view", "The paper's phases (Fig. 5)");
    awaitWords("#all-arousals", "against phase 0");
    assertThat(words("#all-arousals")).contains("method is biased");
    choose("#locked-view", "The paper's tests");
    assertThat(rows("#locked-tests").get(1))
        .contains("RR | Repeated-measures ANOVA over the phases", "F(3, 12)");
    choose("#locked-view", "The paper's curves (Fig. 4)");

    click("#locked-criteria");
    fill("#criteria-baseline", "45");
    click("Apply");
    awaitWords("#form-problem", "end before the RR minimum");
    fill("#criteria-baseline", "10");
    confirm("Apply");
    awaitWords("#all-arousals", "first 10 s");

    // The dips are of 4, 8, 12, 16 and 20 %.
    robot.clickOn(at("#all-arousals", 0, -8));
    until("the traces are shown", () -> workspace.room.get() == Workspace.Room.TRACES);
    assertThat(selected().onsetSeconds()).isEqualTo(450);
  }

  @Test
  void anArousalOfACohortOpensItsNight() throws IOException {
    openTab("#hrv-tab-all");
    Files.copy(beats, folder.resolve("other.csv"));
    Files.writeString(
        folder.resolve("own.csv"),
        Files.readString(folder.resolve("events.csv")).replace("arousal", "Zz"));
    fx(
        () ->
            workspace.preferences.labelMeanings.set(
                LabelMap.EMPTY.with("", Map.of("Zz", EventType.AROUSAL))));
    Path cohort =
        Files.writeString(
            folder.resolve("cohort.csv"),
            "recording,scoring\nother.csv,events.csv\nnight.csv,own.csv\n");
    fx(() -> workspace.arousalStudy().cohort.set(Optional.of(cohort)));
    awaitWords("#all-arousals", "(n = 8)");
    click("other.csv 0:05:50");
    click("#locked-include");
    awaitWords("#all-arousals", "(n = 9)");
    assertThat(
            CohortOverrules.of(cohort)
                .about(folder.resolve("other.csv"), Event.manual(350, 359, EventType.AROUSAL, "")))
        .contains(true);
    click("#locked-go");
    until(
        "it is open",
        () ->
            workspace.night.get().filter(n -> n.origin.title().equals("other.csv")).isPresent()
                && page().contains(350));
  }

  private void openTab(String tab) throws IOException {
    double[] times =
        Tachograms.beats(
            900,
            t ->
                1000
                    - (t > 300 && t < 800
                        ? (Math.floor(t / 100) - 2) * 40 * Math.exp(-Math.pow(t % 100 - 57, 2) / 18)
                        : 0)
                    + (t > 100 ? 5 * Math.sin(t) : 0));
    beats =
        Files.writeString(
            folder.resolve("night.csv"),
            DoubleStream.of(times)
                .filter(t -> t != 40.5)
                .mapToObj(Decimals::seconds)
                .collect(Collectors.joining("\n", "time_s\n", "\n")));
    Path scoring =
        Files.writeString(
            folder.resolve("events.csv"),
"""
onset,duration,trial_type
0,930,N2
350,9,arousal
450,4,arousal
550,4,arousal
650,4,arousal
750,4,arousal
""");
    open(new Origin.File(beats, scoring));
    until("the scoring is imported", () -> scored().size() == 6);
    enter(tab);
  }

  private void enter(String tab) {
    fx(() -> workspace.room.set(Workspace.Room.HRV));
    click(tab);
    until("the beats are found", () -> night().beats.get() instanceof Beats.Ready);
  }

  private RrSeries series() {
    return ((Beats.Ready) night().beats.get()).series();
  }

  private static Channel lead(String label, double millis) {
    return new Channel(
        label,
        ChannelKind.ECG,
        "mV",
        -5,
        5,
        Signal.of(200, SyntheticEcg.samples(200, 60, Tachograms.beats(60, t -> millis))));
  }

  /** A point of a figure's first panel, once that has been drawn with the x in it. */
  private Point2D at(String figure, double x, double y) {
    FigurePlot plot =
        robot
            .from(this.<Node>await(figure))
            .lookup((Node node) -> node instanceof FigurePlot)
            .query();
    until(
        "it is drawn",
        () -> !plot.placed().isEmpty() && Math.abs(plot.placed().get(0).x().share(x) - 0.5) < 0.5);
    return ask(
        () -> {
          Axes axes = plot.placed().get(0);
          return plot.localToScreen(axes.xOf(x), Math.min(axes.bottom() - 2, axes.yWithin(y)));
        });
  }
}
