package rouse.detect.standard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import rouse.Internal;
import rouse.detect.model.Model;
import rouse.detect.model.Trees;
import rouse.detect.network.Network;

/**
 * What the detector has learned: members whose log odds are averaged.
 *
 * @param calibrations one for each combination of sensors, from number 1 on
 * @param nightOdds the odds of an arousal in a whole night over those in the recordings that it was
 *     calibrated on; 1 unless these were excerpts that are richer in arousals
 */
public record Ensemble(List<Member> members, List<Calibration> calibrations, double nightOdds) {
  /** A shorter recording is an excerpt, which someone cut out for what happens in it. */
  @Internal public static final int SHORTEST_NIGHT_SECONDS = 600;

  /** Rises when the input changes, since older models would misread it. */
  private static final int INPUT_VERSION = 1;

  public Ensemble {
    members = List.copyOf(members);
    calibrations = List.copyOf(calibrations);
    if (members.isEmpty() || calibrations.size() != Sensor.HOOKUPS - 1) {
      throw new IllegalArgumentException("its members or calibrations are missing");
    }
    if (!(nightOdds > 0 && nightOdds <= 1)) {
      throw new IllegalArgumentException("its odds for a whole night are damaged");
    }
  }

  /** One that was calibrated on whole nights. */
  public Ensemble(List<Member> members, List<Calibration> calibrations) {
    this(members, calibrations, 1);
  }

  /**
   * Reads a model's parameters.
   *
   * @throws IllegalArgumentException if they are damaged
   */
  public static Ensemble of(Model model) {
    JsonNode json = model.parameters();
    if (json.path("input").asInt(INPUT_VERSION) != INPUT_VERSION) {
      throw new IllegalArgumentException("it needs another version of Rouse");
    }
    return new Ensemble(
        json.path("members").valueStream().map(Ensemble::memberOf).toList(),
        json.path("calibrations").valueStream().map(Ensemble::calibrationOf).toList(),
        json.path("night_odds").asDouble(1));
  }

  private static Member memberOf(JsonNode json) {
    return new Member(
        Network.fromJson(json.path("network"), Input.ROWS),
        Trees.fromJson(json.path("trees"), Windows.COLUMNS));
  }

  private static Calibration calibrationOf(JsonNode json) {
    return new Calibration(
        json.path("slope").asDouble(),
        json.path("offset").asDouble(Double.NaN),
        json.path("threshold").asDouble());
  }

  public Model toModel() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("input", INPUT_VERSION);
    json.put("night_odds", (float) nightOdds);
    ArrayNode list = json.putArray("calibrations");
    for (Calibration calibration : calibrations) {
      list.addObject()
          .put("slope", (float) calibration.slope())
          .put("offset", (float) calibration.offset())
          .put("threshold", (float) calibration.threshold());
    }
    ArrayNode learned = json.putArray("members");
    for (Member member : members) {
      ObjectNode own = learned.addObject();
      own.set("network", member.network().toJson());
      own.set("trees", member.trees().toJson());
    }
    return Model.of(Standard.NAME, json);
  }

  /** How many seconds to either side of the input have a say in a second. */
  int reach() {
    return members.stream().mapToInt(Member::reach).max().orElseThrow();
  }

  /** For the seconds that have the whole reach around them. */
  float[] logOdds(Input input) {
    return Member.logOdds(members, input, reach());
  }

  /** 0 where no sensor has a signal, and within the reach of the ends. */
  float[] probabilities(Input input) {
    float[] values = logOdds(input);
    int reach = reach();
    for (int i = reach; i < values.length - reach; i++) {
      int hookup = input.hookup(i);
      values[i] = hookup == 0 ? 0 : (float) calibration(hookup).probability(values[i]);
    }
    return values;
  }

  public Calibration calibration(int hookup) {
    return calibrations.get(hookup - 1);
  }
}
