package rouse.report.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import rouse.Internal;
import rouse.report.pdf.Canvas.Align;

/** A document of A4 pages that is filled from the top down. */
public final class Pages implements Closeable {
  public static final double LEFT = 48;
  public static final double WIDTH = 499;
  private static final double TOP = 42;
  private static final double BOTTOM = 785;
  private static final double FOOTER_BASELINE = 806;
  private static final double HEADING_HEIGHT = 28;
  private static final double ROW_GAP = 3;

  static {
    // Fonts need no display, and Java 2D must not look for one or compete with JavaFX for it.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final PDDocument document = new PDDocument();
  private final Typeface typeface = new Typeface(document);
  private final List<Canvas> canvases = new ArrayList<>();
  private double y;

  public Pages(String title, String maker) throws IOException {
    document.getDocumentInformation().setTitle(title);
    document.getDocumentInformation().setCreator(maker);
    document.getDocumentCatalog().setLanguage("en");
    turn();
  }

  /** The page that is being filled. */
  public Canvas canvas() {
    return canvases.get(canvases.size() - 1);
  }

  /** Takes room for a drawing, on a new page if need be, and returns its top. */
  public double take(double height) throws IOException {
    need(height);
    y += height;
    return y - height;
  }

  /** Goes on to the second page, unless what is on the first has run over into it. */
  @Internal
  public void leaveFirstPage() throws IOException {
    if (canvases.size() == 1) {
      turn();
    }
  }

  /** Turns the page unless this much is left on it. */
  private void need(double height) throws IOException {
    if (y + height > BOTTOM) {
      turn();
    }
  }

  /** A heading, on the same page as the given height of what follows. */
  public void heading(String text, double followingHeight) throws IOException {
    need(HEADING_HEIGHT + followingHeight);
    double bottom = take(HEADING_HEIGHT) + HEADING_HEIGHT - 4;
    canvas().text(text, LEFT, bottom - 4, Style.HEADING, Align.LEFT);
    canvas().line(LEFT, bottom, LEFT + WIDTH, bottom, 0.6, Style.ACCENT);
  }

  public void paragraph(String text, Style style) throws IOException {
    lines(text, LEFT, style);
  }

  /** A caption with paragraphs beside it. Each has its own direction of writing. */
  public void entry(String caption, List<String> paragraphs, Style style) throws IOException {
    double indent = 92;
    need(2 * style.leading());
    canvas()
        .text(
            caption,
            LEFT,
            y + style.size(),
            new Style(style.size(), false, Style.GREY),
            Align.LEFT);
    for (String paragraph : paragraphs) {
      lines(paragraph, LEFT + indent, style);
    }
    y += ROW_GAP;
  }

  /** Sets tables side by side, in equal widths. */
  public void tables(Table... tables) throws IOException {
    double gap = 24;
    double width = (WIDTH + gap) / tables.length - gap;
    double top = take(Arrays.stream(tables).mapToDouble(Table::height).max().orElse(0));
    for (int i = 0; i < tables.length; i++) {
      tables[i].draw(canvas(), LEFT + i * (width + gap), top, width);
    }
  }

  /**
   * Puts a footer and the number on each page, and writes the document.
   *
   * @return the scripts for which no font was found
   */
  public Set<String> finish(String footer, OutputStream out) throws IOException {
    List<String> lines = typeface.wrap(footer, (WIDTH - 70) / Style.SMALL.size());
    String shown = lines.get(0) + (lines.size() > 1 ? " …" : "");
    for (int i = 0; i < canvases.size(); i++) {
      Canvas page = canvases.get(i);
      page.line(LEFT, FOOTER_BASELINE - 11, LEFT + WIDTH, FOOTER_BASELINE - 11, 0.4, Style.RULE);
      page.text(shown, LEFT, FOOTER_BASELINE, Style.SMALL, Align.LEFT);
      String number = "Page " + (i + 1) + " of " + canvases.size();
      page.text(number, LEFT + WIDTH, FOOTER_BASELINE, Style.SMALL, Align.RIGHT);
      page.close();
    }
    // Object streams would need a reader of PDF 1.5, which not every archive has.
    document.save(out, CompressParameters.NO_COMPRESSION);
    return typeface.missingScripts();
  }

  @Override
  public void close() throws IOException {
    document.close();
  }

  private void lines(String text, double x, Style style) throws IOException {
    for (String line : typeface.wrap(text, (LEFT + WIDTH - x) / style.size())) {
      double top = take(style.leading());
      canvas().text(line, x, top + style.size(), style, Align.LEFT);
    }
  }

  private void turn() throws IOException {
    PDPage page = new PDPage(PDRectangle.A4);
    document.addPage(page);
    canvases.add(new Canvas(document, page, typeface));
    y = TOP;
  }
}
