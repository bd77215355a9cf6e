package rouse.ui.view.overview;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import rouse.study.ChannelKind;
import rouse.ui.model.DetectorState;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Trends;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Ink;

/**
 * The night at a glance, over the traces. Turning a page only shifts the marker: no row is drawn
 * again and nothing is laid out.
 */
public final class Overview extends Region {
  /** The heights of the window between which the rows grow. */
  private static final double SMALL_WINDOW = 768;

  private static final double LARGE_WINDOW = 1050;
  private static final double NARROWEST_MARKER = 4;

  private final Night night;
  private final Region traces;
  private final List<OverviewRow> rows;
  private final ClockRow clock;
  private final Rectangle marker = new Rectangle();

  /** Its time axis is as wide as the traces. */
  public Overview(Workspace workspace, Night night, Region traces) {
    this.night = night;
    this.traces = traces;
    clock = new ClockRow(night);
    rows =
        List.of(
            new HypnogramRow(night),
            new StageOddsRow(night),
            new SpectrogramRow(night),
            new ProbabilityRow(night),
            new EventsRow(workspace, night),
            new TrendRow(night, ChannelKind.ECG, Trends::heartRate, Ink.RED),
            new TrendRow(night, ChannelKind.SPO2, Trends::saturation, Ink.PURPLE),
            new TrendRow(night, ChannelKind.SNORE, Trends::snoring, Ink.OLIVE),
            new TrendRow(night, ChannelKind.PRESSURE, Trends::pressure, Ink.SKY),
            clock);
    setId("night-overview");
    marker.setId("overview-marker");
    marker.setManaged(false);
    marker.setMouseTransparent(true);
    getChildren().addAll(rows);
    getChildren().add(marker);
    new OverviewGestures(night, clock).install(this);
    Changes.whileShown(
        this,
        this::arrange,
        sceneProperty().flatMap(Scene::rootProperty).flatMap(Node::layoutBoundsProperty),
        traces.widthProperty(),
        night.kinds,
        night.review().map(review -> review.staging().hasStages()),
        night.detection.arousals.map(DetectorState::phase));
    Changes.whileShown(this, this::placeMarker, night.viewport.page(), night.zoom.span());
  }

  private void arrange() {
    double window = getScene() == null ? 0 : getScene().getRoot().getLayoutBounds().getHeight();
    double roominess =
        Math.max(0, Math.min(1, (window - SMALL_WINDOW) / (LARGE_WINDOW - SMALL_WINDOW)));
    double top = 0;
    for (OverviewRow row : rows) {
      double height = row.isWanted() ? snapSizeY(row.heightAt(roominess)) : 0;
      row.setVisible(height > 0);
      row.resizeRelocate(0, top, OverviewRow.LEFT + traces.getWidth(), height);
      top += height;
    }
    setMinHeight(top);
    setPrefHeight(top);
    marker.setHeight(clock.getLayoutY());
    placeMarker();
  }

  /** On whole pixels, so that a turn which does not reach the next one changes nothing. */
  private void placeMarker() {
    Page page = night.viewport.page().get();
    double start = clock.x(page.startSeconds());
    double end = clock.x(page.endSeconds());
    double left = Math.max(OverviewRow.LEFT, start);
    double right = Math.min(clock.getWidth(), end);
    double width = Math.max(NARROWEST_MARKER, Math.rint(right - left));
    double x = Math.min((left + right - width) / 2, clock.getWidth() - width);
    marker.setVisible(left < right);
    marker.setWidth(width);
    marker.setTranslateX(snapPositionX(Math.max(OverviewRow.LEFT, x)));
  }
}
