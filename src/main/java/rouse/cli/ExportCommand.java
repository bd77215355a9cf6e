package rouse.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rouse.io.export.Destination;
import rouse.io.export.Excerpt;
import rouse.io.export.ExportFormat;
import rouse.io.export.ScoringExport;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Importer;
import rouse.io.open.Recordings;
import rouse.study.Recording;

@Command(
    name = "export",
    description = "Writes a scoring for another program, or a stretch of signals for teaching.")
final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCORING", description = "A scoring in any format that Rouse reads.")
  private Path scoring;

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
  private Path out;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "edf, nsrr, bids, luna, mne, wfdb or csv (default: by the extension, .edf, .xml, .tsv,"
              + " .annot, .txt, .arousal or .csv).")
  private @Nullable ExportFormat format;

  @Option(
      names = "--recording",
      paramLabel = "FILE",
      description = "Counts times from the first sample of this recording.")
  private @Nullable Path recording;

  @Option(
      names = "--from",
      paramLabel = "SECONDS",
      description = "Writes the signals from here on, with their events, as anonymised EDF+.")
  private @Nullable Double fromSeconds;

  @Option(names = "--to", paramLabel = "SECONDS", description = "The same, up to here.")
  private @Nullable Double toSeconds;

  @Option(
      names = "--keep-labels",
      description = "Keeps the events' own labels in such a stretch; they may name people.")
  private boolean keepLabels;

  @Option(
      names = "--standard-labels",
      description =
          "Names stages and known events as the format usually does, not by their labels.")
  private boolean standardLabels;

  @Option(names = "--force", description = "Replaces FILE, unless it is a recording.")
  private boolean force;

  @Mixin private ScoringOptions reading;

  @Override
  public Integer call() throws IOException {
    ExportFormat chosen = chosenFormat();
    Path signals = recording == null && Recordings.isOne(scoring) ? scoring : recording;
    if (signals == null && isExcerpt()) {
      throw usageError("--from and --to need the --recording to cut from");
    }
    Destination destination =
        new Destination(
            out, force, Stream.concat(Stream.of(scoring), Stream.ofNullable(signals)).toList());
    if (signals == null) {
      ImportedScoring read = read(null);
      warn(export(read, 0).write(chosen, destination));
      return 0;
    }
    try (Recording opened = Recordings.open(signals)) {
      Warnings.print(spec, signals, signals.equals(scoring) ? List.of() : opened.warnings());
      ImportedScoring read = read(opened);
      warn(
          isExcerpt()
              ? excerpt(opened).write(opened, read.events(), destination)
              : export(read, opened.durationSeconds()).write(chosen, destination, opened));
    }
    return 0;
  }

  private ExportFormat chosenFormat() {
    ExportFormat chosen =
        format != null
            ? format
            : ExportFormat.of(out)
                .orElseThrow(
                    () -> usageError(out + ": its extension names no format; give --format"));
    if (isExcerpt() && chosen != ExportFormat.EDF) {
      throw usageError("--from and --to write signals, which only EDF+ can hold");
    }
    return chosen;
  }

  private ScoringExport export(ImportedScoring read, double durationSeconds) {
    ScoringExport export = new ScoringExport(read.events(), read.start(), durationSeconds);
    return standardLabels ? export.withStandardLabels() : export;
  }

  private boolean isExcerpt() {
    return fromSeconds != null || toSeconds != null;
  }

  private Excerpt excerpt(Recording opened) {
    double from = fromSeconds == null ? 0 : fromSeconds;
    if (!(from >= 0) || (toSeconds != null && !(toSeconds > from))) {
      throw usageError("--from must be 0 or more, and --to after it");
    }
    return new Excerpt(from, toSeconds == null ? opened.durationSeconds() : toSeconds, keepLabels);
  }

  private ImportedScoring read(@Nullable Recording opened) throws IOException {
    ImportedScoring read = Importer.read(scoring, opened, reading);
    Warnings.print(spec, scoring, read.warnings());
    return read;
  }

  private void warn(List<String> warnings) {
    Warnings.print(spec, out, warnings);
  }

  private ParameterException usageError(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
