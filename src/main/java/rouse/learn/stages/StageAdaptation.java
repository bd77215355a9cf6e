package rouse.learn.stages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Optional;
import rouse.detect.stages.StageModel;
import rouse.learn.Figures;
import rouse.learn.Progress;

/**
 * A stager moved towards a laboratory, with how the old and the new one do on people left out.
 *
 * @param better adapted on all the nights; empty unless adapting is worth it
 */
public record StageAdaptation(
    StageFigures before, StageFigures after, Optional<StageModel> better) {
  private static final double LEAST_GAIN = 0.01;

  /** The trainer must have a base. */
  public static StageAdaptation of(
      StageTrainer trainer,
      StageProtocol protocol,
      StagedCohort nights,
      StagedCohort clips,
      Progress progress)
      throws IOException {
    StageFigures after = protocol.crossValidate(trainer, nights, clips, progress.part(0, 0.7));
    StageFigures before =
        protocol.judge(trainer.base().orElseThrow(), nights, clips, progress.part(0.7, 0.8));
    return new StageAdaptation(
        before,
        after,
        after.kappa() >= before.kappa() + LEAST_GAIN
            ? Optional.of(trainer.train(nights, clips, progress.part(0.8, 1)))
            : Optional.empty());
  }

  public String toText() {
    return "The old model: %s\nThe adapted model: %s\nKappa goes from %s to %s, so the %s.\n"
        .formatted(
            before.toText(),
            after.toText(),
            Figures.text(before.kappa()),
            Figures.text(after.kappa()),
            better.isPresent() ? "adapted model is taken" : "old model is kept");
  }

  public JsonNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("better", better.isPresent());
    json.set("old", before.toJson());
    return json.set("adapted", after.toJson());
  }
}
