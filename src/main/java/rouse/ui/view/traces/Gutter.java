package rouse.ui.view.traces;

import java.util.List;
import java.util.Optional;
import javafx.util.Subscription;
import rouse.figure.Axis;
import rouse.study.ChannelKind;
import rouse.study.montage.Filters;
import rouse.study.montage.Scale;
import rouse.study.montage.Trace;
import rouse.ui.model.Comparison;
import rouse.ui.model.DetectorState;
import rouse.ui.model.Hue;
import rouse.ui.model.Lane;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Plot;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.plot.Surface.Anchor;

/** The labels, scale bars and filters to the left of the traces. */
public final class Gutter extends Plot {
  public static final double WIDTH = 150;

  private static final double BAR_X = WIDTH - 8;

  /** All that a row shows, so that turning a page need not redraw it. */
  private record Caption(int row, Trace trace, Scale scale, double seconds) {}

  private final Night night;

  public Gutter(Workspace workspace, Night night, Runnable editTrace) {
    this.night = night;
    setId("gutter");
    setMinWidth(WIDTH);
    setPrefWidth(WIDTH);
    new GutterGestures(workspace, night, this).install(editTrace);
  }

  @Override
  protected Subscription watch() {
    return Changes.of(
        this::invalidate,
        night.display.frame.map(ignored -> captions()),
        night.focus.selectedRow,
        night.display.slowPaneShare,
        night.detection.comparisons.map(ignored -> comparedNames()),
        night.detection.arousals.map(DetectorState::detector));
  }

  @Override
  protected void draw(Surface surface) {
    surface.clear(Ink.STRIP);
    caption(surface, "gutter.stage", PageLayout.STAGES_BOTTOM / 2 - 1, Ink.MUTED);
    caption(surface, "gutter.probability", PageLayout.STAGES_BOTTOM + 11, Ink.MUTED);
    name(surface, night.detection.arousals.get().detector(), PageLayout.TRACK_BOTTOM - 12);
    List<String> compared = comparedNames();
    for (int i = 0; i < compared.size(); i++) {
      name(
          surface, compared.get(i), PageLayout.comparisonTop(i) + PageLayout.COMPARISON_HEIGHT / 2);
      surface.across(PageLayout.comparisonTop(i + 1) - 1, 0, WIDTH, Ink.RULE);
    }
    surface.across(PageLayout.STAGES_BOTTOM - 1, 0, WIDTH, Ink.RULE);
    surface.across(PageLayout.TRACK_BOTTOM - 1, 0, WIDTH, Ink.RULE);
    for (PageLayout.Pane pane : sheet().map(PageLayout::panes).orElse(List.of())) {
      pane.rows().forEach(row -> drawRow(surface, row));
      surface.across(pane.bottom(), 0, WIDTH, Ink.RULE);
      boolean slow = !pane.equals(sheet().orElseThrow().main());
      surface.text(
          Texts.length(pane.page().seconds()) + (slow ? " ▾" : ""),
          8,
          pane.bottom() + 15,
          Anchor.LEFT,
          Face.NORMAL,
          slow ? Ink.ACCENT : Ink.MUTED);
      surface.text(
          Texts.get(night.clock.isKnown() ? "gutter.clock" : "gutter.elapsed"),
          BAR_X,
          pane.bottom() + 9,
          Anchor.RIGHT,
          Face.SMALL,
          Ink.TEXT);
      if (night.clock.isKnown()) {
        surface.text(
            Texts.get("gutter.elapsed"),
            BAR_X,
            pane.bottom() + 22,
            Anchor.RIGHT,
            Face.SMALL,
            Ink.MUTED);
      }
    }
    surface.down(WIDTH - 1, 0, surface.height(), Ink.RULE);
  }

  private void drawRow(Surface surface, PageLayout.Row row) {
    Lane lane = row.lane();
    if (lane.row() == night.focus.selectedRow.get()) {
      surface.fill(0, row.top(), WIDTH, row.bottom(), Ink.ACCENT, 0.15);
      surface.fill(0, row.top(), 3, row.bottom(), Ink.ACCENT, 1);
    }
    double bar = Axis.roundBelow(0.8 * lane.scale().unitsPerRow());
    double half = Math.abs(bar * row.heightPerUnit()) / 2;
    String size = Texts.quantity(bar, lane.unit());
    if (lane.trace().kind() == ChannelKind.SPO2) {
      Scale scale = lane.scale();
      half = row.height() / 2 - 1;
      size =
          Texts.number(scale.centre() - scale.unitsPerRow() / 2)
              + "–"
              + Texts.number(scale.centre() + scale.unitsPerRow() / 2);
    }
    surface.down(BAR_X, row.middle() - half, row.middle() + half, Ink.TEXT);
    surface.across(row.middle() - half, BAR_X - 2, BAR_X + 3, Ink.TEXT);
    surface.across(row.middle() + half, BAR_X - 2, BAR_X + 3, Ink.TEXT);

    boolean twoLines = row.height() >= 28;
    double lower = twoLines ? row.middle() + 7 : row.middle();
    size = surface.fitted(size, Face.SMALL, 62);
    // In a low row the name comes first: it is set smaller, and then the scale loses its unit.
    String name = lane.trace().label();
    double room = BAR_X - 17 - surface.measure(size, Face.SMALL);
    Face face = twoLines || surface.measure(name, Face.STRONG) <= room ? Face.STRONG : Face.SMALL;
    if (!twoLines && surface.measure(name, face) > room) {
      size = size.split(" ", 2)[0];
    }
    double sizeLeft = BAR_X - 9 - surface.measure(size, Face.SMALL);
    surface.text(size, BAR_X - 5, lower, Anchor.RIGHT, Face.SMALL, Ink.MUTED);
    String label = surface.fitted(name, face, (twoLines ? BAR_X - 18 : sizeLeft) - 8);
    surface.text(
        label,
        8,
        twoLines ? row.middle() - 6 : lower,
        Anchor.LEFT,
        face,
        Ink.of(Hue.of(lane.trace())));
    if (twoLines) {
      surface.text(
          surface.fitted(passBand(lane), Face.SMALL, sizeLeft - 8),
          8,
          lower,
          Anchor.LEFT,
          Face.SMALL,
          Ink.MUTED);
      surface.text(
          lane.trace().negativeUp() ? "−" : "+",
          BAR_X - 5,
          row.middle() - 6,
          Anchor.RIGHT,
          Face.SMALL,
          Ink.MUTED);
    }
  }

  /** The filters that act at this trace's rate. */
  private static String passBand(Lane lane) {
    Filters filters = lane.trace().filters();
    double nyquist = lane.rateHz() / 2;
    double high = filters.highPassHz() < nyquist ? filters.highPassHz() : 0;
    double low = filters.lowPassHz() > 0 ? Math.min(filters.lowPassHz(), nyquist) : nyquist;
    return high == 0 && low == nyquist
        ? ""
        : Texts.get("gutter.band", Texts.number(high), Texts.number(low));
  }

  private static void caption(Surface surface, String key, double y, Ink ink) {
    surface.text(Texts.get(key), 8, y, Anchor.LEFT, Face.NORMAL, ink);
  }

  private static void name(Surface surface, String detector, double y) {
    surface.text(
        surface.fitted(detector, Face.SMALL, WIDTH - 16), 8, y, Anchor.LEFT, Face.SMALL, Ink.MUTED);
  }

  private List<String> comparedNames() {
    return night.detection.comparisons.get().stream().map(Comparison::detector).toList();
  }

  private List<Caption> captions() {
    return night.display.frame.get().stream()
        .flatMap(frame -> frame.lanes().stream())
        .map(lane -> new Caption(lane.row(), lane.trace(), lane.scale(), lane.page().seconds()))
        .toList();
  }

  Optional<PageLayout> sheet() {
    return PageLayout.of(night, WIDTH, getHeight());
  }
}
