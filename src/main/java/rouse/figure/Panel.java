package rouse.figure;

import java.util.List;
import java.util.stream.Stream;

/**
 * One pair of axes in a {@link Figure}. The title of the y axis stands over it.
 *
 * @param heading what tells it from its like in other columns; may be empty
 * @param weight its share of the column's height
 * @param layers from the back to the front
 */
public record Panel(
    String heading, Axis x, Axis y, double weight, boolean square, List<Layer> layers) {
  public static Panel of(Axis x, Axis y, Layer... layers) {
    return new Panel("", x, y, 1, false, List.of(layers));
  }

  public Panel with(List<? extends Layer> more) {
    return new Panel(
        heading, x, y, weight, square, Stream.concat(layers.stream(), more.stream()).toList());
  }

  public Panel with(Layer... more) {
    return with(List.of(more));
  }

  public Panel along(Axis other) {
    return new Panel(heading, x, other, weight, square, layers);
  }

  public Panel headed(String words) {
    return new Panel(words, x, y, weight, square, layers);
  }

  public Panel weighing(double share) {
    return new Panel(heading, x, y, share, square, layers);
  }

  /** As high as it is wide. */
  public Panel squared() {
    return new Panel(heading, x, y, weight, true, layers);
  }

  String name() {
    return heading.isEmpty() ? y.title() : heading + ": " + y.title();
  }
}
