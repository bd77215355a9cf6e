package rouse.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import rouse.Internal;
import rouse.io.AtomicFile;
import rouse.io.Decimals;
import rouse.study.Suggestion;

/** The files that hold a detector's results. */
public final class DetectionTables {
  private static final int DECIMALS = 4;

  private DetectionTables() {}

  public static AtomicFile.Content probabilities(int seconds, IntToDoubleFunction probability) {
    StringBuilder text = new StringBuilder("time_s,probability\n");
    for (int second = 0; second < seconds; second++) {
      text.append(second)
          .append(',')
          .append(Decimals.rounded(probability.applyAsDouble(second), DECIMALS))
          .append('\n');
    }
    return contentOf(text);
  }

  /** There is a last column of labels if any suggestion has one. */
  public static AtomicFile.Content suggestions(List<Suggestion> suggestions) {
    boolean labelled = suggestions.stream().anyMatch(s -> !s.label().isEmpty());
    StringBuilder text = new StringBuilder("onset\tduration\ttrial_type\tconfidence");
    text.append(labelled ? "\tlabel\n" : "\n");
    for (Suggestion s : suggestions) {
      text.append(cellsOf(s)).append(labelled ? "\t" + s.label() + "\n" : "\n");
    }
    return contentOf(text);
  }

  /** The table of a pre-scored night. A measure that a row lacks is left empty. */
  @Internal
  public static AtomicFile.Content prescored(List<Suggestion> rows) {
    List<String> measures = List.of("drop_percent", "nadir_percent");
    StringBuilder text = new StringBuilder("onset\tduration\ttrial_type\tconfidence\t");
    text.append(String.join("\t", measures)).append('\n');
    for (Suggestion row : rows) {
      text.append(cellsOf(row));
      for (String name : measures) {
        Double value = row.measures().get(name);
        text.append('\t').append(value == null ? "" : Decimals.rounded(value, 1));
      }
      text.append('\n');
    }
    return contentOf(text);
  }

  private static String cellsOf(Suggestion s) {
    return String.join(
        "\t",
        Decimals.seconds(s.onsetSeconds()),
        Decimals.seconds(s.durationSeconds()),
        s.type().id(),
        Decimals.rounded(s.confidence(), DECIMALS));
  }

  private static AtomicFile.Content contentOf(StringBuilder text) {
    return out -> out.write(text.toString().getBytes(UTF_8));
  }
}
