package rouse.hrv.plots;

import java.util.ArrayList;
import java.util.List;
import rouse.figure.Layer;
import rouse.figure.Tone;
import rouse.figure.Words;
import rouse.heart.ArousalResponse;
import rouse.heart.RrFluctuation;
import rouse.heart.RrSeries;
import rouse.heart.Stretch;
import rouse.signal.Piece;

/**
 * The RR intervals of one event or page, ready to be mapped.
 *
 * @param strips their line, and then the beats on it; empty if there are none
 * @param leftOut the gaps and bad stretches
 * @param notes sentences for the caption
 */
public record RrExcerpt(
    List<Strip> strips, List<Piece> mapped, List<Stretch> leftOut, List<String> notes) {
  public static RrExcerpt absent(String reason) {
    return new RrExcerpt(List.of(), List.of(), List.of(), List.of(reason));
  }

  public static RrExcerpt of(ArousalResponse response) {
    double[] millis = response.rrMillis();
    Strip line =
        strip(Layer.Curve.times(response.startSeconds(), response.rateHz(), millis.length), millis);
    return new RrExcerpt(
        List.of(line, strip(response.beatSeconds(), response.beatRrMillis())),
        List.of(response.paddedFluctuation()),
        List.of(),
        response.notes());
  }

  public static RrExcerpt of(RrSeries series, Stretch span) {
    double from = span.fromSeconds();
    double to = span.toSeconds();
    Strip rr =
        strip(
            series.between(from, to).mapToDouble(series::seconds).toArray(),
            series
                .between(from, to)
                .mapToDouble(beat -> series.isNormal(beat) ? series.millis(beat) : Double.NaN)
                .toArray());
    List<Stretch> leftOut =
        series.leftOut().stream()
            .map(s -> new Stretch(Math.max(from, s.fromSeconds()), Math.min(to, s.toSeconds())))
            .filter(stretch -> stretch.seconds() > 0)
            .toList();
    List<String> notes = new ArrayList<>();
    if (!leftOut.isEmpty()) {
      notes.add(
          Words.get(
              "closeup.left_out_note",
              Words.length(leftOut.stream().mapToDouble(Stretch::seconds).sum())));
    }
    series.rateWarning().ifPresent(notes::add);
    return new RrExcerpt(List.of(rr, rr), RrFluctuation.of(series, from, to), leftOut, notes);
  }

  private static Strip strip(double[] seconds, double[] millis) {
    return new Strip(Words.get("closeup.rr"), "ms", Tone.RED, false, seconds, millis);
  }
}
