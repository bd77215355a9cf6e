package rouse.learn.stages;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import rouse.detect.stages.MeasuredLead;
import rouse.detect.stages.MeasuredNight;
import rouse.detect.stages.ShapeModel;
import rouse.detect.stages.ShapeRows;
import rouse.detect.stages.StageMeans;
import rouse.detect.stages.StageMeans.Staged;
import rouse.detect.stages.StageTrees;
import rouse.detect.stages.Stages;
import rouse.learn.Boosting;
import rouse.learn.Progress;

/**
 * Epochs of sleep with their spectra, from which a {@link ShapeModel} is made. Each night has a
 * gain of its own. A clip is too short to show one, so all clips are taken to share theirs.
 */
final class ShapeExamples {
  private static final int FIRST_SLEEP_STAGE = Stages.WAKE + 1;

  /** Of the rows with other leads, the share that has a particular one. */
  private static final double SHARE_WITH_LEAD = 0.75;

  private final List<StagedNight> nights = new ArrayList<>();
  private final List<StagedNight> clips = new ArrayList<>();

  /** Some of a night's epochs of sleep; none of a table's. */
  static StagedNight sample(StagedNight whole, int most, Random random) {
    IntStream asleep =
        IntStream.range(0, whole.stages().length)
            .filter(epoch -> whole.stages()[epoch] >= FIRST_SLEEP_STAGE)
            .filter(epoch -> whole.night().eeg().stream().anyMatch(l -> l.hasSpectra(epoch)));
    return whole.at(ContextExamples.some(asleep, most, random));
  }

  void add(StagedNight sample, boolean isClip) {
    if (sample.stages().length > 0) {
      (isClip ? clips : nights).add(sample);
    }
  }

  /** With no examples, the base as it is. */
  Optional<ShapeModel> fit(
      Boosting boosting, Optional<ShapeModel> base, long seed, Progress progress)
      throws IOException {
    List<StagedNight> groups = groups();
    if (groups.isEmpty()) {
      return base;
    }
    StageMeans eeg = base.map(ShapeModel::eeg).orElseGet(() -> means(groups, MeasuredNight::eeg));
    StageMeans eog =
        base.map(ShapeModel::eog).orElseGet(() -> means(groups, n -> List.of(n.eog())));
    StageMeans chin =
        base.map(ShapeModel::chin).orElseGet(() -> means(groups, n -> List.of(n.chin())));
    StageRows rows = new StageRows(FIRST_SLEEP_STAGE);
    Random random = new Random(seed);
    for (StagedNight group : groups) {
      double[][] stages = group.certainties();
      MeasuredLead eyes = eog.withoutGain(new Staged(group.night().eog(), stages));
      MeasuredLead muscle = chin.withoutGain(new Staged(group.night().chin(), stages));
      for (MeasuredLead lead : group.night().eeg()) {
        MeasuredLead brain = eeg.withoutGain(new Staged(lead, stages));
        addRows(rows, group, new MeasuredNight(List.of(brain), eyes, muscle), random);
      }
    }
    StageTrees trees = rows.grow(boosting, 1, base.map(ShapeModel::trees), seed, progress);
    return Optional.of(new ShapeModel(trees, eeg, eog, chin));
  }

  /** A row of the EEG alone, and one with the other leads, so that the trees can do either. */
  private static void addRows(
      StageRows rows, StagedNight group, MeasuredNight level, Random random) {
    MeasuredLead eeg = level.eeg().get(0);
    float[] none = MeasuredLead.absent(eeg.kind(), 1).spectra()[0];
    for (int epoch : group.examples(eeg).toArray()) {
      int stage = group.stages()[epoch];
      rows.add(ShapeRows.row(eeg.spectra()[epoch], none, none), stage);
      if (level.eog().has(epoch) || level.chin().has(epoch)) {
        float[] eog = random.nextDouble() < SHARE_WITH_LEAD ? level.eog().spectra()[epoch] : none;
        float[] chin = random.nextDouble() < SHARE_WITH_LEAD ? level.chin().spectra()[epoch] : none;
        rows.add(ShapeRows.row(eeg.spectra()[epoch], eog, chin), stage);
      }
    }
  }

  private List<StagedNight> groups() {
    List<StagedNight> groups = new ArrayList<>(nights);
    if (!clips.isEmpty()) {
      StagedNight all = StagedNight.joined(clips);
      MeasuredNight night = all.night();
      List<MeasuredLead> besideEog = night.eeg().subList(0, Clips.EOG_AS_EEG);
      groups.add(
          new StagedNight(new MeasuredNight(besideEog, night.eog(), night.chin()), all.stages()));
      MeasuredLead frontal = night.eeg().get(Clips.EOG_AS_EEG);
      groups.add(new StagedNight(MeasuredNight.of(List.of(frontal)), all.stages()));
    }
    return groups;
  }

  private static StageMeans means(
      List<StagedNight> groups, Function<MeasuredNight, List<MeasuredLead>> leads) {
    List<Staged> all = new ArrayList<>();
    for (StagedNight group : groups) {
      leads.apply(group.night()).forEach(lead -> all.add(new Staged(lead, group.certainties())));
    }
    return StageMeans.fit(all);
  }
}
