package rouse.learn.stages;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rouse.detect.model.Trees;
import rouse.detect.stages.StageTrees;
import rouse.detect.stages.Stages;
import rouse.learn.Boosting;
import rouse.learn.Example;
import rouse.learn.Progress;
import rouse.learn.TrainingException;

/** Rows with their stages, from which {@link StageTrees} are grown. */
final class StageRows {
  private final int firstStage;
  private final List<float[]> rows = new ArrayList<>();
  private final List<Integer> stages = new ArrayList<>();

  /** Passes over rows of the stages before the first. */
  StageRows(int firstStage) {
    this.firstStage = firstStage;
  }

  void add(float[] row, int stage) {
    if (stage >= firstStage) {
      rows.add(row);
      stages.add(stage);
    }
  }

  void addAll(StageRows others) {
    rows.addAll(others.rows);
    stages.addAll(others.stages);
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /**
   * Grows trees, or adds to given ones.
   *
   * @param balance 0 leaves each stage its share of the rows; 1 makes all stages equally likely
   */
  StageTrees grow(
      Boosting boosting, double balance, Optional<StageTrees> base, long seed, Progress progress)
      throws IOException {
    int count = Stages.COUNT - firstStage;
    float[] weights = weights(balance, base.isEmpty());
    List<Trees> grown = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<Example> examples = new ArrayList<>();
      for (int row = 0; row < rows.size(); row++) {
        int stage = stages.get(row);
        examples.add(new Example(rows.get(row), stage == firstStage + i, weights[stage]));
      }
      Progress part = progress.part(i / (double) count, (i + 1.0) / count);
      grown.add(
          base.isPresent()
              ? boosting.extend(base.get().ofStage().get(i), examples, seed + i, part)
              : boosting.fit(examples, seed + i, part));
    }
    return new StageTrees(grown);
  }

  private float[] weights(double balance, boolean needsEveryStage) throws TrainingException {
    int[] counts = new int[Stages.COUNT];
    stages.forEach(stage -> counts[stage]++);
    float[] weights = new float[Stages.COUNT];
    double even = rows.size() / (double) (Stages.COUNT - firstStage);
    for (int stage = firstStage; stage < Stages.COUNT; stage++) {
      if (counts[stage] == 0 && needsEveryStage) {
        throw new TrainingException(
            "training needs epochs of every stage, and has none of " + Stages.ALL.get(stage).id());
      }
      weights[stage] = (float) Math.pow(even / Math.max(1, counts[stage]), balance);
    }
    return weights;
  }
}
