package rouse.hrv.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer;
import rouse.figure.Layer.Band;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Marking;
import rouse.figure.Layer.Span;
import rouse.figure.Layer.Spread;
import rouse.figure.Layer.Stroke;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.figure.Words;
import rouse.heart.HrvBands;
import rouse.hrv.locked.Alignment;
import rouse.hrv.locked.Analysis;
import rouse.hrv.locked.Arousal;
import rouse.hrv.locked.Course;
import rouse.hrv.locked.Group;
import rouse.hrv.locked.Quantity;

/** Figures 4 and 5 of Mendez et al. 2008, for any groups. */
public record LockedFigure(Analysis analysis) {
  private static final List<Tone> TONES =
      List.of(
          Tone.RED,
          Tone.BLUE,
          Tone.GREEN,
          Tone.PURPLE,
          Tone.OLIVE,
          Tone.SKY,
          Tone.ORANGE,
          Tone.GREY);
  private static final List<String> PHASES = List.of("0", "1", "2", "3");

  /** A few single curves rise a hundredfold, and would flatten the means. */
  private static final double CLIPPED_PERCENT = 3;

  /** Mean ± SE over time, and behind it each arousal if there is something to do on a click. */
  public Figure curves(Optional<Consumer<Arousal>> onClick, Function<Arousal, String> names) {
    return figure("locked.curves_key", quantity -> curves(quantity, onClick, names));
  }

  public Figure phases() {
    return figure("locked.phases_key", this::phases);
  }

  /** The groups, the settings and the notes, around the text that explains one view. */
  public String caption(String key) {
    Alignment alignment = analysis.alignment();
    String groups = analysis.groups().stream().map(this::name).collect(Collectors.joining(", "));
    return Words.get(
            "locked.caption",
            alignment.baselineSeconds(),
            groups,
            Words.get(analysis.byPerson() ? "locked.people" : "locked.events"),
            describe(alignment.bands()))
        + " "
        + Words.get(key)
        + " "
        + String.join(" ", analysis.notes());
  }

  private Figure figure(String key, Function<Quantity, Panel> panels) {
    if (analysis.groups().isEmpty()) {
      return Figure.absent(whyEmpty(analysis));
    }
    return new Figure(
        caption(key),
        Stream.of(
                List.of(Quantity.RR, Quantity.BETA),
                List.of(Quantity.LF, Quantity.HF),
                List.of(Quantity.LF_HF, Quantity.VLF))
            .map(column -> column.stream().map(panels).toList())
            .toList(),
        true);
  }

  private Panel curves(
      Quantity quantity, Optional<Consumer<Arousal>> onClick, Function<Arousal, String> names) {
    double[] seconds = analysis.alignment().seconds();
    List<Layer> singles = new ArrayList<>();
    List<Layer> means = new ArrayList<>();
    for (Group group : analysis.groups()) {
      for (Arousal arousal : onClick.isPresent() ? group.arousals() : List.<Arousal>of()) {
        arousal
            .response()
            .flatMap(response -> response.curve(quantity))
            .ifPresent(
                curve ->
                    singles.add(
                        new Curve(
                            names.apply(arousal),
                            seconds,
                            curve,
                            tone(group),
                            Stroke.FAINT,
                            () -> onClick.orElseThrow().accept(arousal))));
      }
      group
          .curve(quantity)
          .ifPresent(
              course -> {
                means.add(
                    new Spread(
                        name(group), seconds, course.means(), course.errors(), tone(group), false));
                means.addAll(significant(group, course, seconds, (seconds[1] - seconds[0]) / 2));
              });
    }
    double[] values = singles.stream().flatMapToDouble(Layer::yExtent).toArray();
    Axis y =
        percent(quantity)
            .fittedTo(
                DoubleStream.concat(
                    means.stream().flatMapToDouble(Layer::yExtent),
                    DoubleStream.of(CLIPPED_PERCENT, 100 - CLIPPED_PERCENT)
                        .map(p -> StatUtils.percentile(values, p))));
    return Panel.of(time(analysis.alignment()), y, zero()).with(singles).with(means);
  }

  private Panel phases(Quantity quantity) {
    Panel panel =
        Panel.of(
                Axis.named(
                    Words.get("locked.phase", Words.of("anchor", analysis.alignment().anchor())),
                    PHASES),
                percent(quantity),
                zero())
            .with(
                analysis.differences(quantity).stream()
                    .filter(difference -> difference.p() < Course.ALPHA)
                    .map(Analysis.Difference::phase)
                    .distinct()
                    .map(
                        phase ->
                            new Span("", phase - 0.3, phase + 0.3, Tone.ORANGE, Marking.SHADED))
                    .toList());
    List<Layer> layers = new ArrayList<>();
    List<Group> groups = analysis.groups();
    for (Group group : groups) {
      group
          .phases(quantity)
          .ifPresent(
              course -> {
                // Side by side, so that error bars do not cover each other.
                double shift =
                    0.2 * (groups.indexOf(group) - (groups.size() - 1) / 2.0) / groups.size();
                layers.add(
                    new Spread(
                        name(group),
                        Curve.times(shift, 1, PHASES.size()),
                        course.means(),
                        course.errors(),
                        tone(group),
                        true));
                layers.addAll(significant(group, course, Curve.times(0, 1, PHASES.size()), 0.5));
              });
    }
    return panel.with(layers);
  }

  private List<Span> significant(Group group, Course course, double[] places, double reach) {
    List<Span> spans = new ArrayList<>();
    int first = 0;
    for (int i = 0; i <= places.length; i++) {
      if (i == places.length || !course.isSignificant(i)) {
        if (i > first) {
          spans.add(
              new Span(
                  name(group),
                  places[first] - reach,
                  places[i - 1] + reach,
                  tone(group),
                  Marking.RULED));
        }
        first = i + 1;
      }
    }
    return spans;
  }

  private Axis percent(Quantity quantity) {
    boolean measured =
        analysis.groups().stream().anyMatch(group -> group.curve(quantity).isPresent());
    return Axis.fitted(
        Words.get(
            measured ? "locked.percent" : "locked.unmeasured", Words.of("quantity", quantity)));
  }

  static String whyEmpty(Analysis analysis) {
    return Words.get(analysis.arousals().isEmpty() ? "locked.no_arousals" : "locked.none_included");
  }

  static String describe(HrvBands bands) {
    return Words.get(
        "hrv.borders",
        Words.number(bands.lfLowHz()),
        Words.number(bands.hfLowHz()),
        Words.number(bands.hfTopHz()));
  }

  static Axis time(Alignment alignment) {
    return Axis.of(
        Words.get("locked.time", Words.of("anchor", alignment.anchor())),
        -alignment.window().beforeSeconds(),
        alignment.window().afterSeconds());
  }

  static Band zero() {
    return new Band("", 0, 0, Tone.RULE, Marking.RULED);
  }

  private String name(Group group) {
    return Words.get(
        "locked.group",
        group.name(),
        analysis.byPerson() ? group.people() : group.arousals().size());
  }

  private Tone tone(Group group) {
    return tone(analysis, group);
  }

  static Tone tone(Analysis analysis, Group group) {
    return TONES.get(analysis.groups().indexOf(group) % TONES.size());
  }
}
