package rouse.ui.view.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rouse.study.Event;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Frame;
import rouse.ui.model.Lane;
import rouse.ui.model.Night;
import rouse.ui.model.Page;

/**
 * Where everything lies on the page of traces. From the top: the stages, the probability tracks,
 * then one or two panes, each a stack of rows between its events' names and its time axis.
 */
public record PageLayout(double width, List<Pane> panes) {
  static final double STAGES_BOTTOM = 22;
  static final double TRACK_BOTTOM = 60;
  static final double COMPARISON_HEIGHT = 24;
  static final double AXIS_HEIGHT = 30;

  static final double NAMES_HEIGHT = 16;
  private static final double LOWEST_ROW = 20;

  /** With few traces the rows grow on, but the waves stay near the size that a technician knows. */
  private static final double LARGEST_WAVES = 100;

  private static final double LARGEST_BREATHS = 250;
  private static final double LEAST_SHARE = 0.1;

  record Row(Lane lane, double top, double bottom) {
    double height() {
      return bottom - top;
    }

    double middle() {
      return (top + bottom) / 2;
    }

    /** How far a unit of the signal reaches down the screen. */
    double heightPerUnit() {
      double range =
          isLevel()
              ? height()
              : Math.min(
                  height(),
                  (lane.trace().kind().isBreathing() ? LARGEST_BREATHS : LARGEST_WAVES)
                      * lane.trace().height());
      return (lane.trace().negativeUp() ? 1 : -1) * range / lane.scale().unitsPerRow();
    }

    /** A level, such as SpO2, keeps to its row and fills it. */
    boolean isLevel() {
      return lane.trace().kind().isLevel();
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
    return (int)
        Math.max(
            1, (height - comparisonTop(comparisons) - 2 * AXIS_HEIGHT - NAMES_HEIGHT) / LOWEST_ROW);
  }

  /** Empty until there is a page to show. */
  static Optional<PageLayout> of(Night night, double width, double height) {
    return night
        .display
        .frame
        .get()
        .map(
            frame ->
                of(
                    frame,
                    width,
                    height,
                    night.detection.comparisons.get().size(),
                    night.display.slowPaneShare.get()));
  }

  private static PageLayout of(
      Frame frame, double width, double height, int comparisons, double slowShare) {
    double top = comparisonTop(comparisons) + NAMES_HEIGHT;
    List<Lane> fast = frame.lanes().stream().filter(l -> l.page().equals(frame.page())).toList();
    List<Lane> slow = frame.lanes().stream().filter(l -> !l.page().equals(frame.page())).toList();
    if (slow.isEmpty()) {
      return new PageLayout(width, List.of(pane(frame.page(), fast, top, height - AXIS_HEIGHT)));
    }
    double room = height - top - 2 * AXIS_HEIGHT - NAMES_HEIGHT;
    double share =
        slowShare > 0 && !fast.isEmpty()
            ? withinReason(slowShare)
            : weightOf(slow) / weightOf(frame.lanes());
    double divider = top + room * (1 - share);
    return new PageLayout(
        width,
        List.of(
            pane(frame.page(), fast, top, divider),
            pane(
                slow.get(0).page(),
                slow,
                divider + AXIS_HEIGHT + NAMES_HEIGHT,
                height - AXIS_HEIGHT)));
  }

  /** Whether y lies on the upper of two panes' time axis, by which the divider is dragged. */
  boolean isDivider(double y) {
    return panes.size() > 1 && y >= main().bottom && y < main().bottom + AXIS_HEIGHT;
  }

  /** The slow pane's share once the divider has moved down by so much. */
  double slowShareAfter(double shift) {
    Pane slow = panes.get(panes.size() - 1);
    double own = slow.bottom - slow.top;
    return withinReason((own - shift) / (own + main().bottom - main().top));
  }

  public Pane main() {
    return panes.get(0);
  }

  List<Row> rows() {
    return panes.stream().flatMap(pane -> pane.rows.stream()).toList();
  }

  Pane paneAt(double y) {
    Pane last = panes.get(panes.size() - 1);
    return y >= last.top - NAMES_HEIGHT ? last : main();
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

  private static Pane pane(Page page, List<Lane> lanes, double top, double bottom) {
    List<Row> rows = new ArrayList<>();
    double unit = (bottom - top) / weightOf(lanes);
    double y = top;
    for (Lane lane : lanes) {
      rows.add(new Row(lane, y, y + unit * lane.trace().height()));
      y += unit * lane.trace().height();
    }
    return new Pane(page, rows, top, bottom);
  }

  private static double weightOf(List<Lane> lanes) {
    return lanes.stream().mapToDouble(lane -> lane.trace().height()).sum();
  }

  private static double withinReason(double share) {
    return Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, share));
  }
}
