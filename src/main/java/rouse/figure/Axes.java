package rouse.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A panel in its place, with its axes fitted. The four sides are those of the area inside the axes.
 *
 * @param showsX false if the panel beneath has the same x axis
 */
public record Axes(
    Panel panel,
    String title,
    Axis x,
    Axis y,
    double left,
    double top,
    double right,
    double bottom,
    boolean showsX) {
  static final double LEFT = 42;
  private static final double TITLE = 20;
  static final double HEADING = 20;
  private static final double RIGHT = 10;
  private static final double X_AXIS = 32;

  /** Lays a figure out in the top left of a plot. Panels with no room are left out. */
  public static List<Axes> of(Figure figure, double width, double height) {
    return of(figure, width, 0, height);
  }

  /** The same between two heights. */
  static List<Axes> of(Figure figure, double width, double start, double height) {
    List<Axes> all = new ArrayList<>();
    double columnWidth = width / figure.columns().size();
    for (int c = 0; c < figure.columns().size(); c++) {
      List<Panel> column = figure.columns().get(c);
      boolean headed = !Figure.heading(column).isEmpty();
      double top = start + (headed ? HEADING : 0);
      double room = height - top;
      for (int i = 0; i < column.size(); i++) {
        room -= TITLE + (showsX(column, i) ? X_AXIS : 0);
      }
      double perWeight = room / column.stream().mapToDouble(Panel::weight).sum();
      for (int i = 0; i < column.size(); i++) {
        Panel panel = column.get(i);
        double across = columnWidth - LEFT - RIGHT;
        double down = perWeight * panel.weight();
        double side = Math.min(across, down);
        double left = Math.rint(c * columnWidth + LEFT);
        if (side > 4) {
          all.add(
              new Axes(
                  panel,
                  headed ? panel.y().title() : panel.name(),
                  panel.x().fittedTo(layersSharingX(column, panel).flatMapToDouble(Layer::xExtent)),
                  panel.y().fittedTo(panel.layers().stream().flatMapToDouble(Layer::yExtent)),
                  left,
                  Math.rint(top + TITLE),
                  left + Math.rint(panel.square() ? side : across),
                  Math.rint(top + TITLE + (panel.square() ? side : down)),
                  showsX(column, i)));
        }
        top += TITLE + down + (showsX(column, i) ? X_AXIS : 0);
      }
    }
    return all;
  }

  public double xOf(double value) {
    return left + x.share(value) * (right - left);
  }

  public double yOf(double value) {
    return bottom - y.share(value) * (bottom - top);
  }

  public double xAt(double position) {
    return x.valueAt((position - left) / (right - left));
  }

  public double yAt(double position) {
    return y.valueAt((bottom - position) / (bottom - top));
  }

  /** Like {@link #xOf}, but no further than the sides. */
  double xWithin(double value) {
    return Math.max(left, Math.min(right, xOf(value)));
  }

  /** Like {@link #yOf}, but no further than the sides. */
  public double yWithin(double value) {
    return Math.max(top, Math.min(bottom, yOf(value)));
  }

  public boolean contains(double across, double down) {
    return across >= left && across <= right && down >= top && down <= bottom;
  }

  private static Stream<Layer> layersSharingX(List<Panel> column, Panel panel) {
    return column.stream().filter(p -> p.x().equals(panel.x())).flatMap(p -> p.layers().stream());
  }

  private static boolean showsX(List<Panel> column, int index) {
    return index == column.size() - 1 || !column.get(index + 1).x().equals(column.get(index).x());
  }
}
