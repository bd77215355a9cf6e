package rouse.detect.stages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import rouse.detect.model.Trees;

/** For each of some stages, boosted trees that tell it from the others. */
public record StageTrees(List<Trees> ofStage) {
  /** No stage is ruled out, so that neighbours or a person can always outvote the trees. */
  private static final double LEAST = 1e-4;

  public StageTrees {
    ofStage = List.copyOf(ofStage);
  }

  public double[] probabilities(float[] row) {
    double[] odds = new double[ofStage.size()];
    for (int stage = 0; stage < odds.length; stage++) {
      odds[stage] = LEAST + 1 / (1 + Math.exp(-ofStage.get(stage).margin(row)));
    }
    return Stages.normalise(odds);
  }

  JsonNode toJson() {
    return JsonNodeFactory.instance
        .arrayNode()
        .addAll(ofStage.stream().map(Trees::toJson).toList());
  }

  static StageTrees fromJson(JsonNode json, int stages, int width) {
    if (!json.isArray() || json.size() != stages) {
      throw new IllegalArgumentException("the trees of a stage are missing");
    }
    return new StageTrees(json.valueStream().map(trees -> Trees.fromJson(trees, width)).toList());
  }
}
