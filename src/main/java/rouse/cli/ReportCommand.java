package rouse.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import rouse.batch.NightFolder;
import rouse.io.export.Destination;
import rouse.io.store.UserFolders;
import rouse.io.table.CohortTable;
import rouse.report.NightFiles;
import rouse.report.NightReader;
import rouse.report.Report;
import rouse.report.ReportFormat;
import rouse.report.ReportJson;
import rouse.report.ReportOptions;
import rouse.report.ReportTable;
import rouse.study.StudyDetails;

@Command(
    name = "report",
    description = "Reports a scored night as PDF or JSON, or several as a CSV with a row for each.")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "RECORDING",
      description =
          "A recording, for oximetry, position, trends and HRV. For a CSV, any number of recordings, folders of them, and scorings.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--scoring",
      paramLabel = "FILE",
      description =
          "The stages and events (default: the recording's own). Without a recording it may be repeated.")
  private List<Path> scorings = new ArrayList<>();

  @Option(
      names = "--cohort",
      paramLabel = "FILE",
      description = "A table of nights, with the columns recording and scoring.")
  private @Nullable Path cohort;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Option(names = "--csv", description = "Prints CSV.")
  private boolean csv;

  @Option(names = "--out", paramLabel = "FILE", description = "Writes a .pdf, .json or .csv.")
  private @Nullable Path out;

  @Option(
      names = "--patient",
      description = "Shows the patient's details, the date and the names of the files.")
  private boolean withPatient;

  @Option(names = "--count-wake", description = "Also counts events that lie wholly in wake.")
  private boolean countsWake;

  @Option(
      names = "--respiratory-window",
      paramLabel = "SECONDS",
      description =
          "An arousal this soon after a breathing event is respiratory (default: ${DEFAULT-VALUE}).")
  private double respiratorySeconds = ReportOptions.STANDARD.respiratorySeconds();

  @Option(
      names = "--leg-window",
      paramLabel = "SECONDS",
      description =
          "An arousal this near a leg movement is leg-related (default: ${DEFAULT-VALUE}).")
  private double legSeconds = ReportOptions.STANDARD.legSeconds();

  @Mixin private StudyOptions study;
  @Mixin private HfOption hf;
  @Mixin private ScoringOptions reading;

  @Override
  public Integer call() throws IOException {
    ReportOptions options = options();
    ReportFormat format = format();
    List<NightFiles> nights = nights();
    if (format == ReportFormat.CSV) {
      return tabulate(nights, options);
    }
    if (nights.size() > 1) {
      throw usageError("several nights make a table: give --csv or --out FILE.csv");
    }
    NightFiles night = nights.get(0);
    Report report = reader().report(night, options);
    warn(night.name(), report.notes());
    if (out != null) {
      warn(out, format.write(report, "", new Destination(out, true, night.paths())));
    }
    if (json) {
      spec.commandLine().getOut().print(ReportJson.of(report));
    }
    return 0;
  }

  private int tabulate(List<NightFiles> nights, ReportOptions options) throws IOException {
    ReportTable table = new ReportTable(options);
    ProgressLines progress = new ProgressLines(spec.commandLine().getErr());
    List<String> failures =
        table.addAll(
            nights,
            reader(),
            done -> {
              if (nights.size() > 1) {
                progress.report("of " + nights.size() + " nights", done);
              }
            });
    failures.forEach(failure -> spec.commandLine().getErr().println("rouse: " + failure));
    // An earlier table is worth more than one of failures alone.
    if (out != null && failures.size() < nights.size()) {
      List<Path> sources =
          Stream.concat(Stream.ofNullable(cohort), nights.stream().flatMap(n -> n.paths().stream()))
              .toList();
      new Destination(out, true, sources).write(table.text());
    }
    if (csv) {
      spec.commandLine().getOut().print(table.text());
    }
    return failures.isEmpty() ? 0 : 1;
  }

  private List<NightFiles> nights() throws IOException {
    if (!files.isEmpty() && !scorings.isEmpty()) {
      if (files.size() + scorings.size() > 2 || cohort != null) {
        throw usageError(
            "--scoring goes with one RECORDING; pair more of them in a --cohort table");
      }
      return List.of(new NightFiles(files.get(0), scorings.get(0)));
    }
    List<NightFiles> nights = new ArrayList<>();
    for (Path file : files) {
      if (Files.isDirectory(file)) {
        NightFolder.recordingsIn(file).stream()
            .map(NightFiles::of)
            .filter(night -> night.recording() != null)
            .forEach(nights::add);
      } else {
        nights.add(NightFiles.of(file));
      }
    }
    scorings.forEach(scoring -> nights.add(new NightFiles(null, scoring)));
    if (cohort != null) {
      for (CohortTable.Entry row : CohortTable.read(cohort)) {
        boolean named = !row.scoring().equals(row.recording());
        nights.add(new NightFiles(row.recording(), named ? row.scoring() : null));
      }
    }
    if (nights.isEmpty()) {
      throw usageError("give a RECORDING, a --scoring or a --cohort");
    }
    return nights;
  }

  private ReportFormat format() {
    if (out == null && !json && !csv) {
      throw usageError("give --json, --csv or --out FILE.pdf");
    }
    ReportFormat format =
        out == null
            ? (csv ? ReportFormat.CSV : ReportFormat.JSON)
            : ReportFormat.of(out)
                .orElseThrow(() -> usageError("--out must end in .pdf, .json or .csv: " + out));
    if (format == ReportFormat.CSV ? json : csv) {
      throw usageError("a CSV cannot be made together with JSON or a PDF");
    }
    return format;
  }

  private ReportOptions options() {
    try {
      // Bad details are told of once, and before any night is read.
      study.applyTo(StudyDetails.STANDARD);
      return new ReportOptions(withPatient, countsWake, respiratorySeconds, legSeconds, hf.bands());
    } catch (IllegalArgumentException invalid) {
      throw usageError(String.valueOf(invalid.getMessage()));
    }
  }

  private NightReader reader() {
    return new NightReader(UserFolders.standard(), reading, this::warn, study::applyTo);
  }

  private void warn(Path file, List<String> warnings) {
    Warnings.print(spec, file, warnings);
  }

  private ParameterException usageError(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
