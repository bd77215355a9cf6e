package rouse.ui.view.heart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rouse.signal.CohenDistribution;
import rouse.signal.Kernel;
import rouse.signal.Piece;
import rouse.signal.Piece.Mapped;
import rouse.ui.model.Excerpt;
import rouse.ui.model.Excerpt.Strip;
import rouse.ui.model.Excerpt.Subject;
import rouse.ui.model.Page;
import rouse.ui.model.Smoothing;
import rouse.ui.model.Texts;
import rouse.ui.model.WallClock;
import rouse.ui.view.figure.Axis;
import rouse.ui.view.figure.Figure;
import rouse.ui.view.figure.Layer.Curve;
import rouse.ui.view.figure.Layer.Marking;
import rouse.ui.view.figure.Layer.Span;
import rouse.ui.view.figure.Layer.Stroke;
import rouse.ui.view.figure.Panel;
import rouse.ui.view.plot.Ink;

/** An excerpt's signals over their maps and band powers, in a column for each kernel. */
record CloseUpFigure(
    Excerpt excerpt, Smoothing smoothing, double hfTopHz, WallClock clock, boolean synthetic) {
  /** More spectra than a display has columns of pixels are averaged in groups. */
  private static final double MOST_SPECTRA = 1500;

  private static final int MOST_DOTS = 400;

  /** Computes the maps, so it is for a background thread. */
  Figure of(List<Kernel> kernels) {
    List<Panel> signals = signals();
    List<String> caption = new ArrayList<>(excerpt.notes());
    List<List<Panel>> columns = new ArrayList<>();
    for (Kernel kernel : kernels) {
      List<Panel> column = new ArrayList<>(signals);
      MapPanels maps = maps(smoothing.with(kernel));
      if (!maps.maps().isEmpty()) {
        double topHz = Math.min(hfTopHz, maps.limitHz());
        if (excerpt.subject().eeg().isPresent()) {
          column.add(maps.eegMap(eegUnit()));
          column.add(maps.eegPowers(eegUnit()));
        } else {
          column.add(maps.rrMap(topHz, excerpt.subject().heart().isPresent() ? 2 : 3));
          column.addAll(maps.rrPowers(topHz));
        }
        if (columns.isEmpty()) {
          caption.addAll(settings(topHz));
        }
      } else if (caption.isEmpty()) {
        caption.add(Texts.get("closeup.nothing"));
      }
      columns.add(column.stream().map(panel -> panel.headed(Texts.of("kernel", kernel))).toList());
    }
    if (synthetic && !columns.get(0).isEmpty()) {
      caption.add(0, Texts.get("demo.badge") + ".");
    }
    if (!excerpt.mapped().isEmpty()
        && !excerpt.subject().analytic()
        && !kernels.equals(List.of(Kernel.SPWVD))) {
      caption.add(Texts.get("closeup.inflated"));
    }
    String words = String.join(" ", caption);
    return columns.get(0).isEmpty() ? Figure.absent(words) : new Figure(words, columns);
  }

  private List<String> settings(double topHz) {
    Subject subject = excerpt.subject();
    return List.of(
        subject
            .eeg()
            .map(trace -> Texts.get("closeup.of_eeg", trace.label()))
            .orElse(Texts.get("closeup.of_rr", Texts.number(topHz))),
        Texts.get(subject.analytic() ? "map.analytic" : "map.real"),
        smoothing.describe(excerpt.mapped().get(0).rateHz()),
        Texts.get("map.markings"));
  }

  private String eegUnit() {
    return excerpt.strips().get(0).unit();
  }

  private MapPanels maps(CohenDistribution distribution) {
    Page span = excerpt.subject().span();
    List<Mapped> maps = new ArrayList<>();
    for (Piece piece : excerpt.mapped()) {
      int group = (int) Math.ceil(span.seconds() * piece.rateHz() / MOST_SPECTRA);
      piece
          .map(
              distribution,
              excerpt.subject().analytic(),
              span.startSeconds(),
              span.endSeconds(),
              group)
          .ifPresent(maps::add);
    }
    return new MapPanels(time(), zero(), excerpt.mapped(), maps, distribution);
  }

  private List<Panel> signals() {
    List<Panel> panels = new ArrayList<>();
    for (Strip strip : excerpt.strips()) {
      panels.add(panel(strip, panels.isEmpty()).weighing(0.8));
    }
    if (!excerpt.rr().isEmpty()) {
      Strip beats = excerpt.rr().get(1);
      boolean few = beats.seconds().length <= MOST_DOTS;
      Panel rr = panel(excerpt.rr().get(0), panels.isEmpty()).weighing(1.3);
      String name = Texts.get("closeup.left_out");
      panels.add(
          (few ? rr.with(curve(Texts.get("closeup.beats"), beats, Stroke.DOTS)) : rr)
              .with(
                  excerpt.leftOut().stream()
                      .map(
                          s ->
                              new Span(
                                  name, s.fromSeconds(), s.toSeconds(), Ink.GREY, Marking.SHADED))
                      .toList()));
    }
    return panels;
  }

  private Panel panel(Strip strip, boolean topmost) {
    Subject subject = excerpt.subject();
    String title = strip.name() + (strip.unit().isEmpty() ? "" : " (" + strip.unit() + ")");
    Panel panel = Panel.of(time(), Axis.fitted(title));
    if (!subject.marked().equals(subject.span())) {
      boolean event = subject.heart().isPresent();
      panel =
          panel.with(
              new Span(
                  topmost ? Texts.get(event ? "heart.event" : "closeup.page") : "",
                  subject.marked().startSeconds() - zero(),
                  subject.marked().endSeconds() - zero(),
                  event ? Ink.ORANGE : Ink.ACCENT,
                  Marking.SHADED));
    }
    return panel.with(curve("", strip, Stroke.THIN));
  }

  private Curve curve(String name, Strip strip, Stroke stroke) {
    double zero = zero();
    double[] seconds = Arrays.stream(strip.seconds()).map(at -> at - zero).toArray();
    return new Curve(name, seconds, strip.values(), Ink.of(strip.hue()), stroke);
  }

  private Axis time() {
    Page span = excerpt.subject().span();
    double from = span.startSeconds() - zero();
    return excerpt.subject().zeroSeconds().isPresent()
        ? Axis.of(Texts.get("heart.axis", clock.clock(zero())), from, from + span.seconds())
        : Axis.of(Texts.get("closeup.time"), from, span.endSeconds()).marked(new ClockMarks(clock));
  }

  private double zero() {
    return excerpt.subject().zeroSeconds().orElse(0.0);
  }
}
