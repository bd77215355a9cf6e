package rouse.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import rouse.Main;

/** Holds the code to what programs written against a release may use; see docs/api.md. */
class ReleasedApiTest {
  @Test
  void everyReleasedSignatureStillHolds() throws Exception {
    assertThat(released()).hasSizeGreaterThan(300);
    assertThat(Signatures.broken(released(), offered())).isEmpty();
  }

  @Test
  void noPackageIsOfferedThatHasNotBeenListed() throws Exception {
    assertThat(packagesOf(offered())).isSubsetOf(packagesOf(released()));
  }

  /** A type as it was released. */
  public interface Before {
    List<String> labels();

    double rate();

    default void read(int count) {}

    default void close() {}
  }

  /** The same after a removal, three changes and an addition that must be implemented. */
  public interface Careless {
    List<Integer> labels();

    default void read(long count) {}

    default void close() throws IOException {}

    int length();
  }

  /** The same with its methods moved up, and one more that need not be implemented. */
  public interface Careful extends Before {
    default int length() {
      return 0;
    }
  }

  @Test
  void eachKindOfBreakIsNoticedAndCompatibleChangesAreNot() {
    Map<String, Set<String>> before = Map.of("T", Signatures.of(Before.class));
    assertThat(Signatures.broken(before, Map.of("T", Signatures.of(Careful.class)))).isEmpty();
    assertThat(Signatures.broken(before, Map.of("T", Signatures.of(Careless.class))))
        .containsExactlyInAnyOrder(
            "T: List<String> labels()",
            "T: double rate()",
            "T: void read(int)",
            "T: void close()",
            "T: can be extended by implementing [labels/0, rate/0]");
    assertThat(Signatures.broken(before, Map.of())).contains("T: interface");
  }

  private static Map<String, Set<String>> offered() throws Exception {
    return Signatures.under(
        Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
  }

  private static Map<String, Set<String>> released() throws IOException {
    Map<String, Set<String>> types = new HashMap<>();
    Set<String> statements = new HashSet<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/rouse/api/released.txt"))) {
      if (line.startsWith(" ")) {
        statements.add(line.strip());
      } else {
        statements = new HashSet<>();
        types.put(line, statements);
      }
    }
    return types;
  }

  private static Set<String> packagesOf(Map<String, Set<String>> types) {
    return types.keySet().stream()
        .map(name -> name.substring(0, name.lastIndexOf('.')))
        .collect(Collectors.toSet());
  }
}
