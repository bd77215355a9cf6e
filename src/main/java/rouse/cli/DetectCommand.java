package rouse.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import rouse.batch.NightDetection;
import rouse.detect.Detector;
import rouse.detect.beta.BetaRule;
import rouse.detect.catalog.Detectors;
import rouse.detect.catalog.FamilyDetectors;
import rouse.io.challenge.VecFile;
import rouse.study.Family;
import rouse.study.MissingChannelException;

@Command(
    name = "detect",
    description = "Writes each recording's arousal probabilities and suggested arousals.")
final class DetectCommand implements Callable<Integer> {
  private static final String PROBABILITIES = ".probability.csv";
  private static final String SUGGESTIONS = ".arousals.tsv";

  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for NAME.probability.csv and NAME.arousals.tsv.")
  private Path out;

  @Option(
      names = "--detector",
      paramLabel = "NAME_OR_MODEL",
      completionCandidates = DetectorChoice.Names.class,
      description = "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}), or a model file.")
  private String name = Detectors.DEFAULT;

  @Option(
      names = "--rise-factor",
      paramLabel = "TIMES",
      description = "beta-rule: the rise over the previous 10 s (default: ${DEFAULT-VALUE}).")
  private double riseFactor = BetaRule.STANDARD.riseFactor();

  @Option(
      names = "--min-duration",
      paramLabel = "SECONDS",
      description = "beta-rule: the shortest arousal (default: ${DEFAULT-VALUE}).")
  private double shortestSeconds = BetaRule.STANDARD.shortestSeconds();

  @Option(
      names = "--max-duration",
      paramLabel = "SECONDS",
      description = "beta-rule: the longest arousal (default: ${DEFAULT-VALUE}).")
  private double longestSeconds = BetaRule.STANDARD.longestSeconds();

  @Option(names = "--vec", description = "Also writes NAME.vec, as in the Challenge 2018.")
  private boolean vec;

  @Mixin private NightBatch batch;

  @Override
  public Integer call() throws IOException {
    Detector chosen = detector();
    List<Detector> detectors =
        Stream.concat(
                Stream.of(chosen),
                chosen.reads().stream()
                    .flatMap(family -> FamilyDetectors.standardOf(family).stream()))
            .toList();
    List<String> endings =
        vec
            ? List.of(PROBABILITIES, SUGGESTIONS, VecFile.SUFFIX)
            : List.of(PROBABILITIES, SUGGESTIONS);
    return batch.run(out, endings, detectors, Optional.empty(), this::write);
  }

  private NightBatch.Written write(NightDetection night, List<Path> files)
      throws IOException, MissingChannelException {
    int count = night.writeArousals(files.get(0), files.get(1), vec ? files.get(2) : null);
    return new NightBatch.Written(
        night.notes().getOrDefault(Family.AROUSALS, List.of()), count + " suggested");
  }

  private Detector detector() throws IOException {
    if (name.equals(BetaRule.NAME)) {
      try {
        return new BetaRule(riseFactor, shortestSeconds, longestSeconds);
      } catch (IllegalArgumentException invalid) {
        throw new ParameterException(spec.commandLine(), invalid.getMessage(), invalid);
      }
    }
    for (String option : List.of("--rise-factor", "--min-duration", "--max-duration")) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new ParameterException(
            spec.commandLine(), option + " needs --detector " + BetaRule.NAME);
      }
    }
    return new DetectorChoice(spec, name).detector();
  }
}
