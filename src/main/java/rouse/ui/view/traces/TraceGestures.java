package rouse.ui.view.traces;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import rouse.study.Event;
import rouse.study.Hypnogram;
import rouse.ui.controller.Commands;
import rouse.ui.controller.Editor;
import rouse.ui.controller.Navigator;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Wheel;
import rouse.ui.view.traces.PageLayout.Box;

/** What the mouse does on the traces: select, add, move and resize events, measure, and scroll. */
public final class TraceGestures {
  private static final double EDGE_REACH = 5;

  /** Less than this is a click by an unsteady hand. */
  private static final double DRAG_DISTANCE = 4;

  private enum Grip {
    START,
    END,
    BODY
  }

  /** A drag, told of each time that the pointer reaches. */
  private interface Drag {
    void reach(double seconds);

    default void drop() {}
  }

  private final Workspace workspace;
  private final Night night;
  private final TracePlot plot;
  private final EventMenu menu;
  private final Wheel wheel = new Wheel();
  private @Nullable Drag drag;
  private double pressX;
  private double pressY;
  private boolean moved;

  /** The page as it was when its divider was pressed. */
  private Optional<PageLayout> divided = Optional.empty();

  public TraceGestures(Workspace workspace, Night night, TracePlot plot, Commands commands) {
    menu = new EventMenu(night, commands);
    this.workspace = workspace;
    this.night = night;
    this.plot = plot;
  }

  public void install(Runnable onDoubleClick) {
    plot.setOnMouseMoved(mouse -> plot.sheet().ifPresent(sheet -> hover(sheet, mouse)));
    plot.setOnMouseExited(
        mouse -> {
          night.focus.pointerRow.set(-1);
          night.detection.pointedSecond.set(-1);
          night.focus.cursor.set(OptionalDouble.empty());
        });
    plot.setOnMousePressed(mouse -> plot.sheet().ifPresent(sheet -> press(sheet, mouse)));
    plot.setOnMouseDragged(mouse -> plot.sheet().ifPresent(sheet -> dragTo(sheet, mouse)));
    plot.setOnMouseReleased(mouse -> release());
    plot.setOnMouseClicked(
        mouse -> {
          if (mouse.getClickCount() == 2 && mouse.getButton() == MouseButton.PRIMARY && !moved) {
            if (plot.sheet().filter(sheet -> sheet.isDivider(mouse.getY())).isPresent()) {
              night.display.slowPaneShare.set(0.0);
              workspace.preferences.slowPaneShare.set(0.0);
            } else {
              onDoubleClick.run();
            }
          } else if (mouse.getButton() == MouseButton.SECONDARY && !moved) {
            plot.sheet().ifPresent(sheet -> offerMenu(sheet, mouse));
          }
        });
    plot.setOnScroll(this::scroll);
  }

  private void offerMenu(PageLayout sheet, MouseEvent mouse) {
    if (sheet.rowAt(mouse.getY()).isPresent()) {
      night.focus.selected.set(boxAt(sheet, mouse).map(Box::event));
      menu.show(plot, mouse, timeAt(sheet, mouse.getX(), mouse.getY()));
    }
  }

  private void hover(PageLayout sheet, MouseEvent mouse) {
    boolean onTrack =
        mouse.getY() >= PageLayout.STAGES_BOTTOM && mouse.getY() < PageLayout.TRACK_BOTTOM;
    night.detection.pointedSecond.set(
        onTrack ? (int) timeAt(sheet, mouse.getX(), mouse.getY()) : -1);
    night.focus.pointerRow.set(sheet.rowAt(mouse.getY()).map(row -> row.lane().row()).orElse(-1));
    night.focus.cursor.set(OptionalDouble.of(timeAt(sheet, mouse.getX(), mouse.getY())));
    plot.setCursor(
        sheet.isDivider(mouse.getY())
            ? Cursor.V_RESIZE
            : workspace.ruler.get()
                ? Cursor.CROSSHAIR
                : boxAt(sheet, mouse)
                    .filter(box -> isHeld(box, sheet, mouse))
                    .map(
                        box ->
                            grip(box, mouse.getX()) == Grip.BODY
                                ? Cursor.OPEN_HAND
                                : Cursor.H_RESIZE)
                    .orElse(Cursor.DEFAULT));
  }

  private void press(PageLayout sheet, MouseEvent mouse) {
    plot.requestFocus();
    menu.hide();
    plot.ruler.set(Optional.empty());
    pressX = mouse.getX();
    pressY = mouse.getY();
    moved = false;
    drag = null;
    double seconds = timeAt(sheet, pressX, pressY);
    divided = Optional.of(sheet).filter(pressed -> pressed.isDivider(pressY));
    Optional<PageLayout.Row> row = sheet.rowAt(pressY);
    if (pressY < PageLayout.STAGES_BOTTOM) {
      int anchor =
          mouse.isShiftDown() ? night.viewport.epochs().get().anchor() : Hypnogram.epochAt(seconds);
      drag = to -> night.viewport.mark(anchor, Hypnogram.epochAt(to));
      drag.reach(seconds);
    } else if (row.isEmpty()) {
      if (divided.isEmpty()) {
        night.focus.selected.set(Optional.empty());
      }
    } else if (workspace.ruler.get()
        || mouse.isShiftDown()
        || mouse.getButton() == MouseButton.SECONDARY) {
      int index = row.get().lane().row();
      drag =
          to ->
              plot.ruler.set(
                  Optional.of(new Ruler(index, Math.min(seconds, to), Math.max(seconds, to))));
    } else if (mouse.getButton() == MouseButton.PRIMARY) {
      Optional<Box> box = mouse.isShortcutDown() ? Optional.empty() : boxAt(sheet, mouse);
      List<String> tied =
          mouse.isShortcutDown() ? List.of(row.get().lane().trace().label()) : List.of();
      night.focus.selected.set(box.map(Box::event));
      drag =
          box.filter(under -> isHeld(under, sheet, mouse)).isPresent()
              ? moving(box.get().event(), grip(box.get(), pressX), seconds)
              : adding(workspace.penOn(row.get().lane().trace().kind()), seconds, tied);
    }
  }

  private void dragTo(PageLayout sheet, MouseEvent mouse) {
    divided.ifPresent(
        pressed -> night.display.slowPaneShare.set(pressed.slowShareAfter(mouse.getY() - pressY)));
    moved |= Math.abs(mouse.getX() - pressX) >= DRAG_DISTANCE;
    if (drag != null && moved) {
      double seconds = timeAt(sheet, mouse.getX(), pressY);
      night.focus.cursor.set(OptionalDouble.of(seconds));
      drag.reach(seconds);
    }
  }

  private void release() {
    divided.ifPresent(
        pressed -> workspace.preferences.slowPaneShare.set(night.display.slowPaneShare.get()));
    divided = Optional.empty();
    if (drag != null && moved) {
      drag.drop();
    }
    drag = null;
    plot.draft.set(Optional.empty());
  }

  /** On the trace that the pen's event belongs to, a drag reaches through events that do not. */
  private boolean isHeld(Box box, PageLayout sheet, MouseEvent mouse) {
    return sheet
        .rowAt(mouse.getY())
        .map(row -> row.lane().trace())
        .map(
            trace ->
                !workspace.penOn(trace.kind()).rows().contains(trace.kind())
                    || workspace.styleOf(box.event()).rows().contains(trace.kind())
                    || box.event().channels().contains(trace.label()))
        .orElse(true);
  }

  private Drag adding(EventStyle style, double fromSeconds, List<String> channels) {
    return new Drag() {
      @Override
      public void reach(double seconds) {
        Event event =
            Event.manual(
                Math.min(fromSeconds, seconds),
                Math.max(fromSeconds, seconds),
                style.type(),
                style.label());
        plot.draft.set(
            Optional.of(new TracePlot.Draft(Optional.empty(), event.described(channels, ""))));
      }

      @Override
      public void drop() {
        draft()
            .filter(event -> event.durationSeconds() >= Editor.SHORTEST_SECONDS)
            .ifPresent(
                event -> editor().add(style, event.onsetSeconds(), event.endSeconds(), channels));
      }
    };
  }

  private Drag moving(Event event, Grip grip, double grabbedSeconds) {
    return new Drag() {
      @Override
      public void reach(double seconds) {
        plot.draft.set(
            Optional.of(
                new TracePlot.Draft(
                    Optional.of(event), shifted(event, grip, seconds - grabbedSeconds))));
      }

      /** A key pressed during the drag may have changed the event or turned the page. */
      @Override
      public void drop() {
        if (night.focus.selected.get().equals(Optional.of(event))) {
          draft().ifPresent(to -> editor().move(event, to.onsetSeconds(), to.endSeconds()));
        }
      }
    };
  }

  private Event shifted(Event event, Grip grip, double by) {
    double from = event.onsetSeconds();
    double to = event.endSeconds();
    double end = Math.max(to, night.durationSeconds());
    double whole = Math.max(Math.min(0, -from), Math.min(by, end - to));
    return switch (grip) {
      case START ->
          event.spanning(Math.min(Math.max(0, from + by), to - Editor.SHORTEST_SECONDS), to);
      case END ->
          event.spanning(from, Math.max(Math.min(end, to + by), from + Editor.SHORTEST_SECONDS));
      case BODY -> event.spanning(from + whole, to + whole);
    };
  }

  private void scroll(ScrollEvent scroll) {
    Navigator navigator = new Navigator(night);
    int notches = wheel.notches(scroll);
    if (notches != 0 && scroll.isShortcutDown()) {
      navigator.stepLength(-notches);
    } else if (notches != 0) {
      navigator.scroll(-notches);
    }
    scroll.consume();
  }

  /** The selected event's edge if the pointer is on it, else the shortest event there. */
  private Optional<Box> boxAt(PageLayout sheet, MouseEvent mouse) {
    double x = mouse.getX();
    return plot.boxes(sheet).stream()
        .filter(box -> mouse.getY() >= box.top() && mouse.getY() < box.bottom())
        .filter(box -> x >= box.left() - EDGE_REACH && x <= box.right() + EDGE_REACH)
        .min(
            Comparator.comparing(
                    (Box box) ->
                        grip(box, x) == Grip.BODY
                            || !night.focus.selected.get().equals(Optional.of(box.event())))
                .thenComparing(box -> !isHeld(box, sheet, mouse))
                .thenComparingDouble(box -> box.event().durationSeconds()));
  }

  private static Grip grip(Box box, double x) {
    double inside = Math.min(EDGE_REACH, (box.right() - box.left()) / 4);
    if (box.event().durationSeconds() == 0) {
      return Grip.BODY;
    }
    return x <= box.left() + inside ? Grip.START : x >= box.right() - inside ? Grip.END : Grip.BODY;
  }

  private double timeAt(PageLayout sheet, double x, double y) {
    Page page = sheet.paneAt(y).page();
    return Math.min(
        page.time(Math.max(0, Math.min(x, sheet.width())), sheet.width()), night.durationSeconds());
  }

  private Optional<Event> draft() {
    return plot.draft.get().map(TracePlot.Draft::shown);
  }

  private Editor editor() {
    return new Editor(workspace, night);
  }
}
