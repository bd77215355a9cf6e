package rouse.figure.file;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import rouse.figure.Tone;

/** Writes a PNG that says its resolution. */
final class PngSheet extends ShapeSheet {
  private static final String METADATA = "javax_imageio_png_1.0";

  private final BufferedImage image;
  private final Graphics2D graphics;

  PngSheet(double width, double height, double dpi) throws IOException {
    super(width, height, dpi);
    image =
        new BufferedImage(
            (int) Math.round(width / pixel()),
            (int) Math.round(height / pixel()),
            BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.scale(image.getWidth() / width, image.getHeight() / height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  @Override
  void draw(Mark mark) {
    graphics.setClip(mark.clip().orElse(null));
    graphics.setColor(
        new Color((int) Math.round(255 * mark.opacity()) << 24 | mark.tone().rgb(), true));
    if (mark.width() == 0) {
      graphics.fill(mark.path());
    } else {
      graphics.setStroke(
          new BasicStroke((float) mark.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      graphics.draw(mark.path());
    }
    graphics.setClip(null);
  }

  @Override
  void draw(BufferedImage picture, Rectangle2D place) {
    graphics.drawImage(
        picture,
        new AffineTransform(
            place.getWidth() / picture.getWidth(),
            0,
            0,
            place.getHeight() / picture.getHeight(),
            place.getX(),
            place.getY()),
        null);
  }

  @Override
  void draw(String words, double left, double baseline, TextStyle type, Tone tone)
      throws IOException {
    Path2D outlines = font.outlines(words, left, baseline, type.size());
    draw(new Mark(outlines, 0, tone, 1, Optional.empty()));
    if (type == TextStyle.STRONG) {
      draw(new Mark(outlines, BOLD_STROKE * type.size(), tone, 1, Optional.empty()));
    }
  }

  @Override
  void finish(OutputStream out) throws IOException {
    graphics.dispose();
    write(image, UNITS_AN_INCH / pixel(), out);
  }

  static void write(BufferedImage picture, double dpi, OutputStream out) throws IOException {
    IIOMetadataNode size = new IIOMetadataNode("pHYs");
    String perMetre = Long.toString(Math.round(dpi / 0.0254));
    size.setAttribute("pixelsPerUnitXAxis", perMetre);
    size.setAttribute("pixelsPerUnitYAxis", perMetre);
    size.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(METADATA);
    root.appendChild(size);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), null);
    metadata.mergeTree(METADATA, root);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(picture, null, metadata));
    } finally {
      writer.dispose();
    }
  }
}
