package rouse.ui.view.traces;

import static rouse.ui.view.traces.PageLayout.STAGES_BOTTOM;
import static rouse.ui.view.traces.PageLayout.TRACK_BOTTOM;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rouse.study.Annotation;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Suggestion;
import rouse.ui.model.Comparison;
import rouse.ui.model.Epochs;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Staging;
import rouse.ui.model.Texts;
import rouse.ui.model.Track;
import rouse.ui.view.plot.Ink;
import rouse.ui.view.plot.Lettering.Face;
import rouse.ui.view.plot.Surface;
import rouse.ui.view.plot.Surface.Anchor;

/** Draws the strips over the traces: the stages, and each detector's probability. */
public record StripsPainter(Surface surface, Night night, Page page) {
  public static Ink inkOf(EventType stage) {
    return switch (stage) {
      case W -> Ink.ORANGE;
      case N1 -> Ink.GREEN;
      case N2 -> Ink.SKY;
      case N3 -> Ink.BLUE;
      case R -> Ink.PURPLE;
      default -> Ink.STRIP;
    };
  }

  void draw() {
    surface.fill(0, 0, surface.width(), STAGES_BOTTOM, Ink.STRIP, 1);
    surface.fill(0, STAGES_BOTTOM, surface.width(), TRACK_BOTTOM, Ink.PAPER, 1);
    drawStages();
    surface.across(STAGES_BOTTOM - 1, 0, surface.width(), Ink.RULE);
    drawTrack(
        night.detection.track.get(),
        STAGES_BOTTOM,
        TRACK_BOTTOM,
        night.scoring.get().threshold(),
        Ink.ORANGE);
    if (night.display.showTruth.get()) {
      drawTruth();
    }
    drawHeldBack();
    surface.across(TRACK_BOTTOM - 1, 0, surface.width(), Ink.RULE);
    List<Comparison> comparisons = night.detection.comparisons.get();
    for (int i = 0; i < comparisons.size(); i++) {
      drawComparison(
          comparisons.get(i), PageLayout.comparisonTop(i), PageLayout.comparisonTop(i + 1));
    }
  }

  private void drawComparison(Comparison comparison, double top, double bottom) {
    surface.fill(0, top, surface.width(), bottom, Ink.PAPER, 1);
    if (comparison.problem().isEmpty()) {
      drawTrack(comparison.track(), top, bottom, Suggestion.DEFAULT_THRESHOLD, Ink.BLUE);
    } else {
      String problem = surface.fitted(comparison.problem(), Face.SMALL, surface.width() - 16);
      surface.text(problem, 8, (top + bottom) / 2, Anchor.LEFT, Face.SMALL, Ink.MUTED);
    }
    surface.across(bottom - 1, 0, surface.width(), Ink.RULE);
  }

  /** Epochs that are too narrow for a name of their own share one with their like. */
  private void drawStages() {
    Hypnogram hypnogram = night.review().get().staging().provisional();
    Epochs selected = night.viewport.epochs().get();
    Staging staging = night.review().get().staging();
    @Nullable Suggestion[] suggested = staging.byEpoch(night.viewport.epochCount());
    int end = Math.min(night.viewport.epochCount(), Hypnogram.epochsIn(page.endSeconds()));
    boolean singly = x(30) - x(0) >= 26;
    for (int epoch = Hypnogram.epochAt(page.startSeconds()), next; epoch < end; epoch = next) {
      EventType stage = hypnogram.stage(epoch);
      next = epoch + 1;
      Suggestion pending = suggested[epoch];
      while (!singly
          && next < end
          && hypnogram.stage(next) == stage
          && (suggested[next] == null) == (pending == null)) {
        next++;
      }
      double left = Math.max(0, x(Hypnogram.startSeconds(epoch)));
      double right = Math.min(surface.width(), x(Hypnogram.startSeconds(next)));
      if (pending == null) {
        surface.fill(left, 0, right, STAGES_BOTTOM, inkOf(stage), 0.28);
      } else {
        surface.hatch(left, 0, right, STAGES_BOTTOM, inkOf(stage), 0.3);
        surface.dashed(left, 0, right, singly && staging.isDoubtful(pending) ? 3 : 1, Ink.ORANGE);
      }
      String name = stage == EventType.UNSCORED ? "?" : stage.id() + (pending == null ? "" : "?");
      if (singly) {
        surface.down(x(Hypnogram.startSeconds(epoch)), 0, STAGES_BOTTOM, Ink.RULE);
        name = longName(epoch, stage, pending, right - left).orElse(name);
      }
      if (right - left >= 22) {
        Face face = singly && selected.contains(epoch) ? Face.STRONG : Face.NORMAL;
        surface.text(
            name, (left + right) / 2, STAGES_BOTTOM / 2 - 1, Anchor.CENTRE, face, Ink.TEXT);
      }
    }
    double left = x(Hypnogram.startSeconds(selected.first()));
    surface.fill(
        left,
        STAGES_BOTTOM - 4,
        x(Hypnogram.startSeconds(selected.last() + 1)),
        STAGES_BOTTOM,
        Ink.ACCENT,
        1);
  }

  private Optional<String> longName(
      int epoch, EventType stage, @Nullable Suggestion pending, double room) {
    if (pending == null) {
      return Optional.of(Texts.get("sheet.epoch", epoch + 1, Texts.of("type", stage)))
          .filter(name -> room > 200);
    }
    String told = Staging.describe(pending);
    boolean doubtful = night.review().get().staging().isDoubtful(pending);
    String whole = Texts.get(doubtful ? "sheet.epoch_doubtful" : "sheet.epoch", epoch + 1, told);
    return Stream.of(whole, told)
        .filter(name -> surface.measure(name, Face.STRONG) + 8 < room)
        .findFirst();
  }

  /** Beside the pointer, on the side that has more room. */
  private void drawHeldBack() {
    String rule = night.detection.heldBack.get();
    if (!rule.isEmpty()) {
      String words = Texts.get("held_back", rule);
      double x = x(night.detection.pointedSecond.get());
      double left = x < surface.width() / 2 ? x + 24 : x - 24 - surface.measure(words, Face.NORMAL);
      surface.tag(words, left, (STAGES_BOTTOM + TRACK_BOTTOM) / 2, Face.NORMAL, Ink.PAPER, Ink.INK);
    }
  }

  /** Seconds that the detector has not reached are hatched. */
  private void drawTrack(Track track, double top, double bottom, double threshold, Ink ink) {
    DoubleUnaryOperator y = probability -> bottom - 1 - probability * (bottom - top - 3);
    double step = Math.max(1, page.seconds() * surface.pixel() / surface.width());
    double end = Math.min(page.endSeconds(), night.durationSeconds());
    for (long n = (long) (page.startSeconds() / step); n * step < end; n++) {
      float probability = track.highest(n * step, (n + 1) * step);
      double left = x(n * step);
      double right = x(Math.min((n + 1) * step, night.durationSeconds()));
      if (Float.isNaN(probability)) {
        surface.hatch(left, top, right, bottom, Ink.RULE, 1);
      } else {
        boolean over = probability >= threshold;
        surface.fill(
            left,
            y.applyAsDouble(probability),
            right,
            bottom,
            over ? ink : Ink.GREY,
            over ? 0.8 : 0.35);
      }
    }
    double line = y.applyAsDouble(threshold);
    surface.dashed(0, line, surface.width(), line + 1, Ink.RULE);
  }

  private void drawTruth() {
    for (Annotation event : night.truth) {
      boolean sought = event.type() == EventType.AROUSAL || event.type() == EventType.RERA;
      if (sought
          && event.endSeconds() > page.startSeconds()
          && event.onsetSeconds() < page.endSeconds()) {
        double left = x(event.onsetSeconds());
        double right = x(event.endSeconds());
        double top = STAGES_BOTTOM + (event.type() == EventType.AROUSAL ? 1 : 18);
        surface.fill(left, top, right, top + 16, Ink.ACCENT, 1);
        if (Math.min(right, surface.width()) - Math.max(0, left) > 80) {
          String name = Texts.get("sheet.true", Texts.of("type", event.type()));
          surface.text(name, Math.max(0, left) + 4, top + 8, Anchor.LEFT, Face.SMALL, Ink.PAPER);
        }
      }
    }
  }

  private double x(double seconds) {
    return page.x(seconds, surface.width());
  }
}
