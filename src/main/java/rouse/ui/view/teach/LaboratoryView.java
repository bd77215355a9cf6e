package rouse.ui.view.teach;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import rouse.demo.TeachingSignal;
import rouse.demo.TeachingSignal.Knob;
import rouse.figure.Figure;
import rouse.ui.controller.Commands;
import rouse.ui.controller.Navigator;
import rouse.ui.model.Experiment;
import rouse.ui.model.Experiment.Layout;
import rouse.ui.model.HeartMap;
import rouse.ui.model.Laboratory;
import rouse.ui.model.Laboratory.Preset;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.service.Latest;
import rouse.ui.view.figure.FigurePane;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Dial;
import rouse.ui.view.kit.RoomBar;
import rouse.ui.view.kit.SettingsColumn;
import rouse.ui.view.kit.SmoothingDials;

/** The room in which time-frequency distributions are tried on signals that are known. */
public final class LaboratoryView extends BorderPane {
  private static final double STEP_HZ = 0.01;
  private static final double OTHER_STEP = 0.1;

  private final Workspace workspace;
  private final Laboratory laboratory = new Laboratory();
  private final Map<Knob, Dial> dials = new EnumMap<>(Knob.class);
  private final Label advice = Controls.paragraph("", "advice");
  private final CheckBox analytic = new CheckBox(Texts.get("heart.analytic"));
  private final Latest<Figure> figures;

  public LaboratoryView(Workspace workspace, Commands commands) {
    this.workspace = workspace;
    getStyleClass().add("paper");
    FigurePane pane = new FigurePane("laboratory", workspace.notices);
    figures = new Latest<>("rouse-laboratory", pane::show, failure -> {});
    advice.setId("advice");
    Node[] presets = Stream.of(Preset.values()).map(this::button).toArray(Node[]::new);
    setTop(new RoomBar(workspace, commands, Workspace.Room.LABORATORY, presets));
    setLeft(settings());
    BorderPane bench = new BorderPane(pane, advice, null, null, null);
    bench.setMinSize(0, 0);
    setCenter(bench);
    ObservableValue<HeartMap> arousal =
        workspace.night.flatMap(night -> night.map(n -> n.heart.map).orElse(null));
    Changes.whileShown(
        this,
        this::refresh,
        laboratory.signal,
        laboratory.knobs,
        laboratory.layout,
        laboratory.analytic,
        laboratory.smoothing,
        arousal);
  }

  private Button button(Preset preset) {
    return Controls.button(
        Texts.of("lab.preset", preset),
        () -> laboratory.apply(preset, preset == Preset.FIGURE_3 && selectArousal()));
  }

  private SettingsColumn settings() {
    ChoiceBox<Optional<TeachingSignal>> signal =
        Controls.choice(
            Stream.concat(
                    Stream.of(TeachingSignal.values()).map(Optional::of),
                    Stream.of(Optional.<TeachingSignal>empty()))
                .toList(),
            made -> made.map(s -> Texts.of("lab.signal", s)).orElse(Texts.get("lab.own_arousal")));
    signal.setId("teaching-signal");
    laboratory.signal.subscribe(signal::setValue);
    signal
        .valueProperty()
        .subscribe(
            (before, now) -> {
              if (!now.equals(laboratory.signal.get())) {
                laboratory.choose(now);
                if (now.isEmpty()) {
                  selectArousal();
                }
              }
            });
    VBox knobs = new VBox(4);
    for (Knob knob : Knob.values()) {
      Dial dial =
          new Dial(
              "knob-" + knob.name().toLowerCase(Locale.ROOT),
              Texts.of("lab.knob", knob),
              knob.low(),
              knob.high(),
              knob.high() < 1 ? STEP_HZ : OTHER_STEP,
              value -> value,
              value -> laboratory.turn(knob, value));
      dials.put(knob, dial);
      knobs.getChildren().add(dial);
    }
    ChoiceBox<Layout> layout =
        Controls.choice(List.of(Layout.values()), which -> Texts.of("lab.layout", which));
    layout.setId("teaching-layout");
    layout.valueProperty().bindBidirectional(laboratory.layout);
    analytic.selectedProperty().bindBidirectional(laboratory.analytic);

    SettingsColumn column = new SettingsColumn();
    column.section("lab.samples", signal, knobs);
    column.section("lab.maps", layout, analytic, new SmoothingDials(laboratory.smoothing));
    return column;
  }

  /** Selects an arousal of the open night unless an event is selected; false if there is none. */
  private boolean selectArousal() {
    return workspace
        .night
        .get()
        .filter(
            night -> {
              Navigator navigator = new Navigator(night);
              return night.focus.selected.get().isPresent()
                  || navigator.stepArousal(1)
                  || navigator.stepArousal(-1);
            })
        .isPresent();
  }

  private void refresh() {
    dials.forEach(
        (knob, dial) -> {
          Double value = laboratory.knobs.get().get(knob);
          Controls.show(dial, value != null);
          if (value != null) {
            dial.show(value, value);
          }
        });
    boolean both = laboratory.layout.get() == Layout.BOTH_SIGNALS;
    analytic.setDisable(both);
    String kind = laboratory.analytic.get() ? "lab.see_analytic" : "lab.see_real";
    advice.setText(
        laboratory.signal.get().map(s -> Texts.of("lab.see", s)).orElse(Texts.get("lab.see_own"))
            + " "
            + Texts.get(both ? "lab.see_both" : kind));
    Optional<Experiment> experiment = laboratory.experiment(workspace.night.get());
    String reason =
        workspace
            .night
            .get()
            .map(night -> night.heart.map.get() instanceof HeartMap.Absent no ? no.reason() : "")
            .orElse(Texts.get("lab.no_night"));
    figures.request(() -> experiment.map(LaboratoryFigure::of).orElse(Figure.absent(reason)));
  }
}
