package rouse.learn.stages;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import rouse.detect.stages.MeasuredLead;
import rouse.detect.stages.MeasuredNight;
import rouse.detect.stages.ShapeModel;
import rouse.detect.stages.StageModel;
import rouse.detect.stages.Stages;
import rouse.detect.stages.Staging;
import rouse.learn.ChannelSet;
import rouse.learn.Figures;
import rouse.learn.Progress;
import rouse.learn.TrainingException;

/**
 * How the stager is judged.
 *
 * @param channels each set gets figures of its own; all must hold the EEG
 * @param givenEvery every so many epochs the stager is told the person's stage, and that epoch does
 *     not count; 0 for none
 */
public record StageProtocol(List<ChannelSet> channels, int givenEvery, long seed) {
  private record Judged(StagedCohort.Item item, List<Tally> tallies) {}

  /** Judges one model on everyone. */
  public StageFigures judge(
      StageModel model, StagedCohort nights, StagedCohort clips, Progress progress)
      throws IOException {
    List<StageEvaluation> evaluations = channels.stream().map(StageEvaluation::new).toList();
    judge(model, List.of(nights, clips), evaluations, progress);
    return figures("as it is", evaluations);
  }

  /** Judges each fold by a model that was trained on the others. */
  public StageFigures crossValidate(
      StageTrainer trainer, StagedCohort nights, StagedCohort clips, Progress progress)
      throws IOException {
    List<Integer> folds = nights.cohort().folds();
    if (folds.size() < 2) {
      throw new TrainingException("cross-validation needs at least two people in different folds");
    }
    List<StageEvaluation> evaluations = channels.stream().map(StageEvaluation::new).toList();
    for (int i = 0; i < folds.size(); i++) {
      int fold = folds.get(i);
      Progress part =
          progress.part(i / (double) folds.size(), (i + 1.0) / folds.size()).within("fold " + fold);
      StageModel model =
          trainer.train(
              nights.with(nights.cohort().without(fold)),
              clips.with(clips.cohort().without(fold)),
              part.part(0, 0.8));
      List<StagedCohort> leftOut =
          List.of(nights.with(nights.cohort().only(fold)), clips.with(clips.cohort().only(fold)));
      judge(model, leftOut, evaluations, part.part(0.8, 1));
    }
    return figures(Figures.CROSS_VALIDATED, evaluations);
  }

  private StageFigures figures(String method, List<StageEvaluation> evaluations)
      throws TrainingException {
    StageEvaluation first = evaluations.get(0);
    if (first.total().confusion.items() + first.clips().confusion.items() == 0) {
      throw new TrainingException("there is no staged epoch with EEG to judge the stager on");
    }
    return new StageFigures(method, this, evaluations);
  }

  private void judge(
      StageModel model,
      List<StagedCohort> sources,
      List<StageEvaluation> evaluations,
      Progress progress)
      throws IOException {
    List<StagedNight> clips = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      sources.get(i).stream(
          progress.part(i == 0 ? 0 : 0.9, i == 0 ? 0.9 : 1),
          item -> new Judged(item, item.isClip() ? List.of() : tallies(model, item.staged())),
          judged -> {
            if (judged.item.isClip()) {
              clips.add(judged.item.staged());
            }
            for (int set = 0; set < judged.tallies.size(); set++) {
              evaluations.get(set).add(judged.item.member(), judged.tallies.get(set));
            }
          });
    }
    if (!clips.isEmpty() && model.shape().isPresent()) {
      StagedNight all = StagedNight.joined(clips);
      for (StageEvaluation evaluation : evaluations) {
        evaluation.addClips(ofClips(model.shape().get(), all.with(evaluation.channels.kinds())));
      }
    }
  }

  private List<Tally> tallies(StageModel model, StagedNight staged) {
    int[] counted = staged.stages().clone();
    int[] given = Stages.none(counted.length);
    for (int epoch = 0; givenEvery > 0 && epoch < given.length; epoch += givenEvery) {
      given[epoch] = counted[epoch];
      counted[epoch] = Stages.NONE;
    }
    return channels.stream()
        .map(set -> new Staging(model, staged.with(set.kinds()).night()))
        .map(staging -> Tally.of(counted, staging.probabilities(given)))
        .toList();
  }

  /** A clip has no night around it, so only the shape trees can judge it, and only its sleep. */
  private static Tally ofClips(ShapeModel shape, StagedNight clips) {
    MeasuredNight night = clips.night();
    MeasuredLead eeg = night.eeg().get(Clips.OWN_LEAD);
    double[][] probabilities = new double[night.epochs()][];
    Arrays.fill(probabilities, new double[] {0, 1, 1, 1, 1});
    // A first guess stands in for the stages by which the offsets are judged.
    for (int pass = 0; pass < 2; pass++) {
      IntFunction<double[]> opinion = shape.opinion(eeg, night.eog(), night.chin(), probabilities);
      for (int epoch = 0; epoch < probabilities.length; epoch++) {
        probabilities[epoch] = new double[Stages.COUNT];
        System.arraycopy(opinion.apply(epoch), 0, probabilities[epoch], 1, Stages.COUNT - 1);
      }
    }
    int[] asleep = Stages.none(night.epochs());
    clips
        .examples(eeg)
        .filter(epoch -> clips.stages()[epoch] != Stages.WAKE)
        .forEach(epoch -> asleep[epoch] = clips.stages()[epoch]);
    return Tally.of(asleep, probabilities);
  }
}
