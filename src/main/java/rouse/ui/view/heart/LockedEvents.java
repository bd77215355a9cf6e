package rouse.ui.view.heart;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import rouse.hrv.locked.Arousal;
import rouse.hrv.locked.ArousalNumbers.Measure;
import rouse.hrv.locked.Criteria;
import rouse.hrv.locked.Grouping;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Tables;

/** Every arousal of an analysis, whether it counts and why not, and the means to overrule that. */
final class LockedEvents extends BorderPane {
  private final TableView<Arousal> table = Tables.of(List.of());
  private final Button include;
  private Criteria criteria = Criteria.PAPER;

  LockedEvents(
      Function<Arousal, String> name,
      Consumer<Arousal> goTo,
      BiConsumer<Arousal, Optional<Boolean>> overrule) {
    table.setId("locked-events");
    table.setPlaceholder(new Region());
    table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
    Tables.column(table, "locked.arousal", 140, name);
    Tables.column(table, "locked.duration", 45, a -> Texts.tenths(a.event().durationSeconds()));
    Tables.column(table, "locked.stage", 55, a -> a.context().stage().id());
    Tables.column(table, "locked.chin", 95, Grouping.CHIN::nameOf);
    Tables.column(table, "locked.cause", 110, Grouping.CAUSE::nameOf);
    Tables.column(table, "locked.counts", 105, this::verdict);

    Tables.column(
        table,
        "locked.against",
        200,
        a ->
            criteria.reasons(a).stream()
                .map(reason -> Texts.of("exclusion", reason))
                .collect(Collectors.joining(", ")));
    Stream.of(Measure.values()).forEach(this::addNumbers);
    table.setOnMouseClicked(
        mouse -> {
          if (mouse.getClickCount() == 2) {
            selected().ifPresent(goTo);
          }
        });
    include = button("locked.include", a -> overrule.accept(a, Optional.of(true)));
    VBox buttons =
        new VBox(
            6,
            include,
            button("locked.exclude", a -> overrule.accept(a, Optional.of(false))),
            button("locked.withdraw", a -> overrule.accept(a, Optional.empty())),
            button("locked.go", goTo));
    buttons.getStyleClass().add("table-actions");
    table
        .getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            arousal -> {
              buttons.setDisable(arousal == null);
              include.setDisable(arousal != null && arousal.response().isEmpty());
            });
    setCenter(table);
    setRight(buttons);
    setMinSize(0, 0);
  }

  /** Keeps the selection on the same arousal. */
  void show(List<Arousal> arousals, Criteria applied) {
    criteria = applied;
    Optional<Arousal> before = selected();
    table.getItems().setAll(arousals);
    table.refresh();
    before
        .flatMap(
            old ->
                arousals.stream()
                    .filter(a -> a.event().equals(old.event()) && a.source().equals(old.source()))
                    .findFirst())
        .ifPresent(table.getSelectionModel()::select);
  }

  private void addNumbers(Measure measure) {
    String title = Texts.of("response", measure);
    Tables.titledColumn(
            table,
            title,
            7 * title.length() + 24,
            a -> Texts.number(a.response().map(r -> r.numbers().value(measure)).orElse(Double.NaN)))
        .getStyleClass()
        .add("numbers");
  }

  private String verdict(Arousal arousal) {
    String verdict = Texts.get(criteria.includes(arousal) ? "locked.yes" : "locked.no");
    return arousal.overrule().isPresent() && arousal.response().isPresent()
        ? Texts.get("locked.overruled", verdict)
        : verdict;
  }

  private Button button(String key, Consumer<Arousal> action) {
    Button button = Controls.button(Texts.get(key), () -> selected().ifPresent(action));
    button.setId(key.replace('.', '-'));
    button.setMaxWidth(Double.MAX_VALUE);
    return button;
  }

  private Optional<Arousal> selected() {
    return Optional.ofNullable(table.getSelectionModel().getSelectedItem());
  }
}
