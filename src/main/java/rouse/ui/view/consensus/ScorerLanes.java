package rouse.ui.view.consensus;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.util.Subscription;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.consensus.Aspect;
import rouse.study.consensus.Opinion;
import rouse.study.consensus.Question;
import rouse.ui.controller.Adjudicator;
import rouse.ui.model.Adjudication;
import rouse.ui.model.Frame;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Plot;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.plot.Surface.Anchor;
import rouse.ui.view.traces.Gutter;
import rouse.ui.view.traces.StripsPainter;
import rouse.ui.view.traces.TracePlot;

/**
 * A lane for each compared scoring, on the time axis of the traces, and under them a strip that
 * marks where they differ. The traces themselves show the consensus.
 */
public final class ScorerLanes extends Plot {
  private static final double LEFT = Gutter.WIDTH;
  private static final double LANE_HEIGHT = 35;
  private static final double STRIP_HEIGHT = 16;
  private static final double NAMED_HEIGHT = 11;
  private static final double STAGE_NAME_WIDTH = 28;

  /** An event's place in its lane. */
  private record Bar(Event event, double left, double right) {}

  private final Workspace workspace;
  private final Night night;
  private final Adjudication work;
  private final TracePlot traces;
  private final Region guides = new Region();

  public ScorerLanes(Workspace workspace, Night night, Adjudication work, TracePlot traces) {
    this.workspace = workspace;
    this.night = night;
    this.work = work;
    this.traces = traces;
    setId("scorer-lanes");
    setMinHeight(top(work.lineup.opinions().size()) + STRIP_HEIGHT);
    setPrefHeight(getMinHeight());
    guides.setId("disagreement-guides");
    guides.setManaged(false);
    guides.setMouseTransparent(true);
    getChildren().add(guides);
    setOnMouseClicked(this::clicked);
  }

  @Override
  protected Subscription watch() {
    return Changes.of(this::invalidate, work.changes())
        .and(
            Changes.of(
                this::invalidate,
                night.display.frame,
                traces.heightProperty(),
                night.viewport.epochs(),
                traces.widthProperty()));
  }

  @Override
  protected void draw(Surface surface) {
    surface.clear(Ink.PAPER);
    List<Opinion> opinions = work.lineup.opinions();
    Optional<Question> current = work.current();
    List<List<Bar>> lanes = opinions.stream().map(this::bars).toList();
    // An aspect has the same row in every lane, so that the eye can run down them.
    List<Aspect> rows =
        lanes.stream()
            .flatMap(List::stream)
            .map(bar -> Aspect.of(bar.event.type()))
            .distinct()
            .sorted()
            .toList();
    for (int lane = 0; lane < opinions.size(); lane++) {
      drawStages(surface, lane, lanes.get(lane));
      drawBars(surface, lane, lanes.get(lane), rows);
      surface.across(top(lane + 1) - 1, 0, surface.width(), Ink.RULE);
    }
    double strip = top(opinions.size());
    surface.fill(0, strip, surface.width(), surface.height(), Ink.STRIP, 1);
    work.disputed().stream().filter(this::isShown).forEach(q -> drawMark(surface, q, strip));
    guides.setVisible(false);
    current.filter(this::isShown).ifPresent(question -> drawFrame(surface, question));
    drawGutter(surface, opinions);
    surface.across(surface.height() - 1, 0, surface.width(), Ink.RULE);
  }

  /** Runs of a stage tint the lane, and are named where no event is in the way. */
  private void drawStages(Surface surface, int lane, List<Bar> bars) {
    Hypnogram hypnogram = work.hypnograms.get(lane);
    int end = Math.min(night.viewport.epochCount(), Hypnogram.epochsIn(page().endSeconds()));
    for (int epoch = Hypnogram.epochAt(page().startSeconds()), next; epoch < end; epoch = next) {
      EventType stage = hypnogram.stage(epoch);
      next = epoch + 1;
      while (next < end && hypnogram.stage(next) == stage) {
        next++;
      }
      double left = x(Hypnogram.startSeconds(epoch));
      double right = x(Hypnogram.startSeconds(next));
      double free = left;
      for (Bar bar : bars) {
        free = bar.left < free + STAGE_NAME_WIDTH ? Math.max(free, bar.right) : free;
      }
      if (stage != EventType.UNSCORED) {
        surface.fill(left, top(lane), right, top(lane + 1), StripsPainter.inkOf(stage), 0.2);
        if (right - free >= STAGE_NAME_WIDTH) {
          double middle = top(lane) + LANE_HEIGHT / 2;
          surface.text(stage.id(), free + 6, middle, Anchor.LEFT, Face.NORMAL, Ink.TEXT);
        }
      }
    }
  }

  private void drawBars(Surface surface, int lane, List<Bar> bars, List<Aspect> rows) {
    double height = (LANE_HEIGHT - 2) / Math.max(2, rows.size());
    double margin = 1 + (rows.size() == 1 ? height / 2 : 0);
    Face face = rows.size() > 2 ? Face.TINY : Face.SMALL;
    for (Bar bar : bars) {
      double top = top(lane) + margin + rows.indexOf(Aspect.of(bar.event.type())) * height;
      Ink ink = Ink.of(workspace.styleOf(bar.event).hue());
      surface.fill(bar.left, top, bar.right, top + height - 1, ink, 1);
      double room = bar.right - bar.left - 6;
      if (height >= NAMED_HEIGHT && room >= STAGE_NAME_WIDTH) {
        String words = ConsensusPanel.describe(workspace, bar.event);
        if (surface.measure(words, face) > room) {
          words = surface.fitted(workspace.nameOf(bar.event), face, room);
        }
        surface.text(words, bar.left + 4, top + height / 2 - 1, Anchor.LEFT, face, Ink.PAPER);
      }
    }
  }

  /** Stages have the upper half of the strip and events the lower, so that both can be clicked. */
  private void drawMark(Surface surface, Question question, double strip) {
    double top = strip + (question.aspect() == Aspect.STAGES ? 2 : 8);
    double left = x(question.fromSeconds());
    double right = x(question.toSeconds());
    if (work.consensus().isSettled(question)) {
      surface.fill(left, top + 2, right, top + 3, Ink.GREY, 1);
    } else {
      surface.fill(left, top, right, top + 5, Ink.ORANGE, 1);
    }
  }

  /** Two guides carry its edges down through the traces. */
  private void drawFrame(Surface surface, Question question) {
    double left = Math.max(LEFT, x(question.fromSeconds()) - 2);
    double right = Math.min(x(page().endSeconds()), x(question.toSeconds()) + 2);
    double bottom = surface.height() - 1;
    surface.fill(left, 0, left + 2, bottom, Ink.ACCENT, 1);
    surface.fill(right - 2, 0, right, bottom, Ink.ACCENT, 1);
    surface.fill(left, 0, right, 2, Ink.ACCENT, 1);
    surface.fill(left, bottom - 2, right, bottom, Ink.ACCENT, 1);
    double depth = traces.sheet().map(sheet -> sheet.main().bottom()).orElse(0.0);
    guides.resizeRelocate(Math.rint(left), getHeight(), Math.rint(right - left), depth);
    guides.setVisible(right - left < traces.getWidth());
  }

  private void drawGutter(Surface surface, List<Opinion> opinions) {
    surface.fill(0, 0, LEFT, surface.height(), Ink.STRIP, 1);
    for (int lane = 0; lane < opinions.size(); lane++) {
      double middle = top(lane) + LANE_HEIGHT / 2;
      EventType stage = work.hypnograms.get(lane).stage(night.viewport.epochs().get().current());
      String name = ConsensusPanel.nameOf(workspace, work, lane);
      surface.text(Integer.toString(lane + 1), 8, middle, Anchor.LEFT, Face.STRONG, Ink.ACCENT);
      surface.text(
          surface.fitted(name, Face.SMALL, LEFT - 48),
          21,
          middle,
          Anchor.LEFT,
          Face.SMALL,
          Ink.TEXT);
      if (stage != EventType.UNSCORED) {
        surface.text(stage.id(), LEFT - 5, middle, Anchor.RIGHT, Face.STRONG, Ink.TEXT);
      }
      surface.across(top(lane + 1) - 1, 0, LEFT, Ink.RULE);
    }
    double middle = top(opinions.size()) + STRIP_HEIGHT / 2 - 1;
    surface.text(Texts.get("consensus.strip"), 8, middle, Anchor.LEFT, Face.SMALL, Ink.MUTED);
    surface.down(LEFT - 1, 0, surface.height(), Ink.RULE);
  }

  private List<Bar> bars(Opinion opinion) {
    Page page = page();
    return opinion.events().stream()
        .filter(event -> event.overlaps(page.startSeconds(), page.endSeconds()))
        .filter(event -> !event.type().isStage() && opinion.covers(Aspect.of(event.type())))
        .map(event -> new Bar(event, x(event.onsetSeconds()), x(event.reachSeconds())))
        .toList();
  }

  /** A click chooses the shortest disagreement there; a second one in a lane takes its answer. */
  private void clicked(MouseEvent mouse) {
    int lane = (int) (mouse.getY() / LANE_HEIGHT);
    int lanes = work.lineup.opinions().size();
    boolean onStages = lane >= lanes && mouse.getY() < top(lanes) + STRIP_HEIGHT / 2;
    Optional<Question> there =
        work.disputed().stream()
            .filter(this::isShown)
            .filter(q -> x(q.fromSeconds()) <= mouse.getX() && mouse.getX() <= x(q.toSeconds()) + 1)
            .min(
                Comparator.comparing((Question q) -> (q.aspect() == Aspect.STAGES) != onStages)
                    .thenComparingDouble(q -> q.toSeconds() - q.fromSeconds()));
    work.chosen.set(there.filter(work::isOnPage));
    if (mouse.getClickCount() == 2 && lane < lanes && work.chosen.get().isPresent()) {
      new Adjudicator(workspace, night, work).take(lane);
    }
  }

  private boolean isShown(Question question) {
    Page page = page();
    return question.fromSeconds() < page.endSeconds() && question.toSeconds() > page.startSeconds();
  }

  /** That of the traces as they are drawn, so that no lane stands over another page. */
  private Page page() {
    return night.display.frame.get().map(Frame::page).orElseGet(night.viewport.page()::get);
  }

  private double x(double seconds) {
    double width = traces.getWidth();
    return LEFT + Math.max(0, Math.min(width, page().x(seconds, width)));
  }

  private static double top(int lane) {
    return lane * LANE_HEIGHT;
  }
}
