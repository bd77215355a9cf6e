package rouse.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rouse.io.BadFileException;
import rouse.io.Text;
import rouse.io.events.LabelMap;
import rouse.io.events.StageNumbers;
import rouse.io.open.ImportedScoring;
import rouse.io.store.Setting;
import rouse.io.store.SettingsFile;
import rouse.io.store.UserFolders;
import rouse.study.EventType;

/** The options that say what a scoring's unknown labels mean. */
final class LabelOptions {
  @Option(
      names = "--stage-numbers",
      paramLabel = "aasm|rk",
      description = "Reads bare numbers as stages: 4 is REM in aasm, 5 is REM in rk.")
  private @Nullable StageNumbers numbers;

  @Option(
      names = "--map",
      paramLabel = "LABEL=TYPE",
      description = "Gives an unknown label a trial_type; may be repeated.")
  private Map<String, EventType> meanings = new LinkedHashMap<>();

  @Option(
      names = "--ignore-remembered",
      description = "Leaves out the meanings of labels that the window has remembered.")
  private boolean ignoreRemembered;

  /** The options come first. What the window adds is told, as another machine may not have it. */
  ImportedScoring applyTo(ImportedScoring read) {
    if (read.events().stream().noneMatch(read::isUnknown)) {
      return read;
    }
    List<String> warnings = new ArrayList<>();
    LabelMap given = LabelMap.EMPTY.with("", meanings);
    LabelMap remembered = ignoreRemembered ? LabelMap.EMPTY : remembered(warnings);
    List<String> recalled = new ArrayList<>();
    ImportedScoring mapped =
        read.mapped(
            label -> {
              Optional<EventType> said = given.typeOf("", label).or(() -> asStage(label));
              if (said.isPresent()) {
                return said;
              }
              Optional<EventType> known = remembered.typeOf(read.numbering(), label);
              known.ifPresent(type -> recalled.add(Text.quote(label) + " is " + type.id()));
              return known;
            });
    if (!recalled.isEmpty()) {
      warnings.add("As the window has remembered, " + String.join(", ", recalled) + ".");
    }
    return mapped.withWarnings(warnings);
  }

  private Optional<EventType> asStage(String label) {
    return numbers != null && LabelMap.isNumber(label)
        ? Optional.of(numbers.typeOf(label))
        : Optional.empty();
  }

  private static LabelMap remembered(List<String> warnings) {
    SettingsFile settings = new SettingsFile(UserFolders.standard().settingsFile());
    try {
      settings.load();
    } catch (IOException unreadable) {
      warnings.add("Remembered labels are left out: " + BadFileException.describe(unreadable));
    }
    return settings.get(Setting.labelMap(LabelMap.SETTING));
  }
}
