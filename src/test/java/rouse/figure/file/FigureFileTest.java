package rouse.figure.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import rouse.figure.Axes;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.figure.file.FigureFile.Format;

class FigureFileTest {
  private static final String TITLE = "<b>R&D</b> 100% µV² 日";
  private static final double[] ENDS = {0, 10};

  /** A red level line through the middle, of which half lies beyond the axes. */
  private static final Figure FIGURE =
      Figure.stacked(
          "Words = apart.",
          Panel.of(
              Axis.of("Time (s)", 0, 5),
              Axis.of(TITLE + "\u0001", 0, 2),
              new Layer.Curve("", ENDS, new double[] {1, 1}, Tone.RED, Layer.Stroke.LINE)));

  @TempDir Path folder;

  @Test
  void anSvgHasItsSizeAndKeepsTextAsText() throws Exception {
    Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(written(Format.SVG).toFile())
            .getDocumentElement();

    assertThat(svg.getAttribute("width")).isEqualTo("127mm");
    assertThat(svg.getTextContent()).contains(TITLE, "Time (s)").doesNotContain("apart");
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(folder.resolve("plot.caption.txt")).hasContent("Words = apart.");
  }

  @Test
  void aPdfHasItsSizeItsTextAndTheSamePicture() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(written(Format.PDF).toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(5 * 72, within(0.01f));
      assertThat(new PDFTextStripper().getText(pdf)).contains("<b>R&D</b> 100% µV² [U+65E5]");
      assertTheLineEndsAtTheAxes(new PDFRenderer(pdf).renderImageWithDPI(0, 192));
    }
  }

  @Test
  void aPngHasThePixelsOfItsResolution() throws IOException {
    BufferedImage picture = ImageIO.read(written(Format.PNG).toFile());

    assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(960, 384);
    assertTheLineEndsAtTheAxes(picture);
  }

  @Test
  void aFigureThatWouldLosePanelsIsNotWritten() {
    Figure tall = new Figure("", List.of(Collections.nCopies(8, FIGURE.columns().get(0).get(0))));

    assertThatThrownBy(
            () -> new FigureFile(Format.SVG, 100, 40, 72).write(tall, folder.resolve("a.svg")))
        .hasMessageContaining("too small");
    assertThat(folder).isEmptyDirectory();
  }

  /** At 192 dots an inch, a unit is two pixels. */
  private static void assertTheLineEndsAtTheAxes(BufferedImage picture) {
    Axes axes = Axes.of(FIGURE, 480, 192).get(0);
    int y = (int) (2 * axes.yOf(1));
    assertThat(picture.getRGB((int) (2 * axes.xOf(2.2)), y) & 0xffffff).isEqualTo(Tone.RED.rgb());
    assertThat(picture.getRGB((int) (2 * axes.right()) + 8, y) & 0xffffff)
        .isEqualTo(Tone.PAPER.rgb());
  }

  private Path written(Format format) throws IOException {
    Path file = folder.resolve("plot." + format);
    new FigureFile(format, 127, 50.8, 192).write(FIGURE, file);
    return file;
  }
}
