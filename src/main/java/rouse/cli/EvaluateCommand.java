package rouse.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rouse.detect.Detector;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;
import rouse.detect.stages.Stager;
import rouse.io.challenge.VecFile;
import rouse.learn.ChallengeScore;
import rouse.learn.Cohort;
import rouse.learn.Figures;
import rouse.learn.Progress;
import rouse.learn.Protocol;
import rouse.learn.Trainer;
import rouse.learn.catalog.Trainers;
import rouse.study.EventType;

@Command(
    name = "evaluate",
    description = "Measures how well a detector finds scored events or stages.")
final class EvaluateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CohortOptions options;
  @Mixin private StagingOptions staging;

  @Option(
      names = "--detector",
      paramLabel = "NAME_OR_MODEL",
      completionCandidates = DetectorChoice.Names.class,
      description =
          "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}), or stages. One that learns is"
              + " cross-validated; a model file is judged as it is.")
  private String name = Detectors.DEFAULT;

  @Option(names = "--shipped", description = "Judges the model that comes with Rouse, as it is.")
  private boolean shipped;

  @Option(
      names = "--target",
      paramLabel = "TYPE",
      description = "The scored events to find (default: those that the detector suggests).")
  private @Nullable EventType target;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A folder for evaluation.json, precision-recall.svg and calibration.svg.")
  private @Nullable Path out;

  @Option(
      names = "--challenge",
      description = "Scores each sample at 200 Hz, as the Challenge 2018 did, not each second.")
  private boolean perSample;

  @Option(
      names = "--vec",
      paramLabel = "DIR",
      description = "Runs no detector, but gives the Challenge's score of each NAME.vec in here.")
  private @Nullable Path answers;

  @Override
  public Integer call() throws IOException {
    Progress progress = new ProgressLines(spec.commandLine().getErr());
    if (answers != null) {
      scoreAnswers(answers, progress);
      return 0;
    }
    Optional<Model> stager = new DetectorChoice(spec, name).stager();
    if (stager.isPresent()) {
      options.refuseWith("the stager", "--target", "--challenge");
      boolean asItIs = shipped || !name.equals(Stager.NAME);
      staging.evaluate(options, asItIs ? stager.get() : null, out, progress);
      return 0;
    }
    staging.refuseAll(options);
    Figures figures = evaluate(progress);
    options.print(figures);
    if (out != null) {
      figures.writeInto(out);
    }
    return 0;
  }

  private void scoreAnswers(Path folder, Progress progress) throws IOException {
    options.refuseWith("--vec", "--detector", "--shipped", "--channels", "--json", "--out");
    staging.refuseAll(options);
    EventType type = target == null ? EventType.AROUSAL : target;
    ChallengeScore score = ChallengeScore.of(options.read(), folder, type, progress);
    options.warn(score.warnings());
    spec.commandLine().getOut().print(score.table());
  }

  private Figures evaluate(Progress progress) throws IOException {
    Optional<Trainer> trainer = Trainers.named(name);
    if (trainer.isPresent() && !shipped) {
      Protocol protocol = protocol(name);
      return options.crossValidate(trainer.get(), protocol, cohort(protocol, progress), progress);
    }
    options.refuseWith("a detector that is judged as it is", "--train-channels");
    Detector detector = new DetectorChoice(spec, name).detector();
    Protocol protocol = protocol(detector.name());
    Cohort cohort = cohort(protocol, progress);
    if (Trainers.named(detector.name()).isPresent()) {
      options.warn(List.of("These figures hold only if the model never saw these people."));
    }
    return new Figures(
        detector.name(), "as it is", protocol, protocol.judge(detector, cohort, progress));
  }

  /** Whatever can fail does so before the long work. */
  private Cohort cohort(Protocol protocol, Progress progress) throws IOException {
    Cohort cohort = options.read();
    options.check(cohort, protocol.target(), progress.part(0, 0));
    if (out != null && !Files.isDirectory(out)) {
      Files.createDirectories(out);
    }
    return cohort;
  }

  private Protocol protocol(String detector) {
    EventType own = Trainers.named(detector).map(Trainer::target).orElse(EventType.AROUSAL);
    return options.protocol(target == null ? own : target, perSample ? VecFile.RATE_HZ : 1);
  }
}
