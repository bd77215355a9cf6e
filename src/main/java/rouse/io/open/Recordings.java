package rouse.io.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.InputFile;
import rouse.io.Text;
import rouse.io.edf.EdfReader;
import rouse.io.store.ScoringFile;
import rouse.io.table.BeatTable;
import rouse.io.table.TextScoring;
import rouse.io.wfdb.WfdbReader;
import rouse.study.Recording;
import rouse.study.montage.DistinctLabels;

/** Opens a recording of any format that Rouse reads. */
public final class Recordings {
  private static final List<String> EXTENSIONS =
      List.of(".edf", ".bdf", ".rec", ".hea", ".dat", ".mat", ".csv", ".tsv", ".txt", ".hrm");

  private static final List<String> TABLES = List.of(".csv", ".tsv", ".txt", ".hrm");

  private Recordings() {}

  /**
   * Opens an EDF or BDF file of any name, or a WFDB record by its header, its {@code .dat} or
   * {@code .mat} file, or its bare name, or a table of beat times. No samples are read yet. The
   * caller closes the recording.
   *
   * @throws BadFileException if the file is missing, empty, foreign or damaged beyond use
   */
  public static Recording open(Path file) throws IOException {
    String extension = extensionOf(file);
    Optional<Path> header = headerBeside(file);
    if (extension.isEmpty() && header.isPresent() && !Files.isRegularFile(file)) {
      return WfdbReader.open(header.get());
    }
    byte[] beginning = InputFile.beginning(file);
    if (EdfReader.recognises(beginning)) {
      return EdfReader.open(file);
    }
    if (extension.equals(".hea") || WfdbReader.recognises(beginning)) {
      return WfdbReader.open(file);
    }
    if (extension.equals(".dat") || extension.equals(".mat")) {
      String lack = "cannot be read without its WFDB header, " + nameOf(file) + ".hea, beside it";
      return WfdbReader.open(header.orElseThrow(() -> new BadFileException(file, lack)));
    }
    String hint = ForeignFiles.hint(beginning);
    String cause = "is not an EDF, BDF or WFDB recording";
    if (TABLES.contains(extension) && hint.isEmpty()) {
      return BeatTable.open(file)
          .orElseThrow(
              () ->
                  new BadFileException(
                      file, cause + ", or a table of beats with the column time_s or rr_ms"));
    }
    throw new BadFileException(file, cause + hint);
  }

  /**
   * Whether a file is, or is part of, an EDF, BDF or WFDB recording with signals, even a damaged
   * one, or a table of beats. No samples are read.
   */
  public static boolean isOne(Path file) {
    boolean edf = false;
    try {
      byte[] beginning = InputFile.beginning(file);
      edf = EdfReader.recognises(beginning);
      if (edf) {
        return !EdfReader.holdsOnlyAnnotations(file);
      }
      if (TABLES.contains(extensionOf(file))) {
        // Other columns would make it a scoring, or a detector's probabilities; and stage
        // numbers that happen to rise would pass for the times of beats.
        return !TextScoring.isStageList(Text.read(file, new ArrayList<>()))
            && BeatTable.open(file).filter(beats -> beats.warnings().isEmpty()).isPresent();
      }
      Path header = file.resolveSibling(fileName(file).replaceFirst("\\.[^.]*$", "") + ".hea");
      return List.of(".edf", ".bdf", ".rec", ".hea", ".dat").contains(extensionOf(file))
          || WfdbReader.recognises(beginning)
          || (Files.isRegularFile(header)
              && Text.read(header, new ArrayList<>())
                  .lines()
                  .anyMatch(line -> line.startsWith(fileName(file) + " ")));
    } catch (IOException unreadable) {
      return edf;
    }
  }

  /** The file's name without its recording extension, after which files beside it are named. */
  public static String nameOf(Path file) {
    String name = fileName(file);
    return name.substring(0, name.length() - extensionOf(file).length());
  }

  /** Where Rouse keeps a recording's scoring. */
  public static Path scoringBeside(Path file) {
    return file.resolveSibling(nameOf(file) + ScoringFile.SUFFIX);
  }

  /**
   * The recording with the kinds of channel that a person has corrected, if the scoring is Rouse's.
   */
  public static Recording correctedBy(@Nullable Path scoring, Recording recording)
      throws IOException {
    return scoring != null && ScoringFile.isNamedAsOne(scoring)
        ? DistinctLabels.of(recording).withKinds(ScoringFile.read(scoring).kinds())
        : recording;
  }

  private static Optional<Path> headerBeside(Path file) {
    return Stream.of(".hea", ".HEA")
        .map(extension -> file.resolveSibling(nameOf(file) + extension))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static String extensionOf(Path file) {
    String name = fileName(file);
    int dot = name.lastIndexOf('.');
    String extension = dot > 0 ? name.substring(dot).toLowerCase(Locale.ROOT) : "";
    return EXTENSIONS.contains(extension) ? extension : "";
  }

  private static String fileName(Path file) {
    return file.getFileName() == null ? "" : file.getFileName().toString();
  }
}
