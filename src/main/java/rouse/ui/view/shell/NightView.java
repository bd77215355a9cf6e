package rouse.ui.view.shell;

import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import rouse.ui.controller.Commands;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Preferences;
import rouse.ui.model.Viewport;
import rouse.ui.model.Workspace;
import rouse.ui.view.consensus.ScorerLanes;
import rouse.ui.view.kit.Banners;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.overview.Overview;
import rouse.ui.view.review.StatusLine;
import rouse.ui.view.traces.FeatureTrack;
import rouse.ui.view.traces.Gutter;
import rouse.ui.view.traces.TraceGestures;
import rouse.ui.view.traces.TracePlot;

/** Everything in the window that belongs to an open night. */
public final class NightView extends BorderPane {
  private static final double SIDE_SHARE = 0.22;
  private static final double NARROWEST_SIDE = 340;

  private final Night night;
  private final TracePlot traces;

  public NightView(Workspace workspace, Night night, Commands commands) {
    this.night = night;
    traces = new TracePlot(workspace, night);
    traces.setFocusTraversable(true);
    new TraceGestures(workspace, night, traces, commands).install(commands.get("event")::run);
    BorderPane page =
        new BorderPane(
            traces,
            null,
            onPaper(rowBar(), 0),
            onPaper(timeBar(), Gutter.WIDTH),
            new Gutter(workspace, night, commands.get("trace")::run));
    page.setMinSize(0, 0);
    Node timeBar = page.getBottom();
    VBox bottom = new VBox();
    page.setBottom(bottom);
    Changes.whileShown(
        this,
        () ->
            bottom
                .getChildren()
                .setAll(
                    night.heart.featureStudy.tracked.get().isPresent()
                        ? List.of(new FeatureTrack(night, traces), timeBar)
                        : List.of(timeBar)),
        night.heart.featureStudy.tracked);
    SidePanel side = new SidePanel(workspace, night, commands);
    side.prefWidthProperty()
        .bind(
            widthProperty()
                .map(
                    width ->
                        Math.rint(Math.max(NARROWEST_SIDE, width.doubleValue() * SIDE_SHARE))));

    setTop(new VBox(new NightToolBar(workspace, night, commands), new Banners(workspace.notices)));
    setCenter(page);
    setBottom(new StatusLine(workspace, night, commands));
    Preferences preferences = workspace.preferences;
    Changes.whileShown(
        this, () -> setRight(preferences.sidePanel.get() ? side : null), preferences.sidePanel);
    BorderPane above = new BorderPane();
    page.setTop(above);
    Overview overview = new Overview(workspace, night, traces);
    Changes.whileShown(
        this,
        () -> above.setTop(preferences.overview.get() ? overview : null),
        preferences.overview);
    Runnable showLanes =
        () ->
            above.setBottom(
                night
                    .adjudication
                    .get()
                    .map(work -> new ScorerLanes(workspace, night, work, traces))
                    .orElse(null));
    Changes.whileShown(this, showLanes, night.adjudication);
  }

  @Override
  public void requestFocus() {
    traces.requestFocus();
  }

  private static Node onPaper(ScrollBar bar, double indent) {
    BorderPane strip = new BorderPane(bar);
    strip.getStyleClass().add("paper");
    strip.setPadding(new Insets(0, 0, 0, indent));
    return strip;
  }

  /** Counts in pages, so that a page of 30 s stays in step with the epochs. */
  private ScrollBar timeBar() {
    Viewport viewport = night.viewport;
    ScrollBar bar = new ScrollBar();
    bar.setId("time-bar");
    bar.setBlockIncrement(1);

    boolean[] following = {false};
    Changes.follow(
        bar,
        viewport.page(),
        page -> {
          following[0] = true;
          double last = viewport.lastStartSeconds() / page.seconds();
          bar.setMax(last);
          bar.setVisibleAmount(last / (last + 1));
          bar.setDisable(last == 0);
          bar.setValue(page.startSeconds() / page.seconds());
          following[0] = false;
        });
    bar.valueProperty()
        .subscribe(
            (before, now) -> {
              Page page = viewport.page().get();
              if (!following[0]) {
                double pages =
                    bar.getMax() < 20
                        ? Math.round(now.doubleValue() * 30) / 30.0
                        : Math.rint(now.doubleValue());
                viewport.moveTo(pages * page.seconds());
              }
            });
    return bar;
  }

  /** Appears when the montage has more traces than fit. */
  private ScrollBar rowBar() {
    ScrollBar bar = new ScrollBar();
    bar.setOrientation(Orientation.VERTICAL);
    Runnable fit =
        () -> {
          int rows = night.display.screen.get().rows();
          int all = night.montage.get().traces().size();
          Controls.show(bar, rows > 0 && all > rows);
          bar.setMax(Math.max(1, all - rows));
          bar.setVisibleAmount(bar.getMax() * rows / Math.max(1, all));
          bar.setBlockIncrement(rows);
          bar.setValue(Math.min(night.display.firstRow.get(), bar.getMax()));
        };
    Changes.whileShown(bar, fit, night.display.screen, night.montage, night.display.firstRow);
    bar.valueProperty()
        .subscribe(
            (before, now) -> night.display.firstRow.set((int) Math.round(now.doubleValue())));
    return bar;
  }
}
