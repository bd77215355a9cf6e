package rouse.ui.view.files;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.collections.transformation.SortedList;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import rouse.batch.Standing;
import rouse.study.LogEntry;
import rouse.ui.controller.Commands;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.WorkList;
import rouse.ui.model.WorkList.Entry;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.RoomBar;
import rouse.ui.view.kit.Tables;

/** The nights of a folder as a table, from which they are opened. */
public final class WorkListView extends BorderPane {
  private final WorkList list;
  private final boolean presenting;
  private final Consumer<Path> open;
  private final TableView<Entry> table = Tables.of(List.of());
  private final Label tally = Controls.label("");

  /** An entry is replaced whenever its night gets further, which must not lose the selection. */
  private @Nullable Path selected;

  public WorkListView(Workspace workspace, WorkList list, Commands commands, Consumer<Path> open) {
    this.list = list;
    presenting = workspace.isPresenting();
    this.open = open;
    getStyleClass().add("paper");
    CheckBox ahead = new CheckBox(Texts.get("work.ahead"));
    ahead.setId("detect-ahead");
    ahead.selectedProperty().bindBidirectional(list.detectsAhead);
    Button button = Controls.button(Texts.get("work.open"), this::openSelected);
    button.getStyleClass().add(Styles.ACCENT);
    button.disableProperty().bind(table.getSelectionModel().selectedItemProperty().isNull());
    setTop(new RoomBar(workspace, commands, Workspace.Room.WORK_LIST, button, ahead));
    fillTable(workspace);
    setCenter(table);
    Label folder = Controls.label(presenting ? "" : list.folder.toString(), Styles.TEXT_MUTED);
    folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    tally.setId("work-tally");
    tally.setMinWidth(USE_PREF_SIZE);
    HBox foot = Controls.row(tally, Controls.spring(), folder);
    foot.setPadding(new Insets(6, 12, 6, 12));
    setBottom(foot);
    // The table drops its selection only after it has told of the change.
    table.getItems().addListener((InvalidationListener) changed -> Platform.runLater(this::follow));
    Changes.whileShown(this, () -> selectOpenNight(workspace));
  }

  @Override
  public void requestFocus() {
    table.requestFocus();
  }

  private void fillTable(Workspace workspace) {
    table.setId("work-list");
    table.setPlaceholder(Controls.label(Texts.get("work.empty"), "placeholder"));
    Tables.column(table, "work.night", 170, this::nameOf);
    Tables.column(table, "work.patient", 170, entry -> presenting ? "" : patientOf(entry));
    Tables.column(table, "work.start", 135, entry -> presenting ? "" : entry.start());
    Tables.column(
        table,
        "work.length",
        70,
        entry -> entry.standing().isEmpty() ? "" : Texts.length(entry.durationSeconds()));
    Tables.column(
        table,
        "work.state",
        90,
        entry ->
            entry
                .standing()
                .map(s -> Texts.of("standing", s.state()))
                .orElse(Texts.get("work.unreadable")));
    scoredColumn("work.progress", 215, WorkListView::progressOf);
    scoredColumn("work.staged", 65, standing -> Texts.percent(standing.stagedShare()));
    scoredColumn("work.scorer", 95, Standing::scorer);
    scoredColumn(
        "work.signed",
        160,
        standing -> standing.signature().map(WorkListView::signatureOf).orElse(""));
    Tables.column(
        table,
        "work.remark",
        190,
        entry ->
            presenting && entry.standing().isEmpty()
                ? Texts.get("presenting.hidden")
                : workspace.discreet(entry.remark()));
    table.getColumns().forEach(column -> column.setSortable(true));
    // Lengths, counts and shares would be sorted as words.
    Stream.of(3, 5, 6).forEach(column -> table.getColumns().get(column).setSortable(false));
    SortedList<Entry> sorted = new SortedList<>(list.entries);
    sorted.comparatorProperty().bind(table.comparatorProperty());
    table.setItems(sorted);
    table.setRowFactory(
        ignored -> {
          TableRow<Entry> row = new TableRow<>();
          row.setOnMouseClicked(
              mouse -> {
                remember();
                if (mouse.getClickCount() == 2 && !row.isEmpty()) {
                  openSelected();
                }
              });
          return row;
        });
    table.setOnKeyReleased(key -> remember());
    table.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ENTER) {
            openSelected();
          }
        });
  }

  private void scoredColumn(String titleKey, double width, Function<Standing, String> text) {
    Tables.column(
        table,
        titleKey,
        width,
        entry ->
            entry.standing().filter(s -> s.state() != Standing.State.NEW).map(text).orElse(""));
  }

  private static String progressOf(Standing standing) {
    String count =
        Texts.get("review.progress", standing.reviewed(), standing.reviewed() + standing.pending());
    return standing.partial() ? Texts.get("work.partial", count) : count;
  }

  private static String signatureOf(LogEntry signed) {
    return signed.scorer() + ", " + LocalDate.ofInstant(signed.time(), ZoneId.systemDefault());
  }

  private static String patientOf(Entry entry) {
    return Stream.of(entry.patient().name(), entry.patient().code())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private String nameOf(Entry entry) {
    return presenting
        ? Texts.get("presenting.night", list.entries.indexOf(entry) + 1)
        : list.folder.relativize(entry.recording()).toString();
  }

  private void selectOpenNight(Workspace workspace) {
    Path file = workspace.realNight().map(Night::recordingFile).orElse(null);
    if (file != null && file.startsWith(list.folder)) {
      selected = file;
      table.getSelectionModel().clearSelection();
    }
    follow();
  }

  private void remember() {
    selected = selection().orElse(selected);
  }

  private Optional<Path> selection() {
    return Optional.ofNullable(table.getSelectionModel().getSelectedItem()).map(Entry::recording);
  }

  private void follow() {
    if (selection().isEmpty()) {
      table.getItems().stream()
          .filter(entry -> selected == null || entry.recording().equals(selected))
          .findFirst()
          .ifPresent(table.getSelectionModel()::select);
    }
    tally.setText(
        Arrays.stream(Standing.State.values())
            .map(
                state ->
                    Texts.of("standing", state)
                        + ": "
                        + list.entries.stream()
                            .filter(
                                entry ->
                                    entry
                                        .standing()
                                        .map(Standing::state)
                                        .equals(Optional.of(state)))
                            .count())
            .collect(Collectors.joining(" · ")));
  }

  private void openSelected() {
    selection().ifPresent(open);
  }
}
