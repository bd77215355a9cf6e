package rouse.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;
import rouse.io.BadFileException;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Importer;
import rouse.io.open.Recordings;
import rouse.report.agreement.Agreement;
import rouse.report.agreement.AgreementJson;
import rouse.report.agreement.AgreementText;
import rouse.report.agreement.DisagreementTable;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Status;
import rouse.study.Suggestion;
import rouse.study.consensus.Aspect;
import rouse.study.consensus.Lineup;
import rouse.study.consensus.Opinion;

@Command(name = "compare", description = "Measures how well scorings of one night agree.")
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "SCORING",
      description = "Scorings in any format. Of each pair, the earlier is the reference.")
  private List<Path> scorings;

  @Option(
      names = "--recording",
      paramLabel = "FILE",
      description = "Counts times from the first sample of this recording.")
  private @Nullable Path recording;

  @Option(
      names = "--detector",
      paramLabel = "NAME_OR_MODEL",
      description =
          "Runs a detector, or stages, on the recording, and compares it too. May be repeated.")
  private List<String> detectors = new ArrayList<>();

  @Option(names = "--json", description = "Prints JSON instead of text.")
  private boolean json;

  @Option(names = "--disagreements", description = "Lists the disagreements instead, as CSV.")
  private boolean disagreements;

  @Option(
      names = "--tolerance",
      paramLabel = "SECONDS",
      description =
          "In that list, how far an event's edges may differ (default: ${DEFAULT-VALUE}).")
  private double toleranceSeconds = Lineup.DEFAULT_TOLERANCE_SECONDS;

  @Mixin private ScoringOptions reading;

  @Override
  public Integer call() throws IOException {
    require(scorings.size() + detectors.size() > 1, "give two scorings, or one and a --detector");
    require(detectors.isEmpty() || recording != null, "--detector needs --recording");
    require(!(json && disagreements), "choose --json or --disagreements");
    require(
        toleranceSeconds >= 0 && Double.isFinite(toleranceSeconds),
        "--tolerance must be 0 or more");
    if (recording == null) {
      List<Opinion> opinions = read(null);
      print(opinions, new Lineup(opinions, 0).spanSeconds());
      return 0;
    }
    try (Recording opened = Recordings.open(recording)) {
      Warnings.print(spec, recording, opened.warnings());
      List<Opinion> opinions = read(opened);
      Hypnogram stages = opinions.get(0).hypnogram(opened.durationSeconds());
      for (String name : detectors) {
        DetectorChoice choice = new DetectorChoice(spec, name);
        Optional<Model> stager = choice.stager();
        // Given the reference's stages, the stager would only copy them.
        Detector.Analysis analysis =
            stager.isPresent()
                ? Detectors.of(stager.get()).analyse(opened, Hypnogram.UNSTAGED)
                : choice.detector().analyse(opened, stages);
        List<Suggestion> found =
            Detection.ofWhole(analysis, opened.durationSeconds()).suggestions().stream()
                .filter(suggestion -> !suggestion.type().isLights())
                .toList();
        Warnings.print(spec, recording, analysis.notes());
        opinions.add(Opinion.ofDetector(name, found, Suggestion.DEFAULT_THRESHOLD));
      }
      print(opinions, opened.durationSeconds());
      return 0;
    } catch (MissingChannelException missing) {
      throw new BadFileException(recording, String.valueOf(missing.getMessage()));
    }
  }

  /** A file answers for everything: what it lacks, it has missed. */
  private List<Opinion> read(@Nullable Recording opened) throws IOException {
    List<Opinion> opinions = new ArrayList<>();
    ImportedScoring first = null;
    for (Path file : scorings) {
      ImportedScoring read = Importer.read(file, opened, reading);
      first = first == null ? read : first;
      List<String> warnings = new ArrayList<>(read.warnings());
      long pending = read.events().stream().filter(e -> e.status() == Status.PENDING).count();
      if (pending > 0) {
        warnings.add("Pending suggestions, which do not count: " + pending + ".");
      }
      if (opened == null && startApart(first, read)) {
        warnings.add("It starts at another time than the first scoring; --recording aligns them.");
      }
      Warnings.print(spec, file, warnings);
      String name = file.toString();
      opinions.add(new Opinion(name, name, EnumSet.allOf(Aspect.class), read.events()));
    }
    return opinions;
  }

  private void print(List<Opinion> opinions, double seconds) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (disagreements) {
      DisagreementTable.of(new Lineup(opinions, toleranceSeconds), seconds).writeTo(out);
    } else if (json) {
      AgreementJson.write(Agreement.ofPairs(opinions, seconds), out);
    } else {
      out.print(
          Agreement.ofPairs(opinions, seconds).stream()
              .map(AgreementText::of)
              .collect(Collectors.joining("\n")));
    }
  }

  private static boolean startApart(ImportedScoring a, ImportedScoring b) {
    return a.start().time() != null
        && b.start().time() != null
        && !a.start().time().equals(b.start().time());
  }

  private void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), otherwise);
    }
  }
}
