package rouse.report;

import java.awt.AWTError;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import rouse.Internal;

/** The pages of a report's PDF as pixels, so that a preview shows just what will be printed. */
@Internal
public final class ReportPictures {
  /** Rows of ARGB pixels, from the top. */
  public record Picture(int width, int height, IntBuffer pixels) {}

  private ReportPictures() {}

  public static List<Picture> of(Report report, double pixelsPerPoint) throws IOException {
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    ReportPdf.write(report, pdf);
    List<Picture> pictures = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
      PDFRenderer renderer = new PDFRenderer(document);
      for (int page = 0; page < document.getNumberOfPages(); page++) {
        BufferedImage image = renderer.renderImage(page, (float) pixelsPerPoint);
        int width = image.getWidth();
        int height = image.getHeight();
        pictures.add(
            new Picture(
                width, height, IntBuffer.wrap(image.getRGB(0, 0, width, height, null, 0, width))));
      }
    } catch (LinkageError | AWTError noGraphics) {
      throw new IOException("this Java cannot draw a PDF; save the report to see it", noGraphics);
    }
    return pictures;
  }
}
