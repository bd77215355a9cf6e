package rouse.ui.view.heart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import rouse.hrv.locked.Analysis;
import rouse.hrv.locked.Course;
import rouse.hrv.locked.Effect;
import rouse.hrv.locked.EffectDifference;
import rouse.hrv.locked.Group;
import rouse.hrv.locked.Quantity;
import rouse.hrv.plots.EffectFigure;
import rouse.hrv.plots.LockedFigure;
import rouse.stats.RepeatedMeasures;
import rouse.stats.TTest;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Tables;

/** The tests of an event-locked analysis as a table: against control times, or the paper's. */
final class LockedTests {
  private record Row(Quantity quantity, String test, String groups, String statistic, double p) {}

  private final TableView<Row> table = Tables.of(List.of());

  private final Label notes = Controls.paragraph("", "advice");
  private final BorderPane pane = new BorderPane(table, null, null, notes, null);

  LockedTests() {
    table.setId("locked-tests");
    table.setPlaceholder(Controls.label(Texts.get("locked.no_tests"), "placeholder"));
    Tables.column(table, "locked.quantity", 110, row -> Texts.of("quantity", row.quantity));
    Tables.column(table, "locked.test", 280, Row::test);
    Tables.column(table, "locked.groups", 220, Row::groups);
    Tables.column(table, "locked.statistic", 320, Row::statistic);
    Tables.column(table, "locked.p", 100, row -> row.p < 0.001 ? "< 0.001" : Texts.number(row.p));
  }

  Node node() {
    return pane;
  }

  void showEffects(Analysis analysis) {
    List<Row> rows = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      for (Group group : analysis.groups()) {
        group
            .effect(quantity)
            .ifPresent(
                effect ->
                    rows.add(
                        new Row(
                            quantity,
                            Texts.of("effects.unit", effect.unit()),
                            Texts.get("locked.group", group.name(), effect.n()),
                            interval(effect.test()),
                            effect.test().p())));
      }
      for (EffectDifference d : EffectDifference.of(analysis, quantity)) {
        rows.add(
            new Row(
                quantity,
                Texts.of("effects.method", d.method(), d.n()),
                Texts.get("locked.versus", d.first().name(), d.second().name()),
                interval(d.test()),
                d.p()));
      }
    }
    table.getItems().setAll(rows);
    notes.setText(new EffectFigure(analysis).caption("effects.tests_key"));
  }

  private static String interval(TTest test) {
    DoubleFunction<String> percent = side -> Texts.number(Effect.percent(test.difference() + side));
    return Texts.get(
        "effects.interval",
        percent.apply(0),
        percent.apply(-test.margin()),
        percent.apply(test.margin()),
        Texts.number(test.degreesOfFreedom()),
        Texts.number(test.t()));
  }

  void showPapers(Analysis analysis) {
    List<Row> rows = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      for (Group group : analysis.groups()) {
        group
            .curve(quantity)
            .flatMap(Course::anova)
            .ifPresent(anova -> rows.add(row(quantity, "locked.anova_time", group, anova)));
        group
            .phases(quantity)
            .flatMap(Course::anova)
            .ifPresent(anova -> rows.add(row(quantity, "locked.anova_phases", group, anova)));
      }
      for (Analysis.Difference d : analysis.differences(quantity)) {
        rows.add(
            new Row(
                quantity,
                Texts.get("locked.welch", d.phase()),
                Texts.get("locked.versus", d.first().name(), d.second().name()),
                Texts.get(
                    "locked.t",
                    Texts.number(d.test().degreesOfFreedom()),
                    Texts.number(d.test().t())),
                d.p()));
      }
    }
    table.getItems().setAll(rows);
    notes.setText(new LockedFigure(analysis).caption("locked.tests_key"));
  }

  private static Row row(Quantity quantity, String key, Group group, RepeatedMeasures anova) {
    return new Row(
        quantity,
        Texts.get(key),
        group.name(),
        Texts.get(
            "locked.f",
            anova.conditionsDf(),
            anova.errorDf(),
            Texts.number(anova.f()),
            Texts.number(anova.epsilon())),
        anova.p());
  }
}
