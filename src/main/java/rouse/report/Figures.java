package rouse.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts measures into words. In place of one that is unknown stands a letter for its reason. */
final class Figures {
  private final List<String> reasons = new ArrayList<>();

  String text(Measure measure, int decimals) {
    if (measure instanceof Measure.Unknown unknown) {
      if (!reasons.contains(unknown.reason())) {
        reasons.add(unknown.reason());
      }
      return "– " + mark(reasons.indexOf(unknown.reason()));
    }
    return BigDecimal.valueOf(measure.number())
        .setScale(decimals, RoundingMode.HALF_UP)
        .toPlainString()
        .replace('-', '−');
  }

  String text(Measure measure, int decimals, String unit) {
    return text(measure, decimals) + (measure instanceof Measure.Known ? " " + unit : "");
  }

  /** An index always bears its unit, so that it cannot be taken for a count. */
  String index(Measure measure) {
    return text(measure, 1, "/h");
  }

  /** Explains the letters that have been used since the last call; empty if there were none. */
  String takeFootnote() {
    String footnote =
        IntStream.range(0, reasons.size())
            .mapToObj(i -> mark(i) + " " + reasons.get(i))
            .collect(Collectors.joining("   "));
    reasons.clear();
    return footnote.isEmpty() ? "" : "Not computed:   " + footnote;
  }

  private static String mark(int index) {
    return "(" + (char) ('a' + index) + ")";
  }
}
