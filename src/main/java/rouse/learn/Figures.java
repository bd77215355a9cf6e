package rouse.learn;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import rouse.Internal;
import rouse.io.AtomicFile;
import rouse.stats.EventCounts;

/**
 * Evaluations with what they are of, as text, as JSON and as plots.
 *
 * @param method a few words on how the detector met the nights, such as "cross-validated"
 */
public record Figures(
    String detector, String method, Protocol protocol, List<Evaluation> evaluations) {
  public static final String CROSS_VALIDATED = "cross-validated by person";

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  public Figures {
    evaluations = List.copyOf(evaluations);
  }

  public String toText() {
    Evaluation first = evaluations.get(0);
    StringBuilder text = new StringBuilder(detector + ", " + method + "\n");
    text.append(
        String.format(
            Locale.ROOT,
            "%d recordings of %d people; %s is %.3f of the time that counts\n",
            first.recordings(),
            first.people(),
            protocol.target().id(),
            first.scores().prevalence()));
    for (Evaluation evaluation : evaluations) {
      String title = "Channels: " + evaluation.channels().name();
      text.append(
          String.format(
              Locale.ROOT, "\n%-24s %-6s %-16s %s\n", title, "value", "95% interval", "by fold"));
      for (Measure measure : Measure.values()) {
        Estimate estimate = evaluation.estimate(measure);
        text.append(
            String.format(
                Locale.ROOT,
                "%-24s %-6s %-16s %s\n",
                measure.title,
                text(estimate.value()),
                interval(estimate),
                evaluation.byFold(measure).values().stream()
                    .map(Figures::text)
                    .collect(Collectors.joining(" "))));
      }
      EventCounts events = evaluation.events();
      text.append(
          String.format(
              Locale.ROOT,
              "Events: %d found, %d missed, %d false\n",
              events.found(),
              events.missed(),
              events.falseAlarms()));
    }
    return text.toString();
  }

  /** What a model file keeps of them. It names no recording and no person. */
  public JsonNode toJson() {
    Evaluation first = evaluations.get(0);
    ObjectNode json = NODES.objectNode();
    json.put("detector", detector).put("method", method).put("target", protocol.target().id());
    json.put("staged", protocol.staged()).put("steps_per_second", protocol.stepsPerSecond());
    json.put("seed", protocol.seed());
    json.put("recordings", first.recordings()).put("people", first.people());
    json.set("prevalence", number(first.scores().prevalence()));
    ArrayNode results = json.putArray("results");
    evaluations.forEach(evaluation -> results.add(toJson(evaluation)));
    return json;
  }

  public String toJsonText() throws IOException {
    return pretty(toJson());
  }

  @Internal
  public static String pretty(JsonNode json) throws IOException {
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
    return new ObjectMapper().writer(printer).writeValueAsString(json) + "\n";
  }

  /** Writes the JSON and the two plots. */
  public void writeInto(Path folder) throws IOException {
    Files.createDirectories(folder);
    write(folder.resolve("evaluation.json"), toJsonText());
    write(folder.resolve("precision-recall.svg"), Plots.precisionRecall(this));
    write(folder.resolve("calibration.svg"), Plots.calibration(this));
  }

  private static JsonNode toJson(Evaluation evaluation) {
    ObjectNode json = NODES.objectNode().put("channels", evaluation.channels().name());
    for (Measure measure : Measure.values()) {
      Estimate estimate = evaluation.estimate(measure);
      json.set(measure.key, number(estimate.value()));
      json.putArray(measure.key + "_interval")
          .add(number(estimate.low()))
          .add(number(estimate.high()));
      ArrayNode folds = json.putArray(measure.key + "_by_fold");
      evaluation.byFold(measure).values().forEach(value -> folds.add(number(value)));
    }
    EventCounts events = evaluation.events();
    json.put("events_found", events.found()).put("events_missed", events.missed());
    json.put("events_false", events.falseAlarms());
    return json.put("recordings_unread", evaluation.refusals().size());
  }

  private static void write(Path file, String text) throws IOException {
    AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** To six decimals; null for what is not known. */
  @Internal
  public static JsonNode number(double value) {
    return Double.isFinite(value)
        ? NODES.numberNode(Math.round(value * 1e6) / 1e6)
        : NullNode.getInstance();
  }

  @Internal
  public static String interval(Estimate estimate) {
    return Double.isNaN(estimate.low())
        ? "-"
        : text(estimate.low()) + " to " + text(estimate.high());
  }

  @Internal
  public static String text(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%.3f", value) : "-";
  }
}
