package rouse.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rouse.batch.NightDetection;
import rouse.detect.Detector;
import rouse.detect.catalog.Detectors;
import rouse.detect.catalog.FamilyDetectors;
import rouse.detect.model.Model;
import rouse.io.AtomicFile;
import rouse.io.table.DetectionTables;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.HypopneaRule;
import rouse.study.MissingChannelException;
import rouse.study.Suggestion;

@Command(
    name = "prescore",
    description =
        "Suggests each recording's stages, arousals, breathing events, desaturations and leg movements.")
final class PrescoreCommand implements Callable<Integer> {
  private static final String SUGGESTIONS = ".suggestions.tsv";

  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for NAME.suggestions.tsv.")
  private Path out;

  @Mixin private HypopneaOption hypopneas;

  @Option(
      names = "--model",
      paramLabel = "NAME_OR_MODEL",
      description = "A detector or a model file to use for its family; may be repeated.")
  private List<String> models = new ArrayList<>();

  @Mixin private ThresholdOptions thresholds;
  @Mixin private NightBatch batch;

  @Override
  public Integer call() throws IOException {
    Optional<HypopneaRule> rule = hypopneas.rule();
    Map<Family, Detector> detectors = new EnumMap<>(Family.class);
    thresholds.detectors(spec).forEach(byRule -> detectors.put(byRule.family(), byRule));
    for (String model : models) {
      DetectorChoice choice = new DetectorChoice(spec, model);
      Optional<Model> stager = choice.stager();
      Detector own = stager.isPresent() ? Detectors.of(stager.get()) : choice.detector();
      detectors.put(own.family(), own);
    }
    detectors.computeIfAbsent(
        Family.AROUSALS,
        family -> FamilyDetectors.besideOthers(Detectors.named(Detectors.DEFAULT)));

    return batch.run(
        out,
        List.of(SUGGESTIONS),
        FamilyDetectors.completing(List.copyOf(detectors.values())),
        rule,
        PrescoreCommand::write);
  }

  private static NightBatch.Written write(NightDetection night, List<Path> files)
      throws IOException, MissingChannelException {
    List<String> notes = new ArrayList<>();
    night
        .outcome()
        .leftOut()
        .forEach((family, why) -> notes.add("No " + family.id() + " suggested: " + why));
    if (night.outcome().finished().isEmpty()) {
      throw new MissingChannelException("nothing can be suggested. " + String.join("; ", notes));
    }
    night.notes().values().forEach(notes::addAll);
    List<Suggestion> rows = night.prescored();
    AtomicFile.writeAll(Map.of(files.get(0), DetectionTables.prescored(rows)));
    Map<Family, Integer> counts = new EnumMap<>(Family.class);
    night.outcome().finished().keySet().forEach(family -> counts.put(family, 0));
    rows.stream()
        .filter(row -> row.type() != EventType.UNSCORED && !row.type().isLights())
        .forEach(
            row ->
                counts.merge(row.type().isStage() ? Family.STAGES : row.family(), 1, Integer::sum));
    return new NightBatch.Written(
        notes,
        counts.entrySet().stream()
            .map(count -> count.getKey().id() + " " + count.getValue())
            .collect(Collectors.joining(", ")));
  }
}
