package rouse.io.xml;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.EventName;
import rouse.io.Limits;
import rouse.io.Text;
import rouse.io.events.Draft;
import rouse.io.events.Moment.After;
import rouse.io.events.Moment.Elapsed;
import rouse.io.events.ScoringFormat;
import rouse.study.EventType;

/** Reads a scoring in XML, whose root element tells which program wrote it. */
public final class XmlScoring {
  private static final List<String> EVENT_TAGS =
      List.of("<ScoredEvent>", "<SleepStage>", "<Event ", "<Stage ");

  private static final String UNSURE =
      "\"Unsure\" is read as a hypopnea: in the NSRR's MESA and MrOS cohorts it is one with flow"
          + " down by over 50%. For another cohort, check its manual.";

  /** One program's elements. */
  interface Dialect extends Element.Visitor {
    ScoringFormat finish() throws BadFileException;
  }

  private final Draft draft;
  private @Nullable Dialect dialect;

  private XmlScoring(Draft draft) {
    this.draft = draft;
  }

  public static boolean recognises(String text) {
    return text.stripLeading().startsWith("<");
  }

  public static ScoringFormat read(String text, Draft draft) throws BadFileException {
    // Counting takes a twentieth of the time that parsing up to the limit would.
    long tags = EVENT_TAGS.stream().mapToLong(tag -> count(tag, text)).sum();
    Limits.checkCount(draft.file(), tags - 1, Limits.MAX_EVENTS, "events");
    XmlScoring reader = new XmlScoring(draft);
    Element.forEach(draft.file(), text.stripLeading(), reader::visit);
    if (reader.dialect == null) {
      throw new BadFileException(draft.file(), "is an XML document without elements");
    }
    return reader.dialect.finish();
  }

  /** Adds an element with a Start and perhaps a Duration in seconds, or skips a damaged one. */
  static void add(Draft draft, Element event, EventName name, String channels, String note)
      throws BadFileException {
    double onset = Draft.seconds(event.field("Start"));
    String length = event.field("Duration");
    double duration = length.isEmpty() ? 0 : Draft.seconds(length);
    if (Double.isNaN(onset)) {
      draft.skip(event.line(), "the start " + Text.quote(event.field("Start")) + " is not a time");
    } else if (!(duration >= 0)) {
      draft.skip(event.line(), "the duration " + Text.quote(length) + " is not a length of time");
    } else if (name.label().isEmpty()) {
      draft.skip(event.line(), "the event has no name");
    } else {
      draft.add(event.line(), new Elapsed(onset), new After(duration), name, channels, note);
    }
  }

  /** In the NSRR's MESA and MrOS cohorts, the scorers used this tag for a deeper hypopnea. */
  static EventName withUnsureAsHypopnea(EventName name, Draft draft) {
    if (!name.label().matches("(?i)unsure(\\|.*)?")) {
      return name;
    }
    if (!draft.warnings().contains(UNSURE)) {
      draft.warnings().add(UNSURE);
    }
    return new EventName(EventType.HYPOPNEA, name.label());
  }

  private void visit(Element element) throws BadFileException {
    if (dialect == null) {
      dialect = dialectOf(element.root());
    }
    dialect.visit(element);
  }

  private Dialect dialectOf(String root) throws BadFileException {
    return switch (root) {
      case "PSGAnnotation" -> new NsrrXml(draft);
      case "CMPStudyConfig" -> new ProfusionXml(draft);
      case "PatientStudy" -> new PhilipsRml(draft);
      case "EventExport" -> new RemLogicXml(draft);
      case "annotations" -> new WonambiXml(draft);
      default ->
          throw new BadFileException(
              draft.file(),
              "is XML, but not a scoring of the NSRR, Profusion, Philips, RemLogic or Wonambi: its root is "
                  + Text.quote(root));
    };
  }

  private static long count(String tag, String text) {
    long count = 0;
    for (int at = text.indexOf(tag); at >= 0; at = text.indexOf(tag, at + 1)) {
      count++;
    }
    return count;
  }
}
