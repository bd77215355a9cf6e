package rouse.ui.view.heart;

import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.H;
import static javafx.scene.input.KeyCode.L;
import static javafx.scene.input.KeyCode.PAGE_DOWN;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import rouse.figure.Axes;
import rouse.figure.file.FigureFile;
import rouse.heart.SyntheticEcg;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.EventType;
import rouse.study.Recording;
import rouse.study.Signal;
import rouse.ui.WindowTest;
import rouse.ui.model.Workspace.Room;
import rouse.ui.view.figure.FigurePane;
import rouse.ui.view.figure.FigurePlot;

/** The two rooms of maps, worked as a user would. */
class RoomsTest extends WindowTest {
  private static final KeyCode SHORTCUT =
      System.getProperty("os.name").startsWith("Mac") ? KeyCode.META : KeyCode.CONTROL;
  private static final String CLOSE_UP = "#one-arousal";
  private static final String LABORATORY = "#laboratory";
  private static final int SECONDS = 300;
  private static final int RATE_HZ = 200;

  @Test
  void anArousalAndThenThePagesAreMappedReadOutAndExported() throws IOException {
    open(write(recording()));
    chord(SHORTCUT, SHIFT, H);
    click("Next");
    awaitWords(CLOSE_UP, "RR minimum");
    assertThat(words(CLOSE_UP))
        .contains("C4-M1 (µV)", "Beta power", "Chin (µV)", "RR interval", "LF/HF", "at 0.4 Hz");
    // The intervals swing by 50 ms at 0.25 Hz.
    assertThat(middleOf(CLOSE_UP, "HF")).isCloseTo(50 * 50 / 2.0, withinPercentage(10));

    FigurePlot plot = plotIn(CLOSE_UP);
    Axes map = ask(() -> plot.placed().get(4));
    robot.moveTo(ask(() -> plot.localToScreen(map.xOf(-25), map.yOf(0.01))));
    awaitWords(CLOSE_UP, "too slow to be resolved  ·");
    awaitWords(CLOSE_UP, "Baseline RR");
    assertThat(words(CLOSE_UP))
        .as("beats lie before the baseline")
        .doesNotContain("distorted by an edge  ·");
    assertThat(ask(() -> plot.placed().get(0).y().reversed())).as("negative up").isTrue();
    assertThat(words(CLOSE_UP)).contains("ms²/Hz  ·");

    BufferedImage picture = ImageIO.read(exported(CLOSE_UP, FigurePane.Format.PNG).toFile());
    assertThat(picture.getWidth()).isEqualTo((int) plot.getWidth());
    assertThat(picture.getRGB((int) map.xOf(15), (int) map.yOf(0.25)) >> 8 & 0xff)
        .as("the green of the colour at the peak, and far from it")
        .isGreaterThan(200 + (picture.getRGB((int) map.xOf(15), (int) map.yOf(0.45)) >> 8 & 0xff));

    fx(await("#lag-window")::requestFocus);
    keys(RIGHT);
    awaitWords(CLOSE_UP, "lag window 131");
    choose("#map-kernels", "All three kernels");
    awaitWords(CLOSE_UP, "Born-Jordan");
    List<Axes> placed = ask(plot::placed);
    assertThat(placed.stream().map(Axes::y).distinct()).as("a y axis for each row").hasSize(4);
    assertThat(placed.get(1).bottom() - placed.get(1).top()).isGreaterThan(plot.getHeight() / 3);
    FigurePane pane = await(CLOSE_UP);
    fx(
        () ->
            pane.export(
                new FigureFile(FigureFile.Format.SVG, 180, 120, 72), folder.resolve("paper.svg")));
    awaitWords(CLOSE_UP, "Exported as paper.svg");
    assertThat(folder.resolve("paper.svg")).content().contains(">Born-Jordan<");

    choose("#map-kernels", "Choi-Williams");
    choose("#map-source", "C4-M1");
    keys(PAGE_DOWN, PAGE_DOWN);
    until("the page is mapped", () -> plot.placed().get(0).x().low() == page().startSeconds());
    awaitWords(CLOSE_UP, "Map of C4-M1");
    assertThat(middleOf(CLOSE_UP, "α")).isCloseTo(20 * 20 / 2.0, withinPercentage(10));

    choose("#map-source", "RR interval");
    choose("#map-length", "5 min");
    awaitWords(CLOSE_UP, "s left out");

    keys(DIGIT2);
    assertThat(night().scoring.get().log()).as("edits made out of sight").isEmpty();
    keys(ESCAPE);
    assertThat(workspace.room.get()).isEqualTo(Room.TRACES);

    chord(SHORTCUT, SHIFT, L);
    click("Figure 3: an arousal");
    awaitWords(LABORATORY, "Recorded: RR intervals");
  }

  @Test
  void theLaboratoryNeedsNoNightAndItsPresetsGiveThePapersFigures() throws IOException {
    click("Teaching laboratory");
    awaitWords(LABORATORY, "Spectrogram");
    assertThat(words(LABORATORY)).contains("Wigner-Ville", "SPWVD", "CWD", "BJD", "Real signal");

    click("Figure 2: analytic");
    awaitWords(LABORATORY, "|z|²/2");
    assertThat(words(LABORATORY)).doesNotContain("Spectrogram");
    assertThat(middleOf(LABORATORY, "B")).isCloseTo(0.5, withinPercentage(10));
    fx(await("#knob-frequency")::requestFocus);
    keys(END);
    awaitWords(LABORATORY, "Frequency (Hz) 0.5");
    assertThat(middleOf(LABORATORY, "B")).isLessThan(0.25);

    click("Figure 3: an arousal");
    awaitWords(LABORATORY, "Synthetic: Model of an arousal");
    assertThat(words(LABORATORY)).contains("BJD, analytic", "BJD, real");
    choose("#teaching-signal", "Arousal of the open night");
    awaitWords(LABORATORY, "Open a recording");

    FigurePane pane = await(LABORATORY);
    fx(() -> pane.export(FigurePane.Format.CSV, folder.resolve("missing/plot.csv")));
    awaitWords(".banner", "plot.csv");
  }

  /** Alpha waves of 20 µV, a chin, and an ECG that is flat from 240 to 260 s. */
  private static Recording recording() {
    double[] ecg = SyntheticEcg.samples(RATE_HZ, SECONDS, SyntheticEcg.sinusBeats(SECONDS));
    Arrays.fill(ecg, 240 * RATE_HZ, 260 * RATE_HZ, 0);
    return new Recording(
        null,
        null,
        SECONDS,
        List.of(
            new Channel("C4-M1", ChannelKind.EEG, "uV", -500, 500, sine(10.5, 20)),
            new Channel("Chin", ChannelKind.CHIN, "uV", -500, 500, sine(37, 5)),
            new Channel("ECG", ChannelKind.ECG, "mV", -5, 5, Signal.of(RATE_HZ, ecg))),
        List.of(new Annotation(100, 5, EventType.AROUSAL, "Arousal")),
        List.of(),
        () -> {});
  }

  private static Signal sine(double hz, double peak) {
    return Signal.of(
        RATE_HZ,
        IntStream.range(0, SECONDS * RATE_HZ)
            .mapToDouble(i -> peak * Math.sin(2 * Math.PI * hz * i / RATE_HZ))
            .toArray());
  }

  private FigurePlot plotIn(String id) {
    Node pane = await(id);
    return robot.from(pane).lookup((Node node) -> node instanceof FigurePlot).query();
  }

  private Path exported(String id, FigurePane.Format format) {
    FigurePane pane = await(id);
    Path file = folder.resolve("plot." + format);
    fx(() -> pane.export(format, file));
    return file;
  }

  /** The middle value of a curve in the exported table, where no edge distorts it. */
  private double middleOf(String id, String series) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser table =
        format.parse(Files.newBufferedReader(exported(id, FigurePane.Format.CSV)))) {
      double[] values =
          table.stream()
              .filter(row -> row.get("series").equals(series) && row.get("note").isEmpty())
              .mapToDouble(row -> Double.parseDouble(row.get("y")))
              .toArray();
      return values[values.length / 2];
    }
  }
}
