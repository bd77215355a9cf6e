package rouse.study;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** How laboratories and vendors spell their channels, in the main European languages. */
final class ChannelLabels {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

  private static final String ELECTRODE =
      "((fp|af|f[ct]?|cp?|tp?|po?|o)(z[12]?|10|[1-9])|iz|[am][12])";
  private static final String ECG_LEAD = "((ml|d)?i{1,3}|av[rlf]|v|m?v[1-9]|mcl[1-6]?|c[cms]5)";

  private record Rule(ChannelKind kind, Pattern spelling) {
    Rule(ChannelKind kind, String... spellings) {
      this(kind, Pattern.compile(String.join("|", spellings)));
    }
  }

  /**
   * The first rule that is found in a label decides, so "ECG Impedance" is no ECG, "EEG LOC-A2" is
   * an EOG and "RIP Flow" is a flow. Labels are in lower case, with one space between words.
   */
  private static final List<Rule> RULES =
      List.of(
          new Rule(
              ChannelKind.OTHER,
              "imped|plet|puls|pouls|freq|posi|snor|schnarch|ronfl|ronq|snurk|russa|audio|sound",
              "qualit|status|event|marker|trig|phase|limit|flow ?lim|flatten|leak|co2|volume",
              "heart ?rate|resp ?rate",
              word("imp?|impe|ohm|rate|hr|hrv|hf|pr|rri?|ibi|bpm|pos|mic|stat|ppg|vol|power|off")),
          new Rule(
              ChannelKind.SPO2,
              "s[ap] ?[o0]2|satura|sattigung|saettigung|ox[iy]metr",
              word("o?sat|sato|so2")),
          new Rule(
              ChannelKind.ECG,
              "e[ck]g|(elektrok|electroc)ardio|экг",
              "^(lead ?)?" + ECG_LEAD + "$",
              "^(ra|la|ll) (ra|la|ll)$"),
          new Rule(
              ChannelKind.EOG,
              "eog|eye|auge|oeil|œil|occhio|ocul|эог",
              word("[lr]oc|ojo|oog|olho"),
              "^(eeg )?([lr]oc|e[12])([am][12])?( |$)"),
          new Rule(
              ChannelKind.LEG,
              "tib|plm|bein|jamb|pierna|gamba|perna|limb|(?<![a-z])(l|r|left|right|emg)?leg",
              word("(emg)?[lr]at|been|ben|ta[lr]?|[sd]x")),
          new Rule(
              ChannelKind.CHIN,
              "(?<!ma)chin|subm|menton|(?<!supple)mental|kinn|barbilla|queixo|milo|mylo",
              word("kin|mento?|haka"),
              "^((emg|эмг) ?\\d? ?)+(\\d|ref)?$",
              // Nox numbers its chin electrodes 1, 2 and F.
              "^(emg )?(1 [2f]|2 f)$"),
          new Rule(ChannelKind.OTHER, "emg"),
          new Rule(
              ChannelKind.FLOW,
              "flow|flux|fluss|flujo|debit|therm|termist|ptaf|nasal|naso|can+ul|kanule|brille",
              word("(new)?air|nase|nas|naf|oral|np|npress?|npaf|term|flw"),
              "^(pres|resp n)$"),
          new Rule(
              ChannelKind.EFFORT,
              "thor|tora[xc]|chest|abd|addom|rib ?cage|brust|bauch|borst|buik|effort|esfuerzo|belt",
              word("tho|thx|rip|x?sum|summe|somme|rc|vth|vab"),
              "^(resp|respiration|atmung) ?\\d?$",
              "^resp [ac]$"),
          new Rule(ChannelKind.EEG, "eeg|ээг", "^(pol )?" + ELECTRODE + ELECTRODE + "?( |$)"));

  /** Asked only about what has no other kind, so "CPAP Flow" and "Nasal Pressure" stay flows. */
  private static final List<Rule> AMONG_OTHERS =
      List.of(
          new Rule(
              ChannelKind.OTHER, "imped|leak|volume|flow|status|event|count|index", word("imp")),
          new Rule(ChannelKind.SNORE, "snor|schnarch|ronfl|ronq|snurk|russa"),
          // "PAP" alone is also the pressure in the pulmonary artery.
          new Rule(
              ChannelKind.PRESSURE,
              word("(c|a|i|e|x|v|bi)pap"),
              "(pap|mask|maske|masken|therapy) ?(pres|druck)",
              "^cpress?(ure)?$",
              "^press \\d+m?s$"));

  private static final Pattern POSITION =
      Pattern.compile("posi|posangle|korperlage|^body$|" + word("pos|bpos|bodypos|lage"));

  private ChannelLabels() {}

  static ChannelKind kindOf(String label) {
    String words = wordsOf(label);
    ChannelKind kind = firstOf(RULES, words);
    return kind == ChannelKind.OTHER ? firstOf(AMONG_OTHERS, words) : kind;
  }

  static boolean isPosition(String label) {
    return kindOf(label) == ChannelKind.OTHER && POSITION.matcher(wordsOf(label)).find();
  }

  private static String wordsOf(String label) {
    String plain =
        ACCENTS.matcher(Normalizer.normalize(label, Normalizer.Form.NFKD)).replaceAll("");
    return PUNCTUATION.matcher(plain).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  private static ChannelKind firstOf(List<Rule> rules, String words) {
    for (Rule rule : rules) {
      if (rule.spelling.matcher(words).find()) {
        return rule.kind;
      }
    }
    return ChannelKind.OTHER;
  }

  /** Short spellings count only where no letter touches them. */
  private static String word(String spellings) {
    return "(?<![a-z])(" + spellings + ")(?![a-z])";
  }
}
