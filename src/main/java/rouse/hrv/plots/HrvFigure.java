package rouse.hrv.plots;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Marking;
import rouse.figure.Layer.Span;
import rouse.figure.Layer.Stroke;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.figure.Words;
import rouse.heart.Hrv;
import rouse.heart.HrvBand;
import rouse.heart.HrvBands;
import rouse.heart.HrvMeasure;

/** The Poincaré plot and the spectrum of one part of a night. */
public record HrvFigure(String part, Hrv hrv, HrvBands bands) {
  private static final int ELLIPSE_POINTS = 73;

  public Figure make() {
    String caption =
        Stream.concat(
                Stream.of(
                    Words.get(
                        "standard.caption",
                        part,
                        number(HrvMeasure.NN_INTERVALS),
                        number(HrvMeasure.SD1_MS),
                        number(HrvMeasure.SD2_MS),
                        number(HrvMeasure.LF_MS2),
                        number(HrvMeasure.HF_MS2),
                        LockedFigure.describe(bands))),
                hrv.notes().stream())
            .collect(Collectors.joining(" "));
    return Figure.sideBySide(caption, poincare(), spectrum());
  }

  private Panel poincare() {
    double[] earlier = hrv.earlierMillis();
    double[] later = hrv.laterMillis();
    Axis x =
        Axis.fitted(Words.get("heart.rr"))
            .fittedTo(DoubleStream.concat(Arrays.stream(earlier), Arrays.stream(later)));
    double mean = hrv.value(HrvMeasure.MEAN_RR_MS);
    double[] xs = new double[ELLIPSE_POINTS];
    double[] ys = new double[ELLIPSE_POINTS];
    for (int i = 0; i < ELLIPSE_POINTS; i++) {
      double angle = 2 * Math.PI * i / (ELLIPSE_POINTS - 1);
      double along = hrv.value(HrvMeasure.SD2_MS) * Math.cos(angle) / Math.sqrt(2);
      double across = hrv.value(HrvMeasure.SD1_MS) * Math.sin(angle) / Math.sqrt(2);
      xs[i] = mean + along - across;
      ys[i] = mean + along + across;
    }
    return Panel.of(
            x,
            Axis.of(Words.get("standard.next_rr"), x.low(), x.high()),
            new Curve("", earlier, later, Tone.BLUE, Stroke.DOTS),
            new Curve(Words.get("standard.ellipse"), xs, ys, Tone.ORANGE, Stroke.LINE))
        .squared();
  }

  private Panel spectrum() {
    double topHz = bands.hfTopHz() + 0.05;
    Panel panel =
        Panel.of(
            Axis.of(Words.get("standard.frequency"), 0, topHz),
            Axis.fitted(Words.get("heart.power")).inDecades(),
            band(HrvBand.VLF, Tone.GREY),
            band(HrvBand.LF, Tone.ORANGE),
            band(HrvBand.HF, Tone.GREEN));
    return hrv.spectrum()
        .map(
            spectrum -> {
              int bins = Math.min(spectrum.bins() - 1, (int) (topHz / spectrum.binHz()));
              double[] density =
                  IntStream.rangeClosed(1, bins)
                      .mapToDouble(spectrum::density)
                      .map(d -> d > 0 ? d : Double.NaN)
                      .toArray();
              return panel.with(
                  new Curve(
                      "",
                      Curve.times(spectrum.binHz(), 1 / spectrum.binHz(), bins),
                      density,
                      Tone.BLUE,
                      Stroke.LINE));
            })
        .orElse(panel);
  }

  private Span band(HrvBand band, Tone tone) {
    return new Span(band.name(), bands.lowHz(band), bands.highHz(band), tone, Marking.SHADED);
  }

  private String number(HrvMeasure measure) {
    return Words.number(hrv.value(measure));
  }
}
