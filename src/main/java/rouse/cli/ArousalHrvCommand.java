package rouse.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rouse.heart.ResponseWindow;
import rouse.hrv.ScoredBeats;
import rouse.hrv.locked.Alignment;
import rouse.hrv.locked.Analysis;
import rouse.hrv.locked.Anchor;
import rouse.hrv.locked.Arousal;
import rouse.hrv.locked.Arousals;
import rouse.hrv.locked.Criteria;
import rouse.hrv.locked.Grouping;
import rouse.hrv.locked.Results;
import rouse.hrv.plots.EffectFigure;
import rouse.hrv.plots.LockedFigure;
import rouse.io.BadFileException;

@Command(
    name = "arousal-hrv",
    description = "Averages the heart's response to the arousals of a night or a cohort.")
final class ArousalHrvCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "RECORDING",
      description = "An EDF, BDF or WFDB recording, or a CSV of beat times.")
  private @Nullable Path recording;

  @Option(
      names = "--scoring",
      paramLabel = "FILE",
      description = "The stages and arousals (default: the recording's own).")
  private @Nullable Path scoring;

  @Option(
      names = "--cohort",
      paramLabel = "FILE",
      description =
          "Instead of a recording, a table with the columns recording, scoring and subject.")
  private @Nullable Path cohort;

  @Option(names = "--channel", paramLabel = "LABEL", description = "The ECG lead to use.")
  private @Nullable String lead;

  @Mixin private CriteriaOptions selection;

  @Option(
      names = "--before",
      paramLabel = "SECONDS",
      description = "The window before the RR minimum or the onset (default: ${DEFAULT-VALUE}).")
  private int beforeSeconds = ResponseWindow.PAPER.beforeSeconds();

  @Option(
      names = "--after",
      paramLabel = "SECONDS",
      description = "The window after it (default: ${DEFAULT-VALUE}).")
  private int afterSeconds = ResponseWindow.PAPER.afterSeconds();

  @Option(
      names = "--baseline",
      paramLabel = "SECONDS",
      description =
          "The start of the window that changes are measured from (default: ${DEFAULT-VALUE}).")
  private int baselineSeconds = Alignment.STANDARD.baselineSeconds();

  @Option(
      names = "--align",
      paramLabel = "ON",
      description = "minimum, the shortest RR interval (the default), or onset.")
  private Anchor anchor = Anchor.MINIMUM;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the control times (default: ${DEFAULT-VALUE}).")
  private long seed = Alignment.STANDARD.seed();

  @Mixin private BandOptions bands;

  @Option(
      names = "--group",
      split = ",",
      paramLabel = "BY",
      description =
          "chin (the default), stage, type, cause or none; or several, as in cause,stage.")
  private List<Grouping> grouping = List.of(Grouping.CHIN);

  @Option(names = "--by-person", description = "Averages each person's arousals first.")
  private boolean byPerson;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "What to print as CSV. Against control times: effects, effect_curves or contrasts. By the paper's biased method: phases (the default), curves or tests. Each arousal: events.")
  private Results printed = Results.PHASES;

  @Option(names = "--out", paramLabel = "DIR", description = "Also writes all the tables there.")
  private @Nullable Path out;

  @Mixin private ScoringOptions reading;
  @Mixin private FigureOptions figure;

  @Override
  public Integer call() throws IOException {
    Criteria criteria;
    Alignment alignment;
    try {
      criteria = selection.criteria();
      alignment =
          new Alignment(
              new ResponseWindow(beforeSeconds, afterSeconds),
              baselineSeconds,
              bands.bands(),
              anchor,
              seed);
    } catch (IllegalArgumentException invalid) {
      throw new ParameterException(spec.commandLine(), invalid.getMessage(), invalid);
    }
    if (figure.isWanted()
        && !EnumSet.of(Results.EFFECTS, Results.EFFECT_CURVES, Results.CURVES, Results.PHASES)
            .contains(printed)) {
      throw new ParameterException(
          spec.commandLine(),
          "--figure draws the --table effects, effect_curves, curves or phases");
    }
    Analysis analysis = Analysis.of(read(alignment), alignment, criteria, grouping, byPerson);
    printed.notes(analysis).forEach(spec.commandLine().getErr()::println);
    if (analysis.groups().isEmpty()) {
      spec.commandLine().getErr().println("'--table events' says why each was left out.");
    }
    if (out != null) {
      Files.createDirectories(out);
      for (Results table : Results.values()) {
        table.of(analysis).write(out.resolve(table.fileName()));
      }
    }
    figure.write(
        () ->
            switch (printed) {
              case PHASES -> new LockedFigure(analysis).phases();
              case CURVES -> new LockedFigure(analysis).curves(Optional.empty(), arousal -> "");
              default -> new EffectFigure(analysis).make();
            });
    printed.of(analysis).writeTo(spec.commandLine().getOut());
    return 0;
  }

  private List<Arousal> read(Alignment alignment) throws IOException {
    ScoredBeats.Listener listener = (file, warnings) -> Warnings.print(spec, file, warnings);
    if (cohort != null && recording == null && scoring == null) {
      return some(
          cohort, Arousals.readCohort(cohort, lead, alignment, reading, listener, done -> {}));
    }
    if (recording == null || cohort != null) {
      throw new ParameterException(
          spec.commandLine(), "give either a RECORDING, with its --scoring, or a --cohort");
    }
    Path events = Objects.requireNonNullElse(scoring, recording);
    return some(
        events,
        Arousals.read(
            new Arousal.Source(recording, events, ""), lead, alignment, reading, listener));
  }

  private static List<Arousal> some(Path file, List<Arousal> arousals) throws BadFileException {
    if (arousals.isEmpty()) {
      throw new BadFileException(file, "gives no arousals to analyse");
    }
    return arousals;
  }
}
