package rouse.ui.view.heart;

import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Layer.Curve;
import rouse.figure.Layer.Marking;
import rouse.figure.Layer.Span;
import rouse.figure.Layer.Stroke;
import rouse.figure.Panel;
import rouse.figure.Tone;
import rouse.heart.ArousalResponse;
import rouse.heart.HrvBands;
import rouse.hrv.plots.MapPanels;
import rouse.signal.Kernel;
import rouse.ui.model.HeartMap;
import rouse.ui.model.Night;
import rouse.ui.model.Preferences;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.figure.FigurePane;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;

/** The heart map with its choice of kernel, or the reason why there is none. */
public final class HeartPanel extends VBox {
  public HeartPanel(Workspace workspace, Night night) {
    Preferences preferences = workspace.preferences;
    getStyleClass().add("heart-panel");
    ChoiceBox<Kernel> kernel =
        Controls.choice(List.of(Kernel.values()), k -> Texts.of("kernel", k));
    kernel.setId("kernel");
    kernel.valueProperty().bindBidirectional(preferences.kernel);
    CheckBox analytic = new CheckBox(Texts.get("heart.analytic"));
    analytic.selectedProperty().bindBidirectional(preferences.analytic);
    analytic.setMinWidth(USE_PREF_SIZE);
    HBox choices = Controls.row(kernel, analytic);
    choices.getChildren().forEach(control -> control.setFocusTraversable(false));

    FigurePane pane = new FigurePane("heart-map", workspace.notices);
    setVgrow(pane, Priority.ALWAYS);
    getChildren().addAll(choices, pane);
    Changes.whileShown(
        this,
        () ->
            pane.show(
                night.heart.map.get() instanceof HeartMap.Ready map
                    ? figure(night, map, preferences.bands.getValue())
                    : Figure.absent(((HeartMap.Absent) night.heart.map.get()).reason())),
        night.heart.map,
        preferences.bands);
  }

  private static Figure figure(Night night, HeartMap.Ready map, HrvBands bands) {
    ArousalResponse response = map.response();
    double zero = response.referenceSeconds();
    double first = response.startSeconds() - zero;
    double[] rr = response.rrMillis();
    Axis time = Axis.of(Texts.get("heart.axis", night.clock.clock(zero)), -30, 60);
    return Figure.stacked(
        String.join(" ", response.notes()),
        Panel.of(
            time,
            Axis.fitted(Texts.get("heart.rr")),
            new Span(
                Texts.get("heart.event"),
                map.event().onsetSeconds() - zero,
                map.event().endSeconds() - zero,
                Tone.ORANGE,
                Marking.SHADED),
            new Curve(
                "", Curve.times(first, response.rateHz(), rr.length), rr, Tone.RED, Stroke.LINE)),
        new MapPanels(
                time,
                zero,
                List.of(response.paddedFluctuation()),
                List.of(map.power()),
                map.distribution())
            .rrMap(bands, 2)
            .headed(Texts.of("kernel.short", map.distribution().kernel()))
            .weighing(1.7));
  }
}
