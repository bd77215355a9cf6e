package rouse.figure;

import java.util.List;
import java.util.stream.Stream;
import rouse.io.table.PlotTable.Point;

/**
 * What is drawn, read out and exported: columns of stacked panels. Panels that stand on one another
 * share an x axis if theirs are equal, and all maps share a colour scale.
 *
 * @param caption the source and the settings, so that an export explains itself; may be empty
 * @param oneLegend whether a legend over all the panels takes the place of their own
 */
public record Figure(String caption, List<List<Panel>> columns, boolean oneLegend) {
  public Figure(String caption, List<List<Panel>> columns) {
    this(caption, columns, false);
  }

  /** No plot, but the reason why. */
  public static Figure absent(String reason) {
    return new Figure(reason, List.of());
  }

  /** One column. */
  public static Figure stacked(String caption, Panel... panels) {
    return new Figure(caption, List.of(List.of(panels)));
  }

  /** One row. */
  public static Figure sideBySide(String caption, Panel... panels) {
    return new Figure(caption, Stream.of(panels).map(List::of).toList());
  }

  /** The heading that all the panels of a column have, which then stands over it once; or empty. */
  static String heading(List<Panel> column) {
    boolean shared = column.stream().map(Panel::heading).distinct().count() == 1;
    return shared && column.size() > 1 ? column.get(0).heading() : "";
  }

  public Stream<Panel> panels() {
    return columns.stream().flatMap(List::stream);
  }

  /** Every number that is drawn, after the caption and each panel's axes. */
  public Stream<Point> points() {
    return Stream.concat(Stream.of(Point.note("", caption)), panels().flatMap(Figure::pointsOf));
  }

  private static Stream<Point> pointsOf(Panel panel) {
    String name = panel.name();
    Point axes = Point.note(name, Words.get("figure.axes", panel.x().title(), panel.y().title()));
    return Stream.concat(
        Stream.of(axes), panel.layers().stream().flatMap(layer -> layer.points(name)));
  }
}
