package rouse.figure;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Marking;
import rouse.figure.Layer.Span;
import rouse.figure.Layer.Spread;
import rouse.figure.Layer.Stroke;
import rouse.figure.Sheet.TextStyle;

/** The names of layers, each after a sample of its line. */
final class Legend {
  private static final double SAMPLE = 21;
  private static final double ROW = 15;

  private record Entry(String name, Tone tone, boolean dashed) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  Legend(Stream<Panel> panels) {
    panels.flatMap(panel -> panel.layers().stream()).forEach(this::add);
    entries.remove("");
  }

  /** Draws as many entries as there is room for between two places. */
  void drawInRow(Sheet sheet, double left, double right, double y) {
    double x = left;
    for (Entry entry : entries.values()) {
      x = x + width(sheet, entry) <= right ? draw(sheet, entry, x, y) : x;
    }
  }

  /** Draws them all across the top, and returns the height that took. */
  double drawOnTop(Sheet sheet) {
    double start = Axes.LEFT - 9;
    double x = start;
    double y = ROW / 2 + 3;
    for (Entry entry : entries.values()) {
      if (x > start && x + width(sheet, entry) > sheet.width()) {
        x = start;
        y += ROW;
      }
      x = draw(sheet, entry, x, y);
    }
    return y + ROW / 2;
  }

  private void add(Layer layer) {
    if (layer instanceof Curve curve && curve.stroke() != Stroke.FAINT) {
      put(curve, curve.tone(), curve.stroke() == Stroke.DASHED);
    } else if (layer instanceof Spread spread) {
      put(spread, spread.tone(), false);
    } else if (layer instanceof Layer.Bars bars) {
      put(bars, bars.tone(), false);
    } else if (layer instanceof Span span && span.marking() != Marking.HATCHED) {
      put(span, span.tone(), false);
    }
  }

  private void put(Layer layer, Tone tone, boolean dashed) {
    // White shows on a map, but not on the paper above it.
    entries.put(
        layer.name(), new Entry(layer.name(), tone == Tone.ON_MAP ? Tone.MUTED : tone, dashed));
  }

  private static double width(Sheet sheet, Entry entry) {
    return SAMPLE + sheet.measure(entry.name, TextStyle.SMALL);
  }

  private static double draw(Sheet sheet, Entry entry, double x, double y) {
    if (entry.dashed) {
      sheet.fill(x + 8, y, x + 12, y + 1, entry.tone, 1);
      sheet.fill(x + 14, y, x + 18, y + 1, entry.tone, 1);
    } else {
      sheet.fill(x + 9, y - 1, x + 18, y + 2, entry.tone, 1);
    }
    return sheet.text(entry.name, x + SAMPLE, y, 0, TextStyle.SMALL, entry.tone);
  }
}
