package rouse.io.events;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import rouse.Internal;
import rouse.io.Decimals;
import rouse.study.EventType;

/**
 * What a person has said that unknown labels mean. A word means the same in any file. A number
 * holds only for one numbering, a kind of file and column, since 4 is deep sleep to some programs
 * and REM to others.
 *
 * @param types by the label in lower case; a number comes after its numbering and a colon
 */
public record LabelMap(Map<String, EventType> types) {
  public static final LabelMap EMPTY = new LabelMap(Map.of());

  /** The key under which the settings keep what the window has remembered. */
  @Internal public static final String SETTING = "label_meanings";

  /** The warning about a file with numbers that nobody has explained. */
  public static final String BARE_NUMBERS =
      "Events named by a bare number are kept as \"other\", as programs number the stages"
          + " differently.";

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?\\d{1,9}([.,]0+)?|[+-]?\\d[.,]0+[eE]\\+0[01]");

  public LabelMap {
    types = Map.copyOf(types);
  }

  public static boolean isNumber(String label) {
    return NUMBER.matcher(label).matches();
  }

  public Optional<EventType> typeOf(String numbering, String label) {
    return Optional.ofNullable(types.get(key(numbering, label)));
  }

  /** With these labels' meanings added or changed; {@link EventType#OTHER} keeps one as it is. */
  public LabelMap with(String numbering, Map<String, EventType> meanings) {
    Map<String, EventType> more = new HashMap<>(types);
    meanings.forEach((label, type) -> more.put(key(numbering, label), type));
    return new LabelMap(more);
  }

  /** The whole number that a label {@linkplain #isNumber is}. */
  static int numberOf(String label) {
    return (int) Decimals.parse(label);
  }

  private static String key(String numbering, String label) {
    return isNumber(label) ? numbering + ":" + numberOf(label) : label.toLowerCase(Locale.ROOT);
  }
}
