package rouse.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Importer;
import rouse.io.open.Recordings;
import rouse.io.table.EventTable;
import rouse.study.Event;
import rouse.study.Recording;

@Command(name = "events", description = "Prints a scoring's stages and events as TSV.")
final class EventsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCORING", description = "A scoring in any format that Rouse reads.")
  private Path scoring;

  @Option(
      names = "--recording",
      paramLabel = "FILE",
      description = "Counts times from the first sample of this recording.")
  private @Nullable Path recording;

  @Option(names = "--all", description = "Includes pending and rejected suggestions.")
  private boolean all;

  @Mixin private ScoringOptions reading;

  @Override
  public Integer call() throws IOException {
    ImportedScoring read = read();
    Warnings.print(spec, scoring, read.warnings());
    List<Event> events = all ? read.withSuggestions() : read.scored();
    EventTable.write(
        events.stream().map(Event::toAnnotation).toList(), spec.commandLine().getOut());
    return 0;
  }

  private ImportedScoring read() throws IOException {
    if (recording == null) {
      return Importer.read(scoring, null, reading);
    }
    try (Recording opened = Recordings.open(recording)) {
      Warnings.print(spec, recording, opened.warnings());
      return Importer.read(scoring, opened, reading);
    }
  }
}
