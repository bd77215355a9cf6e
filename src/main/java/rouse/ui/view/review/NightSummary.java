package rouse.ui.view.review;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import rouse.heart.EcgLead;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Status;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Night;
import rouse.ui.model.Review;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;

/** The night's stages and events so far, for the side panel while there is no heart map. */
public final class NightSummary extends ScrollPane {
  private static final List<EventType> STAGES =
      List.of(EventType.W, EventType.N1, EventType.N2, EventType.N3, EventType.R);

  private final GridPane grid = new GridPane(8, 2);

  public NightSummary(Night night) {
    setId("night-summary");
    setFitToWidth(true);
    setFocusTraversable(false);
    setContent(grid);
    grid.getStyleClass().add("night-summary");
    ColumnConstraints names = new ColumnConstraints();
    names.setHgrow(Priority.ALWAYS);
    ColumnConstraints figures = new ColumnConstraints(72);
    figures.setHalignment(HPos.RIGHT);
    grid.getColumnConstraints().addAll(List.of(names, figures, figures));
    Changes.whileShown(
        this,
        () -> show(linesOf(night.review().get()), hasEcg(night)),
        night.review().map(NightSummary::linesOf),
        night.kinds);
  }

  /** Without one, no event has a map to take the summary's place. */
  public static boolean hasEcg(Night night) {
    return !EcgLead.candidates(night.recording(), night.scoring.get().heart().lead()).isEmpty();
  }

  private record Line(List<String> cells, boolean heading) {}

  private static List<Line> linesOf(Review review) {
    List<Line> lines = new ArrayList<>();
    lines.add(heading("summary.events"));
    for (EventStyle style : EventStyle.all(List.of())) {
      List<Status> states =
          review.events().stream()
              .filter(e -> e.type() == style.type())
              .map(Event::status)
              .toList();
      long scored = states.stream().filter(Status::isScored).count();
      long pending = states.stream().filter(Status.PENDING::equals).count();
      if (style.lasts() && (scored + pending > 0 || style.equals(EventStyle.AROUSAL))) {
        lines.add(
            new Line(
                List.of(
                    style.name(),
                    Long.toString(scored),
                    pending == 0 ? "" : Long.toString(pending)),
                false));
      }
    }
    lines.add(heading("summary.minutes"));
    for (EventType stage : STAGES) {
      double staged = review.hypnogram().seconds(stage) / 60;
      double pending =
          review.staging().pending().stream().filter(event -> event.type() == stage).count()
              * Hypnogram.EPOCH_SECONDS
              / 60;
      lines.add(
          new Line(
              List.of(
                  Texts.of("type", stage),
                  Texts.tenths(staged),
                  pending == 0 ? "" : Texts.tenths(pending)),
              false));
    }
    return lines;
  }

  private static Line heading(String key) {
    return new Line(
        List.of(Texts.get(key), Texts.get("summary.scored"), Texts.get("summary.pending")), true);
  }

  private void show(List<Line> lines, boolean hasEcg) {
    grid.getChildren().clear();
    for (int row = 0; row < lines.size(); row++) {
      Line line = lines.get(row);
      for (String cell : line.cells) {
        grid.addRow(
            row, line.heading ? Controls.label(cell, "summary-heading") : Controls.label(cell));
      }
    }
    grid.add(
        Controls.paragraph(Texts.get(hasEcg ? "heart.select" : "heart.no_ecg"), "summary-heading"),
        0,
        lines.size(),
        3,
        1);
  }
}
