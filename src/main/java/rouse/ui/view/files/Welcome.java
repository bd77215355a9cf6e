package rouse.ui.view.files;

import atlantafx.base.theme.Styles;
import java.io.File;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rouse.ui.controller.Command;
import rouse.ui.controller.Commands;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Banners;
import rouse.ui.view.kit.Controls;

/** The window with no night open. */
public final class Welcome extends BorderPane {
  public Welcome(Workspace workspace, Commands commands) {
    getStyleClass().add("welcome");
    ButtonBase open = Controls.button(commands.get("open"), Texts.get("command.open"));
    ButtonBase demo = Controls.button(commands.get("demo"), Texts.get("command.demo"));
    ButtonBase unscored =
        Controls.button(commands.get("demo_unscored"), Texts.get("command.demo_unscored"));
    unscored.setFocusTraversable(true);
    Command teach = commands.get("laboratory");
    Button laboratory = Controls.button(teach.text(), teach::run);
    teach.icon().ifPresent(icon -> laboratory.setGraphic(new FontIcon(icon)));
    ButtonBase tour = Controls.button(commands.get("tour"), Texts.get("command.tour"));
    tour.setFocusTraversable(true);
    open.getStyleClass().add(Styles.ACCENT);
    open.setFocusTraversable(true);
    demo.setFocusTraversable(true);
    Label title = Controls.label(Texts.get("name"), Styles.TITLE_1);
    title.setGraphic(new FontIcon(Feather.ACTIVITY));
    Label drop = Controls.label("", "drop-zone");
    drop.textProperty()
        .bind(
            workspace.opening.map(
                name ->
                    name.isEmpty()
                        ? Texts.get("welcome.drop")
                        : Texts.get(
                            "welcome.opening",
                            workspace.isPresenting() ? Texts.get("presenting.file") : name)));
    VBox card =
        new VBox(
            title,
            Controls.paragraph(Texts.get("welcome.purpose"), Styles.TEXT_MUTED),
            Controls.row(open, demo),
            Controls.row(unscored),
            Controls.row(tour, laboratory),
            drop,
            recent(commands));
    card.getStyleClass().add("welcome-card");
    card.setMaxHeight(USE_PREF_SIZE);
    setTop(new Banners(workspace.notices));
    setCenter(card);
    setBottom(Controls.label(Texts.get("not_a_device"), "welcome-foot"));
  }

  private static VBox recent(Commands commands) {
    VBox list = new VBox(2);
    for (Command command : commands.all()) {
      if (command.id().startsWith("recent.")) {
        File file = new File(command.text());
        Hyperlink link = new Hyperlink(file.getName());
        link.setMnemonicParsing(false);
        link.setOnAction(action -> command.run());
        Label folder = Controls.label(String.valueOf(file.getParent()), Styles.TEXT_MUTED);
        folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        HBox row = Controls.row(link, folder);
        list.getChildren().add(row);
      }
    }
    if (!list.getChildren().isEmpty()) {
      list.getChildren().add(0, Controls.label(Texts.get("menu.recent"), Styles.TEXT_BOLD));
    }
    return list;
  }
}
