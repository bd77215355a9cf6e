package rouse.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rouse.batch.NightDetection;
import rouse.batch.NightFolder;
import rouse.detect.Detector;
import rouse.io.BadFileException;
import rouse.io.InOrder;
import rouse.io.open.Recordings;
import rouse.study.HypopneaRule;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/**
 * Takes a command's detectors through recordings and folders. A bad file does not stop the rest.
 */
final class NightBatch {
  /** Writes one night's results, to a file for each ending. */
  interface Writer {
    Written write(NightDetection night, List<Path> files)
        throws IOException, MissingChannelException;
  }

  /** What there is to tell of the results. */
  record Written(List<String> notes, String summary) {}

  private record Done(List<String> warnings, List<String> scoringWarnings, String summary) {
    static Done skipped(String why) {
      return new Done(List.of(), List.of(), "skipped, " + why);
    }
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "RECORDING",
      description = "Recordings, or folders of them.")
  private List<Path> places;

  @Option(
      names = "--scoring",
      paramLabel = "FILE",
      description =
          "Gives the stages (default: the recording's own); a .rouse.json also gives corrected channel kinds.")
  private @Nullable Path scoring;

  @Option(
      names = "--skip-finished",
      description = "Leaves out each recording whose results are there and newer than it is.")
  private boolean skipFinished;

  @Mixin private ScoringOptions reading;

  /** Returns the exit code. */
  int run(
      Path out,
      List<String> endings,
      List<Detector> detectors,
      Optional<HypopneaRule> rule,
      Writer writer)
      throws IOException {
    List<Path> recordings = new ArrayList<>();
    boolean allFound = find(recordings);
    if (scoring != null && recordings.size() > 1) {
      throw new ParameterException(spec.commandLine(), "--scoring belongs to one RECORDING");
    }
    if (!Files.isDirectory(out)) {
      Files.createDirectories(out);
    }
    Map<String, Integer> firstOfName = new HashMap<>();
    List<Integer> indices = IntStream.range(0, recordings.size()).boxed().toList();
    indices.forEach(i -> firstOfName.putIfAbsent(Recordings.nameOf(recordings.get(i)), i));
    InOrder.Work<Integer, Done> work =
        place -> {
          Path file = recordings.get(place);
          String name = Recordings.nameOf(file);
          int first = firstOfName.getOrDefault(name, place);
          if (first != place) {
            throw new BadFileException(
                file, "its results would replace those of " + recordings.get(first));
          }
          List<Path> results = endings.stream().map(ending -> out.resolve(name + ending)).toList();
          return skipFinished && isFinished(file, results)
              ? Done.skipped("finished earlier")
              : detect(
                  file,
                  recording -> NightDetection.of(recording, scoring, reading, detectors, rule),
                  writer,
                  results);
        };
    int failed = 0;
    int count = recordings.size();
    try (InOrder<Integer, Done> results = new InOrder<>(indices, work)) {
      for (int i = 0; i < count; i++) {
        String progress = count > 1 ? "[" + (i + 1) + "/" + count + "] " : "";
        failed += report(progress, recordings.get(i), results) ? 0 : 1;
      }
    }
    if (failed > 0 && count > 1) {
      err().println("rouse: " + failed + " of " + count + " recordings failed");
    }
    return failed == 0 && allFound ? 0 : 1;
  }

  private boolean find(List<Path> recordings) {
    boolean allFound = true;
    for (Path place : places) {
      try {
        recordings.addAll(
            Files.isDirectory(place) ? NightFolder.recordingsIn(place) : List.of(place));
      } catch (IOException failure) {
        err().println("rouse: " + RouseCommand.describe(failure));
        allFound = false;
      }
    }
    return allFound;
  }

  /** Results are written whole or not at all, so that they exist is proof enough. */
  private static boolean isFinished(Path file, List<Path> results) {
    long changed = file.toFile().lastModified();
    return changed > 0
        && results.stream().allMatch(result -> result.toFile().lastModified() >= changed);
  }

  private Done detect(
      Path file,
      InOrder.Work<Recording, NightDetection> detection,
      Writer writer,
      List<Path> results)
      throws IOException {
    try (Recording recording = Recordings.open(file)) {
      if (!places.contains(file) && NightFolder.isScoring(recording)) {
        return Done.skipped("it holds only annotations");
      }
      NightDetection night = detection.on(recording);
      Written written = writer.write(night, results);
      List<String> warnings = new ArrayList<>(night.warnings());
      warnings.addAll(written.notes);
      return new Done(warnings, night.scoringWarnings(), written.summary);
    } catch (MissingChannelException missing) {
      throw new BadFileException(file, String.valueOf(missing.getMessage()));
    }
  }

  private boolean report(String progress, Path file, InOrder<Integer, Done> results) {
    try {
      Done done = results.next();
      if (scoring != null) {
        Warnings.print(spec, scoring, done.scoringWarnings);
      }
      Warnings.print(spec, file, done.warnings);
      err().println(progress + file + ": " + done.summary);
      return true;
    } catch (IOException | UncheckedIOException failure) {
      err().println("rouse: " + RouseCommand.describe(failure));
    } catch (RuntimeException defect) {
      err().println("rouse: " + file + ": " + RouseCommand.describe(defect));
    }
    return false;
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
