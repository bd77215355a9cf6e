package rouse.ui.view.kit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import rouse.ui.model.Texts;

/** Plain tables of text in a fixed order, for dialogs. */
public final class Tables {
  private Tables() {}

  public static <T> TableView<T> of(List<T> rows) {
    TableView<T> table = new TableView<>(FXCollections.observableArrayList(rows));
    table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
    table.setFixedCellSize(24);
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.setPlaceholder(Controls.label(Texts.get("table.empty"), "placeholder"));
    return table;
  }

  public static <T> void column(
      TableView<T> table, String titleKey, double width, Function<T, String> text) {
    titledColumn(table, Texts.get(titleKey), width, text);
  }

  public static <T> TableColumn<T, String> titledColumn(
      TableView<T> table, String title, double width, Function<T, String> text) {
    TableColumn<T, String> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setSortable(false);
    column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
    table.getColumns().add(column);
    return column;
  }
}
