package rouse.figure.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import rouse.figure.Figure;
import rouse.figure.FigurePainter;
import rouse.figure.Tone;
import rouse.io.AtomicFile;
import rouse.io.BadFileException;

/**
 * How a figure is written for a paper. Its lettering is 7 to 9 points at any size.
 *
 * @param dpi of a PNG, and of the maps in the other formats
 */
public record FigureFile(Format format, double widthMm, double heightMm, double dpi) {
  /** Two columns of a journal. */
  public static final double USUAL_WIDTH_MM = 180;

  public static final double USUAL_DPI = 300;
  public static final double LEAST_MM = 40;
  public static final double MOST_MM = 1000;
  public static final double LEAST_DPI = 72;
  public static final double MOST_DPI = 1200;

  private static final double MM_AN_INCH = 25.4;
  private static final double MOST_PIXELS = 5e7;

  /** The kinds of file. */
  public enum Format {
    SVG,
    PDF,
    PNG;

    /** By a file's ending. Throws {@link IllegalArgumentException} with a message for the user. */
    public static Format of(Path file) {
      String name = file.toString().toUpperCase(Locale.ROOT);
      return Stream.of(values())
          .filter(format -> name.endsWith("." + format))
          .findFirst()
          .orElseThrow(
              () -> new IllegalArgumentException("a figure's name must end in .svg, .pdf or .png"));
    }
  }

  /**
   * Checks the sizes.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public FigureFile {
    if (!(Math.min(widthMm, heightMm) >= LEAST_MM && Math.max(widthMm, heightMm) <= MOST_MM)) {
      throw new IllegalArgumentException("a figure's sides must be from 40 to 1000 mm");
    }
    if (!(dpi >= LEAST_DPI && dpi <= MOST_DPI)) {
      throw new IllegalArgumentException("the resolution must be from 72 to 1200 dots an inch");
    }
    if (widthMm * heightMm * Math.pow(dpi / MM_AN_INCH, 2) > MOST_PIXELS) {
      throw new IllegalArgumentException("a figure may have at most 50 million pixels");
    }
  }

  /** A height that suits a figure's tallest column, up to that of a page. */
  public static double usualHeightMm(Figure figure) {
    return Math.min(220, 60 + 25 * figure.columns().stream().mapToInt(List::size).max().orElse(0));
  }

  /** Writes a figure and, as NAME.caption.txt beside it, its caption; both or neither. */
  public void write(Figure figure, Path file) throws IOException {
    if (figure.columns().isEmpty()) {
      throw new BadFileException(file, "would show nothing. " + figure.caption());
    }
    double width = widthMm / MM_AN_INCH * ShapeSheet.UNITS_AN_INCH;
    double height = heightMm / MM_AN_INCH * ShapeSheet.UNITS_AN_INCH;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ShapeSheet sheet =
        switch (format) {
          case SVG -> new SvgSheet(width, height, dpi);
          case PDF -> new PdfSheet(width, height, dpi);
          case PNG -> new PngSheet(width, height, dpi);
        };
    sheet.fill(0, 0, width, height, Tone.PAPER, 1);
    boolean whole = FigurePainter.draw(figure, sheet, height).size() == figure.panels().count();
    sheet.finish(bytes);
    if (!whole) {
      throw new BadFileException(file, "is too small for all the figure's panels");
    }
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\." + format + "$", "");
    Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
    files.put(file, bytes::writeTo);
    files.put(
        file.resolveSibling(name + ".caption.txt"),
        out -> out.write((figure.caption() + "\n").getBytes(StandardCharsets.UTF_8)));
    AtomicFile.writeAll(files);
  }
}
