package rouse.study;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rouse.Internal;

/** How the sleeper lies. */
@Internal
public enum BodyPosition {
  SUPINE("supine|back|dos|dorsale?|rucken|supin[oa]|rug"),
  LEFT("left|gauche|links|izquierd[oa]|sinistr[oa]"),
  RIGHT("right|droite?|rechts|derech[oa]|destr[oa]"),
  PRONE("prone|front|ventre|ventrale?|bauch|pron[oa]|buik"),
  UPRIGHT("upright|up|sitting|standing|debout|assis|aufrecht"),
  /** For systems that tell no more than that. */
  NONSUPINE("no[nt]supine|lateral|side|seite"),
  UNKNOWN("unknown|inconnue?|unbekannt");

  private static final String BEFORE = "(body|korper)?(position|pos|lage)?(changeto)?";
  private static final String AFTER = "(side|position|lage)?";
  private static final Pattern NOT_SPELLING = Pattern.compile("[^\\p{L}\\p{N}]+");

  @SuppressWarnings("ImmutableEnumChecker") // A pattern does not change.
  private final Pattern spelling;

  BodyPosition(String words) {
    spelling = Pattern.compile(BEFORE + "(" + words + ")" + AFTER);
  }

  /** The whole label must match, so that a remark such as "back to bed" is no position. */
  public static Optional<BodyPosition> ofLabel(String label) {
    // The NSRR writes a harmonised name, a bar and the vendor's name.
    String name = Normalizer.normalize(label.split("\\|", -1)[0], Normalizer.Form.NFKD);
    String letters = NOT_SPELLING.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(p -> p.spelling.matcher(letters).matches()).findFirst();
  }

  /** The name in files and command output. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isOffTheBack() {
    return this != SUPINE && this != UNKNOWN;
  }
}
