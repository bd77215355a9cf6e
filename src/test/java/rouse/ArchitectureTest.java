package rouse;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rouse.ui.model.Night;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("rouse");

  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("signal", List.of()),
          Map.entry("stats", List.of()),
          Map.entry("study", List.of("signal")),
          Map.entry("io", List.of("study")),
          Map.entry("heart", List.of("study", "signal", "stats")),
          Map.entry("detect", List.of("heart", "study", "signal", "stats")),
          Map.entry("learn", List.of("detect", "io", "heart", "study", "signal", "stats")),
          Map.entry("figure", List.of("io", "signal")),
          Map.entry("hrv", List.of("figure", "detect", "io", "heart", "study", "signal", "stats")),
          Map.entry("report", List.of("hrv", "io", "heart", "study", "signal", "stats")),
          Map.entry("batch", List.of("detect", "io", "study")),
          Map.entry("demo", List.of("study", "signal")),
          Map.entry("teach", List.of("study", "stats")),
          Map.entry(
              "cli",
              List.of(
                  "batch", "demo", "report", "figure", "hrv", "learn", "detect", "heart", "io",
                  "study", "signal", "stats")),
          Map.entry(
              "ui",
              List.of(
                  "batch", "demo", "teach", "report", "figure", "hrv", "learn", "detect", "heart",
                  "io", "study", "signal", "stats")));

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    LayeredArchitecture layers =
        layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true);
    for (String name : MAY_USE.keySet()) {
      layers = layers.layer(name).definedBy("rouse." + name + "..");
    }
    for (Map.Entry<String, List<String>> rule : MAY_USE.entrySet()) {
      var layer = layers.whereLayer(rule.getKey());
      layers =
          rule.getValue().isEmpty()
              ? layer.mayNotAccessAnyLayer()
              : layer.mayOnlyAccessLayers(rule.getValue().toArray(String[]::new));
    }
    layers.ensureAllClassesAreContainedInArchitectureIgnoring("rouse").check(CLASSES);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("rouse.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noFolderOfViewsHoldsMoreThanThirtyFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/rouse/ui/view"))) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
          .hasSizeGreaterThan(1)
          .allSatisfy(
              (folder, count) -> assertThat(count).as("%s", folder).isLessThanOrEqualTo(30));
    }
  }

  @Test
  void theWindowReachesANightsStateThroughItsParts() {
    List<String> shortcuts =
        List.of(
            "selected",
            "selectedRow",
            "pointerRow",
            "cursor",
            "screen",
            "frame",
            "firstRow",
            "showTruth",
            "trends",
            "track",
            "comparisons",
            "detectorNotes",
            "reasons",
            "detector",
            "heartMap",
            "beatsWanted",
            "beats",
            "featureStudy");
    for (String name : shortcuts) {
      noClasses().should().getField(Night.class, name).check(CLASSES);
    }
  }

  @Test
  void onlyTheWindowSeesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("rouse.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(CLASSES);
  }

  @Test
  void onlyBoostingSeesXgboost() {
    noClasses()
        .that()
        .haveNameNotMatching("rouse\\.learn\\.Boosting(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ml.dmlc..")
        .check(CLASSES);
  }

  @Test
  void nothingUsesTheNetwork() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*Connection|Inet.*)")
        .check(CLASSES);
  }
}
