package rouse.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;
import rouse.detect.stages.Stager;
import rouse.learn.Adaptation;
import rouse.learn.Cohort;
import rouse.learn.Figures;
import rouse.learn.ModelFile;
import rouse.learn.Progress;
import rouse.learn.Protocol;
import rouse.learn.Trainer;

@Command(name = "train", description = "Trains a detector's model on scored recordings.")
final class TrainCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CohortOptions options;
  @Mixin private StagingOptions staging;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "MODEL.json",
      description = "The model file, for 'detect --detector'.")
  private Path out;

  @Option(
      names = "--detector",
      paramLabel = "NAME",
      description =
          "The method (default: ${DEFAULT-VALUE}), or stages; with --adapt, also a model file.")
  private String name = Detectors.DEFAULT;

  @Option(names = "--credit", paramLabel = "TEXT", description = "Whose data it is trained on.")
  private String credit = "";

  @Option(
      names = "--no-figures",
      description = "Skips the cross-validation, which takes most of the time.")
  private boolean withoutFigures;

  @Option(
      names = "--adapt",
      description =
          "Adapts the detector's model to these scorings, and writes it only if it does better"
              + " on people left out.")
  private boolean adapting;

  @Override
  public Integer call() throws IOException {
    DetectorChoice choice = new DetectorChoice(spec, name);
    Progress progress = new ProgressLines(spec.commandLine().getErr());
    Optional<Model> stager = adapting ? choice.stager() : Optional.empty();
    if (stager.isPresent()) {
      ModelFile.checkPlace(out);
      writeIfBetter(staging.adapt(options, stager.get(), progress));
      return 0;
    }
    if (name.equals(Stager.NAME)) {
      ModelFile.checkPlace(out);
      Model model = staging.train(options, !withoutFigures, progress);
      write(model.described(credit, model.figures()));
      return 0;
    }
    staging.refuseAll(options);
    if (adapting) {
      adapt(choice, progress);
    } else {
      train(choice.trainer(), progress);
    }
    return 0;
  }

  private void train(Trainer trainer, Progress progress) throws IOException {
    Protocol protocol = options.protocol(trainer.target(), 1);
    Cohort cohort = options.read();
    Cohort training = cohort.withChannels(options.trainingChannels());
    ModelFile.checkPlace(out);
    options.check(cohort, trainer.target(), progress.part(0, 0));
    if (withoutFigures) {
      Model model = trainer.train(training, options.seed(), progress);
      write(model.described(credit, model.figures()));
      return;
    }
    double share = 1 - 1.0 / (cohort.folds().size() + 1);
    Figures figures = options.crossValidate(trainer, protocol, cohort, progress.part(0, share));
    Model model = trainer.train(training, options.seed(), progress.part(share, 1));
    options.print(figures);
    write(model.described(credit, figures.toJson()));
  }

  private void adapt(DetectorChoice choice, Progress progress) throws IOException {
    options.refuseWith("--adapt", "--channels", "--train-channels", "--no-stages", "--no-figures");
    Model base = choice.model();
    Cohort cohort = options.read();
    ModelFile.checkPlace(out);
    Adaptation adaptation =
        Adaptation.of(choice.trainerOf(base.detector()), base, cohort, options.seed(), progress);
    options.print(adaptation);
    writeIfBetter(adaptation.better());
  }

  private void writeIfBetter(Optional<Model> better) throws IOException {
    if (better.isPresent()) {
      Model model = better.get();
      write(model.described((model.credit() + " " + credit).strip(), model.figures()));
    } else {
      spec.commandLine().getErr().println("Nothing was written.");
    }
  }

  private void write(Model model) throws IOException {
    ModelFile.write(out, model);
    spec.commandLine().getErr().println("Wrote " + out);
  }
}
