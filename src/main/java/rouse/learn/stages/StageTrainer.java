package rouse.learn.stages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import rouse.detect.stages.ShapeModel;
import rouse.detect.stages.StageModel;
import rouse.detect.stages.StageTrees;
import rouse.detect.stages.Stages;
import rouse.detect.stages.Transitions;
import rouse.io.BadFileException;
import rouse.io.open.ImportedScoring;
import rouse.learn.Boosting;
import rouse.learn.ChannelSet;
import rouse.learn.Progress;
import rouse.learn.TrainingException;
import rouse.study.Event;
import rouse.study.Hypnogram;

/**
 * Trains the stager. It keeps a sample of bounded size, however many nights there are.
 *
 * @param base a model to add to; empty to start from nothing
 * @param hypnograms scorings to count the changes of stage in; empty to use the nights' own
 * @param channels those that training may see
 */
public record StageTrainer(
    Optional<StageModel> base, List<Path> hypnograms, ChannelSet channels, long seed) {
  private static final int CONTEXT_ROWS = 180_000;
  private static final int SHAPE_EPOCHS = 20_000;
  private static final int FEWEST_SHAPE_EPOCHS = 60;

  /** Halfway, since how common a stage is differs from one laboratory's patients to another's. */
  private static final double CONTEXT_BALANCE = 0.5;

  private static final Boosting CONTEXT = boosting(140, 5, 0.12);
  private static final Boosting SHAPE = boosting(160, 4, 0.1);
  private static final Boosting ADAPTING = boosting(40, 4, 0.08);

  @SuppressWarnings("ArrayRecordComponent") // Only passed on.
  private record Sample(StageRows context, StagedNight shape, int[] stages, boolean isClip) {}

  /** The clips only add to what the shape trees learn from. */
  public StageModel train(StagedCohort nights, StagedCohort clips, Progress progress)
      throws IOException {
    List<int[]> changes = readHypnograms();
    StageRows context = new StageRows(Stages.WAKE);
    ShapeExamples shape = new ShapeExamples();
    int size = Math.max(1, nights.cohort().members().size());
    List<StagedCohort> sources = List.of(nights, clips);
    for (int i = 0; i < sources.size(); i++) {
      StagedCohort source = sources.get(i);
      source.with(source.cohort().withChannels(channels)).stream(
          progress.part(0.2 * i, 0.2 * (i + 1)),
          item -> sample(item, size),
          sample -> {
            context.addAll(sample.context);
            shape.add(sample.shape, sample.isClip);
            if (hypnograms.isEmpty() && !sample.isClip) {
              changes.add(sample.stages);
            }
          });
    }
    if (context.isEmpty()) {
      throw new TrainingException(
          "training the stager needs staged recordings of 10 minutes or more, and there are none");
    }
    StageTrees trees =
        context.grow(
            base.isPresent() ? ADAPTING : CONTEXT,
            CONTEXT_BALANCE,
            base.map(StageModel::context),
            seed,
            progress.part(0.4, 0.9));
    Optional<ShapeModel> baseShape = base.flatMap(StageModel::shape);
    return new StageModel(
        trees,
        shape.fit(baseShape.isPresent() ? ADAPTING : SHAPE, baseShape, seed, progress.part(0.9, 1)),
        base.isPresent() && hypnograms.isEmpty()
            ? base.get().transitions()
            : Transitions.of(changes));
  }

  /** Each night has its own dice, so that the order in which threads work changes nothing. */
  private Sample sample(StagedCohort.Item item, int nights) {
    String name = String.valueOf(item.member().recording().getFileName());
    Random random = new Random(new SplittableRandom(31 * seed + name.hashCode()).nextLong());
    StagedNight staged = item.staged();
    return new Sample(
        item.isClip()
            ? new StageRows(Stages.WAKE)
            : ContextExamples.of(staged, CONTEXT_ROWS / nights, random),
        ShapeExamples.sample(staged, Math.max(FEWEST_SHAPE_EPOCHS, SHAPE_EPOCHS / nights), random),
        staged.stages(),
        item.isClip());
  }

  private List<int[]> readHypnograms() throws IOException {
    List<int[]> all = new ArrayList<>();
    for (Path file : hypnograms) {
      List<Event> events = ImportedScoring.read(file, null).events();
      double seconds =
          events.stream()
              .filter(event -> event.type().isStage())
              .mapToDouble(Event::endSeconds)
              .max()
              .orElseThrow(() -> new BadFileException(file, "holds no stages"));
      all.add(Stages.of(Hypnogram.of(events, seconds), Hypnogram.epochsIn(seconds)));
    }
    return all;
  }

  /** On one thread, so that the model does not depend on the number of cores. */
  private static Boosting boosting(int rounds, int depth, double rate) {
    return new Boosting(
        rounds,
        Map.of(
            "nthread",
            1,
            "max_depth",
            depth,
            "eta",
            rate,
            "max_bin",
            48,
            "subsample",
            0.7,
            "colsample_bytree",
            0.3,
            "min_child_weight",
            10,
            "lambda",
            10));
  }
}
