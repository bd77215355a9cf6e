package rouse.detect.stages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import rouse.detect.stages.StageMeans.Staged;

/** Tells the four stages of sleep apart by the spectra of one epoch. It knows nothing of wake. */
public record ShapeModel(StageTrees trees, StageMeans eeg, StageMeans eog, StageMeans chin) {
  /**
   * The probabilities of N1, N2, N3 and R in an epoch. An unusual spectrum may be the lead's doing
   * or the sleeper's, so the trees are asked both with and without the night's offset.
   *
   * @param stages a rough staging, by which the offsets are judged
   */
  public IntFunction<double[]> opinion(
      MeasuredLead lead, MeasuredLead eyes, MeasuredLead muscle, double[][] stages) {
    Staged[] leads = {
      new Staged(lead, stages), new Staged(eyes, stages), new Staged(muscle, stages)
    };
    IntFunction<double[]> asItIs = opinion(leads, StageMeans::withoutGain);
    IntFunction<double[]> centred = opinion(leads, StageMeans::withoutOffset);
    return epoch -> Stages.blend(asItIs.apply(epoch), 0.5, centred.apply(epoch), 0.5);
  }

  private IntFunction<double[]> opinion(
      Staged[] leads, BiFunction<StageMeans, Staged, MeasuredLead> levelling) {
    float[][] brain = levelling.apply(eeg, leads[0]).spectra();
    float[][] eyes = levelling.apply(eog, leads[1]).spectra();
    float[][] muscle = levelling.apply(chin, leads[2]).spectra();
    return epoch -> trees.probabilities(ShapeRows.row(brain[epoch], eyes[epoch], muscle[epoch]));
  }

  JsonNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.set("eeg", eeg.toJson());
    json.set("eog", eog.toJson());
    json.set("chin", chin.toJson());
    return json.set("trees", trees.toJson());
  }

  static ShapeModel fromJson(JsonNode json) {
    return new ShapeModel(
        StageTrees.fromJson(json.path("trees"), Stages.COUNT - 1, ShapeRows.WIDTH),
        StageMeans.fromJson(json.path("eeg")),
        StageMeans.fromJson(json.path("eog")),
        StageMeans.fromJson(json.path("chin")));
  }
}
