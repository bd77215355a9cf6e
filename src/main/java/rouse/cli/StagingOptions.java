package rouse.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import rouse.detect.model.Model;
import rouse.detect.stages.StageModel;
import rouse.io.AtomicFile;
import rouse.learn.ChannelSet;
import rouse.learn.Figures;
import rouse.learn.Progress;
import rouse.learn.stages.StageAdaptation;
import rouse.learn.stages.StageFigures;
import rouse.learn.stages.StageProtocol;
import rouse.learn.stages.StageTrainer;
import rouse.learn.stages.StagedCohort;
import rouse.study.ChannelKind;

/** The stager's part of {@code train} and {@code evaluate}. */
final class StagingOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--clips",
      paramLabel = "COHORT",
      description = "For the stager: a second cohort, of recordings too short to stage.")
  private @Nullable Path clips;

  @Option(
      names = "--hypnograms",
      arity = "1..*",
      paramLabel = "SCORING",
      description = "For the stager: counts the changes of stage in these, not in the cohort.")
  private List<Path> hypnograms = new ArrayList<>();

  @Option(
      names = "--given",
      paramLabel = "N",
      description = "For the stager: tells it every Nth epoch's stage, and judges the others.")
  private int givenEvery;

  private record Sources(StagedCohort nights, StagedCohort clips) {}

  void refuseAll(CohortOptions options) {
    options.refuseWith("a detector of arousals", "--clips", "--hypnograms", "--given");
  }

  /** The model comes with its figures, if they are asked for. */
  Model train(CohortOptions options, boolean withFigures, Progress progress) throws IOException {
    StageProtocol protocol = protocol(options);
    StageTrainer trainer = trainer(options, null);
    Sources data = read(options, progress);
    if (!withFigures) {
      return trainer.train(data.nights, data.clips, progress).toModel();
    }
    StageFigures figures =
        protocol.crossValidate(trainer, data.nights, data.clips, progress.part(0, 0.8));
    Model model = trainer.train(data.nights, data.clips, progress.part(0.8, 1)).toModel();
    print(options, figures.toText(), figures.toJson());
    return model.described("", figures.toJson());
  }

  /** Empty unless the adapted model is better. */
  Optional<Model> adapt(CohortOptions options, Model base, Progress progress) throws IOException {
    options.refuseWith("--adapt", "--no-figures");
    StageProtocol protocol = protocol(options);
    StageTrainer trainer = trainer(options, base);
    Sources data = read(options, progress);
    StageAdaptation adaptation =
        StageAdaptation.of(trainer, protocol, data.nights, data.clips, progress);
    print(options, adaptation.toText(), adaptation.toJson());
    return adaptation
        .better()
        .map(model -> model.toModel().described(base.credit(), adaptation.after().toJson()));
  }

  /** Judges a model as it is, or cross-validates if there is none. */
  void evaluate(CohortOptions options, @Nullable Model model, @Nullable Path out, Progress progress)
      throws IOException {
    StageProtocol protocol = protocol(options);
    if (model != null) {
      options.refuseWith("a stager that is judged as it is", "--train-channels", "--hypnograms");
      options.warn(List.of("These figures hold only if the model never saw these people."));
    }
    Sources data = read(options, progress);
    if (out != null && !Files.isDirectory(out)) {
      Files.createDirectories(out);
    }
    StageFigures figures =
        model == null
            ? protocol.crossValidate(trainer(options, null), data.nights, data.clips, progress)
            : protocol.judge(StageModel.of(model), data.nights, data.clips, progress);
    print(options, figures.toText(), figures.toJson());
    if (out != null) {
      byte[] json = Figures.pretty(figures.toJson()).getBytes(StandardCharsets.UTF_8);
      AtomicFile.write(out.resolve("evaluation.json"), file -> file.write(json));
    }
  }

  private StageProtocol protocol(CohortOptions options) {
    options.refuseWith("the stager", "--no-stages");
    if (givenEvery < 0 || givenEvery == 1) {
      throw new ParameterException(spec.commandLine(), "--given must be 2 or more");
    }
    List<ChannelSet> sets = options.channelSets().stream().map(this::withEeg).toList();
    return new StageProtocol(sets, givenEvery, options.seed());
  }

  private StageTrainer trainer(CohortOptions options, @Nullable Model base) {
    return new StageTrainer(
        Optional.ofNullable(base).map(StageModel::of),
        hypnograms,
        withEeg(options.trainingChannels()),
        options.seed());
  }

  private ChannelSet withEeg(ChannelSet set) {
    if (!set.kinds().contains(ChannelKind.EEG)) {
      throw new ParameterException(
          spec.commandLine(), "the stager needs the EEG, which '" + set.name() + "' leaves out");
    }
    return set;
  }

  private Sources read(CohortOptions options, Progress progress) throws IOException {
    Sources data =
        new Sources(
            options.readStaged(),
            clips == null ? StagedCohort.EMPTY : StagedCohort.read(clips, options.seed()));
    options.warn(data.nights.check(progress.part(0, 0)));
    options.warn(data.clips.check(progress.part(0, 0)));
    return data;
  }

  private void print(CohortOptions options, String text, JsonNode json) throws IOException {
    spec.commandLine().getOut().print(options.wantsJson() ? Figures.pretty(json) : text);
  }
}
