package rouse.ui.view.review;

import java.util.Optional;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rouse.io.store.SaveState;
import rouse.ui.controller.Commands;
import rouse.ui.model.DetectorState;
import rouse.ui.model.Lane;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Readout;

/** The status bar: the value under the cursor, the latest hint, the detector and the saving. */
public final class StatusLine extends HBox {
  private final Night night;

  public StatusLine(Workspace workspace, Night night, Commands commands) {
    this.night = night;
    getStyleClass().add("status-line");
    setMinWidth(0);
    Readout cursor = new Readout(300);
    cursor.setId("cursor-readout");
    Changes.whileShown(
        cursor,
        () -> cursor.setText(cursorText()),
        night.focus.cursor,
        night.focus.pointerRow,
        night.focus.selectedRow);
    Label hint = Controls.label("");
    hint.setId("hint");
    hint.textProperty().bind(workspace.notices.hint().map(workspace::discreet));
    getChildren().addAll(cursor, hint, Controls.spring());
    addDetector(workspace, commands);
    if (workspace.practice.get().isPresent()) {
      Label unsaved = Controls.label(Texts.get("practice.unsaved"));
      unsaved.setMinWidth(USE_PREF_SIZE);
      getChildren().add(unsaved);
    } else {
      addSaving();
    }
  }

  private void addDetector(Workspace workspace, Commands commands) {
    Label label = Controls.label("");
    label.setId("detector-state");
    ProgressBar progress = new ProgressBar(0);
    ButtonBase cancel = Controls.button(commands.get("cancel_detection"), "");
    Changes.whileShown(
        this,
        () -> {
          DetectorState state = night.detection.current();
          boolean running = state.phase() == DetectorState.Phase.RUNNING;
          label.setText(
              Texts.of(
                  "detector",
                  state.phase(),
                  state.detector(),
                  workspace.discreet(state.detail()),
                  Texts.percent(state.fraction())));
          progress.setProgress(state.fraction());
          Controls.show(progress, running);
          Controls.show(cancel, running && workspace.practice.get().isEmpty());
        },
        night.detection.arousals,
        night.detection.others);
    getChildren().addAll(label, progress, cancel);
  }

  private void addSaving() {
    FontIcon icon = new FontIcon(Feather.SAVE);
    Label label = new Label("", icon);
    label.setId("save-state");
    label.setMinWidth(USE_PREF_SIZE);
    Runnable refresh =
        () -> {
          SaveState state = night.saveState.get();
          boolean usual = state.obstacle() == SaveState.Obstacle.NONE;
          label.setText(Texts.get(saveKey(night, usual)));
          icon.setIconCode(usual ? Feather.SAVE : Feather.ALERT_TRIANGLE);
        };
    Changes.whileShown(label, refresh, night.saveState, night.scoring);
    getChildren().add(label);
  }

  private static String saveKey(Night night, boolean usual) {
    if (!night.isOwned()) {
      return "status.read_only";
    }
    if (night.saveState.get().file() == null) {
      return "status.unsaved";
    }
    if (night.scoring.get().isSigned()) {
      return "status.signed";
    }
    if (night.scoring.get().log().isEmpty()) {
      return "status.no_edits";
    }
    return usual ? "status.saved" : "status.saved_elsewhere";
  }

  private String cursorText() {
    if (night.focus.cursor.get().isEmpty()) {
      return "";
    }
    double seconds = night.focus.cursor.get().getAsDouble();
    int row =
        night.focus.pointerRow.get() >= 0
            ? night.focus.pointerRow.get()
            : Math.max(0, night.focus.selectedRow.get());
    Optional<Lane> lane =
        night.display.frame.get().stream()
            .flatMap(f -> f.lanes().stream())
            .filter(l -> l.row() == row)
            .findFirst();
    return night.clock.precise(seconds)
        + lane.map(l -> " · " + l.trace().label() + "  " + value(l, seconds)).orElse("");
  }

  /** The nearest sample; on a long page, the range of the pixel's column. */
  private static String value(Lane lane, double seconds) {
    double[] samples = lane.samplesBetween(seconds, seconds);
    int column = lane.columnAt(seconds);
    return samples.length > 0
        ? Texts.quantity(samples[0], lane.unit())
        : Texts.quantity(lane.envelope().low(column), lane.unit())
            + " … "
            + Texts.quantity(lane.envelope().high(column), lane.unit());
  }
}
