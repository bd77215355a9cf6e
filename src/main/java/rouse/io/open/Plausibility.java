package rouse.io.open;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rouse.io.Decimals;
import rouse.io.Text;
import rouse.io.events.LabelMap;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Recording;

/** Looks at what was read, whatever its format, for signs that it was misread or does not fit. */
final class Plausibility {
  /** Begins the warning that lapses once the labels are given a meaning. */
  static final String UNKNOWN_LABELS = "Labels that Rouse does not know are kept as \"other\": ";

  private static final double SHORTEST_STAGE_SECONDS = 10;
  private static final double ROUNDING_SECONDS = 1;
  private static final double HOUR_SECONDS = 3600;
  private static final double LEAST_MISFIT_SECONDS = 600;
  private static final double LEAST_COVERED_SHARE = 0.75;
  private static final double MOST_SURPLUS_SHARE = 0.1;
  private static final int MOST_LABELS_NAMED = 5;

  /** Rightly of no type, however often they occur. */
  private static final Pattern UNCOUNTED =
      Pattern.compile(
          "(?iu)other|n/a|notification|.*(snor|schnarch|ronfl|posit|lage|supine|prone|spind|complex|cap-?.?a\\d"
              + "|cardia|heart|pulse|plm|periodic).*|left|right|up(right)?|dos|gauche|droite|debout|ventre");

  /** Would change an index, however seldom they occur. */
  private static final Pattern COUNTED =
      Pattern.compile("(?iu)(?=.{0,40}$).*(apn[oeé]|h[yi]popn|arousal|desat).*");

  private Plausibility() {}

  /** The events are in time order. Bare numbers that last are checked as the stages they may be. */
  static List<String> of(List<Event> events, @Nullable Recording recording) {
    List<Event> stages =
        events.stream()
            .filter(e -> e.durationSeconds() > 0 && (e.type().isStage() || isNumber(e)))
            .toList();
    return Stream.of(
            tooShort(stages),
            contradictions(stages),
            missingHour(stages),
            recording == null ? Optional.<String>empty() : misfit(stages, recording))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Names the unknown labels that are common, or that look like something that is counted. */
  static Optional<String> unknownLabels(List<Event> events, Predicate<String> isOpen) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Event event : events) {
      if (event.type() == EventType.OTHER) {
        counts.merge(event.label(), 1, Integer::sum);
      }
    }
    List<String> named =
        counts.entrySet().stream()
            .filter(label -> isOpen.test(label.getKey()) && !LabelMap.isNumber(label.getKey()))
            .filter(label -> matters(label.getKey(), label.getValue(), events.size()))
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MOST_LABELS_NAMED)
            .map(label -> Text.quote(label.getKey()) + " (" + label.getValue() + ")")
            .toList();
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of(
            UNKNOWN_LABELS + String.join(", ", named) + ". To count one, give --map LABEL=TYPE.");
  }

  private static boolean matters(String label, int count, int all) {
    boolean common = count >= 20 || (count >= 3 && 10 * count >= all);
    return (common && !UNCOUNTED.matcher(label).matches()) || COUNTED.matcher(label).matches();
  }

  private static Optional<String> tooShort(List<Event> stages) {
    long brief = stages.stream().filter(e -> e.durationSeconds() < SHORTEST_STAGE_SECONDS).count();
    if (brief < 2 || 4 * brief < stages.size()) {
      return Optional.empty();
    }
    boolean unbroken = 2 * coveredSeconds(stages) > endOf(stages) - stages.get(0).onsetSeconds();
    return Optional.of(
        "Stages that last only a few seconds: "
            + brief
            + " of "
            + stages.size()
            + (unbroken
                ? ". Each epoch of 30 s gets the stage at its middle."
                : ". They may be events named by the stage in which they lie (see --label-column),"
                    + " or their durations may not be in seconds."));
  }

  private static Optional<String> contradictions(List<Event> stages) {
    Map<String, Double> ends = new HashMap<>();
    int count = 0;
    double first = 0;
    for (Event stage : stages) {
      if (stage.type() == EventType.UNSCORED) {
        continue;
      }
      String kind = isNumber(stage) ? stage.label() : stage.type().id();
      ends.values().removeIf(end -> end <= stage.onsetSeconds() + ROUNDING_SECONDS);
      if (ends.size() > (ends.containsKey(kind) ? 1 : 0) && count++ == 0) {
        first = stage.onsetSeconds();
      }
      // More kinds at once than there are stages tell nothing more, and would cost time.
      if (ends.size() < EventType.values().length) {
        ends.merge(kind, stage.endSeconds(), Math::max);
      }
    }
    double twice =
        stages.stream().mapToDouble(Event::durationSeconds).sum() - coveredSeconds(stages);
    if (isAnHour(twice) && coveredSeconds(stages) > 2 * HOUR_SECONDS) {
      return Optional.of(
          "An hour is staged twice, as when the clocks go back. Later events are then an hour"
              + " early; export the night in seconds or with UTC offsets.");
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "Stages overlap and disagree: "
                + count
                + ", first at "
                + Decimals.seconds(first)
                + " s; the later one counts. The file may hold several scorings, or its durations"
                + " may be ends.");
  }

  private static Optional<String> missingHour(List<Event> stages) {
    double end = Double.NaN;
    for (Event stage : stages) {
      if (isAnHour(stage.onsetSeconds() - end)) {
        return Optional.of(
            "Exactly an hour has no stages, from "
                + Decimals.seconds(end)
                + " s. If the clocks went forward then, later events are an hour late; export the"
                + " night in seconds or with UTC offsets.");
      }
      end = end > stage.endSeconds() ? end : stage.endSeconds();
    }
    return Optional.empty();
  }

  private static Optional<String> misfit(List<Event> stages, Recording recording) {
    double recorded = recording.durationSeconds();
    double covered = coveredSeconds(stages);
    double staged =
        coveredSeconds(stages.stream().filter(e -> e.type() != EventType.UNSCORED).toList());
    if (recorded > 0
        && staged - recorded > Math.max(LEAST_MISFIT_SECONDS, MOST_SURPLUS_SHARE * recorded)) {
      return Optional.of(
          "The stages last "
              + minutes(staged)
              + " min, but the recording only "
              + minutes(recorded)
              + ". They may be another night's, or their epochs may be shorter.");
    }
    if (covered > 0
        && covered < LEAST_COVERED_SHARE * recorded
        && recorded - covered > LEAST_MISFIT_SECONDS) {
      return Optional.of(
          "The stages cover "
              + minutes(covered)
              + " of the "
              + minutes(recorded)
              + " min recorded. The scoring may be unfinished, cut off or another night's.");
    }
    return Optional.empty();
  }

  private static double coveredSeconds(List<Event> stages) {
    double covered = 0;
    double end = Double.NEGATIVE_INFINITY;
    for (Event stage : stages) {
      covered += Math.max(0, stage.endSeconds() - Math.max(end, stage.onsetSeconds()));
      end = Math.max(end, stage.endSeconds());
    }
    return covered;
  }

  private static double endOf(List<Event> stages) {
    return stages.stream().mapToDouble(Event::endSeconds).max().orElse(0);
  }

  private static boolean isAnHour(double seconds) {
    return Math.abs(seconds - HOUR_SECONDS) <= ROUNDING_SECONDS;
  }

  private static boolean isNumber(Event event) {
    return event.type() == EventType.OTHER && LabelMap.isNumber(event.label());
  }

  private static String minutes(double seconds) {
    return Decimals.rounded(seconds / 60, 1);
  }
}
