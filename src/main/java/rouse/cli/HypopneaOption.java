package rouse.cli;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import rouse.study.HypopneaRule;

/** The choice of the hypopnea rule. */
final class HypopneaOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--hypopnea-rule",
      paramLabel = "3|4",
      description =
          "3: a desaturation of 3%% or an arousal; 4: one of 4%% (default: the scoring's, else 3).")
  private @Nullable Integer dropPercent;

  Optional<HypopneaRule> rule() {
    return Optional.ofNullable(dropPercent).map(this::ruleOf);
  }

  private HypopneaRule ruleOf(int percent) {
    return Stream.of(HypopneaRule.values())
        .filter(rule -> rule.dropPercent() == percent)
        .findFirst()
        .orElseThrow(
            () -> new ParameterException(spec.commandLine(), "--hypopnea-rule must be 3 or 4"));
  }
}
