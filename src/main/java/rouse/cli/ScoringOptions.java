package rouse.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import rouse.io.events.Layout;
import rouse.io.open.ImportedScoring;
import rouse.io.open.Importer;

/** The options that say how another program's scoring is to be read. */
final class ScoringOptions implements Importer {
  private static final double LONGEST_EPOCH_SECONDS = 3600;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private LabelOptions labels;

  @Option(
      names = "--label-column",
      paramLabel = "NAME",
      description = "The column of a table that names the events, by its heading or number.")
  private String labelColumn = "";

  @Option(
      names = "--scored-by",
      paramLabel = "NAME",
      description = "Reads only this scorer, of several in one file.")
  private String scorer = "";

  @Option(
      names = "--times",
      paramLabel = "elapsed|clock",
      description = "Whether a table's 01:30:00 is time elapsed or a time of day.")
  private Layout.@Nullable Times times;

  private double epochSeconds = Double.NaN;

  @Option(
      names = "--epoch-length",
      paramLabel = "SECONDS",
      description = "The length of stages that a file gives without one.")
  void setEpochLength(double seconds) {
    if (!(seconds > 0 && seconds <= LONGEST_EPOCH_SECONDS)) {
      throw new ParameterException(
          spec.commandLine(), "--epoch-length must be above 0 and at most 3600");
    }
    epochSeconds = seconds;
  }

  @Override
  public Layout layout() {
    return new Layout(labelColumn, scorer, times, epochSeconds);
  }

  @Override
  public ImportedScoring apply(ImportedScoring read) {
    return labels.applyTo(read);
  }
}
