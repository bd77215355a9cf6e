package rouse.ui.view.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rouse.study.Event;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Frame;
import rouse.ui.model.Lane;
import rouse.ui.model.Page;

/**
 * Where everything lies on the page of traces. From the top: the stages, the probability tracks,
 * then one or two panes, each a stack of rows over its time axis.
 */
public record PageLayout(double width, List<Pane> panes) {
  static final double STAGES_BOTTOM = 22;
  static final double TRACK_BOTTOM = 60;
  static final double COMPARISON_HEIGHT = 24;
  static final double AXIS_HEIGHT = 30;

  private static final double LOWEST_ROW = 20;

  record Row(Lane lane, double top, double bottom) {
    double height() {
      return bottom - top;
    }

    double middle() {
      return (top + bottom) / 2;
    }

    /** How far a unit of the signal reaches down the screen. */
    double heightPerUnit() {
      return (lane.trace().negativeUp() ? 1 : -1) * height() / lane.scale().unitsPerRow();
    }

    double y(double value) {
      return middle() + (value - lane.scale().centre()) * heightPerUnit();
    }
  }

  public record Pane(Page page, List<Row> rows, double top, double bottom) {}

  /** The rectangle of an event. */
  record Box(Event event, Page page, double left, double top, double right, double bottom) {}

  /** Where the track of a compared detector starts; past the last, where the traces do. */
  static double comparisonTop(int index) {
    return TRACK_BOTTOM + index * COMPARISON_HEIGHT;
  }

  static int rowsFitting(double height, int comparisons) {
    return (int) Math.max(1, (height - comparisonTop(comparisons) - 2 * AXIS_HEIGHT) / LOWEST_ROW);
  }

  static PageLayout of(Frame frame, double width, double height, int comparisons) {
    double top = comparisonTop(comparisons);
    List<Lane> fast = frame.lanes().stream().filter(l -> l.page().equals(frame.page())).toList();
    List<Lane> slow = frame.lanes().stream().filter(l -> !l.page().equals(frame.page())).toList();
    double room = height - top - AXIS_HEIGHT * (slow.isEmpty() ? 1 : 2);
    double rowHeight = room / Math.max(1, frame.lanes().size());
    Pane main = pane(frame.page(), fast, top, rowHeight, frame.lanes().isEmpty() ? 1 : fast.size());
    return new PageLayout(
        width,
        slow.isEmpty()
            ? List.of(main)
            : List.of(
                main,
                pane(slow.get(0).page(), slow, main.bottom + AXIS_HEIGHT, rowHeight, slow.size())));
  }

  public Pane main() {
    return panes.get(0);
  }

  List<Row> rows() {
    return panes.stream().flatMap(pane -> pane.rows.stream()).toList();
  }

  Pane paneAt(double y) {
    Pane last = panes.get(panes.size() - 1);
    return y >= last.top ? last : main();
  }

  Optional<Row> rowAt(double y) {
    return rows().stream().filter(row -> y >= row.top && y < row.bottom).findFirst();
  }

  /** A box for each run of the event's own rows; if none of those is shown, for each whole pane. */
  List<Box> boxes(Event event, EventStyle style) {
    List<Row> tied =
        rows().stream().filter(row -> event.channels().contains(row.lane.trace().label())).toList();
    List<Row> own =
        !tied.isEmpty()
            ? tied
            : rows().stream()
                .filter(row -> style.rows().contains(row.lane.trace().kind()))
                .toList();
    List<Box> boxes = new ArrayList<>();
    for (Pane pane : panes) {
      Page page = pane.page;
      if (!event.overlaps(page.startSeconds(), page.endSeconds())) {
        continue;
      }
      double left = page.x(event.onsetSeconds(), width);
      double right = page.x(event.endSeconds(), width);
      Box run = null;
      for (Row row : pane.rows) {
        if (own.isEmpty() || own.contains(row)) {
          if (run != null) {
            boxes.remove(boxes.size() - 1);
          }
          run = new Box(event, page, left, run == null ? row.top : run.top, right, row.bottom);
          boxes.add(run);
        } else {
          run = null;
        }
      }
    }
    return boxes;
  }

  private static Pane pane(Page page, List<Lane> lanes, double top, double rowHeight, int slots) {
    List<Row> rows = new ArrayList<>();
    for (Lane lane : lanes) {
      rows.add(new Row(lane, top + rows.size() * rowHeight, top + (rows.size() + 1) * rowHeight));
    }
    return new Pane(page, rows, top, top + slots * rowHeight);
  }
}
