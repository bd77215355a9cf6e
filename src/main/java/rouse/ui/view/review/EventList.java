package rouse.ui.view.review;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rouse.study.Event;
import rouse.study.Status;
import rouse.ui.controller.Navigator;
import rouse.ui.controller.ReviewQueue;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Controls;

/** The table of events. It follows the page, and choosing a row moves the page. */
public final class EventList extends VBox {
  private static final PseudoClass ON_PAGE = PseudoClass.getPseudoClass("on-page");

  private enum Filter {
    ALL,
    PENDING,
    SCORED,
    REJECTED;

    boolean admits(Status status) {
      return switch (this) {
        case ALL -> true;
        case PENDING -> status == Status.PENDING;
        case SCORED -> status.isScored();
        case REJECTED -> status == Status.REJECTED;
      };
    }
  }

  private final Night night;
  private final TableView<Event> table = new TableView<>();
  private final TextField search = new TextField();
  private final ChoiceBox<Filter> filter =
      Controls.choice(List.of(Filter.values()), f -> Texts.of("table.filter", f));
  private boolean following;

  public EventList(Workspace workspace, Night night, Runnable editSelected) {
    this.night = night;
    getStyleClass().add("event-list");
    search.setId("event-search");
    search.setPromptText(Texts.get("table.search"));
    search.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ESCAPE
              || key.getCode() == KeyCode.ENTER
              || key.getCode() == KeyCode.DOWN) {
            table.requestFocus();
            key.consume();
          }
        });
    HBox.setHgrow(search, Priority.ALWAYS);
    filter.setId("event-filter");
    filter.setValue(Filter.ALL);
    filter.setPrefWidth(96);
    filter.setMinWidth(USE_PREF_SIZE);
    buildTable(workspace, editSelected);
    setVgrow(table, Priority.ALWAYS);
    getChildren().addAll(Controls.row(search, filter), table);
    Changes.whileShown(
        this, this::fill, night.review(), search.textProperty(), filter.valueProperty());
    Changes.whileShown(this, this::follow, night.viewport.page(), night.focus.selected);
    Changes.whileShown(
        this,
        () ->
            workspace
                .sideFocus
                .get()
                .ifPresent(
                    place -> (place == Workspace.SideFocus.SEARCH ? search : table).requestFocus()),
        workspace.sideFocus);
  }

  private void buildTable(Workspace workspace, Runnable editSelected) {
    table.setId("event-table");
    table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    table.setFixedCellSize(22);
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.setPlaceholder(Controls.label(Texts.get("table.empty"), "placeholder"));
    column("time", 68, Event::onsetSeconds, night.clock::clock);
    column("type", 96, workspace::nameOf, name -> name);
    column("duration", 42, Event::durationSeconds, Texts::tenths);
    column("status", 74, event -> Texts.of("status", event.status()), name -> name);
    column(
        "confidence",
        50,
        e -> e.suggestion() == null ? -1 : e.suggestion().confidence(),
        c -> c < 0 ? "" : Texts.percent(c));
    table.setRowFactory(
        view -> {
          TableRow<Event> row = new TableRow<>();
          Changes.whileShown(
              row,
              () ->
                  row.pseudoClassStateChanged(
                      ON_PAGE, row.getItem() != null && isOnPage(row.getItem())),
              row.itemProperty(),
              night.viewport.page());
          row.setOnMouseClicked(
              mouse -> {
                if (mouse.getClickCount() == 2 && !row.isEmpty()) {
                  editSelected.run();
                }
              });
          return row;
        });
    table.setSortPolicy(
        view -> {
          fill();
          return true;
        });
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    table.getSelectionModel().getSelectedItems().subscribe(() -> choose(workspace));
    table.getSelectionModel().selectedItemProperty().subscribe(event -> choose(workspace));
    // Rows that are out of sight must not be decided on.
    sceneProperty().subscribe((before, now) -> night.focus.several.set(List.of()));
  }

  private void choose(Workspace workspace) {
    Event last = table.getSelectionModel().getSelectedItem();
    if (last != null && !following) {
      List<Event> rows =
          table.getSelectionModel().getSelectedItems().stream().filter(Objects::nonNull).toList();
      following = true;
      night.focus.several.set(rows.size() > 1 ? rows : List.of());
      new ReviewQueue(workspace, night).openPaneFor(last);
      new Navigator(night).reveal(last);
      following = false;
    }
  }

  private <T extends Comparable<T>> void column(
      String key, double width, Function<Event, T> value, Function<T, String> text) {
    TableColumn<Event, T> column = new TableColumn<>(Texts.get("table." + key));
    column.setPrefWidth(width);
    column.setComparator(Comparator.naturalOrder());
    column.setCellValueFactory(cell -> new SimpleObjectProperty<>(value.apply(cell.getValue())));
    column.setCellFactory(
        ignored ->
            new TableCell<>() {
              @Override
              protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(empty || item == null ? "" : text.apply(item));
              }
            });
    table.getColumns().add(column);
  }

  private void fill() {
    if (following) {
      return;
    }
    String sought = search.getText().strip().toLowerCase(Locale.ROOT);
    Stream<Event> shown =
        night.review().get().events().stream()
            .filter(event -> filter.getValue().admits(event.status()))
            .filter(event -> sought.isEmpty() || wordsOf(event).contains(sought));
    following = true;
    table
        .getItems()
        .setAll(
            (table.getComparator() == null ? shown : shown.sorted(table.getComparator())).toList());
    following = false;
    follow();
  }

  /** Shows the selected event, or else the first one from this page on. */
  private void follow() {
    if (following) {
      return;
    }
    List<Event> rows = table.getItems();
    int selected = night.focus.selected.get().map(rows::indexOf).orElse(-1);
    following = true;
    double start = night.viewport.page().get().startSeconds();
    int next =
        rows.stream()
            .filter(event -> event.endSeconds() >= start)
            .min(Event.BY_TIME)
            .map(rows::indexOf)
            .orElse(rows.size());
    if (selected < 0) {
      table.getSelectionModel().clearSelection();
      // So that the down arrow goes on from this page, not from the start of the night.
      table.getFocusModel().focus(next - 1);
    } else {
      table.getSelectionModel().clearAndSelect(selected);
    }
    // New suggestions fill the table anew, which must not undo a choice of several rows.
    List<Event> kept =
        selected < 0 ? List.of() : night.focus.chosen().stream().filter(rows::contains).toList();
    kept.forEach(event -> table.getSelectionModel().select(rows.indexOf(event)));
    night.focus.several.set(kept.size() > 1 ? kept : List.of());
    following = false;
    int target = selected >= 0 ? selected : Math.min(next, rows.size() - 1);
    if (target >= 0 && !isInView(target)) {
      table.scrollTo(Math.max(0, target - 2));
    }
  }

  private boolean isInView(int row) {
    return table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
        && flow.getFirstVisibleCell() != null
        && flow.getLastVisibleCell() != null
        && row >= flow.getFirstVisibleCell().getIndex()
        && row < flow.getLastVisibleCell().getIndex();
  }

  private boolean isOnPage(Event event) {
    Page page = night.viewport.page().get();
    return event.overlaps(page.startSeconds(), page.endSeconds());
  }

  private static String wordsOf(Event event) {
    return String.join(
            " ",
            EventStyle.nameOf(event),
            event.label(),
            event.note(),
            Texts.of("status", event.status()),
            String.join(" ", event.channels()))
        .toLowerCase(Locale.ROOT);
  }
}
