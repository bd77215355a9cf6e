package rouse.ui.view.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.Region;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rouse.study.Event;
import rouse.teach.Exercise;
import rouse.ui.model.Frame;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Screen;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Plot;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.traces.PageLayout.Box;
import rouse.ui.view.traces.PageLayout.Pane;

/**
 * The page of traces with its events. It draws the latest frame and places everything else by that
 * frame's times, so events never stand over the traces of another page.
 */
public final class TracePlot extends Plot {
  /**
   * An event as it is being dragged.
   *
   * @param original empty for a new one
   */
  record Draft(Optional<Event> original, Event shown) {}

  final ObjectProperty<Optional<Draft>> draft = new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Optional<Ruler>> ruler = new SimpleObjectProperty<>(Optional.empty());

  private final Workspace workspace;
  private final Night night;
  private final Region cursor = new Region();
  private @Nullable Page drawn;

  public TracePlot(Workspace workspace, Night night) {
    this.workspace = workspace;
    this.night = night;
    setId("traces");
    cursor.getStyleClass().add("time-cursor");
    cursor.setManaged(false);
    cursor.setMouseTransparent(true);
    getChildren().add(cursor);
  }

  public Optional<PageLayout> sheet() {
    return PageLayout.of(night, getWidth(), getHeight());
  }

  /** The boxes of the events in view, with the draft in the place of its original. */
  List<Box> boxes(PageLayout sheet) {
    Page widest = sheet.panes().get(sheet.panes().size() - 1).page();
    List<Event> events = new ArrayList<>(night.review().get().on(widest));
    draft
        .get()
        .ifPresent(
            d -> {
              d.original().ifPresent(events::remove);
              events.add(d.shown());
            });
    return events.stream()
        .flatMap(event -> sheet.boxes(event, workspace.styleOf(event)).stream())
        .toList();
  }

  @Override
  protected Subscription watch() {
    return Subscription.combine(
        Changes.of(
            this::invalidate,
            night.display.frame,
            night.focus.selected,
            night.display.showTruth,
            night.display.slowPaneShare,
            draft,
            ruler),
        Changes.of(
            this::invalidate,
            night.review(),
            night.detection.track,
            night.detection.heldBack,
            night.display.desaturations,
            night.detection.comparisons,
            night.viewport.epochs()),
        Changes.of(this::resized, night.detection.comparisons.map(List::size)),
        Changes.of(
            this::invalidate, workspace.preferences.amplitudeGuide, workspace.preferences.labTypes),
        Changes.of(this::placeCursor, night.focus.cursor),
        Changes.of(() -> ruler.set(Optional.empty()), night.viewport.page(), workspace.ruler));
  }

  @Override
  protected void resized() {
    night.display.screen.set(
        new Screen(
            widthPixels(),
            PageLayout.rowsFitting(getHeight(), night.detection.comparisons.get().size())));
  }

  /** A page that is on its way will be drawn anyway; drawing the old one again would be waste. */
  @Override
  protected boolean isWorthDrawing() {
    return night
        .display
        .frame
        .get()
        .map(
            frame ->
                !frame.page().equals(drawn) || frame.page().equals(night.viewport.page().get()))
        .orElse(true);
  }

  @Override
  protected void draw(Surface surface) {
    sheet().ifPresentOrElse(sheet -> draw(surface, sheet), () -> surface.clear(Ink.PAPER));
    if (!night.display.frame.get().map(Frame::complete).orElse(true)) {
      surface.tag(
          Texts.get("sheet.preparing"),
          surface.width() / 2 - 100,
          surface.height() / 2,
          Face.NORMAL,
          Ink.PAPER,
          Ink.ACCENT);
    }
    placeCursor();
  }

  private void draw(Surface surface, PageLayout sheet) {
    drawn = sheet.main().page();
    List<Box> boxes = boxes(sheet);
    EventPainter events =
        new EventPainter(
            surface, workspace, night, draft.get().map(Draft::shown).or(night.focus.selected::get));
    List<LanePainter> lanes = new ArrayList<>();
    for (Pane pane : sheet.panes()) {
      drawPaper(surface, pane, sheet.main().page());
      pane.rows().forEach(row -> lanes.add(new LanePainter(surface, pane, row)));
    }
    new StripsPainter(surface, night, sheet.main().page()).draw();
    boxes.forEach(events::drawGround);
    lanes.forEach(lane -> lane.drawGround(workspace.preferences.amplitudeGuide.get()));
    lanes.forEach(lane -> lane.drawTrace(night.display.desaturations.get().values()));
    sheet
        .panes()
        .forEach(pane -> TimeAxis.drawLabels(surface, pane, night.clock, night.durationSeconds()));
    if (sheet.panes().size() > 1) {
      double grip = sheet.main().bottom() + PageLayout.AXIS_HEIGHT - 3;
      surface.fill(getWidth() / 2 - 24, grip, getWidth() / 2 + 24, grip + 3, Ink.GREY, 1);
    }
    events.drawTags(sheet, boxes);
    ruler
        .get()
        .ifPresent(
            r ->
                sheet.rows().stream()
                    .filter(row -> row.lane().row() == r.row())
                    .forEach(row -> r.draw(surface, row)));
  }

  /** The slower pane shows where in it the page lies. */
  private void drawPaper(Surface surface, Pane pane, Page main) {
    Page page = pane.page();
    double top = pane.top();
    double left = page.x(main.startSeconds(), getWidth());
    double right = page.x(Math.min(main.endSeconds(), night.durationSeconds()), getWidth());
    surface.fill(0, top - PageLayout.NAMES_HEIGHT, getWidth(), top, Ink.PAPER, 1);
    surface.fill(0, top, getWidth(), top, Ink.STRIP, 1);
    surface.fill(left, top, right, top, Ink.PAPER, 1);
    workspace.practice.get().ifPresent(practice -> shadeAround(surface, pane, practice.exercise()));
    TimeAxis.drawGrid(surface, pane);
    surface.extrude(top, pane.bottom());
    if (!page.equals(main)) {
      surface.fill(left, top, right, top + 3, Ink.ACCENT, 1);

      double line = top - PageLayout.NAMES_HEIGHT;
      surface.fill(0, line, getWidth(), line + 1, Ink.RULE, 1);
    }
  }

  private void shadeAround(Surface surface, Pane pane, Exercise exercise) {
    double from = pane.page().x(exercise.fromSeconds(), getWidth());
    double to = pane.page().x(exercise.toSeconds(), getWidth());
    if (from > 0) {
      surface.fill(0, pane.top(), from, pane.top(), Ink.RULE, 0.4);
    }
    if (to < getWidth()) {
      surface.fill(to, pane.top(), getWidth(), pane.top(), Ink.RULE, 0.4);
    }
  }

  private void placeCursor() {
    Optional<Pane> main = sheet().map(PageLayout::main);
    double seconds = night.focus.cursor.get().orElse(Double.NaN);
    cursor.setVisible(main.isPresent() && main.get().page().contains(seconds));
    if (cursor.isVisible()) {
      Pane pane = main.orElseThrow();
      cursor.resizeRelocate(
          Math.rint(pane.page().x(seconds, getWidth())),
          PageLayout.STAGES_BOTTOM,
          1,
          pane.bottom() - PageLayout.STAGES_BOTTOM);
    }
  }
}
