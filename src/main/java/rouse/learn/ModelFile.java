package rouse.learn;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import rouse.Internal;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;
import rouse.detect.stages.Stager;
import rouse.io.AtomicFile;
import rouse.io.BadFileException;
import rouse.io.InputFile;
import rouse.io.Limits;

/** Models on disk. */
public final class ModelFile {
  private ModelFile() {}

  /** The model of a detector of arousals, which {@link Detectors#of} is sure to take. */
  public static Model read(Path file) throws IOException {
    Model model = readAny(file);
    if (model.detector().equals(Stager.NAME)) {
      throw new BadFileException(file, "is a model for sleep stages, not for arousals");
    }
    return model;
  }

  /** The same for the stager. */
  @Internal
  public static Model readStager(Path file) throws IOException {
    Model model = readAny(file);
    if (!model.detector().equals(Stager.NAME)) {
      throw new BadFileException(file, "is a model for arousals, not for sleep stages");
    }
    return model;
  }

  /** The same for either. */
  @Internal
  public static Model readAny(Path file) throws IOException {
    if (InputFile.size(file) > Limits.MAX_TEXT_BYTES) {
      throw new BadFileException(file, "is not a usable model: it is too large to be one");
    }
    try (InputStream in = Files.newInputStream(file)) {
      Model model = Model.read(in);
      Detectors.of(model);
      return model;
    } catch (IllegalArgumentException unusable) {
      throw new BadFileException(file, "is not a usable model: " + unusable.getMessage());
    }
  }

  /**
   * Refuses, before hours of training, a place where no model can go or where it would replace
   * something that is no model. Makes the folder if need be.
   */
  public static void checkPlace(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadFileException(file, "is a folder");
    }
    if (Files.isRegularFile(file) && Files.size(file) > 0) {
      try (InputStream in = Files.newInputStream(file)) {
        Model.read(in);
      } catch (IllegalArgumentException other) {
        throw new BadFileException(file, "is no model, and will not be replaced by one");
      }
    }
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
      throw new BadFileException(file, "cannot be written: its folder is read-only");
    }
  }

  /** Whole or not at all. */
  public static void write(Path file, Model model) throws IOException {
    AtomicFile.write(file, model::write);
  }
}
