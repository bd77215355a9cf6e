package rouse.io;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rouse.study.EventType;

/**
 * The words that scoring programs use for stages and events. A whole label must match, so that a
 * technician's remark is not taken for an event. A bare number is never a stage: 4 is deep sleep to
 * some programs and REM to others. An instance remembers the labels of one file.
 */
public final class EventLabels {
  private static final String STAGE = "(sleep|schlaf)?(stage|stadium|stade|fase)?";
  private static final String NAMED_STAGE = "(sleep|schlaf)?(stage|stadium|stade)";
  private static final String APNEA = "(resp)?(a|apno?eas?|apnoe|apnee|apneia)";
  private static final String SIDE =
      "(left|right|both|bilateral|l|r|links|rechts|gauche|droite?|izquierd[ao]|derech[ao])?";
  private static final String CAUSE =
      "(mi[ck]ro|eeg|cortical|asda|adsa|aasm|spont|spontaneous|spontanes?|external|internal|resp"
          + "|respiratory|respiratorisches|apnea|hypopnea|rera|plm|lm|limb|spo2|desat|kardio"
          + "|cardiac|autonomic|schnarch|snore|flusslimitation|flowlimitation)?";
  private static final Pattern NOT_SPELLING = Pattern.compile("[^\\p{L}\\p{N}?]+");
  private static final Pattern REMARK = Pattern.compile("\\([^()]*\\)");

  /** What came with an event does not change what it is. */
  private static final Pattern COMPANY =
      Pattern.compile(
          "(?iu)\\h(with(out)?|w/o?|mit|ohne|avec|sans|con|\\+)\\h?(an? )?(eeg )?(mi[ck]ro.?)?(arousal|[eé]veil|desat|désat|ents).*");

  private static final Pattern TYPED = Pattern.compile("(?s)(\\w{1,20}) \\[(.*)\\]");
  private static final Pattern NO_STAGE =
      Pattern.compile("(?i)[almu]|art|ns|unknown|undefined|movement|bewegung");
  private static final int LONGEST_LABEL = 200;

  private record Rule(EventType type, Pattern spelling) {
    Rule(EventType type, String spelling) {
      this(type, Pattern.compile(spelling));
    }
  }

  /** Matched in order against a label in lower case, without accents, spaces or punctuation. */
  private static final List<Rule> RULES =
      List.of(
          new Rule(
              EventType.W,
              STAGE
                  + "(w|wk|wake|awake|wakefulness|wach|eveil|veille|vigilia|veglia|s0)|"
                  + NAMED_STAGE
                  + "0"),
          sleepStage(EventType.N1, "1"),
          sleepStage(EventType.N2, "2"),
          sleepStage(EventType.N3, "[34]"),
          new Rule(EventType.R, STAGE + "(r|rem)(sleep|schlaf)?|(s|sommeil)?paradoxal"),
          new Rule(
              EventType.UNSCORED,
              STAGE
                  + "(\\?|uns|unscored|unstaged|notscored|nostage|mt|movementtime)|movement6"
                  + "|unknownstage|(sleep)?stageunknown|indetermine|nonscore"),
          new Rule(EventType.RERA, "(resp)?rera|respiratoryeffortrelatedarousal"),
          new Rule(
              EventType.AROUSAL,
              CAUSE
                  + "arousals?(?!index|start|end|stop|off)(resultingfrom\\w+|dorigine\\w+|nonspecifique|\\w{0,12})"
                  + "|microeveils?(spontane|respiratoire|nonspecifique|dorigine\\w+)?|microdespertar"),
          apnea(EventType.APNEA_OBSTRUCTIVE, "(obstru[ck]tiv[ea]?|obst?r?|ostruttiva)"),
          apnea(EventType.APNEA_CENTRAL, "[cz]ent(rale?)?"),
          apnea(EventType.APNEA_MIXED, "(mix|mixed|mixt[ea]|mista|gemischte)"),
          // The codes of the University College Dublin database.
          new Rule(EventType.APNEA_OBSTRUCTIVE, "apneao"),
          new Rule(EventType.APNEA_CENTRAL, "apneac"),
          new Rule(EventType.APNEA_MIXED, "apneam"),
          new Rule(EventType.HYPOPNEA, "hyp[ocm]"),
          new Rule(EventType.APNEA, "(resp)?(apno?ea|apnoe|apnee)"),
          new Rule(
              EventType.HYPOPNEA,
              "(resp)?(obstru[ck]tive|obst?r?|[cz]ent(rale?)?|mix(ed)?|gemischte)?"
                  + "(h[yi]|i)popn(o?ea|oe|ee|eia)"
                  + "(obstructiv[ea]|centrale?|mixed|mixt[ea])?|h(obstructive|centrale?|mixed|mixte)"),
          new Rule(
              EventType.DESATURATION,
              "(spo2|sao2|o2|oxygen|relative)?(desat|desaturation|desaturacion|entsattigung)"
                  + "|chutede(la)?(saturation|spo2)"),
          new Rule(
              EventType.LEG_MOVEMENT,
              SIDE
                  + "((periodic|isolated|respiratory(related)?)?(leg|limb)movements?|plms?|(plm)?(rr)?lm"
                  + "|mj|beinbewegung)"
                  + SIDE),
          new Rule(
              EventType.ARTIFACT,
              "(signal|spo2|respiratory|eeg|ecg|emg)?art[ei]fa[ck]t|channelfail"),
          new Rule(
              EventType.LIGHTS_OFF,
              "lights?(off|out)|lichtaus|lumiereeteinte|beginningoftimeinbed"),
          new Rule(EventType.LIGHTS_ON, "lights?on|licht(an|ein)|lumiereallumee|endoftimeinbed"),
          new Rule(EventType.IGNORE, "ignore"));

  private final Map<String, EventType> seen = new HashMap<>();

  /** The type and label in a file's one text for both; the reverse of {@link #textOf}. */
  public EventName named(String text) {
    return spelledOut(text).orElseGet(() -> new EventName(typeOf(text), text));
  }

  /** The same where only a stage can stand, so that an artefact or a movement is unscored. */
  public EventName stageNamed(String text) {
    EventName name = named(text);
    return name.type() == EventType.ARTIFACT || NO_STAGE.matcher(text).matches()
        ? new EventName(EventType.UNSCORED, name.label())
        : name;
  }

  /** The label if it tells the type by itself; otherwise both, as in {@code R [4]}. */
  public String textOf(EventType type, String label) {
    return named(label).equals(new EventName(type, label)) ? label : type.id() + " [" + label + "]";
  }

  private static Optional<EventName> spelledOut(String text) {
    if (!text.endsWith("]")) {
      return Optional.empty();
    }
    Matcher parts = TYPED.matcher(text);
    return parts.matches()
        ? EventType.withId(parts.group(1))
            .filter(type -> type.id().equals(parts.group(1)))
            .map(type -> new EventName(type, parts.group(2)))
        : Optional.empty();
  }

  /** {@link EventType#OTHER} for a label that is not known. */
  public EventType typeOf(String label) {
    if (label.length() > LONGEST_LABEL) {
      return EventType.OTHER;
    }
    return seen.size() < Limits.LABELS_REMEMBERED || seen.containsKey(label)
        ? seen.computeIfAbsent(label, EventLabels::lookUp)
        : lookUp(label);
  }

  private static EventType lookUp(String label) {
    // EDF+ ties an annotation to a channel with "@@".
    String text = label.split("@@", -1)[0].strip();
    // The PhysioNet Challenge names a RERA so; RemLogic's AROUSAL-RERA is the arousal that ends it.
    if (text.equalsIgnoreCase("arousal_rera")) {
      return EventType.RERA;
    }
    // The NSRR writes a harmonised name, a bar and the vendor's name.
    String harmonised = text.split("\\|", -1)[0];
    String plain =
        harmonised.contains("(") ? REMARK.matcher(harmonised).replaceAll("") : harmonised;
    for (String form :
        new LinkedHashSet<>(
            List.of(harmonised, plain, COMPANY.matcher(plain).replaceFirst(""), text))) {
      String decomposed = Normalizer.normalize(form, Normalizer.Form.NFKD);
      String spelling = NOT_SPELLING.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
      for (Rule rule : RULES) {
        if (rule.spelling.matcher(spelling).matches()) {
          return rule.type;
        }
      }
    }
    return EventType.OTHER;
  }

  private static Rule sleepStage(EventType type, String digit) {
    return new Rule(
        type, "(" + STAGE + "(n|s|nrem|nonrem)|" + NAMED_STAGE + ")" + digit + "(sleep)?");
  }

  private static Rule apnea(EventType type, String kind) {
    return new Rule(type, "(resp)?" + kind + "(apno?ea|apnoe)|" + APNEA + kind);
  }
}
