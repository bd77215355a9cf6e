package rouse.io.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where an event table keeps what, by its heading and counted from 0; {@link #ABSENT} for a column
 * that it lacks. {@link NamingColumn} finds the one that names the events.
 */
record EventColumns(
    int onset,
    int duration,
    int end,
    int label,
    int value,
    int date,
    int epoch,
    int channel,
    int scorer) {
  static final int ABSENT = -1;
  static final int UNRANKED = Integer.MAX_VALUE;

  private static final Pattern NOT_SPELLING = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern STAGE =
      Pattern.compile(".*(stage|stadium|stade|hypno(?!tic)|schlafphase|estadio).*|(sleep)?state");
  private static final Pattern NAME =
      Pattern.compile(
          "trialtype|events?(name|concept|label)?|name|description|annotation|evenement|ereignis"
              + "|evento|nom|nombre|bezeichnung|label");
  private static final Pattern CATEGORY =
      Pattern.compile("(event)?(sub)?(type?|class|category|group|family)|[ck]ategorie|gruppe|tipo");
  private static final Pattern REMARK = Pattern.compile("(comment|note|remark)s?|text|kommentar");
  private static final Pattern INDEX = Pattern.compile("|index|idx|no|nr|n|number|row|unnamed0");

  private static final List<Pattern> ONSET =
      times(
          "(recording|event)?onset(time)?",
          "(event|elapsed|relative)?(start|begin)(time)?(elapsed)?",
          "((heurede)?debut|(anfangs|start)zeit|beginn|(horade)?inicio)",
          "(time|timestamp|clock(time)?|timeofday|heure|zeit|uhrzeit|hora)",
          "(elapsed(time)?|timeelapsed|(time|seconds)fromstart)");
  private static final List<Pattern> DURATION =
      times("(event)?(duration|dur|duree|dauer|duracion|length)");
  private static final List<Pattern> END =
      times("((event)?(end|stop)(time)?|(heurede|horade)?fin|ende|endzeit)");
  private static final List<Pattern> OFFSET = times("offset");
  private static final List<Pattern> LABEL = names("label");
  private static final List<Pattern> VALUE = names("value");
  private static final List<Pattern> DATE = names("(start)?date|datum|fecha");
  private static final List<Pattern> EPOCH = names("epoche?(number|no|nr|index)?|epoque");
  private static final List<Pattern> CHANNEL =
      names("(linked)?channels?|chnames?|location|emplacement|kanal");
  private static final List<Pattern> SCORER =
      names("(scorer|rater|annotator|reviewer|expert|technician)(id|name)?|scoredby|auswerter");

  /** BIDS lets any column name the event; these are the usual ones, the best first. */
  private static final List<Pattern> NAMING =
      List.of(
          Pattern.compile("trialtype"),
          Pattern.compile("(?!label)(" + NAME + ")|eventtype"),
          LABEL.get(0),
          CATEGORY,
          STAGE,
          VALUE.get(0));

  static EventColumns in(List<String> heading) {
    List<String> spellings = heading.stream().map(EventColumns::spelling).toList();
    int onset = find(spellings, ONSET);
    int end = find(spellings, END);
    // Beside anything but an onset, an offset is more likely a shift than an end.
    if (end == ABSENT && onset != ABSENT && spellings.get(onset).startsWith("onset")) {
      end = find(spellings, OFFSET);
    }
    return new EventColumns(
        onset,
        find(spellings, DURATION),
        end,
        find(spellings, LABEL),
        find(spellings, VALUE),
        find(spellings, DATE),
        find(spellings, EPOCH),
        find(spellings, CHANNEL),
        find(spellings, SCORER));
  }

  /** Two known columns make a heading, so that a refusal can name the one that is missing. */
  static boolean isHeading(List<String> cells) {
    if (cells.size() < 2) {
      return false;
    }
    EventColumns columns = in(cells);
    boolean named = cells.stream().anyMatch(cell -> rankAsName(cell) < UNRANKED);
    return columns.onset == ABSENT
        ? named && (columns.epoch != ABSENT || beginsWithIndex(cells))
        : columns.hasLengths() || named;
  }

  /** As pandas and R write a table of stages, with the rows' own numbers or times first. */
  static boolean beginsWithIndex(List<String> heading) {
    return INDEX.matcher(spelling(heading.get(0))).matches()
        && heading.stream()
            .anyMatch(name -> namesStages(name) && name.chars().noneMatch(Character::isDigit));
  }

  /** How usual a heading is for the names of events, from 0; else {@link #UNRANKED}. */
  static int rankAsName(String name) {
    String spelling = spelling(name);
    return IntStream.range(0, NAMING.size())
        .filter(rank -> NAMING.get(rank).matcher(spelling).matches())
        .findFirst()
        .orElse(UNRANKED);
  }

  static boolean namesStages(String name) {
    return STAGE.matcher(spelling(name)).matches();
  }

  static boolean namesEvents(String name) {
    return NAME.matcher(spelling(name)).matches();
  }

  static boolean namesCategories(String name) {
    return CATEGORY.matcher(spelling(name)).matches();
  }

  static boolean holdsFreeText(String name) {
    return namesEvents(name) || REMARK.matcher(spelling(name)).matches();
  }

  /** In lower case, without accents, spaces or punctuation. */
  static String spelling(String name) {
    String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD);
    return NOT_SPELLING.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** With the first column for the epochs' numbers, or else for their times. */
  EventColumns indexed(boolean byNumber) {
    return new EventColumns(
        byNumber ? ABSENT : 0,
        duration,
        end,
        label,
        value,
        date,
        byNumber ? 0 : ABSENT,
        channel,
        scorer);
  }

  boolean mayName(int column) {
    return !List.of(onset, duration, end, date, epoch, channel, scorer).contains(column);
  }

  boolean hasLengths() {
    return duration != ABSENT || end != ABSENT;
  }

  private static int find(List<String> spellings, List<Pattern> names) {
    for (Pattern name : names) {
      for (int column = 0; column < spellings.size(); column++) {
        if (name.matcher(spellings.get(column)).matches()) {
          return column;
        }
      }
    }
    return ABSENT;
  }

  /** Seconds come first. A heading in an unknown unit matches nothing, so it is never misread. */
  private static List<Pattern> times(String... spellings) {
    return Stream.of(TimeColumn.IN_SECONDS, TimeColumn.IN_OTHER_UNITS)
        .flatMap(
            unit -> Arrays.stream(spellings).map(name -> Pattern.compile(name + "(in)?" + unit)))
        .toList();
  }

  private static List<Pattern> names(String... spellings) {
    return Arrays.stream(spellings).map(Pattern::compile).toList();
  }
}
