package rouse.learn.standard;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import rouse.detect.model.Trees;
import rouse.detect.standard.Windows;
import rouse.learn.Boosting;
import rouse.learn.Example;
import rouse.learn.Progress;

/** Grows a member's trees on the same altered excerpts that its network learns from. */
final class TreeFitting {
  static final int ROUNDS = 120;
  private static final int DEPTH = 5;
  private static final double RATE = 0.11;
  private static final double LEAF_WEIGHT = 30;
  private static final double COLUMN_SHARE = 0.25;

  /** Neighbouring seconds say much the same, and calm ones abound. */
  private static final double EVENT_SECONDS_KEPT = 0.6;

  private static final double CALM_SECONDS_KEPT = 0.2;

  private TreeFitting() {}

  static Trees grow(Batches batches, int count, SplittableRandom random, Progress progress)
      throws IOException {
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Batch batch = batches.get();
      float[][] rows = Windows.rows(batch.input());
      for (int second = 0; second < rows.length; second++) {
        float truth = batch.truth()[second];
        double kept = truth == 1 ? EVENT_SECONDS_KEPT : CALM_SECONDS_KEPT;
        if (!Float.isNaN(truth) && random.nextDouble() < kept) {
          examples.add(new Example(rows[second], truth == 1, 1));
        }
      }
    }
    Map<String, Object> parameters =
        Map.of(
            "max_depth", DEPTH,
            "eta", RATE,
            "min_child_weight", LEAF_WEIGHT,
            "colsample_bytree", COLUMN_SHARE,
            "max_bin", 32,
            // More threads would wait for each other on a busy machine.
            "nthread", 1);
    Trees trees = new Boosting(ROUNDS, parameters).fit(examples, random.nextInt(1 << 30), progress);
    return trees.plus(Trees.of(Math.log(CALM_SECONDS_KEPT / EVENT_SECONDS_KEPT), List.of()));
  }
}
