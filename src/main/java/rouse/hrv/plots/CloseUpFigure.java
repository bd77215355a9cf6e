package rouse.hrv.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer;
import rouse.figure.Layer.Marking;
import rouse.figure.Layer.Span;
import rouse.figure.Layer.Stroke;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.figure.Words;
import rouse.heart.HrvBands;
import rouse.heart.Stretch;
import rouse.hrv.locked.ArousalNumbers;
import rouse.signal.CohenDistribution;
import rouse.signal.Kernel;
import rouse.signal.Piece;

/**
 * A close-up's signals over their maps and band powers, in a column for each distribution.
 *
 * @param zeroSeconds the time of the recording that the axis counts from
 */
public record CloseUpFigure(CloseUp closeUp, Axis time, double zeroSeconds, HrvBands bands) {
  /** More spectra than a display has columns of pixels are averaged in groups. */
  private static final double MOST_SPECTRA = 1500;

  private static final int MOST_DOTS = 400;

  /**
   * Computes the maps, so it is for a background thread.
   *
   * @param distributions at least one; they differ only in their kernel
   * @param lead sentences that open the caption
   */
  public Figure of(List<CohenDistribution> distributions, List<String> lead) {
    List<Panel> signals = signals();
    if (distributions.size() > 1 && !closeUp.mapped().isEmpty()) {
      // The maps are what is compared, so they get the room of all but the signal that is mapped.
      signals = List.of(signals.get(closeUp.subject().eeg().isPresent() ? 0 : signals.size() - 1));
    }
    List<String> caption = new ArrayList<>(closeUp.notes());
    List<List<Panel>> columns = new ArrayList<>();
    for (CohenDistribution distribution : distributions) {
      List<Panel> column = new ArrayList<>(signals);
      MapPanels maps = maps(distribution);
      if (!maps.maps().isEmpty()) {
        column.addAll(panels(maps));
        if (columns.isEmpty()) {
          caption.addAll(settings(maps));
        }
      } else if (caption.isEmpty()) {
        caption.add(Words.get("closeup.nothing"));
      }
      columns.add(
          column.stream()
              .map(panel -> panel.headed(Words.of("kernel", distribution.kernel())))
              .toList());
    }
    if (columns.get(0).isEmpty()) {
      return Figure.absent(String.join(" ", caption));
    }
    if (!closeUp.mapped().isEmpty() && distributions.stream().anyMatch(this::ripples)) {
      caption.add(
          Words.get(group(closeUp.mapped().get(0)) == 1 ? "closeup.smoothed" : "closeup.inflated"));
    }
    caption.addAll(0, lead);
    return new Figure(String.join(" ", caption), onOneScale(columns));
  }

  /** An arousal's numbers as a sentence for the caption. */
  public static String describe(ArousalNumbers numbers) {
    return Words.get(
        "closeup.numbers",
        Stream.of(ArousalNumbers.Measure.values())
            .map(measure -> Words.number(numbers.value(measure)))
            .toArray());
  }

  private List<Panel> panels(MapPanels maps) {
    // Averaged spectra have lost their signs, and with them the chance to cancel the ripple.
    boolean smooth = ripples(maps.distribution()) && group(closeUp.mapped().get(0)) == 1;
    MapPanels powers = smooth ? maps.smoothed() : maps;
    if (closeUp.subject().eeg().isPresent()) {
      String unit = closeUp.strips().get(0).unit();
      return List.of(maps.eegMap(unit), powers.eegPowers(unit));
    }
    Panel map =
        maps.rrMap(bands, closeUp.subject().isEvent() ? 2 : 3)
            .with(
                closeUp.breathingRate().stream()
                    .map(rate -> rate.curve(rate.name(), zeroSeconds, Stroke.LINE))
                    .toList());
    return Stream.concat(Stream.of(map), powers.rrPowers(bands).stream()).toList();
  }

  /** Whether a map keeps the square of a real signal, and so swings at twice each frequency. */
  private boolean ripples(CohenDistribution distribution) {
    return !closeUp.subject().analytic() && distribution.kernel() != Kernel.SPWVD;
  }

  /** Gives the panels of each row one y axis, so that columns can be compared by eye. */
  private static List<List<Panel>> onOneScale(List<List<Panel>> columns) {
    IntFunction<Axis> axis =
        row ->
            columns
                .get(0)
                .get(row)
                .y()
                .fittedTo(
                    columns.stream()
                        .flatMap(column -> column.get(row).layers().stream())
                        .flatMapToDouble(Layer::yExtent));
    return columns.stream()
        .map(
            column ->
                IntStream.range(0, column.size())
                    .mapToObj(row -> column.get(row).along(axis.apply(row)))
                    .toList())
        .toList();
  }

  private List<String> settings(MapPanels maps) {
    CloseUp.Subject subject = closeUp.subject();
    List<String> words = new ArrayList<>();
    if (subject.eeg().isPresent()) {
      words.add(Words.get("closeup.of_eeg", subject.eeg().get().label()));
    } else {
      words.add(
          Words.get(
              "closeup.of_rr",
              Words.number(bands.lfLowHz()),
              Words.number(bands.hfLowHz()),
              Words.number(Math.min(bands.hfTopHz(), maps.limitHz()))));
      closeUp.breathingRate().ifPresent(rate -> words.add(Words.get("closeup.white")));
    }
    words.add(Words.get(subject.analytic() ? "map.analytic" : "map.real"));
    words.add(MapPanels.describe(maps.distribution(), closeUp.mapped().get(0).rateHz()));
    words.add(Words.get("map.markings"));
    return words;
  }

  private int group(Piece piece) {
    return (int) Math.ceil(closeUp.subject().span().seconds() * piece.rateHz() / MOST_SPECTRA);
  }

  private MapPanels maps(CohenDistribution distribution) {
    Stretch span = closeUp.subject().span();
    List<Piece.Mapped> maps =
        closeUp.mapped().stream()
            .flatMap(
                piece ->
                    piece
                        .map(
                            distribution,
                            closeUp.subject().analytic(),
                            span.fromSeconds(),
                            span.toSeconds(),
                            group(piece))
                        .stream())
            .toList();
    return new MapPanels(time, zeroSeconds, closeUp.mapped(), maps, distribution);
  }

  private List<Panel> signals() {
    List<Panel> panels = new ArrayList<>();
    for (Strip strip : closeUp.strips()) {
      panels.add(panel(strip, panels.isEmpty()).weighing(0.7));
    }
    RrExcerpt rr = closeUp.rr();
    if (!rr.strips().isEmpty()) {
      Strip beats = rr.strips().get(1);
      Panel line = panel(rr.strips().get(0), panels.isEmpty()).weighing(1.2);
      panels.add(
          (beats.seconds().length <= MOST_DOTS
                  ? line.with(beats.curve(Words.get("closeup.beats"), zeroSeconds, Stroke.DOTS))
                  : line)
              .with(
                  rr.leftOut().stream()
                      .map(gap -> shaded(Words.get("closeup.left_out"), gap, Tone.GREY))
                      .toList()));
    }
    return panels;
  }

  private Panel panel(Strip strip, boolean topmost) {
    CloseUp.Subject subject = closeUp.subject();
    Panel panel = Panel.of(time, strip.axis());
    if (!subject.marked().equals(subject.span())) {
      String name = topmost ? Words.get(subject.isEvent() ? "heart.event" : "closeup.page") : "";
      panel =
          panel.with(shaded(name, subject.marked(), subject.isEvent() ? Tone.ORANGE : Tone.ACCENT));
    }
    return panel.with(strip.curve("", zeroSeconds, Stroke.THIN));
  }

  private Span shaded(String name, Stretch stretch, Tone tone) {
    return new Span(
        name,
        stretch.fromSeconds() - zeroSeconds,
        stretch.toSeconds() - zeroSeconds,
        tone,
        Marking.SHADED);
  }
}
