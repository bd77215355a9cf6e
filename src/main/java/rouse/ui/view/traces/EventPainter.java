package rouse.ui.view.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  private static final double TAG_HEIGHT = 17;
  private static final double NARROWEST_OUTLINED = 5;
  private static final int MOST_TAGS = 40;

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
    double weight = isSelected(box) || event.durationSeconds() == 0 ? 2 : 1;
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

  /** Names and handles, which go over the traces. A name steps down to clear those before it. */
  void drawTags(List<Box> boxes) {
    List<Box> taken = new ArrayList<>();
    for (Box box : boxes) {
      boolean roomy = box.page().seconds() <= 600 && taken.size() < MOST_TAGS;
      if (roomy || isSelected(box)) {
        drawTag(box, taken);
      }
      if (isSelected(box) && box.event().durationSeconds() > 0) {
        double middle = (box.top() + box.bottom()) / 2;
        Ink ink = inkOf(box.event(), workspace);
        surface.fill(box.left() - 2, middle - 12, box.left() + 4, middle + 12, ink, 1);
        surface.fill(box.right() - 4, middle - 12, box.right() + 2, middle + 12, ink, 1);
      }
    }
  }

  private void drawTag(Box box, List<Box> taken) {
    boolean brief = box.page().seconds() > 60 && !isSelected(box);
    String words = surface.fitted(describe(box.event(), brief), Face.SMALL, 420);
    double width = surface.measure(words, Face.SMALL) + 8;
    double left = Math.max(0, Math.min(box.left(), surface.width() - width));
    for (double top = box.top(); top + TAG_HEIGHT <= box.bottom(); top += TAG_HEIGHT) {
      Box tag = new Box(box.event(), box.page(), left, top, left + width, top + TAG_HEIGHT);
      if (taken.stream().noneMatch(other -> collide(tag, other))) {
        surface.tag(words, left, top + 8, Face.SMALL, Ink.PAPER, inkOf(box.event(), workspace));
        taken.add(tag);
        return;
      }
    }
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
    // A student's false mark must not make the true event after it look wrong.
    boolean isTrue =
        workspace.findingOf(event).filter(f -> !(f instanceof Finding.FalseMark)).isPresent();
    if (!isTrue && !workspace.breaches(night, event).isEmpty()) {
      words.append(" · ").append(Texts.get(brief ? "sheet.breach_brief" : "sheet.breach"));
    }
    if (!brief && !event.note().isEmpty() && !workspace.isPresenting()) {
      words.append(" · ").append(event.note().replaceAll("\\s+", " "));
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

  private boolean isSelected(Box box) {
    return selected.filter(box.event()::equals).isPresent();
  }

  private static Ink typeInk(Event event, Workspace workspace) {
    return Ink.of(workspace.styleOf(event).hue());
  }

  private static boolean collide(Box a, Box b) {
    return a.left() < b.right()
        && b.left() < a.right()
        && a.top() < b.bottom() - 1
        && b.top() < a.bottom() - 1;
  }
}
