package rouse.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rouse.hrv.plots.SeriesFigure;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.table.Series;
import rouse.signal.CohenDistribution;
import rouse.signal.Kernel;
import rouse.signal.Piece;

@Command(name = "tfd", description = "Prints a series' time-frequency map as CSV, a row a sample.")
final class TfdCommand implements Callable<Integer> {
  private static final CohenDistribution DEFAULTS = CohenDistribution.standard(Kernel.SPWVD);
  private static final int DIGITS = 9;
  private static final int MOST_DRAWN_BINS = 4096;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SERIES", description = "A CSV file with one column of numbers.")
  private Path file;

  @Option(names = "--rate", required = true, paramLabel = "HZ", description = "Samples a second.")
  private double rateHz;

  @Option(
      names = "--kernel",
      required = true,
      paramLabel = "spwvd|cwd|bjd",
      description = "Smoothed pseudo Wigner-Ville, Choi-Williams or Born-Jordan.")
  private String kernelId;

  @Option(names = "--real", description = "Maps the series itself, not its analytic signal.")
  private boolean real;

  @Option(
      names = "--bins",
      paramLabel = "N",
      description = "Columns, from 0 Hz to below half the rate (default: ${DEFAULT-VALUE}).")
  private int bins = DEFAULTS.bins();

  @Option(
      names = "--time-window",
      paramLabel = "SAMPLES",
      description = "Odd; longer smooths more in time (default: ${DEFAULT-VALUE}).")
  private int timeWindow = DEFAULTS.timeWindow();

  @Option(
      names = "--lag-window",
      paramLabel = "SAMPLES",
      description = "Odd; shorter smooths more in frequency (default: ${DEFAULT-VALUE}).")
  private int lagWindow = DEFAULTS.lagWindow();

  @Option(
      names = "--sigma",
      paramLabel = "S",
      description = "For cwd; lower suppresses more cross-terms (default: ${DEFAULT-VALUE}).")
  private double sigma = DEFAULTS.sigma();

  @Mixin private FigureOptions figure;

  @Override
  public Integer call() throws IOException {
    CohenDistribution distribution = distribution();
    if (figure.isWanted() && bins > MOST_DRAWN_BINS) {
      throw new ParameterException(
          spec.commandLine(), "--figure draws at most " + MOST_DRAWN_BINS + " bins");
    }
    double[] series = Series.read(file);
    Stream<double[]> rows = rows(distribution, series);
    figure.write(() -> SeriesFigure.of(new Piece(0, rateHz, series), distribution, !real));
    String spacing = Decimals.significant(rateHz / 2 / bins, DIGITS);
    spec.commandLine().getErr().println("rouse: columns are " + spacing + " Hz apart, from 0 Hz");
    PrintWriter out = spec.commandLine().getOut();
    rows.forEachOrdered(row -> out.print(line(row)));
    return 0;
  }

  private Stream<double[]> rows(CohenDistribution distribution, double[] series)
      throws IOException {
    try {
      return distribution.rows(series, !real);
    } catch (IllegalArgumentException refusal) {
      throw new BadFileException(file, String.valueOf(refusal.getMessage()));
    }
  }

  private CohenDistribution distribution() {
    if (!(rateHz > 0 && Double.isFinite(rateHz))) {
      throw new ParameterException(spec.commandLine(), "--rate must be a number above 0");
    }
    try {
      return new CohenDistribution(Kernel.withId(kernelId), bins, timeWindow, lagWindow, sigma);
    } catch (IllegalArgumentException refusal) {
      throw new ParameterException(spec.commandLine(), refusal.getMessage(), refusal);
    }
  }

  private static String line(double[] row) {
    return Arrays.stream(row)
        .mapToObj(value -> Decimals.significant(value, DIGITS))
        .collect(Collectors.joining(",", "", "\n"));
  }
}
