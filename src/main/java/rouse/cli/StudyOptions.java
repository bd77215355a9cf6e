package rouse.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rouse.study.BodyPosition;
import rouse.study.PositionMap;
import rouse.study.StudyDetails;

/** What can be said about a study on the command line, in place of what its scoring says. */
final class StudyOptions {
  @Mixin private HypopneaOption hypopneas;

  @Option(
      names = "--position-from",
      paramLabel = "CHANNEL",
      description = "The channel that holds the body position, or the word events.")
  private @Nullable String source;

  @Option(
      names = "--position",
      paramLabel = "READING=POSITION",
      split = ",",
      description =
          "What a code, an angle or a label means: supine, left, right, prone, upright, nonsupine or unknown.")
  private Map<String, String> meanings = new HashMap<>();

  @Option(
      names = "--split-at",
      paramLabel = "SECONDS",
      description =
          "When the treatment of a split night begins; 0 for no split (default: where the PAP pressure does).")
  private @Nullable Double treatmentSeconds;

  @Option(names = "--comment", paramLabel = "TEXT", description = "The technician's comment.")
  private @Nullable String comment;

  /**
   * The details with these options laid over them.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  StudyDetails applyTo(StudyDetails stored) {
    StudyDetails details = hypopneas.rule().map(stored::withHypopneaRule).orElse(stored);
    if (source != null || !meanings.isEmpty()) {
      details = details.withPositions(positions(stored.positions()));
    }
    if (treatmentSeconds != null) {
      details = details.withTreatment(OptionalDouble.of(treatmentSeconds));
    }
    return comment == null ? details : details.withComment(comment);
  }

  private PositionMap positions(PositionMap stored) {
    String from = Objects.requireNonNullElse(source, stored.source());
    Map<String, BodyPosition> all =
        new HashMap<>(from.equals(stored.source()) ? stored.meanings() : Map.of());
    meanings.forEach((reading, name) -> all.put(reading.strip(), positionCalled(name.strip())));
    return new PositionMap(from, all);
  }

  private static BodyPosition positionCalled(String name) {
    String known =
        Stream.of(BodyPosition.values()).map(BodyPosition::id).collect(Collectors.joining(", "));
    return Stream.of(BodyPosition.values())
        .filter(position -> position.id().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'" + name + "' is no position; choose from " + known));
  }
}
