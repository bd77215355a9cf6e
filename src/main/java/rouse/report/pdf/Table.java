package rouse.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import rouse.Internal;
import rouse.report.pdf.Canvas.Align;

/** Rows of a caption and short figures, under a heading. */
public final class Table {
  private static final double ROW_HEIGHT = 13;
  private static final double COLUMN_WIDTH = 56;

  private record Row(List<String> cells, Style style) {}

  private final List<Row> rows = new ArrayList<>();

  public Table(List<String> heading) {
    addHeading(heading);
  }

  @Internal
  public void addHeading(List<String> heading) {
    add(heading, new Style(8, false, Style.GREY));
  }

  public void add(List<String> cells, Style style) {
    rows.add(new Row(List.copyOf(cells), style));
  }

  public double height() {
    return rows.size() * ROW_HEIGHT + 5;
  }

  void draw(Canvas canvas, double x, double top, double width) throws IOException {
    double y = top;
    for (Row row : rows) {
      y += ROW_HEIGHT;
      canvas.text(row.cells.get(0), x, y - 3.5, row.style, Align.LEFT);
      for (int column = 1; column < row.cells.size(); column++) {
        double right = x + width - (row.cells.size() - 1 - column) * COLUMN_WIDTH;
        canvas.text(row.cells.get(column), right, y - 3.5, row.style, Align.RIGHT);
      }
      canvas.line(x, y, x + width, y, 0.3, Style.RULE);
    }
  }
}
