package rouse.hrv.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import rouse.figure.Axis;
import rouse.figure.Layer;
import rouse.figure.Layer.Band;
import rouse.figure.Layer.Colours;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Marking;
import rouse.figure.Layer.Span;
import rouse.figure.Layer.Stroke;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.figure.Words;
import rouse.heart.BandPowers;
import rouse.heart.HrvBand;
import rouse.heart.HrvBands;
import rouse.signal.CohenDistribution;
import rouse.signal.Piece;
import rouse.signal.Piece.Mapped;
import rouse.signal.PowerMap;
import rouse.signal.Spectrum;

/**
 * The panels of a map of RR intervals or of an EEG, and of its band powers, with what cannot be
 * trusted marked.
 *
 * @param zeroSeconds the time of the recording that the axis counts from
 * @param maps of the pieces, as far as they are in view
 */
public record MapPanels(
    Axis time,
    double zeroSeconds,
    List<Piece> pieces,
    List<Mapped> maps,
    CohenDistribution distribution) {
  private static final double RR_TOP_HZ = 0.5;
  private static final double EEG_TOP_HZ = 30;

  /** Mendez et al. 2008, section 2.4.2. */
  private static final List<Band> EEG_BANDS =
      List.of(
          new Band("δ", 0, 4, Tone.BLUE, Marking.RULED),
          new Band("θ", 4, 8, Tone.GREEN, Marking.RULED),
          new Band("α", 8, 13, Tone.ORANGE, Marking.RULED),
          new Band("β", 16, 30, Tone.PURPLE, Marking.RULED));

  /** The highest frequency that the maps hold. */
  double limitHz() {
    Spectrum spectrum = maps.get(0).map().spectra().get(0);
    return (spectrum.bins() - 1) * spectrum.binHz();
  }

  /** The same with each map averaged over the time window, in which cross-terms cancel. */
  MapPanels smoothed() {
    return new MapPanels(
        time,
        zeroSeconds,
        pieces,
        maps.stream()
            .map(m -> new Mapped(m.firstSeconds(), m.map().smoothed(distribution.timeWindow())))
            .toList(),
        distribution);
  }

  /** A distribution's windows in words, for a series at this rate. */
  public static String describe(CohenDistribution distribution, double rateHz) {
    int timeWindow = distribution.timeWindow();
    int lagWindow = distribution.lagWindow();
    return Words.get(
        "map.settings",
        Words.number(rateHz),
        timeWindow,
        Words.number(timeWindow / rateHz),
        lagWindow,
        Words.number(lagWindow / rateHz),
        Words.number(distribution.sigma()));
  }

  public Panel rrMap(HrvBands borders, int decades) {
    List<Band> bands =
        Stream.of(HrvBand.values())
            .map(
                band ->
                    new Band(
                        band.name(),
                        borders.lowHz(band),
                        borders.highHz(band),
                        Tone.ON_MAP,
                        Marking.RULED))
            .toList();
    return map(Words.get("heart.power"), Math.max(RR_TOP_HZ, borders.hfTopHz()), decades, bands);
  }

  /** Total, VLF, LF and HF; and LF/HF. */
  List<Panel> rrPowers(HrvBands borders) {
    List<List<BandPowers>> powers =
        maps.stream().map(mapped -> BandPowers.of(mapped.map(), borders)).toList();
    Function<ToDoubleFunction<BandPowers>, double[]> of =
        part -> joined(powers.stream().map(piece -> piece.stream().mapToDouble(part).toArray()));
    double[] times = times();
    return List.of(
        powers(Words.get("closeup.power", "ms"))
            .with(
                new Curve(
                    Words.get("closeup.total"),
                    times,
                    of.apply(BandPowers::totalMs2),
                    Tone.INK,
                    Stroke.LINE),
                new Curve("VLF", times, of.apply(BandPowers::vlfMs2), Tone.GREY, Stroke.THIN),
                new Curve("LF", times, of.apply(BandPowers::lfMs2), Tone.ORANGE, Stroke.LINE),
                new Curve("HF", times, of.apply(BandPowers::hfMs2), Tone.BLUE, Stroke.LINE))
            .weighing(1.5),
        powers(Words.get("closeup.ratio"))
            .with(new Curve("", times, of.apply(BandPowers::lfOverHf), Tone.GREEN, Stroke.LINE))
            .weighing(0.7));
  }

  Panel eegMap(String unit) {
    return map(unit + "²/Hz", EEG_TOP_HZ, 3, EEG_BANDS);
  }

  Panel eegPowers(String unit) {
    List<PowerMap> absolute = maps.stream().map(mapped -> mapped.map().absolute()).toList();
    Panel panel = powers(Words.get("closeup.power", unit));
    for (Band band : EEG_BANDS) {
      double[] power = joined(absolute.stream().map(map -> map.power(band.low(), band.high())));
      panel = panel.with(new Curve(band.name(), times(), power, band.tone(), Stroke.THIN));
    }
    return panel.weighing(1.7);
  }

  private Panel map(String unit, double wantedHz, int decades, List<Band> bands) {
    double topHz = Math.min(wantedHz, limitHz());
    List<Layer> layers = new ArrayList<>();
    for (Mapped mapped : maps) {
      layers.add(
          new Colours(unit, mapped.map(), mapped.firstSeconds() - zeroSeconds, topHz, decades));
    }
    layers.addAll(edges(Tone.ON_MAP));
    double lowestHz =
        pieces.stream().mapToDouble(p -> p.lowestResolvedHz(distribution)).min().orElseThrow();
    layers.add(new Band(Words.get("map.unresolved"), 0, lowestHz, Tone.ON_MAP, Marking.CROSSED));
    // From the top down, so that no border strikes through the name of a narrow band beneath it.
    for (int i = bands.size() - 1; i >= 0; i--) {
      Band band = bands.get(i);
      layers.add(new Band(band.name(), band.low(), band.high(), Tone.ON_MAP, band.marking()));
    }
    List<Double> ticks =
        DoubleStream.concat(
                bands.stream().mapToDouble(Band::high),
                DoubleStream.of(bands.get(bands.size() - 1).low(), topHz, 0))
            .distinct()
            .boxed()
            .toList();
    Axis hertz =
        Axis.of(Words.get("map.frequency"), 0, topHz).marked(new Axis.Chosen(ticks, Words::number));
    return Panel.of(time, hertz).with(layers).weighing(3.6);
  }

  private Panel powers(String title) {
    return Panel.of(time, Axis.fitted(title).inDecades()).with(edges(Tone.RULE));
  }

  private List<Span> edges(Tone tone) {
    List<Span> spans = new ArrayList<>();
    String name = Words.get("map.edge");
    for (Piece piece : pieces) {
      double first = piece.firstSeconds() - zeroSeconds;
      double last = piece.lastSeconds() - zeroSeconds;
      double edge = Math.min(piece.edgeSeconds(distribution), (last - first) / 2);
      spans.add(new Span(name, first, first + edge, tone, Marking.HATCHED));
      spans.add(new Span(name, last - edge, last, tone, Marking.HATCHED));
    }
    spans.removeIf(span -> span.to() <= time.low() || span.from() >= time.high());
    return spans;
  }

  /** The times of {@link #joined} values. A break takes the time of the value before it. */
  private double[] times() {
    double[] times =
        joined(
            maps.stream()
                .map(
                    m ->
                        Curve.times(
                            m.firstSeconds() - zeroSeconds,
                            m.map().rateHz(),
                            m.map().spectra().size())));
    Arrays.setAll(times, i -> Double.isNaN(times[i]) ? times[i - 1] : times[i]);
    return times;
  }

  /** With a NaN between the pieces, so that no line crosses a gap. */
  private static double[] joined(Stream<double[]> pieces) {
    return pieces
        .flatMapToDouble(p -> DoubleStream.concat(DoubleStream.of(Double.NaN), Arrays.stream(p)))
        .skip(1)
        .toArray();
  }
}
