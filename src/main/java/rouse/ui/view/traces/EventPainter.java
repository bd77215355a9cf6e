package rouse.ui.view.traces;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rouse.study.BreathingLinks;
import rouse.study.Desaturation;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Status;
import rouse.study.Suggestion;
import rouse.teach.Finding;
import rouse.ui.model.Night;
import rouse.ui.model.Practice;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.traces.PageLayout.Box;

/**
 * Draws events. Each status has its own outline and word as well as its colour: pending is dashed,
 * rejected is hatched, and corrected shows where the detector had put it.
 */
public record EventPainter(
    Surface surface, Workspace workspace, Night night, Optional<Event> selected) {

  private static final double NARROWEST_OUTLINED = 5;
  private static final int MOST_TAGS = 40;
  private static final double NAME_REACH = 160;

  public static Ink inkOf(Event event, Workspace workspace) {
    Optional<Finding> finding = workspace.findingOf(event);
    if (finding.isPresent()) {
      return switch (finding.get().outcome()) {
        case HIT -> Ink.GREEN;
        case MISS -> Ink.BLUE;
        case FALSE_MARK, WRONG_STAGE -> Ink.RED;
      };
    }
    if (workspace.practice.get().flatMap(Practice::marking).isPresent()) {
      // What was not marked must not pass for a hit.
      return Ink.GREY;
    }
    return switch (event.status()) {
      case PENDING -> Ink.ORANGE;
      case REJECTED -> Ink.GREY;
      case CORRECTED -> event.type() == EventType.AROUSAL ? Ink.BLUE : typeInk(event, workspace);
      default -> typeInk(event, workspace);
    };
  }

  /** Shading and edges, which go beneath the traces. */
  void drawGround(Box box) {
    Event event = box.event();
    Ink ink = inkOf(event, workspace);
    if (box.right() - box.left() < NARROWEST_OUTLINED
        && event.durationSeconds() > 0
        && !isSelected(box)) {
      // Too many of these share a long page for each to reach down it.
      surface.fill(
          box.left(),
          box.top(),
          box.right(),
          box.top() + (event.status().isScored() ? 12 : 6),
          ink,
          1);
      return;
    }
    if (event.status() == Status.REJECTED) {
      surface.hatch(box.left(), box.top(), box.right(), box.bottom(), ink, 0.4);
    } else {
      surface.fill(
          box.left(), box.top(), box.right(), box.bottom(), ink, isSelected(box) ? 0.17 : 0.11);
    }
    double weight = isSelected(box) || isLinked(event) || event.durationSeconds() == 0 ? 2 : 1;
    outline(box.left(), box.top(), box.left() + weight, box.bottom(), event, ink);
    outline(box.right() - weight, box.top(), box.right(), box.bottom(), event, ink);
    outline(box.left(), box.top(), box.right(), box.top() + weight, event, ink);
    outline(box.left(), box.bottom() - weight, box.right(), box.bottom(), event, ink);
    Suggestion proposed = event.suggestion();
    if (event.status() == Status.CORRECTED && proposed != null) {
      double left = box.page().x(proposed.onsetSeconds(), surface.width());
      double right = box.page().x(proposed.endSeconds(), surface.width());
      surface.dashed(left, box.bottom() - 7, right, box.bottom() - 4, Ink.ORANGE);
    }
    if (workspace.findingOf(event).orElse(null) instanceof Finding.Hit hit) {
      double left = box.page().x(hit.reference().onsetSeconds(), surface.width());
      double right = box.page().x(hit.reference().endSeconds(), surface.width());
      surface.fill(left, box.bottom() - 8, right, box.bottom() - 3, Ink.BLUE, 1);
    }
  }

  /** Names stand in a band over their pane, where they hide no signal. The selected comes first. */
  void drawTags(PageLayout sheet, List<Box> boxes) {
    for (PageLayout.Pane pane : sheet.panes()) {
      BitSet taken = new BitSet();
      Set<Event> named = new HashSet<>();
      boxes.stream()
          .filter(box -> box.page().equals(pane.page()))
          .filter(box -> isSelected(box) || pane.page().seconds() <= 600)
          .sorted(Comparator.comparing(box -> !isSelected(box)))
          .filter(box -> named.add(box.event()))
          .limit(MOST_TAGS)
          .forEachOrdered(box -> drawTag(box, pane.top() - PageLayout.NAMES_HEIGHT / 2, taken));
    }
    for (Box box : boxes) {
      if (isSelected(box) && box.event().durationSeconds() > 0) {
        double middle = (box.top() + box.bottom()) / 2;
        Ink ink = inkOf(box.event(), workspace);
        surface.fill(box.left() - 2, middle - 12, box.left() + 4, middle + 12, ink, 1);
        surface.fill(box.right() - 4, middle - 12, box.right() + 2, middle + 12, ink, 1);
      }
    }
  }

  /** A name that finds no room near its event is shortened, and at last left out. */
  private void drawTag(Box box, double y, BitSet taken) {
    boolean brief = box.page().seconds() > 120 && !isSelected(box);
    for (String whole : List.of(describe(box.event(), brief), describe(box.event(), true))) {
      String words = surface.fitted(whole, Face.SMALL, 420);
      int width = (int) surface.measure(words, Face.SMALL) + 10;
      OptionalInt left = roomNear(box, width, taken);
      if (left.isPresent()) {
        surface.tag(
            words, left.getAsInt(), y, Face.SMALL, Ink.PAPER, inkOf(box.event(), workspace));
        taken.set(left.getAsInt(), left.getAsInt() + width);
        return;
      }
    }
  }

  /** At the event's start, else after the name that stands there, else before it. */
  private OptionalInt roomNear(Box box, int width, BitSet taken) {
    int start = (int) Math.max(0, Math.min(box.left(), surface.width() - width));
    int blocked = Math.max(start, taken.nextSetBit(start));
    return IntStream.of(
            start, taken.nextClearBit(blocked), taken.previousClearBit(blocked) + 1 - width)
        .filter(
            left ->
                left >= 0
                    && left + width <= surface.width() + 2
                    && taken.get(left, left + width).isEmpty())
        .filter(left -> left < box.right() + NAME_REACH && left + width > box.left() - NAME_REACH)
        .findFirst();
  }

  private String describe(Event event, boolean brief) {
    Suggestion suggestion = event.suggestion();
    StringBuilder words = new StringBuilder(workspace.nameOf(event));
    workspace
        .findingOf(event)
        .ifPresent(finding -> words.insert(0, Texts.of("outcome", finding.outcome()) + " · "));
    if (event.status() == Status.PENDING && suggestion != null) {
      words.append(brief ? "?" : "? " + Texts.percent(suggestion.confidence()));
    } else if (suggestion != null) {
      words.append(" · ").append(Texts.of("status", event.status()));
    }
    if (!brief && event.durationSeconds() > 0) {
      words
          .append(" · ")
          .append(Texts.get("length.seconds", Texts.tenths(event.durationSeconds())));
    }
    Desaturation fall = night.display.desaturations.get().get(event);
    if (fall != null) {
      words.append(" · ").append(Texts.get("sheet.drop", Texts.number(fall.dropPercent())));
    }
    if (!brief && night.ties().isPeriodic(event)) {
      words.append(" · ").append(Texts.get("sheet.periodic"));
    }
    // A student's false mark must not make the true event after it look wrong.
    boolean isTrue =
        workspace.findingOf(event).filter(f -> !(f instanceof Finding.FalseMark)).isPresent();
    if (!isTrue && !workspace.breaches(night, event).isEmpty()) {
      words.append(" · ").append(Texts.get(brief ? "sheet.breach_brief" : "sheet.breach"));
    }
    if (!event.note().isEmpty() && !workspace.isPresenting()) {
      words
          .append(" · ")
          .append(
              surface.fitted(event.note().replaceAll("\\s+", " "), Face.SMALL, brief ? 70 : 420));
    }
    return words.toString();
  }

  private void outline(double left, double top, double right, double bottom, Event event, Ink ink) {
    if (event.status() == Status.PENDING) {
      surface.dashed(left, top, right, bottom, ink);
    } else {
      surface.fill(left, top, right, bottom, ink, 1);
    }
  }

  /** Whether it is the desaturation or the arousal of the selected event. */
  private boolean isLinked(Event event) {
    BreathingLinks links = night.ties().links;
    return selected.stream()
        .flatMap(
            chosen ->
                Stream.concat(
                    links.desaturationOf(chosen).stream(), links.arousalOf(chosen).stream()))
        .anyMatch(event::equals);
  }

  private boolean isSelected(Box box) {
    return selected.filter(box.event()::equals).isPresent();
  }

  private static Ink typeInk(Event event, Workspace workspace) {
    return Ink.of(workspace.styleOf(event).hue());
  }
}
