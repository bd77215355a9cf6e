package rouse.ui.view.figure;

import java.util.ArrayList;
import java.util.List;
import javafx.util.Subscription;
import rouse.figure.Axes;
import rouse.figure.Figure;
import rouse.figure.FigurePainter;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Plot;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.plot.Surface.Anchor;

/** Draws a {@link Figure} in the window, over its caption. */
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
    placed = FigurePainter.draw(figure, new ScreenSheet(surface), height);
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
