package rouse.ui.view.plot;

import java.util.function.IntBinaryOperator;
import javafx.scene.text.Text;
import rouse.figure.Sheet;
import rouse.signal.Envelope;
import rouse.ui.view.plot.Lettering.Face;

/** What a plot draws on, in JavaFX's coordinates however the display is scaled. */
public final class Surface {
  /** Which point of a text its x gives. */
  public enum Anchor {
    LEFT,
    CENTRE,
    RIGHT
  }

  private static final int DASH = 4;

  /** A projector washes out thin curves, so they grow more than the rest does. */
  private static final double BOLD_CURVE = 1.25;

  private final Raster raster;
  private final Lettering lettering;
  private final Palette palette;
  private final double scale;
  private final double curvePixels;

  Surface(Raster raster, Lettering lettering, Palette palette, double scale, boolean bold) {
    this.raster = raster;
    this.lettering = lettering;
    this.palette = palette;
    this.scale = scale;
    curvePixels = bold ? scale * BOLD_CURVE : scale;
  }

  public double width() {
    return raster.width / scale;
  }

  public double height() {
    return raster.height / scale;
  }

  /** The width of one pixel of the display. */
  public double pixel() {
    return 1 / scale;
  }

  public void clear(Ink ink) {
    fill(0, 0, width(), height(), ink, 1);
  }

  /** Never narrower or lower than a pixel. */
  public void fill(double left, double top, double right, double bottom, Ink ink, double opacity) {
    int x = px(left);
    int y = px(top);
    raster.fill(
        x, y, Math.max(x + 1, px(right)), Math.max(y + 1, px(bottom)), palette.argb(ink), opacity);
  }

  /** Repeats the row of pixels at {@code top} down to {@code bottom}. */
  public void extrude(double top, double bottom) {
    raster.repeatRow(px(top), px(bottom));
  }

  public void hatch(double left, double top, double right, double bottom, Ink ink, double opacity) {
    raster.hatch(px(left), px(top), px(right), px(bottom), palette.argb(ink), opacity);
  }

  public void across(double y, double left, double right, Ink ink) {
    fill(left, y, right, y + 1, ink, 1);
  }

  public void down(double x, double top, double bottom, Ink ink) {
    fill(x, top, x + 1, bottom, ink, 1);
  }

  /** Fills a thin rectangle with dashes along its longer side. */
  public void dashed(double left, double top, double right, double bottom, Ink ink) {
    if (right - left > bottom - top) {
      for (double x = Math.max(0, left); x < Math.min(right, width()); x += 2 * DASH) {
        fill(x, top, Math.min(right, x + DASH), bottom, ink, 1);
      }
    } else {
      for (double y = top; y < bottom; y += 2 * DASH) {
        fill(left, y, right, Math.min(bottom, y + DASH), ink, 1);
      }
    }
  }

  /** Colours each pixel of a rectangle by its column and row within it; see {@link #pixel}. */
  public void paint(
      double left, double top, double right, double bottom, IntBinaryOperator argbAt) {
    int x0 = px(left);
    int y0 = px(top);
    for (int y = Math.max(0, y0); y < Math.min(raster.height, px(bottom)); y++) {
      for (int x = Math.max(0, x0); x < Math.min(raster.width, px(right)); x++) {
        raster.pixels[y * raster.width + x] = argbAt.applyAsInt(x - x0, y - y0);
      }
    }
  }

  /** Strokes a curve that has one or three columns for each pixel of the whole width. */
  public void stroke(
      Envelope curve,
      double zeroY,
      double heightPerUnit,
      double top,
      double bottom,
      boolean pinned,
      Ink ink) {
    Raster.Placement place =
        new Raster.Placement(zeroY * scale, heightPerUnit * scale, px(top), px(bottom), pinned);
    raster.stroke(curve, place, curvePixels, palette.argb(ink));
  }

  /** A pen that draws only inside a rectangle; it takes pixels of the display. */
  public Pen pen(double left, double top, double right, double bottom) {
    return new Pen(raster, px(left), px(top), px(right), px(bottom));
  }

  public int argb(Ink ink) {
    return palette.argb(ink);
  }

  /** Writes a text, centred on y and moved to stay inside the plot, and returns its right end. */
  public double text(String words, double x, double y, Anchor anchor, Face face, Ink ink) {
    Text text = lettering.draft(words, face, palette.colour(ink));
    double length = text.getLayoutBounds().getWidth();
    double left = x - (anchor == Anchor.LEFT ? 0 : anchor == Anchor.CENTRE ? length / 2 : length);
    left = Math.max(1, Math.min(left, width() - length - 1));
    text.setX(Math.rint(left));
    text.setY(Math.rint(y));
    lettering.keep();
    return left + length;
  }

  /** Writes a text on a patch that hides what lies beneath, and returns the patch's right end. */
  public double tag(String words, double x, double y, Face face, Ink ink, Ink patch) {
    double length = measure(words, face);
    double left = Math.max(0, Math.min(x, width() - length - 8));
    fill(left, y - 8, left + length + 8, y + 8, patch, 1);
    return text(words, left + 4, y, Anchor.LEFT, face, ink) + 4;
  }

  public double measure(String words, Face face) {
    return lettering.draft(words, face, palette.colour(Ink.TEXT)).getLayoutBounds().getWidth();
  }

  /** The text, cut short with an ellipsis if it is wider than the room. */
  public String fitted(String words, Face face, double room) {
    return Sheet.shortened(words, shown -> measure(shown, face) <= room);
  }

  private int px(double coordinate) {
    return (int) Math.round(Math.max(-1e6, Math.min(1e6, coordinate * scale)));
  }
}
