package rouse.hrv.locked;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import rouse.io.table.ResultTable;
import rouse.stats.TTest;

/** The tables of the effects against control times. Changes are in percent, from log ratios. */
final class EffectTables {
  private EffectTables() {}

  static ResultTable effects(Analysis analysis) {
    ResultTable table =
        table(
            "group",
            "quantity",
            "n",
            "effect",
            "low",
            "high",
            "p",
            "response_percent",
            "control_percent",
            "log_ratio",
            "se",
            "df",
            "unit_of_test",
            "people",
            "arousals");
    forEach(
        analysis,
        (start, effect) -> {
          TTest test = effect.test();
          table.add(
              row(
                  analysis,
                  start,
                  List.of(effect.n()),
                  interval(test),
                  List.of(
                      test.p(),
                      Effect.percent(effect.response()),
                      Effect.percent(effect.control()),
                      test.difference(),
                      test.standardError(),
                      test.degreesOfFreedom(),
                      Results.id(effect.unit()),
                      effect.people(),
                      effect.arousals())));
        });
    return table;
  }

  static ResultTable curves(Analysis analysis) {
    ResultTable table =
        table(
            "group",
            "quantity",
            "time_s",
            "n",
            "effect",
            "low",
            "high",
            "p_cluster",
            "response_percent",
            "control_percent");
    double[] seconds = analysis.alignment().seconds();
    forEach(
        analysis,
        (start, effect) -> {
          Effect.Curves curves = effect.curves();
          for (int i = 0; i < seconds.length; i++) {
            double time = seconds[i];
            double p =
                curves.spans().stream()
                    .filter(span -> time >= span.fromSeconds() && time <= span.toSeconds())
                    .mapToDouble(Effect.Span::p)
                    .findFirst()
                    .orElse(Double.NaN);
            table.add(
                row(
                    analysis,
                    start,
                    List.of(time, effect.n()),
                    interval(curves.difference().get(i)),
                    List.of(
                        p,
                        Effect.percent(curves.arousals().get(i).difference()),
                        Effect.percent(curves.controls().get(i).difference()))));
          }
        });
    return table;
  }

  static ResultTable contrasts(Analysis analysis) {
    ResultTable table =
        table(
            "group",
            "other_group",
            "quantity",
            "n",
            "difference",
            "low",
            "high",
            "p",
            "p_bonferroni",
            "test",
            "df");
    for (Quantity quantity : Quantity.values()) {
      for (EffectDifference d : EffectDifference.of(analysis, quantity)) {
        table.add(
            row(
                analysis,
                List.of(d.first().name(), d.second().name(), Results.id(quantity)),
                List.of(d.n()),
                interval(d.test()),
                List.of(d.test().p(), d.p(), Results.id(d.method()), d.test().degreesOfFreedom())));
      }
    }
    return table;
  }

  /** Hands over each effect with the names of its group and its quantity. */
  private static void forEach(Analysis analysis, BiConsumer<List<String>, Effect> action) {
    for (Group group : analysis.groups()) {
      for (Quantity quantity : Quantity.values()) {
        group
            .effect(quantity)
            .ifPresent(
                effect -> action.accept(List.of(group.name(), Results.id(quantity)), effect));
      }
    }
  }

  private static List<Double> interval(TTest test) {
    double margin = test.margin();
    return Stream.of(0.0, -margin, margin)
        .map(side -> Effect.percent(test.difference() + side))
        .toList();
  }

  private static ResultTable table(String... columns) {
    return new ResultTable(Results.heading(columns));
  }

  private static List<Object> row(Analysis analysis, List<?>... parts) {
    return Results.row(analysis, Stream.of(parts).flatMap(List::stream).toList());
  }
}
