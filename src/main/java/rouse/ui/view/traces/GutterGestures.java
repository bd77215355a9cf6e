package rouse.ui.view.traces;

import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import rouse.ui.controller.Mounter;
import rouse.ui.model.Night;
import rouse.ui.model.Preferences;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Wheel;

/** What the mouse does on the traces' labels: select, magnify and resize rows, and set the pane. */
final class GutterGestures {
  private static final double BORDER_REACH = 3;

  private final Workspace workspace;
  private final Night night;
  private final Gutter gutter;
  private final Wheel wheel = new Wheel();

  /** The row whose lower border is held, as it was when that was pressed. */
  private Optional<PageLayout.Row> resized = Optional.empty();

  GutterGestures(Workspace workspace, Night night, Gutter gutter) {
    this.workspace = workspace;
    this.night = night;
    this.gutter = gutter;
  }

  void install(Runnable editTrace) {
    gutter.setOnMouseMoved(
        mouse ->
            gutter.setCursor(
                rowEndingAt(mouse.getY()).isPresent()
                    ? Cursor.V_RESIZE
                    : isOnSlowLength(mouse.getY()) ? Cursor.HAND : Cursor.DEFAULT));
    gutter.setOnMousePressed(
        mouse -> {
          resized = rowEndingAt(mouse.getY());
          night.focus.selectedRow.set(
              resized.map(row -> row.lane().row()).orElse(rowAt(mouse.getY())));
        });
    gutter.setOnMouseDragged(mouse -> resized.ifPresent(row -> resize(row, mouse.getY())));
    gutter.setOnMouseClicked(
        mouse -> {
          if (mouse.isStillSincePress() && isOnSlowLength(mouse.getY())) {
            offerLengths(mouse);
          } else if (mouse.getClickCount() == 2 || mouse.getButton() == MouseButton.SECONDARY) {
            editTrace.run();
          }
        });
    gutter.setOnScroll(
        scroll -> {
          int notches = wheel.notches(scroll);
          if (notches != 0 && rowAt(scroll.getY()) >= 0) {
            night.focus.selectedRow.set(rowAt(scroll.getY()));
            new Mounter(workspace, night).magnify(notches > 0, scroll.isShiftDown());
          }
        });
  }

  private void resize(PageLayout.Row row, double y) {
    double height = row.lane().trace().height() * (y - row.top()) / row.height();
    new Mounter(workspace, night).resize(row.lane().row(), Math.round(height * 10) / 10.0);
  }

  private void offerLengths(MouseEvent click) {
    ContextMenu menu = new ContextMenu();
    for (double seconds : Preferences.SLOW_PANE_SECONDS) {
      if (seconds > night.viewport.page().get().seconds()) {
        MenuItem item = new MenuItem(Texts.length(seconds));
        item.setOnAction(action -> workspace.preferences.breathingSeconds.set(seconds));
        menu.getItems().add(item);
      }
    }
    menu.show(gutter.getScene().getWindow(), click.getScreenX(), click.getScreenY());
  }

  private boolean isOnSlowLength(double y) {
    return gutter
        .sheet()
        .filter(
            sheet -> sheet.panes().size() > 1 && y > sheet.panes().get(1).bottom() + BORDER_REACH)
        .isPresent();
  }

  private Optional<PageLayout.Row> rowEndingAt(double y) {
    return gutter.sheet().stream()
        .flatMap(sheet -> sheet.rows().stream())
        .filter(row -> Math.abs(row.bottom() - y) <= BORDER_REACH && isMounted(row))
        .findFirst();
  }

  private int rowAt(double y) {
    return gutter
        .sheet()
        .flatMap(sheet -> sheet.rowAt(y))
        .filter(this::isMounted)
        .map(row -> row.lane().row())
        .orElse(-1);
  }

  /** The page on screen may still be that of a longer montage. */
  private boolean isMounted(PageLayout.Row row) {
    return row.lane().row() < night.montage.get().traces().size();
  }
}
