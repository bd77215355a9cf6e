package rouse.figure.file;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import rouse.figure.Tone;
import rouse.io.Decimals;

/** Writes SVG. Text stays text, in the reader's Arial or its like. */
final class SvgSheet extends ShapeSheet {
  private final StringBuilder svg = new StringBuilder();
  private final Map<Rectangle2D, String> clips = new HashMap<>();

  SvgSheet(double width, double height, double dpi) throws IOException {
    super(width, height, dpi);
    double mm = 25.4 / UNITS_AN_INCH;
    svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='%smm' height='%smm' viewBox='0 0 %s %s'",
        width * mm, height * mm, width, height);
    add(
        " font-family='Arial, Liberation Sans, Helvetica, sans-serif' stroke-linecap='round' stroke-linejoin='round'>");
  }

  @Override
  void draw(Mark mark) {
    String clip = mark.clip().map(this::clipped).orElse("");
    String colour = colour(mark.tone());
    if (mark.width() == 0) {
      add(
          "<path d='%s' fill='%s' fill-opacity='%s'%s/>",
          data(mark.path()), colour, mark.opacity(), clip);
    } else {
      add(
          "<path d='%s' fill='none' stroke='%s' stroke-width='%s' stroke-opacity='%s'%s/>",
          data(mark.path()), colour, mark.width(), mark.opacity(), clip);
    }
  }

  @Override
  void draw(BufferedImage picture, Rectangle2D place) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    PngSheet.write(picture, UNITS_AN_INCH / pixel(), png);
    add(
        "<image %s preserveAspectRatio='none' xlink:href='data:image/png;base64,%s'/>",
        box(place), Base64.getEncoder().encodeToString(png.toByteArray()));
  }

  @Override
  void draw(String words, double left, double baseline, TextStyle type, Tone tone) {
    add(
        "<text x='%s' y='%s' font-size='%s' font-weight='%s' fill='%s'>%s</text>",
        left,
        baseline,
        type.size(),
        type == TextStyle.STRONG ? "bold" : "normal",
        colour(tone),
        words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
  }

  @Override
  String shown(String words) {
    return words;
  }

  /** A true bold is wider than the regular font. */
  @Override
  public double measure(String words, TextStyle type) {
    return super.measure(words, type) * (type == TextStyle.STRONG ? 1.07 : 1);
  }

  @Override
  void finish(OutputStream out) throws IOException {
    out.write((svg + "</svg>\n").getBytes(StandardCharsets.UTF_8));
  }

  private String clipped(Rectangle2D clip) {
    if (!clips.containsKey(clip)) {
      clips.put(clip, "clip" + clips.size());
      add("<clipPath id='%s'><rect %s/></clipPath>", "clip" + (clips.size() - 1), box(clip));
    }
    return " clip-path='url(#" + clips.get(clip) + ")'";
  }

  private static String box(Rectangle2D box) {
    return filled(
        "x='%s' y='%s' width='%s' height='%s'",
        box.getX(), box.getY(), box.getWidth(), box.getHeight());
  }

  private static String data(Path2D path) {
    StringBuilder data = new StringBuilder();
    double[] point = new double[6];
    for (PathIterator rest = path.getPathIterator(null); !rest.isDone(); rest.next()) {
      int kind = rest.currentSegment(point);
      data.append(
          kind == PathIterator.SEG_CLOSE
              ? "Z"
              : (kind == PathIterator.SEG_MOVETO ? "M" : "L")
                  + number(point[0])
                  + " "
                  + number(point[1]));
    }
    return data.toString();
  }

  private static String colour(Tone tone) {
    return String.format(Locale.ROOT, "#%06x", tone.rgb());
  }

  private static String number(double value) {
    return Decimals.rounded(value, 2);
  }

  private void add(String pattern, Object... values) {
    svg.append(filled(pattern, values)).append('\n');
  }

  private static String filled(String pattern, Object... values) {
    return pattern.formatted(
        Stream.of(values).map(value -> value instanceof Double d ? number(d) : value).toArray());
  }
}
