package rouse.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import rouse.heart.HrvBands;

/** The borders of all the bands. */
final class BandOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--vlf-low",
      paramLabel = "HZ",
      description = "Where VLF starts (default: ${DEFAULT-VALUE}).")
  private double vlfLowHz = HrvBands.STANDARD.vlfLowHz();

  @Option(
      names = "--lf-low",
      paramLabel = "HZ",
      description = "Where VLF ends and LF starts (default: ${DEFAULT-VALUE}).")
  private double lfLowHz = HrvBands.STANDARD.lfLowHz();

  @Option(
      names = "--hf-low",
      paramLabel = "HZ",
      description = "Where LF ends and HF starts (default: ${DEFAULT-VALUE}).")
  private double hfLowHz = HrvBands.STANDARD.hfLowHz();

  @Mixin private HfOption top;

  HrvBands bands() {
    try {
      return new HrvBands(vlfLowHz, lfLowHz, hfLowHz, top.bands().hfTopHz());
    } catch (IllegalArgumentException invalid) {
      throw new ParameterException(spec.commandLine(), invalid.getMessage(), invalid);
    }
  }
}
