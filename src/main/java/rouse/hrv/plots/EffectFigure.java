package rouse.hrv.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Marking;
import rouse.figure.Layer.Span;
import rouse.figure.Layer.Stroke;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.figure.Words;
import rouse.hrv.locked.Alignment;
import rouse.hrv.locked.Analysis;
import rouse.hrv.locked.Anchor;
import rouse.hrv.locked.Effect;
import rouse.hrv.locked.Group;
import rouse.hrv.locked.Quantity;
import rouse.stats.TTest;

/** Each group's response less that at its control times, with the controls' own curve. */
public record EffectFigure(Analysis analysis) {
  private static final List<List<Quantity>> COLUMNS =
      List.of(
          List.of(Quantity.RR, Quantity.LF_HF),
          List.of(Quantity.LF, Quantity.HF),
          List.of(Quantity.BETA));

  /** Runs the permutation tests, so it is for a background thread. */
  public Figure make() {
    if (!isMeasured(Quantity.RR)) {
      return Figure.absent(
          analysis.groups().isEmpty()
              ? LockedFigure.whyEmpty(analysis)
              : Words.get("effects.no_controls"));
    }
    return new Figure(
        caption("effects.curves_key"),
        COLUMNS.stream()
            .map(column -> column.stream().filter(this::isMeasured).map(this::panel).toList())
            .filter(column -> !column.isEmpty())
            .toList(),
        true);
  }

  /** The groups, the settings and the notes, around the text that explains one view. */
  public String caption(String key) {
    Alignment alignment = analysis.alignment();
    Anchor anchor = alignment.anchor();
    String groups =
        analysis.groups().stream()
            .flatMap(group -> group.effect(Quantity.RR).map(effect -> name(group, effect)).stream())
            .collect(Collectors.joining(", "));
    return String.join(
        " ",
        Words.get(
            "effects.caption",
            alignment.baselineSeconds(),
            groups,
            Words.get(analysis.byPerson() ? "locked.people" : "locked.events")),
        Words.get(
            key,
            anchor.responseFromSeconds(),
            anchor.responseToSeconds(),
            Words.of("anchor", anchor)),
        LockedFigure.describe(alignment.bands()),
        String.join(" ", analysis.effectNotes()));
  }

  private boolean isMeasured(Quantity quantity) {
    return analysis.groups().stream().anyMatch(group -> group.effect(quantity).isPresent());
  }

  private Panel panel(Quantity quantity) {
    double[] seconds = analysis.alignment().seconds();
    List<Layer> layers = new ArrayList<>();
    List<Layer> ribbons = new ArrayList<>();
    for (Group group : analysis.groups()) {
      group
          .effect(quantity)
          .ifPresent(
              effect -> {
                Effect.Curves curves = effect.curves();
                String name =
                    Words.get(
                        "effects.less_controls",
                        name(group, group.effect(Quantity.RR).orElse(effect)));
                Tone tone = LockedFigure.tone(analysis, group);
                ribbons.add(
                    new Layer.Ribbon(
                        name,
                        seconds,
                        percent(curves.difference(), -1),
                        percent(curves.difference(), 1),
                        tone));
                layers.add(
                    new Curve(name, seconds, percent(curves.difference(), 0), tone, Stroke.LINE));
                layers.add(
                    new Curve(
                        Words.get("effects.controls", group.name()),
                        seconds,
                        percent(curves.controls(), 0),
                        tone,
                        Stroke.DASHED));
                curves
                    .spans()
                    .forEach(
                        span ->
                            layers.add(
                                new Span(
                                    name,
                                    span.fromSeconds(),
                                    span.toSeconds(),
                                    tone,
                                    Marking.RULED)));
              });
    }
    // The interval of a small group can be so wide that it would flatten every curve.
    double reach =
        2 * layers.stream().flatMapToDouble(Layer::yExtent).map(Math::abs).max().orElse(0);
    Axis y =
        Axis.fitted(Words.get("locked.percent", Words.of("quantity", quantity)))
            .fittedTo(
                Stream.concat(ribbons.stream(), layers.stream())
                    .flatMapToDouble(Layer::yExtent)
                    .map(value -> Math.max(-reach, Math.min(reach, value))));
    return Panel.of(LockedFigure.time(analysis.alignment()), y, LockedFigure.zero())
        .with(ribbons)
        .with(layers);
  }

  /** The means, or with a side of -1 or 1 an end of their 95 % interval. */
  private static double[] percent(List<TTest> curve, int side) {
    return curve.stream()
        .mapToDouble(at -> Effect.percent(at.difference() + (side == 0 ? 0 : side * at.margin())))
        .toArray();
  }

  private static String name(Group group, Effect effect) {
    return Words.get("locked.group", group.name(), effect.n());
  }
}
