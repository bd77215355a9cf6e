package rouse.ui.view.heart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import rouse.learn.distance.Ranking;
import rouse.learn.distance.Ranking.Entry;
import rouse.stats.ChiSquare;
import rouse.stats.MixedModel;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Tables;

/** The paper's Table 2, followed by the features that were not selected. */
final class RankingTable {
  private static final double STARRED_P = 0.001;

  final TableView<Entry> view = Tables.of(List.of());

  private final List<TableColumn<Entry, String>> ofModel = new ArrayList<>();
  private List<String> names = List.of();

  RankingTable() {
    view.setId("ranking");
    view.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    number("explorer.rank", "explorer.rank_means", 52, e -> e.rank() > 0 ? "" + e.rank() : "");
    Tables.titledColumn(view, Texts.get("explorer.feature"), 196, Entry::name).setMinWidth(196);
    number(
        "explorer.distance",
        "explorer.distance_means",
        76,
        e -> hundredths(e.verdict().distance()));
    number("explorer.chi2", "explorer.chi2_means", 72, e -> starred(e.manova()));
    ofModel("explorer.wald0", "explorer.wald0_means", 76, m -> starred(m.intercept().wald()));
    ofModel("explorer.wald1", "explorer.wald1_means", 84, m -> starred(m.personMean().wald()));
    ofModel("explorer.wald2", "explorer.wald2_means", 76, m -> starred(m.label().wald()));
    ofModel(
        "explorer.between",
        "explorer.between_means",
        88,
        m -> Texts.number(m.between().estimate()));
    ofModel(
        "explorer.within", "explorer.within_means", 80, m -> Texts.number(m.within().estimate()));
    Tables.column(view, "explorer.remark", 250, this::remark);
  }

  static String hundredths(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%.2f", value) : Texts.number(value);
  }

  static String starred(ChiSquare test) {
    return Texts.number(test.value()) + (test.p() <= STARRED_P ? "*" : "");
  }

  /** Selects the feature of that name, or else the best. */
  void show(Ranking ranking, String selected) {
    names = ranking.data().names();
    List<Entry> entries =
        ranking.entries().stream().sorted(Comparator.comparing(e -> e.rank() == 0)).toList();
    boolean modelled = entries.stream().anyMatch(entry -> entry.model().isPresent());
    ofModel.forEach(column -> column.setVisible(modelled));
    view.getItems().setAll(entries);
    view.getSelectionModel()
        .select(
            entries.stream()
                .filter(e -> e.name().equals(selected))
                .findFirst()
                .orElse(entries.get(0)));
  }

  private String remark(Entry entry) {
    return switch (entry.verdict().fate()) {
      case SELECTED -> "";
      case BELOW_TOP -> Texts.get("explorer.below_top");
      case CORRELATED -> Texts.get("explorer.correlated", names.get(entry.verdict().twin()));
      case UNUSABLE -> Texts.get("explorer.unusable");
    };
  }

  private void ofModel(
      String key, String meaning, double width, Function<MixedModel, String> text) {
    ofModel.add(
        number(key, meaning, width, e -> e.model().map(text).orElse(Texts.number(Double.NaN))));
  }

  private TableColumn<Entry, String> number(
      String key, String meaning, double width, Function<Entry, String> text) {
    TableColumn<Entry, String> column = Tables.titledColumn(view, "", width, text);
    Label title = new Label(Texts.get(key));
    title.setTooltip(new Tooltip(Texts.get(meaning)));
    column.setGraphic(title);
    column.getStyleClass().add("numbers");
    column.setMinWidth(width);
    column.setMaxWidth(1.3 * width);
    title.setMinWidth(Region.USE_PREF_SIZE);
    return column;
  }
}
