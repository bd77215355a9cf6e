package rouse.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rouse.hrv.ScoredBeats;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Recordings;
import rouse.study.Recording;

/** The options that say whose beats a command works on. */
final class BeatSource {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "RECORDING",
      description = "An EDF, BDF or WFDB recording, or a CSV of beat times.")
  private @Nullable Path file;

  @Option(
      names = "--channel",
      paramLabel = "LABEL",
      description =
          "The lead to use (default: the one chosen in the scoring, or the first ECG channel).")
  private @Nullable String label;

  @Option(
      names = "--scoring",
      paramLabel = "FILE",
      description = "Gives the stages; a .rouse.json also gives the lead and the edited beats.")
  private @Nullable Path scoring;

  Path file() {
    if (file == null) {
      throw new ParameterException(spec.commandLine(), "Missing required parameter: 'RECORDING'");
    }
    return file;
  }

  /** Whether a recording or a scoring was named. */
  boolean isGiven() {
    return file != null || scoring != null;
  }

  ScoredBeats read(UnaryOperator<ImportedScoring> meanings) throws IOException {
    return read(file(), scoring, meanings);
  }

  /** Those of another recording, in the same lead. */
  ScoredBeats read(Path other, @Nullable Path itsScoring, UnaryOperator<ImportedScoring> meanings)
      throws IOException {
    try (Recording recording = Recordings.open(other)) {
      return read(other, Recordings.correctedBy(itsScoring, recording), itsScoring, meanings);
    }
  }

  /** Does something with the beats while their recording is open. */
  void use(UnaryOperator<ImportedScoring> meanings, Use use) throws IOException {
    try (Recording opened = Recordings.open(file())) {
      Recording recording = Recordings.correctedBy(scoring, opened);
      use.of(recording, read(file(), recording, scoring, meanings));
    }
  }

  /** What is done with an open recording and its beats. */
  interface Use {
    void of(Recording recording, ScoredBeats beats) throws IOException;
  }

  private ScoredBeats read(
      Path named,
      Recording recording,
      @Nullable Path itsScoring,
      UnaryOperator<ImportedScoring> meanings)
      throws IOException {
    return ScoredBeats.of(
        named,
        recording,
        itsScoring,
        label,
        meanings,
        (about, warnings) -> Warnings.print(spec, about, warnings));
  }
}
