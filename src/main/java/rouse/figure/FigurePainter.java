package rouse.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rouse.figure.Layer.Colours;
import rouse.figure.Sheet.TextStyle;

/** Draws a {@link Figure} but for its caption: the axes, legends, layers and colour bar. */
public final class FigurePainter {
  private final Sheet sheet;

  private FigurePainter(Sheet sheet) {
    this.sheet = sheet;
  }

  /**
   * Draws down to a height, on a sheet that has been cleared, and returns the panels that had room.
   */
  public static List<Axes> draw(Figure figure, Sheet sheet, double height) {
    Optional<ColourScale> colours = ColourScale.of(figure);
    double width = sheet.width() - (colours.isPresent() ? ColourScale.BAR_WIDTH : 0);
    double top = figure.oneLegend() ? new Legend(figure.panels()).drawOnTop(sheet) : 0;
    for (int c = 0; c < figure.columns().size(); c++) {
      double left = c * width / figure.columns().size() + Axes.LEFT;
      sheet.text(
          Figure.heading(figure.columns().get(c)),
          left,
          top + Axes.HEADING - 7,
          0,
          TextStyle.STRONG,
          Tone.ACCENT);
    }
    FigurePainter painter = new FigurePainter(sheet);
    List<Axes> placed = Axes.of(figure, width, top, height);
    for (Axes axes : placed) {
      painter.drawAxes(axes);
      painter.drawTitle(axes, !figure.oneLegend());
      LayerPainter layers = new LayerPainter(sheet, axes);
      for (Layer layer : axes.panel().layers()) {
        if (layer instanceof Colours map) {
          colours.orElseThrow().paint(sheet, axes, map);
        } else {
          layers.draw(layer);
        }
      }
    }
    placed.stream()
        .filter(axes -> axes.panel().layers().stream().anyMatch(Colours.class::isInstance))
        .findFirst()
        .ifPresent(map -> colours.orElseThrow().drawBar(sheet, width, map.top(), map.bottom()));
    return placed;
  }

  private void drawAxes(Axes axes) {
    List<Double> labelled = new ArrayList<>();
    for (double value : axes.y().ticks((axes.bottom() - axes.top()) / 22)) {
      double y = axes.yOf(value);
      sheet.fill(axes.left(), y, axes.right(), y + 1, Tone.GRID, 1);
      if (labelled.stream().allMatch(other -> Math.abs(y - other) >= 11)) {
        sheet.text(axes.y().label(value), axes.left() - 4, y, 1, TextStyle.SMALL, Tone.MUTED);
        labelled.add(y);
      }
    }
    double widest = sheet.measure(axes.x().label(axes.x().high()), TextStyle.SMALL);
    for (double value : axes.x().ticks((axes.right() - axes.left()) / Math.max(36, widest + 20))) {
      double x = axes.xOf(value);
      sheet.fill(x, axes.top(), x + 1, axes.bottom(), Tone.GRID, 1);
      if (axes.showsX()) {
        sheet.fill(x, axes.bottom(), x + 1, axes.bottom() + 4, Tone.RULE, 1);
        sheet.text(axes.x().label(value), x, axes.bottom() + 11, 0.5, TextStyle.SMALL, Tone.MUTED);
      }
    }
    if (axes.showsX()) {
      String title = fitted(axes.x().title(), TextStyle.SMALL, axes.right() - axes.left() + 44);
      sheet.text(
          title,
          (axes.left() + axes.right()) / 2,
          axes.bottom() + 24,
          0.5,
          TextStyle.SMALL,
          Tone.MUTED);
    }
    sheet.fill(axes.left() - 1, axes.top(), axes.left(), axes.bottom(), Tone.RULE, 1);
    sheet.fill(axes.left() - 1, axes.bottom(), axes.right(), axes.bottom() + 1, Tone.RULE, 1);
  }

  private void drawTitle(Axes axes, boolean withLegend) {
    double y = axes.top() - 9;
    String title = fitted(axes.title(), TextStyle.STRONG, axes.right() - axes.left() + 8);
    double x = sheet.text(title, axes.left(), y, 0, TextStyle.STRONG, Tone.TEXT);
    if (withLegend) {
      new Legend(Stream.of(axes.panel())).drawInRow(sheet, x, axes.right() + 8, y);
    }
  }

  private String fitted(String words, TextStyle type, double room) {
    return Sheet.shortened(words, shown -> sheet.measure(shown, type) <= room);
  }
}
