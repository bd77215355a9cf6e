package rouse.detect.hrv;

import static rouse.detect.hrv.Intervals.BLOCK_SECONDS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import rouse.detect.FeatureSet;
import rouse.detect.model.Model;
import rouse.heart.RrSeries;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/**
 * The 72 features of "Combining HRV Features for Automatic Arousal Detection", Table 1, for each
 * second. docs/hrv-features.md defines them.
 */
public final class HrvFeatures implements FeatureSet {
  public static final String NAME = "hrv";

  private final Supplier<Model> model;

  /** Takes its likelihood ratios from a model of the {@code hrv} detector, once it is at work. */
  public HrvFeatures(Supplier<Model> model) {
    this.model = model;
  }

  /** Of the 72 columns. */
  public static List<String> names() {
    return FeatureGroup.NAMES;
  }

  /** The rows of a block, and of {@link Input#MOST_LAG_SECONDS} on each side of it. */
  public static float[][] rowsAround(Intervals block, LikelihoodTable table) {
    return Input.rowsAround(block, table, EnumSet.allOf(FeatureGroup.class));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Extractor on(Recording recording) throws MissingChannelException {
    return new Rows(Heartbeats.of(recording)::block, table());
  }

  /** On beats that are already known, and perhaps edited. */
  public Extractor on(RrSeries series) {
    return new Rows(from -> new Intervals(series, from, from + BLOCK_SECONDS), table());
  }

  private LikelihoodTable table() {
    return LikelihoodTable.fromJson(model.get().parameters().path(HrvDetector.TABLE_KEY));
  }

  private record Rows(IntFunction<Intervals> blocks, LikelihoodTable table) implements Extractor {
    @Override
    public List<String> names() {
      return FeatureGroup.NAMES;
    }

    @Override
    public int stepSeconds() {
      return 1;
    }

    @Override
    public float[][] rows(int fromSecond, int toSecond) {
      List<float[]> rows = new ArrayList<>();
      for (int next = fromSecond; next < toSecond; next = fromSecond + rows.size()) {
        int start = next - next % BLOCK_SECONDS;
        int end = Math.min(toSecond, start + BLOCK_SECONDS);
        float[][] block =
            FeatureGroup.rows(
                EnumSet.allOf(FeatureGroup.class), blocks.apply(start), table, start, end);
        rows.addAll(Arrays.asList(block).subList(next - start, block.length));
      }
      return rows.toArray(float[][]::new);
    }
  }
}
