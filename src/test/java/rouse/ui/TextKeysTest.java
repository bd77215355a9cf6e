package rouse.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rouse.detect.catalog.Detectors;
import rouse.io.events.Doubt;

/** Holds the window's source and its bundle of texts to one another. */
class TextKeysTest {
  private static final Set<String> WORDS =
      ResourceBundle.getBundle("rouse.figure.words", Locale.ROOT).keySet();
  private static final Set<String> KEYS =
      Stream.concat(
              WORDS.stream(),
              ResourceBundle.getBundle("rouse.ui.texts", Locale.ROOT).keySet().stream())
          .collect(Collectors.toSet());

  /** The enum behind each prefix that is given to {@code Texts.of}. */
  private static final Map<String, String> FAMILIES =
      Map.ofEntries(
          Map.entry("action", "rouse.study.Edit$Action"),
          Map.entry("aspect", "rouse.study.consensus.Aspect"),
          Map.entry("difference", "rouse.study.consensus.Question$Difference"),
          Map.entry("beats.flag", "rouse.heart.BeatFlag"),
          Map.entry("anchor", "rouse.hrv.locked.Anchor"),
          Map.entry("effects.method", "rouse.hrv.locked.EffectDifference$Method"),
          Map.entry("effects.unit", "rouse.hrv.locked.Unit"),
          Map.entry("response", "rouse.hrv.locked.ArousalNumbers$Measure"),
          Map.entry("exclusion", "rouse.hrv.locked.Reason"),
          Map.entry("grouping", "rouse.hrv.locked.Grouping"),
          Map.entry("locked.view", "rouse.ui.view.heart.LockedTab$View"),
          Map.entry("measure", "rouse.heart.HrvMeasure"),
          Map.entry("quantity", "rouse.hrv.locked.Quantity"),
          Map.entry("breach", "rouse.study.ArousalRules$Breach"),
          Map.entry("detector", "rouse.ui.model.DetectorState$Phase"),
          Map.entry("figure.export", "rouse.ui.view.figure.FigurePane$Format"),
          Map.entry("export", "rouse.io.export.ExportFormat"),
          Map.entry("format", "rouse.io.events.ScoringFormat"),
          Map.entry("report.format", "rouse.report.ReportFormat"),
          Map.entry("family", "rouse.study.Family"),
          Map.entry("pane", "rouse.study.montage.Trace$Pane"),
          Map.entry("rule", "rouse.study.EventRules$Breach"),
          Map.entry("hypopnea_rule", "rouse.study.HypopneaRule"),
          Map.entry("import.times", "rouse.io.events.Layout$Times"),
          Map.entry("flaw", "rouse.study.montage.Flaw$Kind"),
          Map.entry("hue", "rouse.ui.model.Hue"),
          Map.entry("import.numbers", "rouse.ui.view.files.ImportForm$Numbers"),
          Map.entry("kernel", "rouse.signal.Kernel"),
          Map.entry("kernel.short", "rouse.signal.Kernel"),
          Map.entry("lab.knob", "rouse.demo.TeachingSignal$Knob"),
          Map.entry("lab.layout", "rouse.ui.model.Experiment$Layout"),
          Map.entry("lab.preset", "rouse.ui.model.Laboratory$Preset"),
          Map.entry("lab.see", "rouse.demo.TeachingSignal"),
          Map.entry("lab.signal", "rouse.demo.TeachingSignal"),
          Map.entry("kind", "rouse.study.ChannelKind"),
          Map.entry("log.step", "rouse.study.LogEntry$Step"),
          Map.entry("menu", "rouse.ui.controller.Command$Section"),
          Map.entry("obstacle", "rouse.io.store.SaveState$Obstacle"),
          Map.entry("room", "rouse.ui.model.Workspace$Room"),
          Map.entry("side", "rouse.ui.model.Workspace$SideTab"),
          Map.entry("study.rule", "rouse.study.HypopneaRule"),
          Map.entry("study.split", "rouse.ui.view.files.StudyForm$Split"),
          Map.entry("position.is", "rouse.study.BodyPosition"),
          Map.entry("import.way", "rouse.study.Joining$Way"),
          Map.entry("standing", "rouse.batch.Standing$State"),
          Map.entry("status", "rouse.study.Status"),
          Map.entry("table.filter", "rouse.ui.view.review.EventList$Filter"),
          Map.entry("outcome", "rouse.teach.Finding$Outcome"),
          Map.entry("skill", "rouse.teach.Skill"),
          Map.entry("skill.task", "rouse.teach.Skill"),
          Map.entry("tour.title", "rouse.ui.model.TourStop"),
          Map.entry("tour.words", "rouse.ui.model.TourStop"),
          Map.entry("type", "rouse.study.EventType"));

  /** The prefixes that take only a part of an enum. */
  private static final Map<String, List<String>> SOME_NAMES =
      Map.of(
          "adapt",
          List.of("precision", "recall", "f1", "auprc"),
          "command.stage",
          List.of("w", "n1", "n2", "n3", "r", "unscored"),
          "overview",
          List.of("arousals", "breathing", "others", "ecg", "spo2", "snore", "pressure"),
          "overview.none",
          List.of("ecg", "spo2", "snore", "pressure"));

  @Test
  void everyKeyThatTheCodeUsesExists() throws Exception {
    Set<String> used = new TreeSet<>(familyKeys());
    used.addAll(found("(?:Texts|Words)\\.get\\(\\s*\"([a-z_.]+)\"\\s*[,)]"));
    // A key may also be handed on: any dotted word that starts like one counts.
    Set<String> prefixes = found("(?:Texts|Words)\\.of\\(\\s*\"([a-z_.]+)\"");
    found("\"([a-z_]+(?:\\.[a-z_0-9]+)+)\"").stream()
        .filter(word -> !prefixes.contains(word) && !word.endsWith(".edf"))
        .filter(
            word ->
                KEYS.stream()
                    .anyMatch(key -> key.startsWith(word.substring(0, word.indexOf('.') + 1))))
        .forEach(used::add);
    assertThat(used).hasSizeGreaterThan(200).filteredOn(key -> !KEYS.contains(key)).isEmpty();
  }

  @Test
  void figuresUseNoneOfTheWindowsOwnTexts() throws IOException {
    assertThat(found("\"([a-z_]+\\.[a-z_0-9.]+)\"", "figure", "hrv/plots", "cli/HrvCommand.java"))
        .filteredOn(KEYS::contains)
        .hasSizeGreaterThan(30)
        .isSubsetOf(WORDS);
  }

  @Test
  void everyKeyIsUsed() throws Exception {
    Set<String> used = familyKeys();
    for (String word : found("\"([a-z_0-9.]+)\"")) {
      used.addAll(
          List.of(
              word,
              "command." + word,
              "menu." + word,
              "table." + word,
              "review." + word,
              word + ".files"));
    }
    assertThat(KEYS).filteredOn(key -> !used.contains(key)).isEmpty();
  }

  private static Set<String> familyKeys() throws IOException, ClassNotFoundException {
    Set<String> keys = new HashSet<>();
    Stream.of(Doubt.Topic.values())
        .forEach(topic -> keys.add("import.doubt." + topic.name().toLowerCase(Locale.ROOT)));
    Detectors.names().forEach(name -> keys.add("detectors.about." + name));
    for (String prefix : found("(?:Texts|Words)\\.of\\(\\s*\"([a-z_.]+)\"")) {
      namesUnder(prefix).forEach(name -> keys.add(prefix + "." + name.toLowerCase(Locale.ROOT)));
    }
    return keys;
  }

  private static Stream<String> namesUnder(String prefix) throws ClassNotFoundException {
    if (SOME_NAMES.containsKey(prefix)) {
      return SOME_NAMES.get(prefix).stream();
    }
    assertThat(FAMILIES.keySet()).as("the prefixes whose enum is known").contains(prefix);
    return Arrays.stream(Class.forName(FAMILIES.get(prefix)).getEnumConstants())
        .map(constant -> ((Enum<?>) constant).name());
  }

  private static Set<String> found(String regex) throws IOException {
    return found(regex, "ui", "figure", "hrv/plots", "cli/HrvCommand.java");
  }

  private static Set<String> found(String regex, String... places) throws IOException {
    Set<String> words = new HashSet<>();
    for (String place : places) {
      try (Stream<Path> files = Files.walk(Path.of("src/main/java/rouse", place))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Pattern.compile(regex)
              .matcher(Files.readString(file))
              .results()
              .forEach(match -> words.add(match.group(1)));
        }
      }
    }
    return words;
  }
}
