package rouse.ui.view.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.util.Subscription;
import rouse.ui.view.figure.Layer.Band;
import rouse.ui.view.figure.Layer.Colours;
import rouse.ui.view.figure.Layer.Curve;
import rouse.ui.view.figure.Layer.Span;
import rouse.ui.view.figure.Layer.Spread;
import rouse.ui.view.figure.Layer.Stroke;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Plot;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.plot.Surface.Anchor;

/** Draws a {@link Figure}: its axes, legends, layers, colour bar and caption. */
public final class FigurePlot extends Plot {
  private static final double CAPTION_LINE = 14;
  private static final double CAPTION_MARGIN = 10;

  private Figure figure = Figure.absent("");
  private List<Axes> placed = List.of();

  void show(Figure next) {
    figure = next;
    invalidate();
  }

  Figure figure() {
    return figure;
  }

  /** The panels as they were last drawn. */
  public List<Axes> placed() {
    return placed;
  }

  @Override
  protected Subscription watch() {
    return Subscription.EMPTY;
  }

  @Override
  protected void draw(Surface surface) {
    surface.clear(Ink.PAPER);
    List<String> caption = figure.columns().isEmpty() ? List.of() : wrapped(surface);
    double height = surface.height() - CAPTION_LINE * caption.size();
    for (int i = 0; i < caption.size(); i++) {
      double y = height + CAPTION_LINE * (i + 0.5);
      surface.text(caption.get(i), CAPTION_MARGIN, y, Anchor.LEFT, Face.SMALL, Ink.MUTED);
    }
    Optional<ColourScale> colours = ColourScale.of(figure);
    double width = surface.width() - (colours.isPresent() ? ColourScale.BAR_WIDTH : 0);
    placed = Axes.of(figure, width, height);
    for (int c = 0; c < figure.columns().size(); c++) {
      String heading = Figure.heading(figure.columns().get(c));
      double left = c * width / figure.columns().size() + Axes.LEFT;
      surface.text(heading, left, Axes.HEADING - 7, Anchor.LEFT, Face.STRONG, Ink.ACCENT);
    }
    for (Axes axes : placed) {
      drawAxes(surface, axes);
      drawTitle(surface, axes);
      LayerPainter painter = new LayerPainter(surface, axes);
      for (Layer layer : axes.panel().layers()) {
        if (layer instanceof Curve curve) {
          painter.curve(curve);
        } else if (layer instanceof Spread spread) {
          painter.spread(spread);
        } else if (layer instanceof Layer.Ribbon ribbon) {
          painter.ribbon(ribbon);
        } else if (layer instanceof Layer.Bars bars) {
          painter.bars(bars);
        } else if (layer instanceof Span span) {
          painter.span(span);
        } else if (layer instanceof Band band) {
          painter.band(band);
        } else if (layer instanceof Colours map) {
          colours.orElseThrow().paint(surface, axes, map);
        }
      }
    }
    placed.stream()
        .filter(axes -> axes.panel().layers().stream().anyMatch(Colours.class::isInstance))
        .findFirst()
        .ifPresent(map -> colours.orElseThrow().drawBar(surface, width, map.top(), map.bottom()));
  }

  private static void drawAxes(Surface surface, Axes axes) {
    List<Double> labelled = new ArrayList<>();
    for (double value : axes.y().ticks((axes.bottom() - axes.top()) / 22)) {
      double y = axes.yOf(value);
      surface.across(y, axes.left(), axes.right(), Ink.GRID);
      if (labelled.stream().allMatch(other -> Math.abs(y - other) >= 11)) {
        String label = axes.y().label(value);
        surface.text(label, axes.left() - 4, y, Anchor.RIGHT, Face.SMALL, Ink.MUTED);
        labelled.add(y);
      }
    }
    double widest = surface.measure(axes.x().label(axes.x().high()), Face.SMALL);
    for (double value : axes.x().ticks((axes.right() - axes.left()) / Math.max(36, widest + 20))) {
      double x = axes.xOf(value);
      surface.down(x, axes.top(), axes.bottom(), Ink.GRID);
      if (axes.showsX()) {
        surface.down(x, axes.bottom(), axes.bottom() + 4, Ink.RULE);
        String label = axes.x().label(value);
        surface.text(label, x, axes.bottom() + 11, Anchor.CENTRE, Face.SMALL, Ink.MUTED);
      }
    }
    if (axes.showsX()) {
      String title = surface.fitted(axes.x().title(), Face.SMALL, axes.right() - axes.left() + 44);
      double middle = (axes.left() + axes.right()) / 2;
      surface.text(title, middle, axes.bottom() + 24, Anchor.CENTRE, Face.SMALL, Ink.MUTED);
    }
    surface.down(axes.left() - 1, axes.top(), axes.bottom(), Ink.RULE);
    surface.across(axes.bottom(), axes.left() - 1, axes.right(), Ink.RULE);
  }

  /** The legend follows the title, as far as there is room. */
  private static void drawTitle(Surface surface, Axes axes) {
    double y = axes.top() - 9;
    String title = surface.fitted(axes.title(), Face.STRONG, axes.right() - axes.left() + 8);
    double x = surface.text(title, axes.left(), y, Anchor.LEFT, Face.STRONG, Ink.TEXT);
    for (Map.Entry<String, Ink> entry : legend(axes.panel()).entrySet()) {
      if (x + 21 + surface.measure(entry.getKey(), Face.SMALL) <= axes.right() + 8) {
        surface.fill(x + 9, y - 1, x + 18, y + 2, entry.getValue(), 1);
        x = surface.text(entry.getKey(), x + 21, y, Anchor.LEFT, Face.SMALL, entry.getValue());
      }
    }
  }

  private static Map<String, Ink> legend(Panel panel) {
    Map<String, Ink> inks = new LinkedHashMap<>();
    for (Layer layer : panel.layers()) {
      if (layer instanceof Curve curve && curve.stroke() != Stroke.FAINT) {
        inks.put(curve.name(), curve.ink());
      } else if (layer instanceof Spread spread) {
        inks.put(spread.name(), spread.ink());
      } else if (layer instanceof Layer.Bars bars) {
        inks.put(bars.name(), bars.ink());
      } else if (layer instanceof Span span && span.marking() != Layer.Marking.HATCHED) {
        inks.put(span.name(), span.ink());
      }
    }
    inks.remove("");
    return inks;
  }

  private List<String> wrapped(Surface surface) {
    List<String> lines = new ArrayList<>();
    String caption = figure.caption();
    // Measuring word by word would cost more than the rest of the drawing.
    double perLetter = 1.04 * surface.measure(caption, Face.SMALL) / Math.max(1, caption.length());
    int letters = (int) Math.max(20, (surface.width() - 2 * CAPTION_MARGIN) / perLetter);
    while (!caption.isEmpty()) {
      int end = caption.length() <= letters ? -1 : caption.lastIndexOf(' ', letters);
      lines.add(end < 0 ? caption : caption.substring(0, end));
      caption = end < 0 ? "" : caption.substring(end + 1);
    }
    return lines;
  }
}
