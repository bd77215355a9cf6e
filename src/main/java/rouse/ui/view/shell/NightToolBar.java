package rouse.ui.view.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import rouse.ui.controller.Command;
import rouse.ui.controller.Commands;
import rouse.ui.controller.Navigator;
import rouse.ui.model.Epochs;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Night;
import rouse.ui.model.Origin;
import rouse.ui.model.Preferences;
import rouse.ui.model.Texts;
import rouse.ui.model.Viewport;
import rouse.ui.model.WallClock;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Readout;

/** The commands used most, the place in the night, the page length and the type to drag. */
final class NightToolBar extends HBox {
  private final Workspace workspace;
  private final Night night;
  private final Commands commands;

  NightToolBar(Workspace workspace, Night night, Commands commands) {
    this.workspace = workspace;
    this.night = night;
    this.commands = commands;
    getStyleClass().add("night-tool-bar");
    setMinWidth(0);
    add("open", "undo", "redo");
    divide();
    add("previous_page", "next_page", "go_to");
    getChildren().add(position());
    divide();
    addCaptioned("toolbar.page", pageLength());
    addCaptioned("toolbar.pen", pen());
    divide();
    add("montage", "ruler", "guide", "breathing_pane");
    getChildren().add(Controls.spring());
    if (night.origin instanceof Origin.Demo) {
      getChildren().add(Controls.label(Texts.get("demo.badge"), "badge"));
    }
    add("hrv", "overview", "side_panel", "keys");
  }

  private void add(String... ids) {
    Preferences p = workspace.preferences;
    for (String id : ids) {
      Command command = commands.get(id);
      ButtonBase button = Controls.button(command, "");
      Runnable refresh =
          () -> {
            button.setDisable(!command.isEnabled());
            if (button instanceof ToggleButton toggle) {
              toggle.setSelected(command.checked().orElse(false));
            }
          };
      Changes.whileShown(
          button,
          refresh,
          night.scoring,
          workspace.ruler,
          workspace.room,
          p.amplitudeGuide,
          p.breathingPane,
          p.overview,
          p.sidePanel);
      getChildren().add(button);
    }
  }

  /** A magnified window has no room for the caption. */
  private void addCaptioned(String key, Node control) {
    if (!workspace.isPresenting()) {
      getChildren().add(Controls.label(Texts.get(key), Styles.TEXT_MUTED));
    }
    control.setAccessibleText(Texts.get(key));
    getChildren().add(control);
  }

  private void divide() {
    getChildren().add(new Separator(Orientation.VERTICAL));
  }

  private Node position() {
    Viewport viewport = night.viewport;
    Readout position = new Readout(night.clock.isKnown() ? 290 : 215);
    position.setId("position");
    Runnable refresh =
        () -> {
          Epochs epochs = viewport.epochs().get();
          double start = viewport.page().get().startSeconds();
          String epoch =
              epochs.first() == epochs.last()
                  ? Texts.get("toolbar.epoch", epochs.current() + 1, viewport.epochCount())
                  : Texts.get("toolbar.epochs", epochs.first() + 1, epochs.last() + 1);
          String elapsed = " · +" + WallClock.elapsed(start);
          position.setText(
              epoch + (night.clock.isKnown() ? " · " + night.clock.clock(start) : "") + elapsed);
        };
    Changes.whileShown(position, refresh, viewport.page(), viewport.epochs());
    return position;
  }

  private ChoiceBox<Double> pageLength() {
    Viewport viewport = night.viewport;
    ChoiceBox<Double> box =
        Controls.choice(
            viewport.lengths(),
            s ->
                s == night.durationSeconds() && s != 30
                    ? Texts.get("toolbar.whole")
                    : Texts.length(s));
    box.setId("page-length");
    box.setFocusTraversable(false);
    Changes.follow(box, viewport.page(), page -> box.setValue(page.seconds()));
    box.valueProperty()
        .subscribe(
            (before, seconds) -> {
              if (seconds != viewport.page().get().seconds()) {
                new Navigator(night).setLength(seconds);
              }
            });
    return box;
  }

  /** Empty stands for the event that belongs on the trace. */
  private ChoiceBox<Optional<EventStyle>> pen() {
    ChoiceBox<Optional<EventStyle>> box =
        Controls.choice(
            List.of(), style -> style.map(EventStyle::name).orElse(Texts.get("toolbar.by_trace")));
    box.setId("pen");
    box.setFocusTraversable(false);
    Runnable offer =
        () -> {
          Optional<EventStyle> pen =
              Optional.of(workspace.pen.get()).filter(style -> !workspace.penByTrace.get());
          List<Optional<EventStyle>> styles =
              Stream.concat(
                      Stream.of(Optional.<EventStyle>empty()),
                      EventStyle.all(workspace.preferences.labTypes.get()).stream()
                          .filter(EventStyle::lasts)
                          .map(Optional::of))
                  .toList();
          if (!styles.equals(box.getItems())) {
            box.getItems().setAll(styles);
          }
          box.setValue(styles.contains(pen) ? pen : Optional.empty());
        };
    Changes.whileShown(
        box, offer, workspace.preferences.labTypes, workspace.pen, workspace.penByTrace);
    box.valueProperty()
        .subscribe(
            (before, now) ->
                Optional.ofNullable(now)
                    .ifPresent(
                        style -> {
                          style.ifPresent(workspace.pen::set);
                          workspace.penByTrace.set(style.isEmpty());
                        }));
    return box;
  }
}
