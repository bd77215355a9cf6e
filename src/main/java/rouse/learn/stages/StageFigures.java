package rouse.learn.stages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import rouse.detect.stages.Stager;
import rouse.detect.stages.Stages;
import rouse.learn.Estimate;
import rouse.learn.Figures;
import rouse.stats.Confusion;

/** The stager's evaluations, as text and as JSON. They name no recording and no person. */
public final class StageFigures {
  private static final List<Share> SHARES =
      List.of(
          new Share("Agreement", "agreement", tally -> tally.confusion.agreement()),
          new Share("Calibration error", "calibration_error", Tally::calibrationError),
          new Share("Doubtful epochs", "doubtful_epochs", Tally::doubtfulShare),
          new Share("Errors in doubtful epochs", "errors_in_doubtful", Tally::errorsInDoubtful),
          new Share(
              "Errors in least sure quarter",
              "errors_in_least_sure_quarter",
              Tally::errorsInLeastSureQuarter));

  private final String method;
  private final StageProtocol protocol;
  private final List<StageEvaluation> evaluations;

  private record Share(String title, String key, ToDoubleFunction<Tally> value) {}

  StageFigures(String method, StageProtocol protocol, List<StageEvaluation> evaluations) {
    this.method = method;
    this.protocol = protocol;
    this.evaluations = evaluations;
  }

  /** Of the nights, with the first set of channels. */
  public double kappa() {
    return evaluations.get(0).total().confusion.kappa();
  }

  public String toText() {
    StageEvaluation first = evaluations.get(0);
    StringBuilder text = new StringBuilder(Stager.NAME + ", " + method + "\n");
    if (first.recordings() > 0) {
      text.append(format("%d recordings of %d people\n", first.recordings(), first.people()));
    }
    if (protocol.givenEvery() > 0) {
      text.append(format("One epoch in %d is given, and does not count\n", protocol.givenEvery()));
    }
    for (StageEvaluation evaluation : evaluations) {
      text.append("\nChannels: ").append(evaluation.channels.name()).append('\n');
      if (evaluation.recordings() > 0) {
        appendNights(text, evaluation);
      }
      Confusion clips = evaluation.clips().confusion;
      if (clips.items() > 0) {
        text.append(
            format(
                "Clips, by the shape trees alone: kappa %s in %d epochs of sleep\n",
                Figures.text(clips.kappa()), clips.items()));
      }
    }
    return text.toString();
  }

  public JsonNode toJson() {
    StageEvaluation first = evaluations.get(0);
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("detector", Stager.NAME).put("method", method).put("seed", protocol.seed());
    json.put("given_every", protocol.givenEvery());
    json.put("recordings", first.recordings()).put("people", first.people());
    json.putArray("results").addAll(evaluations.stream().map(this::toJson).toList());
    return json;
  }

  private void appendNights(StringBuilder text, StageEvaluation evaluation) {
    Tally total = evaluation.total();
    Estimate kappa = evaluation.kappa(protocol.seed());
    text.append(
        format(
            "%-29s %s (95%% interval: %s; by fold: %s)\n",
            "Kappa",
            Figures.text(kappa.value()),
            Figures.interval(kappa),
            evaluation.kappaByFold().stream().map(Figures::text).collect(Collectors.joining(" "))));
    for (Share share : SHARES) {
      text.append(
          format("%-29s %s\n", share.title, Figures.text(share.value.applyAsDouble(total))));
    }
    text.append(format("%-29s %d\n", "Epochs left without a stage", total.unstaged));
    text.append("person \\ stager");
    Stages.ALL.forEach(stage -> text.append(format("%8s", stage.id())));
    text.append(format("%8s%8s\n", "recall", "F1"));
    for (int stage = 0; stage < Stages.COUNT; stage++) {
      text.append(format("%-15s", Stages.ALL.get(stage).id()));
      for (int other = 0; other < Stages.COUNT; other++) {
        text.append(format("%8d", total.confusion.count(stage, other)));
      }
      text.append(format("%8s", Figures.text(total.confusion.recall(stage))));
      text.append(format("%8s\n", Figures.text(total.confusion.f1(stage))));
    }
  }

  private JsonNode toJson(StageEvaluation evaluation) {
    Tally total = evaluation.total();
    Estimate kappa = evaluation.kappa(protocol.seed());
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("channels", evaluation.channels.name()).set("kappa", Figures.number(kappa.value()));
    json.putArray("kappa_interval")
        .add(Figures.number(kappa.low()))
        .add(Figures.number(kappa.high()));
    json.putArray("kappa_by_fold")
        .addAll(evaluation.kappaByFold().stream().map(Figures::number).toList());
    SHARES.forEach(share -> json.set(share.key, Figures.number(share.value.applyAsDouble(total))));
    json.put("epochs", total.confusion.items()).put("epochs_unstaged", total.unstaged);
    ObjectNode recall = json.putObject("recall");
    ObjectNode f1 = json.putObject("f1");
    ObjectNode table = json.putObject("confusion");
    for (int stage = 0; stage < Stages.COUNT; stage++) {
      String id = Stages.ALL.get(stage).id();
      recall.set(id, Figures.number(total.confusion.recall(stage)));
      f1.set(id, Figures.number(total.confusion.f1(stage)));
      ObjectNode row = table.putObject(id);
      for (int other = 0; other < Stages.COUNT; other++) {
        row.put(Stages.ALL.get(other).id(), total.confusion.count(stage, other));
      }
    }
    json.put("clip_epochs", evaluation.clips().confusion.items());
    return json.set("clip_kappa", Figures.number(evaluation.clips().confusion.kappa()));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
