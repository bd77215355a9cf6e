package rouse.figure.file;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import rouse.figure.Tone;

/** Writes a PDF of one page, as large as the figure, with its font embedded. */
final class PdfSheet extends ShapeSheet {
  private static final float POINTS_A_UNIT = 0.75f;

  private final PDDocument document = new PDDocument();
  private final PDPageContentStream stream;
  private final PDType0Font embedded;
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

  PdfSheet(double width, double height, double dpi) throws IOException {
    super(width, height, dpi);
    PDRectangle size =
        new PDRectangle((float) width * POINTS_A_UNIT, (float) height * POINTS_A_UNIT);
    PDPage page = new PDPage(size);
    document.addPage(page);
    embedded = PDType0Font.load(document, font.font, true);
    stream = new PDPageContentStream(document, page);
    stream.transform(new Matrix(POINTS_A_UNIT, 0, 0, -POINTS_A_UNIT, 0, size.getHeight()));
    stream.setLineCapStyle(1);
    stream.setLineJoinStyle(1);
  }

  @Override
  void draw(Mark mark) throws IOException {
    stream.saveGraphicsState();
    if (mark.clip().isPresent()) {
      trace(new Path2D.Double(mark.clip().get()));
      stream.clip();
    }
    if (mark.opacity() < 1) {
      stream.setGraphicsStateParameters(
          opacities.computeIfAbsent(mark.opacity(), PdfSheet::seeThrough));
    }
    use(mark.tone(), mark.width());
    trace(mark.path());
    if (mark.width() == 0) {
      stream.fill();
    } else {
      stream.stroke();
    }
    stream.restoreGraphicsState();
  }

  @Override
  void draw(BufferedImage picture, Rectangle2D place) throws IOException {
    stream.drawImage(
        LosslessFactory.createFromImage(document, picture),
        new Matrix(
            (float) place.getWidth(),
            0,
            0,
            (float) -place.getHeight(),
            (float) place.getX(),
            (float) place.getMaxY()));
  }

  @Override
  void draw(String words, double left, double baseline, TextStyle type, Tone tone)
      throws IOException {
    use(tone, BOLD_STROKE * type.size());
    stream.beginText();
    stream.setFont(embedded, (float) type.size());
    stream.setRenderingMode(
        type == TextStyle.STRONG ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
    stream.setTextMatrix(new Matrix(1, 0, 0, -1, (float) left, (float) baseline));
    stream.showText(words);
    stream.endText();
  }

  @Override
  void finish(OutputStream out) throws IOException {
    try (document) {
      stream.close();
      document.save(out);
    }
  }

  private void trace(Path2D path) throws IOException {
    float[] point = new float[6];
    for (PathIterator rest = path.getPathIterator(null); !rest.isDone(); rest.next()) {
      switch (rest.currentSegment(point)) {
        case PathIterator.SEG_MOVETO -> stream.moveTo(point[0], point[1]);
        case PathIterator.SEG_LINETO -> stream.lineTo(point[0], point[1]);
        default -> stream.closePath();
      }
    }
  }

  private void use(Tone tone, double lineWidth) throws IOException {
    Color colour = new Color(tone.rgb());
    stream.setStrokingColor(colour);
    stream.setNonStrokingColor(colour);
    stream.setLineWidth((float) lineWidth);
  }

  private static PDExtendedGraphicsState seeThrough(double opacity) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setStrokingAlphaConstant((float) opacity);
    state.setNonStrokingAlphaConstant((float) opacity);
    return state;
  }
}
