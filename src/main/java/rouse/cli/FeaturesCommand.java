package rouse.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rouse.detect.Detection;
import rouse.detect.FeatureSet;
import rouse.detect.catalog.FeatureSets;
import rouse.heart.CorrectedEcg;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.InOrder;
import rouse.io.open.Annotations;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Recordings;
import rouse.io.store.ScoringFile;
import rouse.study.HeartEdits;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

@Command(
    name = "features",
    description = "Prints a method's features as CSV; a cell is empty if it cannot be computed.")
final class FeaturesCommand implements Callable<Integer> {
  /** Long, because every stretch costs some minutes of beat detection beyond its ends. */
  private static final int STRETCH_SECONDS = 3600;

  /** As many as a float holds. */
  private static final int DIGITS = 7;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "RECORDING",
      description = "An EDF, BDF or WFDB recording, or a CSV of beat times.")
  private Path file;

  @Option(
      names = "--set",
      required = true,
      paramLabel = "NAME",
      completionCandidates = SetNames.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String setName;

  @Option(
      names = "--scoring",
      paramLabel = "FILE",
      description = "A .rouse.json, for its ECG lead, corrected beats and kinds of channel.")
  private @Nullable Path scoring;

  /** Some rows of the table, and the columns in which they have a value. */
  private record Stretch(String text, BitSet filled) {}

  @Override
  public Integer call() throws IOException {
    FeatureSet set = FeatureSets.named(setName).orElseThrow(this::unknownSet);
    try (Recording recording = Recordings.open(file)) {
      Warnings.print(spec, file, recording.warnings());
      print(set.on(corrected(recording)), Detection.secondsIn(recording.durationSeconds()));
    } catch (MissingChannelException missing) {
      throw new BadFileException(file, String.valueOf(missing.getMessage()));
    }
    return 0;
  }

  private Recording corrected(Recording recording) throws IOException {
    if (scoring == null) {
      return recording;
    }
    // Any scoring is read, so that one of another night is refused or warned of.
    Warnings.print(
        spec, scoring, Annotations.of(ImportedScoring.read(scoring, recording)).warnings());
    HeartEdits edits =
        ScoringFile.isNamedAsOne(scoring)
            ? ScoringFile.read(scoring).scoring().heart()
            : HeartEdits.NONE;
    return CorrectedEcg.in(Recordings.correctedBy(scoring, recording), edits);
  }

  private ParameterException unknownSet() {
    return new ParameterException(
        spec.commandLine(),
        "there is no feature set '" + setName + "'; choose " + String.join(", ", new SetNames()));
  }

  private void print(FeatureSet.Extractor extractor, int seconds) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    List<String> names = extractor.names();
    out.print("time_s," + String.join(",", names) + "\n");
    List<Integer> starts =
        IntStream.iterate(0, from -> from < seconds, from -> from + STRETCH_SECONDS)
            .boxed()
            .toList();
    BitSet filled = new BitSet();
    try (InOrder<Integer, Stretch> stretches =
        new InOrder<>(
            starts, from -> stretch(extractor, from, Math.min(seconds, from + STRETCH_SECONDS)))) {
      for (int done = 0; done < starts.size(); done++) {
        Stretch stretch = stretches.next();
        out.print(stretch.text);
        filled.or(stretch.filled);
      }
    }
    List<String> empty =
        IntStream.range(0, names.size()).filter(i -> !filled.get(i)).mapToObj(names::get).toList();
    if (!empty.isEmpty()) {
      String warning = "These features could not be computed anywhere: " + String.join(", ", empty);
      Warnings.print(spec, file, List.of(warning + "."));
    }
  }

  private static Stretch stretch(FeatureSet.Extractor extractor, int fromSecond, int toSecond) {
    StringBuilder text = new StringBuilder();
    BitSet filled = new BitSet();
    int second = fromSecond + Math.floorMod(-fromSecond, extractor.stepSeconds());
    for (float[] row : extractor.rows(fromSecond, toSecond)) {
      text.append(second);
      for (int column = 0; column < row.length; column++) {
        text.append(',');
        if (Float.isFinite(row[column])) {
          text.append(Decimals.significant(row[column], DIGITS));
          filled.set(column);
        }
      }
      text.append('\n');
      second += extractor.stepSeconds();
    }
    return new Stretch(text.toString(), filled);
  }

  static final class SetNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return FeatureSets.names().iterator();
    }
  }
}
