package rouse.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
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
    return out -> {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      text.write("time_s,probability\n");
      // A long gap is millions of zeros, and rounding each would be most of the work.
      String zero = Decimals.rounded(0, DECIMALS);
      for (int second = 0; second < seconds; second++) {
        double value = probability.applyAsDouble(second);
        text.write(second + "," + (value == 0 ? zero : Decimals.rounded(value, DECIMALS)) + "\n");
      }
      text.flush();
    };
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
