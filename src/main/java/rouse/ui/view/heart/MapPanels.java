package rouse.ui.view.heart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import rouse.heart.BandPowers;
import rouse.heart.HrvBand;
import rouse.signal.CohenDistribution;
import rouse.signal.Piece;
import rouse.signal.Piece.Mapped;
import rouse.signal.PowerMap;
import rouse.signal.Spectrum;
import rouse.ui.model.Texts;
import rouse.ui.view.figure.Axis;
import rouse.ui.view.figure.Layer;
import rouse.ui.view.figure.Layer.Band;
import rouse.ui.view.figure.Layer.Colours;
import rouse.ui.view.figure.Layer.Curve;
import rouse.ui.view.figure.Layer.Marking;
import rouse.ui.view.figure.Layer.Span;
import rouse.ui.view.figure.Layer.Stroke;
import rouse.ui.view.figure.Panel;
import rouse.ui.view.plot.Ink;

/**
 * The panels of a map of RR intervals or of an EEG, and of its band powers, with what cannot be
 * trusted marked.
 *
 * @param zeroSeconds the time of the recording that the axis counts from
 * @param maps of the pieces, as far as they are in view
 */
record MapPanels(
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
          new Band("δ", 0, 4, Ink.BLUE, Marking.RULED),
          new Band("θ", 4, 8, Ink.GREEN, Marking.RULED),
          new Band("α", 8, 13, Ink.ORANGE, Marking.RULED),
          new Band("β", 16, 30, Ink.PURPLE, Marking.RULED));

  /** The highest frequency that the maps hold. */
  double limitHz() {
    Spectrum spectrum = maps.get(0).map().spectra().get(0);
    return (spectrum.bins() - 1) * spectrum.binHz();
  }

  Panel rrMap(double hfTopHz, int decades) {
    List<Band> bands =
        Stream.of(HrvBand.values())
            .map(
                band ->
                    new Band(
                        band.name(),
                        band.lowHz(),
                        band == HrvBand.HF ? hfTopHz : band.highHz(),
                        Ink.ON_MAP,
                        Marking.RULED))
            .toList();
    return map(Texts.get("heart.power"), Math.max(RR_TOP_HZ, hfTopHz), decades, bands);
  }

  /** Total, VLF, LF and HF; and LF/HF. */
  List<Panel> rrPowers(double hfTopHz) {
    List<List<BandPowers>> powers =
        maps.stream().map(mapped -> BandPowers.of(mapped.map(), hfTopHz)).toList();
    Function<ToDoubleFunction<BandPowers>, double[]> of =
        part -> joined(powers.stream().map(piece -> piece.stream().mapToDouble(part).toArray()));
    double[] times = times();
    return List.of(
        powers(Texts.get("closeup.power", "ms"))
            .with(
                new Curve(
                    Texts.get("closeup.total"),
                    times,
                    of.apply(BandPowers::totalMs2),
                    Ink.INK,
                    Stroke.LINE),
                new Curve("VLF", times, of.apply(BandPowers::vlfMs2), Ink.GREY, Stroke.THIN),
                new Curve("LF", times, of.apply(BandPowers::lfMs2), Ink.ORANGE, Stroke.LINE),
                new Curve("HF", times, of.apply(BandPowers::hfMs2), Ink.BLUE, Stroke.LINE))
            .weighing(1.7),
        powers(Texts.get("closeup.ratio"))
            .with(new Curve("", times, of.apply(BandPowers::lfOverHf), Ink.GREEN, Stroke.LINE)));
  }

  Panel eegMap(String unit) {
    return map(unit + "²/Hz", EEG_TOP_HZ, 3, EEG_BANDS);
  }

  Panel eegPowers(String unit) {
    List<PowerMap> absolute = maps.stream().map(mapped -> mapped.map().absolute()).toList();
    Panel panel = powers(Texts.get("closeup.power", unit));
    for (Band band : EEG_BANDS) {
      double[] power = joined(absolute.stream().map(map -> map.power(band.low(), band.high())));
      panel = panel.with(new Curve(band.name(), times(), power, band.ink(), Stroke.THIN));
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
    layers.addAll(edges(Ink.ON_MAP));
    double lowestHz =
        pieces.stream().mapToDouble(p -> p.lowestResolvedHz(distribution)).min().orElseThrow();
    layers.add(new Band(Texts.get("map.unresolved"), 0, lowestHz, Ink.ON_MAP, Marking.CROSSED));
    // From the top down, so that no border strikes through the name of a narrow band beneath it.
    for (int i = bands.size() - 1; i >= 0; i--) {
      Band band = bands.get(i);
      layers.add(new Band(band.name(), band.low(), band.high(), Ink.ON_MAP, band.marking()));
    }
    List<Double> ticks =
        DoubleStream.concat(
                bands.stream().mapToDouble(Band::high),
                DoubleStream.of(bands.get(bands.size() - 1).low(), topHz, 0))
            .distinct()
            .boxed()
            .toList();
    Axis hertz =
        Axis.of(Texts.get("map.frequency"), 0, topHz).marked(new Axis.Chosen(ticks, Texts::number));
    return Panel.of(time, hertz).with(layers).weighing(2.8);
  }

  private Panel powers(String title) {
    return Panel.of(time, Axis.fitted(title).inDecades()).with(edges(Ink.RULE));
  }

  private List<Span> edges(Ink ink) {
    List<Span> spans = new ArrayList<>();
    String name = Texts.get("map.edge");
    for (Piece piece : pieces) {
      double first = piece.firstSeconds() - zeroSeconds;
      double last = piece.lastSeconds() - zeroSeconds;
      double edge = Math.min(piece.edgeSeconds(distribution), (last - first) / 2);
      spans.add(new Span(name, first, first + edge, ink, Marking.HATCHED));
      spans.add(new Span(name, last - edge, last, ink, Marking.HATCHED));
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
