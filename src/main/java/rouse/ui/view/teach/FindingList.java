package rouse.ui.view.teach;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import rouse.teach.Finding;
import rouse.ui.model.Night;
import rouse.ui.model.Practice;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Tables;

/** The hits and mistakes of a marked practice, in the place of the table of events. */
public final class FindingList extends BorderPane {
  public FindingList(Workspace workspace, Night night, Practice practice) {
    List<Finding> findings = practice.marking().orElseThrow().findings();
    TableView<Finding> table = Tables.of(findings);
    table.setId("findings");
    table.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
    Tables.column(
        table, "table.time", 70, finding -> night.clock.clock(finding.event().onsetSeconds()));
    Tables.column(table, "finding.result", 100, finding -> Texts.of("outcome", finding.outcome()));
    Tables.column(
        table,
        "table.type",
        130,
        finding ->
            finding instanceof Finding.WrongStage wrong
                ? Texts.get(
                    "finding.stages",
                    Texts.of("type", wrong.reference()),
                    Texts.of("type", wrong.event().type()))
                : Texts.of("type", finding.event().type()));
    setCenter(table);

    TableView.TableViewSelectionModel<Finding> rows = table.getSelectionModel();
    rows.selectedItemProperty()
        .subscribe((before, now) -> practice.finding().set(Optional.ofNullable(now)));
    Runnable follow =
        () -> {
          Optional<Finding> chosen = practice.finding().get();
          if (!chosen.equals(Optional.ofNullable(rows.getSelectedItem()))) {
            chosen.ifPresentOrElse(rows::select, rows::clearSelection);
            chosen.ifPresent(table::scrollTo);
          }
        };
    Changes.whileShown(this, follow, practice.finding());
    Changes.whileShown(
        this,
        () -> workspace.sideFocus.get().ifPresent(place -> table.requestFocus()),
        workspace.sideFocus);
  }
}
