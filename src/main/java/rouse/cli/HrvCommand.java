package rouse.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import rouse.figure.Words;
import rouse.heart.Hrv;
import rouse.heart.HrvBands;
import rouse.heart.HrvMeasure;
import rouse.heart.Stretch;
import rouse.hrv.Cohorts;
import rouse.hrv.HrvReport;
import rouse.hrv.NightHrv;
import rouse.hrv.ScoredBeats;
import rouse.hrv.plots.HrvFigure;
import rouse.hrv.plots.Tachogram;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.table.CohortTable;
import rouse.io.table.ResultTable;

@Command(
    name = "hrv",
    description =
        "Prints the heart rate variability of a recording and of each stage, or of a cohort.")
final class HrvCommand implements Callable<Integer> {
  /** What {@code --figure} draws. */
  enum Plot {
    SPECTRUM,
    TACHOGRAM
  }

  @Spec private CommandSpec spec;
  @Mixin private BeatSource source;
  @Mixin private BandOptions borders;

  @Option(
      names = "--cohort",
      paramLabel = "FILE",
      description =
          "Instead of a recording, a table with the columns recording, scoring and subject. Prints a row for each recording and stage.")
  private @Nullable Path cohort;

  @Option(names = "--json", description = "Prints JSON instead of CSV.")
  private boolean json;

  @Option(names = "--from", paramLabel = "SECONDS", description = "The start of a selection.")
  private double fromSeconds;

  @Option(names = "--to", paramLabel = "SECONDS", description = "The end of a selection.")
  private double toSeconds = Double.POSITIVE_INFINITY;

  @Option(
      names = "--undisturbed",
      description = "Measures only sleep that is clear of arousals and breathing events.")
  private boolean undisturbed;

  @Option(names = "--segments", description = "Prints a row for each 5 min.")
  private boolean segments;

  @Option(
      names = "--plot",
      paramLabel = "NAME",
      description =
          "What --figure draws: spectrum, with the Poincaré plot (the default), or tachogram.")
  private Plot plot = Plot.SPECTRUM;

  @Mixin private FigureOptions figure;
  @Mixin private ScoringOptions reading;

  @Override
  public Integer call() throws IOException {
    HrvBands bands = borders.bands();
    boolean drawn = figure.isWanted();
    if (!(fromSeconds >= 0 && fromSeconds < toSeconds)) {
      throw new ParameterException(spec.commandLine(), "--from must be 0 or more, and before --to");
    }
    if (json && (segments || cohort != null)) {
      throw new ParameterException(
          spec.commandLine(), "--segments and --cohort print CSV, not --json");
    }
    if (cohort == null) {
      printNight(bands);
    } else if (drawn || source.isGiven()) {
      throw new ParameterException(
          spec.commandLine(), "--cohort takes no RECORDING, --scoring or --figure");
    } else {
      printCohort(cohort, bands);
    }
    return 0;
  }

  private void printNight(HrvBands bands) throws IOException {
    ScoredBeats beats = source.read(reading);
    Stretch span = span(source.file(), beats);
    NightHrv night = new NightHrv(beats.series(), beats.scoring(), span, undisturbed, bands);
    Hrv whole = whole(source.file(), beats, night);
    figure.write(
        () ->
            plot == Plot.SPECTRUM
                ? new HrvFigure(
                        Words.get(undisturbed ? "standard.calm" : "standard.night"), whole, bands)
                    .make()
                : Tachogram.inHours(beats, night, span));
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      HrvReport.writeJson(beats.lead().label(), span, whole, night.stages(), out);
    } else if (segments) {
      HrvReport.table(night.segments()).writeTo(out);
    } else {
      Map<String, Hrv> parts = new LinkedHashMap<>(Map.of("all", whole));
      night.stages().forEach((stage, hrv) -> parts.put(stage.id(), hrv));
      HrvReport.table(parts).writeTo(out);
    }
  }

  private void printCohort(Path file, HrvBands bands) throws IOException {
    List<List<Object>> rows =
        Cohorts.gather(
            file,
            entry -> rows(entry, bands),
            (about, warnings) -> Warnings.print(spec, about, warnings),
            done -> {});
    if (rows.isEmpty()) {
      throw new BadFileException(file, "lists no recording whose HRV could be measured");
    }
    ResultTable table = HrvReport.partsTable(List.of("recording", "subject"));
    rows.forEach(table::add);
    table.writeTo(spec.commandLine().getOut());
  }

  private List<List<Object>> rows(CohortTable.Entry entry, HrvBands bands) throws IOException {
    Path file = entry.recording();
    ScoredBeats beats = source.read(file, entry.scoring(), reading);
    NightHrv night =
        new NightHrv(beats.series(), beats.scoring(), span(file, beats), undisturbed, bands);
    whole(file, beats, night);
    List<String> names =
        List.of(String.valueOf(file.getFileName()), Cohorts.subject(file, entry.person()));
    return (segments ? night.segments() : night.parts())
        .stream().map(part -> HrvReport.row(names, part)).toList();
  }

  private Stretch span(Path file, ScoredBeats beats) throws BadFileException {
    double end = beats.series().span().toSeconds();
    if (fromSeconds >= end) {
      throw new BadFileException(
          file, "ends at " + Decimals.seconds(end) + " s, so nothing is selected");
    }
    return new Stretch(fromSeconds, Math.min(toSeconds, end));
  }

  /** Refuses a night that has nothing to measure, and warns of what is odd about another. */
  private Hrv whole(Path file, ScoredBeats beats, NightHrv night) throws BadFileException {
    if (night.kept().isEmpty()) {
      throw new BadFileException(file, "has no undisturbed sleep in its scoring");
    }
    Hrv whole = night.whole();
    if (Double.isNaN(whole.value(HrvMeasure.MEAN_RR_MS))) {
      throw new BadFileException(
          file, "has too few normal beats for HRV in " + beats.lead().label());
    }
    Warnings.print(spec, file, whole.notes());
    return whole;
  }
}
