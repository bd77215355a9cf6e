package rouse.detect.stages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import rouse.detect.model.Model;

/**
 * The stager's parameters.
 *
 * @param context reads {@link ContextRows}
 * @param shape empty if it was trained on tables alone
 */
public record StageModel(StageTrees context, Optional<ShapeModel> shape, Transitions transitions) {
  private static final int VERSION = 1;

  /**
   * Reads a model's parameters.
   *
   * @throws IllegalArgumentException if they are damaged, or another method's
   */
  public static StageModel of(Model model) {
    if (!model.detector().equals(Stager.NAME)) {
      throw new IllegalArgumentException("it is for '" + model.detector() + "', not for staging");
    }
    JsonNode json = model.parameters();
    if (json.path("version").asInt() != VERSION) {
      throw new IllegalArgumentException(
          json.path("version").asInt() > VERSION
              ? "it needs a newer version of Rouse"
              : "its parameters have no version");
    }
    return new StageModel(
        StageTrees.fromJson(json.path("context"), Stages.COUNT, ContextRows.WIDTH),
        Optional.ofNullable(json.get("shape")).map(ShapeModel::fromJson),
        Transitions.fromJson(json.path("transitions")));
  }

  public Model toModel() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("version", VERSION);
    json.set("transitions", transitions.toJson());
    json.set("context", context.toJson());
    shape.ifPresent(present -> json.set("shape", present.toJson()));
    return Model.of(Stager.NAME, json);
  }
}
