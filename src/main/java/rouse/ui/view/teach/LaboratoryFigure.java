package rouse.ui.view.teach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer.Band;
import rouse.figure.Layer.Colours;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Marking;
import rouse.figure.Layer.Stroke;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.signal.PowerMap;
import rouse.ui.model.Experiment;
import rouse.ui.model.Experiment.Result;
import rouse.ui.model.Texts;

/** Lays an experiment out as Mendez et al. 2008 do in their Figures 1 to 3. */
final class LaboratoryFigure {
  private static final double TOP_HZ = 0.5;
  private static final int DECADES = 2;

  /** Section 2.3 of the paper. */
  private static final List<Band> BANDS =
      List.of(
          new Band("A", 0.35, 0.45, Tone.ORANGE, Marking.RULED),
          new Band("B", 0.2, 0.3, Tone.BLUE, Marking.RULED),
          new Band("C", 0.05, 0.1, Tone.GREEN, Marking.RULED));

  private final Experiment experiment;
  private final double[] times;
  private final Axis time;
  private final String squared;

  private LaboratoryFigure(Experiment experiment) {
    this.experiment = experiment;
    times = Curve.times(0, experiment.rateHz(), experiment.samples().length);
    time = Axis.of(Texts.get("lab.time"), 0, times[times.length - 1]);
    squared = experiment.unit().isEmpty() ? "" : experiment.unit() + "²";
  }

  /** Computes the maps, so it is for a background thread. */
  static Figure of(Experiment experiment) {
    LaboratoryFigure figure = new LaboratoryFigure(experiment);
    List<Result> results = experiment.run();
    String caption =
        experiment.source() + " " + experiment.smoothing().describe(experiment.rateHz());
    String kind = Texts.get(experiment.analytic() ? "map.analytic" : "map.real");
    return experiment.layout() == Experiment.Layout.BOTH_SIGNALS
        ? new Figure(
            caption, List.of(figure.kernels(results, true), figure.kernels(results, false)))
        : new Figure(caption + " " + kind, figure.compared(results));
  }

  private List<Panel> kernels(List<Result> results, boolean analytic) {
    String kind = Texts.get(analytic ? "lab.analytic" : "lab.real");
    List<Panel> column = new ArrayList<>(List.of(signal()));
    results.stream()
        .filter(result -> result.analytic() == analytic)
        .forEach(result -> column.add(map(result).headed(result.name() + ", " + kind).weighing(2)));
    return column;
  }

  /** Each row has one scale, so that the columns can be compared by eye. */
  private List<List<Panel>> compared(List<Result> results) {
    List<List<Curve>> bands = results.stream().map(result -> bands(result.map())).toList();
    List<List<Curve>> marginals = results.stream().map(result -> marginal(result.map())).toList();
    Axis bandAxis = fromZero("lab.bands", bands);
    Axis marginalAxis = fromZero("lab.marginal", marginals);
    List<List<Panel>> columns = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      String name = results.get(i).name();
      columns.add(
          List.of(
              signal().headed(name).weighing(0.6),
              map(results.get(i))
                  .headed(name)
                  .with(
                      BANDS.stream()
                          .map(b -> new Band(b.name(), b.low(), b.high(), Tone.ON_MAP, b.marking()))
                          .toList())
                  .weighing(2.4),
              Panel.of(time, bandAxis).with(bands.get(i)).headed(name),
              Panel.of(time, marginalAxis).with(marginals.get(i)).headed(name)));
    }
    return columns;
  }

  private Panel signal() {
    return Panel.of(
        time,
        Axis.fitted(titled("lab.samples", experiment.unit())),
        new Curve("", times, experiment.samples(), Tone.INK, Stroke.THIN));
  }

  private Panel map(Result result) {
    return Panel.of(
        time,
        Axis.of(Texts.get("map.frequency"), 0, TOP_HZ),
        new Colours((squared.isEmpty() ? "1" : squared) + "/Hz", result.map(), 0, TOP_HZ, DECADES));
  }

  private List<Curve> bands(PowerMap signed) {
    PowerMap map = signed.absolute();
    return BANDS.stream()
        .map(b -> new Curve(b.name(), times, map.power(b.low(), b.high()), b.tone(), Stroke.LINE))
        .toList();
  }

  private List<Curve> marginal(PowerMap map) {
    List<Curve> curves = new ArrayList<>();
    double[] real = PowerMap.instantaneousPower(experiment.samples(), false);
    Stroke stroke = experiment.analytic() ? Stroke.THIN : Stroke.BROAD;
    curves.add(new Curve(Texts.get("lab.true_real"), times, real, Tone.GREY, stroke));
    if (experiment.analytic()) {
      double[] envelope = PowerMap.instantaneousPower(experiment.samples(), true);
      curves.add(
          new Curve(Texts.get("lab.true_analytic"), times, envelope, Tone.BLUE, Stroke.BROAD));
    }
    curves.add(new Curve(Texts.get("lab.of_map"), times, map.marginal(), Tone.RED, Stroke.THIN));
    return curves;
  }

  private Axis fromZero(String key, List<List<Curve>> columns) {
    DoubleStream values =
        columns.stream().flatMap(List::stream).flatMapToDouble(curve -> Arrays.stream(curve.ys()));
    return Axis.of(titled(key, squared), 0, Double.NaN).fittedTo(values);
  }

  private static String titled(String key, String unit) {
    return Texts.get(key) + (unit.isEmpty() ? "" : " (" + unit + ")");
  }
}
