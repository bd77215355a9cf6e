package rouse.hrv.locked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import rouse.Internal;
import rouse.heart.HrvBands;
import rouse.hrv.Cohorts;
import rouse.io.Decimals;
import rouse.io.table.ResultTable;
import rouse.study.Event;

/** The tables of an {@link Analysis}. Each row ends with the settings. */
public enum Results {
  /** This and the next two follow the paper's method, which is biased. */
  PHASES,
  CURVES,
  TESTS,
  EVENTS,
  EFFECTS,
  EFFECT_CURVES,
  CONTRASTS;

  private static final double NONE = Double.NaN;

  /** The name of its file. */
  public String fileName() {
    return id(this) + ".csv";
  }

  public ResultTable of(Analysis analysis) {
    return switch (this) {
      case PHASES -> means(analysis, "phase", new double[] {0, 1, 2, 3}, Group::phases);
      case CURVES -> means(analysis, "time_s", analysis.alignment().seconds(), Group::curve);
      case TESTS -> tests(analysis);
      case EVENTS -> events(analysis);
      case EFFECTS -> EffectTables.effects(analysis);
      case EFFECT_CURVES -> EffectTables.curves(analysis);
      case CONTRASTS -> EffectTables.contrasts(analysis);
    };
  }

  /** What a reader of this table should know, a sentence each. */
  @Internal
  public List<String> notes(Analysis analysis) {
    return isThePapers() ? analysis.notes() : analysis.effectNotes();
  }

  @Internal
  public boolean isThePapers() {
    return compareTo(TESTS) <= 0;
  }

  private static ResultTable means(
      Analysis analysis,
      String axis,
      double[] places,
      BiFunction<Group, Quantity, Optional<Course>> part) {
    ResultTable table =
        new ResultTable(
            heading(
                "group",
                "quantity",
                axis,
                "n",
                "mean_percent",
                "se_percent",
                "median_percent",
                "p_bonferroni",
                "significant"));
    for (Group group : analysis.groups()) {
      for (Quantity quantity : Quantity.values()) {
        part.apply(group, quantity)
            .ifPresent(
                course -> {
                  double[] means = course.means();
                  double[] errors = course.errors();
                  for (int i = 0; i < places.length; i++) {
                    table.add(
                        row(
                            analysis,
                            List.of(
                                group.name(),
                                id(quantity),
                                places[i],
                                course.n(),
                                means[i],
                                errors[i],
                                StatUtils.percentile(course.values(i), 50),
                                course.p(i),
                                course.isSignificant(i))));
                  }
                });
      }
    }
    return table;
  }

  private static ResultTable tests(Analysis analysis) {
    ResultTable table =
        new ResultTable(
            heading(
                "test",
                "quantity",
                "group",
                "other_group",
                "phase",
                "statistic",
                "df",
                "error_df",
                "epsilon",
                "p",
                "p_bonferroni"));
    for (Quantity quantity : Quantity.values()) {
      for (Group group : analysis.groups()) {
        BiConsumer<String, Optional<Course>> add =
            (name, course) ->
                course
                    .flatMap(Course::anova)
                    .ifPresent(
                        anova ->
                            table.add(
                                row(
                                    analysis,
                                    List.of(
                                        name,
                                        id(quantity),
                                        group.name(),
                                        "",
                                        NONE,
                                        anova.f(),
                                        anova.conditionsDf(),
                                        anova.errorDf(),
                                        anova.epsilon(),
                                        anova.p(),
                                        NONE))));
        add.accept("anova_time", group.curve(quantity));
        add.accept("anova_phases", group.phases(quantity));
      }
      for (Analysis.Difference d : analysis.differences(quantity)) {
        table.add(
            row(
                analysis,
                List.of(
                    "welch_t",
                    id(quantity),
                    d.first().name(),
                    d.second().name(),
                    d.phase(),
                    d.test().t(),
                    d.test().degreesOfFreedom(),
                    NONE,
                    NONE,
                    d.test().p(),
                    d.p())));
      }
    }
    return table;
  }

  private static ResultTable events(Analysis analysis) {
    List<String> columns =
        new ArrayList<>(
            List.of(
                "recording",
                "onset",
                "duration",
                "trial_type",
                "stage",
                "chin",
                "cause",
                "rr_minimum_s",
                "included",
                "overruled",
                "reasons",
                "subject"));
    Stream.of(ArousalNumbers.Measure.values()).forEach(measure -> columns.add(id(measure)));
    columns.add("controls_s");
    ResultTable table = new ResultTable(heading(columns.toArray(String[]::new)));
    for (Arousal arousal : analysis.arousals()) {
      Event event = arousal.event();
      Optional<ArousalNumbers> numbers = arousal.response().map(Response::numbers);
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  String.valueOf(arousal.source().recording().getFileName()),
                  event.onsetSeconds(),
                  event.durationSeconds(),
                  event.type().id(),
                  arousal.context().stage().id(),
                  id(arousal.chin()),
                  arousal.context().causeId(),
                  numbers.map(ArousalNumbers::minimumSeconds).orElse(NONE),
                  analysis.criteria().includes(arousal),
                  arousal.overrule().isPresent(),
                  analysis.criteria().reasons(arousal).stream()
                      .map(Results::id)
                      .collect(Collectors.joining(" ")),
                  Cohorts.subject(arousal.source().recording(), arousal.source().person())));
      for (ArousalNumbers.Measure measure : ArousalNumbers.Measure.values()) {
        cells.add(numbers.map(own -> own.value(measure)).orElse(NONE));
      }
      cells.add(
          arousal.response().stream()
              .flatMapToDouble(response -> Arrays.stream(response.controlSeconds()))
              .mapToObj(Decimals::seconds)
              .collect(Collectors.joining(" ")));
      table.add(row(analysis, cells));
    }
    return table;
  }

  static List<String> heading(String... columns) {
    return Stream.concat(
            Stream.of(columns),
            Stream.of("hf_top_hz", "vlf_low_hz", "lf_low_hz", "hf_low_hz", "aligned_on"))
        .toList();
  }

  static List<Object> row(Analysis analysis, List<?> cells) {
    HrvBands bands = analysis.alignment().bands();
    return Stream.<Object>concat(
            cells.stream(),
            Stream.of(
                bands.hfTopHz(),
                bands.vlfLowHz(),
                bands.lfLowHz(),
                bands.hfLowHz(),
                id(analysis.alignment().anchor())))
        .toList();
  }

  static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
