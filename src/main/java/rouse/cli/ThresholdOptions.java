package rouse.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import rouse.detect.Detector;
import rouse.detect.catalog.EventThresholds;

/** The thresholds of the events that are found by rule. */
final class ThresholdOptions {
  @Option(
      names = "--desaturation",
      paramLabel = "PERCENT",
      description = "The least fall of SpO2 (default: ${DEFAULT-VALUE}).")
  private double desaturationPercent = EventThresholds.STANDARD.desaturationPercent();

  @Option(
      names = "--apnea",
      paramLabel = "PERCENT",
      description = "The least fall in flow of an apnea (default: ${DEFAULT-VALUE}).")
  private double apneaPercent = EventThresholds.STANDARD.apneaPercent();

  @Option(
      names = "--hypopnea",
      paramLabel = "PERCENT",
      description = "The least fall in flow of a hypopnea (default: ${DEFAULT-VALUE}).")
  private double hypopneaPercent = EventThresholds.STANDARD.hypopneaPercent();

  @Option(
      names = "--shortest-event",
      paramLabel = "SECONDS",
      description = "The shortest apnea or hypopnea (default: ${DEFAULT-VALUE}).")
  private double shortestSeconds = EventThresholds.STANDARD.shortestSeconds();

  @Option(
      names = "--leg-onset",
      paramLabel = "MICROVOLTS",
      description = "The rise over rest that starts a leg movement (default: ${DEFAULT-VALUE}).")
  private double legOnsetMicrovolts = EventThresholds.STANDARD.legOnsetMicrovolts();

  @Option(
      names = "--leg-offset",
      paramLabel = "MICROVOLTS",
      description = "The level over rest at which it ends (default: ${DEFAULT-VALUE}).")
  private double legOffsetMicrovolts = EventThresholds.STANDARD.legOffsetMicrovolts();

  List<Detector> detectors(CommandSpec spec) {
    try {
      return new EventThresholds(
              desaturationPercent,
              apneaPercent,
              hypopneaPercent,
              shortestSeconds,
              legOnsetMicrovolts,
              legOffsetMicrovolts)
          .detectors();
    } catch (IllegalArgumentException invalid) {
      throw new ParameterException(spec.commandLine(), invalid.getMessage(), invalid);
    }
  }
}
