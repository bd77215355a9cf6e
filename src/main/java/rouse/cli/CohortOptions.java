package rouse.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rouse.detect.catalog.Detectors;
import rouse.io.BadFileException;
import rouse.learn.Adaptation;
import rouse.learn.Census;
import rouse.learn.ChannelSet;
import rouse.learn.Cohort;
import rouse.learn.Evaluation;
import rouse.learn.Figures;
import rouse.learn.Progress;
import rouse.learn.Protocol;
import rouse.learn.Trainer;
import rouse.learn.stages.StagedCohort;
import rouse.study.EventType;

/** What {@code train} and {@code evaluate} share. */
final class CohortOptions {
  private static final int WARNINGS_SHOWN = 20;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(
      paramLabel = "COHORT",
      description = "A table with the columns recording and scoring, and perhaps subject and fold.")
  private Path table;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides all that is random (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--folds",
      paramLabel = "N",
      description = "Deals the people into so many folds (default: the table's folds, else 4).")
  private @Nullable Integer folds;

  @Option(
      names = "--channels",
      split = ",",
      paramLabel = "SET",
      description =
          "Gives figures for each set of channels, such as all,no-breathing,eeg,eeg+chin.")
  private List<String> channels = List.of("all");

  @Option(
      names = "--train-channels",
      paramLabel = "SET",
      description = "Trains on these channels only (default: all).")
  private String trainingChannels = "all";

  @Option(names = "--no-stages", description = "Judges the detector without the hypnogram.")
  private boolean unstaged;

  @Option(names = "--json", description = "Prints the figures as JSON.")
  private boolean json;

  long seed() {
    return seed;
  }

  Cohort read() throws IOException {
    checkFolds();
    return inFolds(Cohort.read(table, seed));
  }

  /** For the stager, which also learns from tables of measures. */
  StagedCohort readStaged() throws IOException {
    checkFolds();
    StagedCohort staged = StagedCohort.read(table, seed);
    return staged.with(inFolds(staged.cohort()));
  }

  private void checkFolds() {
    if (folds != null && folds < 2) {
      throw new ParameterException(spec.commandLine(), "--folds must be 2 or more");
    }
  }

  private Cohort inFolds(Cohort cohort) {
    if (cohort.members().size() > 1
        && cohort.members().stream().allMatch(m -> m.person().equals(m.recording().toString()))) {
      warn(List.of(table + ": It names no subject, so each recording counts as another person."));
    }
    return folds == null ? cohort : cohort.refolded(folds, seed);
  }

  ChannelSet trainingChannels() {
    return channelSet(trainingChannels);
  }

  Protocol protocol(EventType target, int stepsPerSecond) {
    return new Protocol(target, channelSets(), !unstaged, stepsPerSecond, seed);
  }

  List<ChannelSet> channelSets() {
    List<ChannelSet> sets = channels.stream().map(this::channelSet).toList();
    return sets.isEmpty() ? List.of(ChannelSet.ALL) : sets;
  }

  boolean wantsJson() {
    return json;
  }

  Figures crossValidate(Trainer trainer, Protocol protocol, Cohort cohort, Progress progress)
      throws IOException {
    ChannelSet seen = trainingChannels();
    Protocol.Method method =
        (training, part) -> Detectors.of(trainer.train(training.withChannels(seen), seed, part));
    List<Evaluation> evaluations = protocol.crossValidate(method, cohort, progress);
    return new Figures(trainer.name(), Figures.CROSS_VALIDATED, protocol, evaluations);
  }

  /** Opens every file once, and tells what was odd. */
  void check(Cohort cohort, EventType target, Progress progress) throws IOException {
    Census census = Census.of(cohort, target, progress);
    warn(census.warnings());
    if (census.events() == 0) {
      throw new BadFileException(
          table, "its scorings hold no " + target.id() + " outside ignored or unreviewed time");
    }
  }

  void print(Figures figures) throws IOException {
    for (Evaluation evaluation : figures.evaluations()) {
      warn(evaluation.refusals().stream().map(why -> why + " (counts as nothing found)").toList());
    }
    spec.commandLine().getOut().print(json ? figures.toJsonText() : figures.toText());
  }

  void print(Adaptation adaptation) throws IOException {
    warn(adaptation.census().warnings());
    spec.commandLine().getOut().print(json ? adaptation.toJsonText() : adaptation.toText());
  }

  /** Each already names its file. A thousand nights may share one oddity. */
  void warn(List<String> warnings) {
    PrintWriter err = spec.commandLine().getErr();
    warnings.stream().limit(WARNINGS_SHOWN).forEach(text -> err.println("rouse: warning: " + text));
    if (warnings.size() > WARNINGS_SHOWN) {
      err.println("rouse: warning: and " + (warnings.size() - WARNINGS_SHOWN) + " more");
    }
  }

  /** Refuses options that would have no effect. */
  void refuseWith(String mode, String... others) {
    for (String other : others) {
      if (spec.commandLine().getParseResult().hasMatchedOption(other)) {
        throw new ParameterException(spec.commandLine(), other + " does not go with " + mode);
      }
    }
  }

  private ChannelSet channelSet(String text) {
    try {
      return ChannelSet.parse(text);
    } catch (IllegalArgumentException invalid) {
      throw new ParameterException(spec.commandLine(), invalid.getMessage(), invalid);
    }
  }
}
