package rouse.figure.file;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which PDFBox carries. It has Arial's widths, and needs no font of the system.
 */
final class PrintFont {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  final TrueTypeFont font;
  private final CmapLookup glyphs;

  PrintFont() throws IOException {
    try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE))) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(in));
    }
    font.setEnableGsub(false);
    glyphs = font.getUnicodeCmapLookup();
  }

  /** With each character that the font lacks spelled out as its code point. */
  String printable(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                glyphs.getGlyphId(c) != 0
                    ? Character.toString(c)
                    : String.format(Locale.ROOT, "[U+%04X]", c))
        .collect(Collectors.joining());
  }

  /** At a size of 1. A character that it lacks is taken to be square. */
  double width(String text) throws IOException {
    double width = 0;
    for (int glyph : text.codePoints().map(glyphs::getGlyphId).toArray()) {
      width += glyph == 0 ? font.getUnitsPerEm() : font.getAdvanceWidth(glyph);
    }
    return width / font.getUnitsPerEm();
  }

  /** The outlines of printable text, with y downwards. */
  Path2D outlines(String text, double left, double baseline, double size) throws IOException {
    double scale = size / font.getUnitsPerEm();
    AffineTransform place = new AffineTransform(scale, 0, 0, -scale, left, baseline);
    Path2D path = new Path2D.Double();
    for (int glyph : text.codePoints().map(glyphs::getGlyphId).toArray()) {
      path.append(font.getGlyph().getGlyph(glyph).getPath().getPathIterator(place), false);
      place.translate(font.getAdvanceWidth(glyph), 0);
    }
    return path;
  }
}
