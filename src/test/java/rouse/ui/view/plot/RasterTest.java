package rouse.ui.view.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import rouse.signal.Envelope;

/** A black pen one pixel wide on white, with values counted in pixels from the top. */
class RasterTest {
  private static final int WIDTH = 60;
  private static final int HEIGHT = 40;

  @Property(seed = "4")
  void aLevelLineSharesItsInkBetweenTheRowsThatItCovers(
      @ForAll @DoubleRange(min = 2, max = 38) double y) {
    Raster raster = stroked(new float[] {(float) y, (float) y, (float) y}, 3);
    for (int row = 0; row < HEIGHT; row++) {
      double covered = Math.max(0, 1 - Math.abs(row + 0.5 - y));
      assertThat(ink(raster, 30, row)).isCloseTo(covered, within(0.02));
    }
  }

  @Test
  void aSlopeIsUnbrokenAndShaded() {
    Raster raster = stroked(new float[] {5, 20, 35}, 3);
    Set<Double> shades = new HashSet<>();
    for (int x = 0; x < WIDTH; x++) {
      assertThat(inkInColumn(raster, x)).isBetween(1.0, 1.6);
      for (int y = 0; y < HEIGHT; y++) {
        shades.add(ink(raster, x, y));
      }
    }
    assertThat(shades).hasSizeGreaterThan(3);
  }

  @Property(seed = "5")
  void aSpikeOfOneSampleInThousandsReachesItsFullHeight(
      @ForAll @IntRange(min = 200, max = 5800) int position, @ForAll boolean fine) {
    float[] samples = new float[6001];
    Arrays.fill(samples, 30);
    samples[position] = 5;
    Raster raster = stroked(samples, fine ? 3 : 1);
    int x = position / 100;
    assertThat(ink(raster, x - 1, 5) + ink(raster, x, 5) + ink(raster, x + 1, 5))
        .isGreaterThan(0.95);
    assertThat(ink(raster, x, 3)).isZero();
  }

  @Test
  void aGapIsNotBridged() {
    float[] samples = new float[61];
    Arrays.fill(samples, 10);
    Arrays.fill(samples, 20, 40, Float.NaN);
    Raster raster = stroked(samples, 3);
    assertThat(inkInColumn(raster, 10)).isCloseTo(1, within(0.02));
    assertThat(inkInColumn(raster, 30)).isZero();
  }

  @Property(seed = "6")
  void noValueHoweverWildDrawsOutsideItsLimits(
      @ForAll @Size(min = 3, max = 40) float[] samples, @ForAll boolean pinned) {
    Raster raster = paper();
    raster.stroke(
        envelope(samples, 3), new Raster.Placement(20, -1, 10, 30, pinned), 1.5, 0xff000000);
    assertThat(Arrays.copyOfRange(raster.pixels, 0, 10 * WIDTH)).containsOnly(0xffffffff);
    assertThat(Arrays.copyOfRange(raster.pixels, 30 * WIDTH, HEIGHT * WIDTH))
        .containsOnly(0xffffffff);
  }

  private static Raster stroked(float[] samples, int columnsPerPixel) {
    Raster raster = paper();
    raster.stroke(
        envelope(samples, columnsPerPixel),
        new Raster.Placement(0, 1, 0, HEIGHT, false),
        1,
        0xff000000);
    return raster;
  }

  private static Envelope envelope(float[] samples, int columnsPerPixel) {
    int columns = WIDTH * columnsPerPixel;
    return Envelope.of(samples, 0, (samples.length - 1.0) / columns, columns);
  }

  private static Raster paper() {
    Raster raster = new Raster(WIDTH, HEIGHT);
    raster.fill(0, 0, WIDTH, HEIGHT, 0xffffffff, 1);
    return raster;
  }

  private static double inkInColumn(Raster raster, int x) {
    return IntStream.range(0, HEIGHT).mapToDouble(y -> ink(raster, x, y)).sum();
  }

  private static double ink(Raster raster, int x, int y) {
    return 1 - (raster.pixels[y * WIDTH + x] & 0xff) / 255.0;
  }
}
