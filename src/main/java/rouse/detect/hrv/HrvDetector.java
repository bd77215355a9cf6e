package rouse.detect.hrv;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import rouse.detect.Detector;
import rouse.detect.model.Model;
import rouse.detect.model.Trees;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/**
 * Autonomic arousals from the heartbeat alone: boosted trees on the selected {@link HrvFeatures},
 * each read at its own delay after the EEG. docs/detectors/hrv.md describes it.
 *
 * @param threshold the probability that a peak must reach
 */
public record HrvDetector(LikelihoodTable table, List<Input> inputs, Trees trees, double threshold)
    implements Detector {
  public static final String NAME = "hrv";

  static final String TABLE_KEY = "likelihoods";

  private static final int HEART_RATE = FeatureGroup.NAMES.indexOf("hr_mean_bpm");

  public HrvDetector {
    inputs = List.copyOf(inputs);
    if (inputs.isEmpty() || !(threshold > 0 && threshold < 1)) {
      throw new IllegalArgumentException("it names no features, or its threshold is out of range");
    }
  }

  /**
   * Runs a model.
   *
   * @throws IllegalArgumentException if its parameters are damaged
   */
  public static HrvDetector of(Model model) {
    JsonNode json = model.parameters();
    List<Input> inputs =
        json.path("features")
            .valueStream()
            .map(
                feature ->
                    new Input(
                        FeatureGroup.NAMES.indexOf(feature.path("name").asText()),
                        feature.path("delay_s").asInt(Integer.MAX_VALUE)))
            .toList();
    return new HrvDetector(
        LikelihoodTable.fromJson(json.path(TABLE_KEY)),
        inputs,
        Trees.fromJson(json.path("classifier"), inputs.size() * Input.READINGS),
        json.path("threshold").asDouble());
  }

  /** Whether a second of a block, by its offset, has enough normal beats around it to be judged. */
  public static boolean hasBeats(float[][] rowsAround, int offset) {
    return !Float.isNaN(rowsAround[Input.MOST_LAG_SECONDS + offset][HEART_RATE]);
  }

  public Model toModel() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("threshold", threshold);
    ArrayNode features = json.putArray("features");
    inputs.forEach(
        input ->
            features.addObject().put("name", input.name()).put("delay_s", input.delaySeconds()));
    json.set(TABLE_KEY, table.toJson());
    json.set("classifier", trees.toJson());
    return Model.of(NAME, json);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Analysis analyse(Recording recording, Hypnogram hypnogram) throws MissingChannelException {
    return new HrvAnalysis(this, Heartbeats.of(recording), hypnogram);
  }

  /** The log odds of each second of a block; NaN for one without beats. */
  public double[] margins(float[][] rowsAround) {
    double[] margins = new double[rowsAround.length - 2 * Input.MOST_LAG_SECONDS];
    Arrays.setAll(
        margins,
        offset ->
            hasBeats(rowsAround, offset)
                ? trees.margin(Input.read(inputs, rowsAround, offset))
                : Double.NaN);
    return margins;
  }

  /** With only the features that it needs. */
  float[][] rowsAround(Intervals block) {
    Set<FeatureGroup> groups = EnumSet.of(FeatureGroup.TIME);
    inputs.forEach(input -> groups.add(FeatureGroup.of(input.column())));
    return Input.rowsAround(block, table, groups);
  }
}
