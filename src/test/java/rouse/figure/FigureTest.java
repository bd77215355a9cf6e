package rouse.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Stroke;
import rouse.io.table.PlotTable;

/** The parts of a figure that need no window. */
class FigureTest {
  private static final Axis TIME = Axis.of("Time (s)", 0, 10);
  private static final double[] ENDS = {0, 10};

  @Property(tries = 500, seed = "8")
  void aFittedAxisHoldsItsValuesAndGivesAScale(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int count,
      @ForAll @IntRange(min = -8, max = 8) int exponent,
      @ForAll @IntRange(min = 1, max = 30) int room,
      @ForAll boolean logarithmic) {
    double[] values =
        new Random(seed).doubles(count, 0.01, 1).map(v -> v * Math.pow(10, exponent)).toArray();
    Axis loose = logarithmic ? Axis.fitted("").inDecades() : Axis.fitted("");
    Axis axis = loose.fittedTo(Arrays.stream(values));
    for (double value : values) {
      assertThat(axis.share(value)).isBetween(0.0, 1.0);
      assertThat(axis.valueAt(axis.share(value))).isCloseTo(value, within(1e-9 * value));
    }
    assertThat(axis.ticks(room))
        .hasSizeBetween(2, room + 6)
        .allSatisfy(tick -> assertThat(axis.share(tick)).isBetween(-1e-6, 1 + 1e-6));
    assertThat(axis.ticks(room).stream().map(axis::label)).doesNotHaveDuplicates();
  }

  @Test
  void anAxisWithNothingToShowStillHasALength() {
    for (Axis loose : List.of(Axis.fitted(""), Axis.fitted("").inDecades())) {
      Axis axis = loose.fittedTo(DoubleStream.of(0, Double.NaN));
      assertThat(axis.high()).isFinite().isGreaterThan(axis.low());
    }
  }

  @Test
  void onlyTheLowestOfPanelsOnOneAxisShowsIt() {
    Panel panel = Panel.of(TIME, Axis.fitted("y"));
    Figure figure = Figure.stacked("", panel, panel, Panel.of(Axis.fitted("x"), Axis.fitted("y")));
    assertThat(Axes.of(figure, 400, 600)).map(Axes::showsX).containsExactly(false, true, true);
    assertThat(Axes.of(figure, 400, 60)).as("with no room").isEmpty();
  }

  @Test
  void anUpsideDownAxisHasItsLowEndOnTop() {
    Axes axes =
        Axes.of(Figure.stacked("", Panel.of(TIME, Axis.of("EEG", -50, 50).upsideDown())), 400, 300)
            .get(0);

    assertThat(axes.yOf(-50)).isEqualTo(axes.top());
    assertThat(axes.yAt(axes.bottom())).isEqualTo(50);
  }

  @Test
  void theTableHoldsEveryPointAndKeepsALabelFromRunning(@TempDir Path folder) throws IOException {
    Curve curve = new Curve("", ENDS, new double[] {-1.5, Double.NaN}, Tone.RED, Stroke.LINE);
    Figure figure =
        Figure.stacked("HF ends at 0.4 Hz.", Panel.of(TIME, Axis.fitted("=1,2"), curve));
    PlotTable.write(folder.resolve("plot.csv"), figure.points());
    assertThat(Files.readAllLines(folder.resolve("plot.csv")))
        .containsExactly(
            "panel,series,x,y,z,error,note",
            "\"\",,,,,,HF ends at 0.4 Hz.",
            "\"'=1,2\",,,,,,\"x: Time (s); y: =1,2\"",
            "\"'=1,2\",,0,-1.5,,,",
            "\"'=1,2\",,10,,,,");
  }
}
