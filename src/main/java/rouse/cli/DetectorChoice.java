package rouse.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import rouse.detect.Detector;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;
import rouse.detect.stages.Stager;
import rouse.learn.ModelFile;
import rouse.learn.Trainer;
import rouse.learn.catalog.Trainers;

/** What a user gave as NAME_OR_MODEL. A detector's name outranks a file of that name. */
record DetectorChoice(CommandSpec command, String text) {
  /** For the help, which alone pays for loading the catalog. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Detectors.names().iterator();
    }
  }

  boolean isName() {
    return Detectors.names().contains(text);
  }

  Detector detector() throws IOException {
    return isName() ? Detectors.named(text) : Detectors.of(model());
  }

  Model model() throws IOException {
    return isName() ? Detectors.shippedModel(trainer().name()) : ModelFile.read(file());
  }

  /** The stager's model if that is what was named, else empty. */
  Optional<Model> stager() throws IOException {
    if (text.equals(Stager.NAME)) {
      return Optional.of(Detectors.shippedModel(text));
    }
    return isName()
        ? Optional.empty()
        : Optional.of(ModelFile.readAny(file())).filter(m -> m.detector().equals(Stager.NAME));
  }

  Trainer trainer() {
    return trainerOf(text);
  }

  Trainer trainerOf(String name) {
    return Trainers.named(name)
        .orElseThrow(
            () ->
                refusal(
                    "'%s' is no detector that learns; choose %s, %s"
                        .formatted(name, String.join(", ", Trainers.names()), Stager.NAME)));
  }

  private Path file() {
    if (text.equals(Stager.NAME)) {
      throw refusal("'" + text + "' finds no arousals; 'rouse prescore' suggests the stages");
    }
    try {
      if (text.endsWith(".json") || Files.exists(Path.of(text))) {
        return Path.of(text);
      }
    } catch (InvalidPathException invalid) {
      throw refusal("'" + text + "' is not a file name");
    }
    throw refusal(
        "there is no detector '%s'; choose %s or a model file"
            .formatted(text, String.join(", ", Detectors.names())));
  }

  private ParameterException refusal(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
