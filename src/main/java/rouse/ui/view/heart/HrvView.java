package rouse.ui.view.heart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import rouse.ui.controller.Commands;
import rouse.ui.controller.Nights;
import rouse.ui.model.Night;
import rouse.ui.model.Preferences;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.RoomBar;
import rouse.ui.view.review.StatusLine;

/**
 * The room for heart rate variability. A tab is built when it is first opened, and is in the scene
 * only while it is shown, so {@link Changes#whileShown} keeps the hidden ones idle.
 */
public final class HrvView extends BorderPane {
  private final ToggleGroup group = new ToggleGroup();
  private final List<ToggleButton> tabs = new ArrayList<>();

  public HrvView(Workspace workspace, Night night, Commands commands, Nights nights) {
    getStyleClass().add("paper");
    tab("hrv.tab.arousal", () -> new CloseUpTab(workspace, night));

    tab("hrv.tab.all", () -> new LockedTab(workspace, night, nights));
    tab("hrv.tab.standard", () -> new StandardHrvTab(workspace, night));
    tab("hrv.tab.features", () -> new FeaturesTab(workspace, night));
    tab("hrv.tab.beats", () -> new BeatsTab(workspace, night));
    Node[] controls =
        Stream.concat(tabs.stream(), Stream.<Node>of(bandsButton(workspace.preferences)))
            .toArray(Node[]::new);
    setTop(new RoomBar(workspace, commands, Workspace.Room.HRV, controls));
    setBottom(new StatusLine(workspace, night, commands));
    tabs.get(0).fire();
  }

  private Button bandsButton(Preferences preferences) {
    Button button = Controls.button("", () -> BandsForm.ask(getScene().getWindow(), preferences));
    button.setId("hrv-bands");
    Changes.follow(
        button,
        preferences.bands,
        bands ->
            button.setText(
                Texts.get(
                    "hrv.bands",
                    Texts.number(bands.lfLowHz()),
                    Texts.number(bands.hfLowHz()),
                    Texts.number(bands.hfTopHz()))));
    HBox.setMargin(button, new Insets(0, 0, 0, 16));
    return button;
  }

  private void tab(String key, Supplier<Region> build) {
    ToggleButton button = new ToggleButton(Texts.get(key));
    button.setId(key.replace('.', '-'));
    button.setToggleGroup(group);
    button.setOnAction(
        action -> {
          button.setSelected(true);
          if (button.getUserData() == null) {
            Region content = build.get();
            content.setMinSize(0, 0);
            button.setUserData(content);
          }
          setCenter((Node) button.getUserData());
        });
    tabs.add(button);
  }
}
