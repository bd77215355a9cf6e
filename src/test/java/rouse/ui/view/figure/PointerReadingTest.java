package rouse.ui.view.figure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rouse.figure.Axes;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Spread;
import rouse.figure.Layer.Stroke;
import rouse.figure.Panel;
import rouse.figure.Tone;

class PointerReadingTest {
  private static final Axis TIME = Axis.of("Time (s)", 0, 10);
  private static final double[] ENDS = {0, 10};

  @Test
  void theReadOutGivesValuesAndPicksTheNearerCurve() {
    Panel panel =
        Panel.of(
            TIME,
            Axis.of("RR", 0, 100),
            new Curve("low", ENDS, new double[] {20, 20}, Tone.RED, Stroke.FAINT),
            new Curve("high", ENDS, new double[] {21, 21}, Tone.RED, Stroke.FAINT),
            new Spread("mean", ENDS, new double[] {50, 60}, new double[] {1, 2}, Tone.RED, false));
    Axes axes = Axes.of(Figure.stacked("", panel), 400, 300).get(0);
    assertThat(new PointerReading(axes, axes.xOf(8), axes.yOf(21.2)).words())
        .isEqualTo("8 s  ·  mean 60 ± 2  ·  high");
    assertThat(new PointerReading(axes, axes.xOf(8), axes.yOf(80)).curve()).isEmpty();
  }
}
