package rouse.ui.view.shell;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rouse.ui.controller.Commands;
import rouse.ui.model.Night;
import rouse.ui.model.Practice;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.model.Workspace.SideTab;
import rouse.ui.view.consensus.ConsensusPanel;
import rouse.ui.view.heart.HeartPanel;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.review.EventList;
import rouse.ui.view.review.NightSummary;
import rouse.ui.view.review.ReviewPanel;
import rouse.ui.view.review.StagingPanel;
import rouse.ui.view.teach.FindingList;
import rouse.ui.view.teach.PracticePanel;

/**
 * The review queues, over the event table or the heart map; with no event to map, over a summary of
 * the night. What is hidden costs nothing.
 */
final class SidePanel extends BorderPane {
  private final Map<SideTab, Node> built = new EnumMap<>(SideTab.class);

  SidePanel(Workspace workspace, Night night, Commands commands) {
    getStyleClass().add("side-panel");
    setMinHeight(0);
    HBox tabs = new HBox();
    tabs.getStyleClass().add("side-tabs");
    for (SideTab tab : SideTab.values()) {
      ToggleButton button = new ToggleButton(Texts.of("side", tab));
      button.getStyleClass().add(tab == SideTab.HEART ? Styles.LEFT_PILL : Styles.RIGHT_PILL);
      button.setFocusTraversable(false);
      button.setMaxWidth(Double.MAX_VALUE);
      HBox.setHgrow(button, Priority.ALWAYS);
      button.setOnAction(
          action -> {
            button.setSelected(true);
            workspace.sideTab.set(tab);
          });
      Changes.whileShown(
          button, () -> button.setSelected(workspace.sideTab.get() == tab), workspace.sideTab);
      tabs.getChildren().add(button);
    }
    Optional<Practice> practice = workspace.practice.get();
    Node task =
        practice.isPresent()
            ? new PracticePanel(practice.get(), night, commands)
            : new VBox(
                new StagingPanel(workspace, night, commands),
                new ReviewPanel(workspace, night, commands));
    Runnable showTask =
        () ->
            setTop(
                new VBox(
                    night
                        .adjudication
                        .get()
                        .<Node>map(work -> new ConsensusPanel(workspace, night, work, commands))
                        .orElse(task),
                    tabs));
    Changes.whileShown(this, showTask, night.adjudication);
    Node summary = new NightSummary(night);
    Runnable showTab =
        () -> {
          SideTab tab = workspace.sideTab.get();
          boolean idle =
              tab == SideTab.HEART
                  && practice.isEmpty()
                  && (night.focus.selected.get().isEmpty() || !NightSummary.hasEcg(night));
          setCenter(
              idle
                  ? summary
                  : built.computeIfAbsent(
                      tab,
                      first ->
                          tab == SideTab.HEART
                              ? new HeartPanel(workspace, night)
                              : table(workspace, night, commands)));
        };
    Changes.whileShown(
        this, showTab, workspace.sideTab, night.focus.selected.map(Optional::isEmpty), night.kinds);
  }

  private static Node table(Workspace workspace, Night night, Commands commands) {
    return workspace
        .practice
        .get()
        .filter(practice -> practice.marking().isPresent())
        .<Node>map(marked -> new FindingList(workspace, night, marked))
        .orElseGet(() -> new EventList(workspace, night, commands.get("event")::run));
  }
}
