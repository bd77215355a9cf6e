package rouse.detect.hrv;

import java.util.List;
import java.util.Set;

/**
 * A feature as the detector reads it: at its delay after the second in question, and a step before
 * and after that, which shows whether it is rising or falling.
 *
 * @param column among the 72
 * @param delaySeconds by how much the feature follows the EEG; negative if it leads
 */
public record Input(int column, int delaySeconds) {
  public static final int MOST_DELAY_SECONDS = 10;

  private static final int STEP_SECONDS = 5;

  /** How far from a second its inputs can lie. */
  public static final int MOST_LAG_SECONDS = MOST_DELAY_SECONDS + STEP_SECONDS;

  static final int READINGS = 3;

  public Input {
    if (column < 0 || delaySeconds < -MOST_DELAY_SECONDS || delaySeconds > MOST_DELAY_SECONDS) {
      throw new IllegalArgumentException("one of its features is unknown, or its delay too long");
    }
  }

  /**
   * What the trees get for one second of a block.
   *
   * @param rows those {@linkplain HrvFeatures#rowsAround around} the block
   * @param offset the second, counted from the block's start
   */
  public static float[] read(List<Input> inputs, float[][] rows, int offset) {
    float[] values = new float[inputs.size() * READINGS];
    for (int i = 0; i < values.length; i++) {
      Input input = inputs.get(i / READINGS);
      int lag = input.delaySeconds + (i % READINGS - 1) * STEP_SECONDS;
      values[i] = rows[MOST_LAG_SECONDS + offset + lag][input.column];
    }
    return values;
  }

  static float[][] rowsAround(Intervals block, LikelihoodTable table, Set<FeatureGroup> groups) {
    return FeatureGroup.rows(
        groups,
        block,
        table,
        block.fromSecond() - MOST_LAG_SECONDS,
        block.toSecond() + MOST_LAG_SECONDS);
  }

  String name() {
    return FeatureGroup.NAMES.get(column);
  }
}
