package rouse.io.xml;

import java.io.IOException;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.io.Decimals;
import rouse.io.EventLabels;
import rouse.io.events.Draft;
import rouse.io.events.StandardNames;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;

/** Writes events in the XML of the National Sleep Research Resource, under its names for them. */
public final class NsrrWriter {
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("'00.00.00' HH.mm.ss", Locale.ROOT);

  private final Appendable out;
  private final EventLabels labels = new EventLabels();

  private double stagedSeconds;

  private NsrrWriter(Appendable out) {
    this.out = out;
  }

  /** The text is to be stored as UTF-8. */
  public static void write(
      List<Event> events, @Nullable LocalTime start, double durationSeconds, Appendable out)
      throws IOException {
    NsrrWriter writer = new NsrrWriter(out);
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<PSGAnnotation>\n");
    out.append("<SoftwareVersion>Rouse</SoftwareVersion>\n<EpochLength>30</EpochLength>\n");
    out.append("<ScoredEvents>\n");
    writer.open("", NsrrXml.START_CONCEPT, 0, durationSeconds);
    writer.element("ClockTime", CLOCK.format(start == null ? LocalTime.MIDNIGHT : start));
    writer.optional(NsrrXml.FILLER, start == null ? "true" : "");
    out.append("</ScoredEvent>\n");
    for (Event event : events) {
      writer.event(event);
    }
    if (writer.stagedSeconds > 0) {
      writer.fillTo(Hypnogram.startSeconds(Hypnogram.epochAt(durationSeconds)));
    }
    out.append("</ScoredEvents>\n</PSGAnnotation>\n");
  }

  /** Whether a text has characters that XML cannot hold, which become spaces. */
  @Internal
  public static boolean replacesSomeOf(String text) {
    return text.codePoints().anyMatch(c -> !isAllowed(c) && c != '\t' && c != '\n' && c != '\r');
  }

  /** Readers add up the stages' durations, so epochs without a stage are written too. */
  private void fillTo(double seconds) throws IOException {
    if (seconds > stagedSeconds) {
      String concept = StandardNames.of(EventType.UNSCORED).nsrr();
      open(categoryOf(EventType.UNSCORED), concept, stagedSeconds, seconds - stagedSeconds);
      element(NsrrXml.FILLER, "true");
      out.append("</ScoredEvent>\n");
    }
  }

  private void event(Event event) throws IOException {
    if (event.type().isStage()) {
      fillTo(event.onsetSeconds());
      stagedSeconds = Math.max(stagedSeconds, event.endSeconds());
    }
    String concept = conceptOf(event);
    open(categoryOf(event.type()), concept, event.onsetSeconds(), event.durationSeconds());
    optional("SignalLocation", String.join(Draft.BETWEEN_CHANNELS, event.channels()));
    optional(NsrrXml.SOURCE_LABEL, event.label().equals(concept) ? "" : event.label());
    out.append("</ScoredEvent>\n");
  }

  /** Readers look up stages and lights by their exact names. */
  private String conceptOf(Event event) {
    String label = event.label();
    boolean standsAlone =
        !event.type().isStage()
            && !event.type().isLights()
            && (event.type() == EventType.OTHER ? !label.isBlank() : label.contains("|"))
            && !label.strip().equalsIgnoreCase(NsrrXml.START_CONCEPT)
            && labels.textOf(event.type(), label).equals(label);
    return standsAlone ? label : StandardNames.of(event.type()).nsrr();
  }

  private static String categoryOf(EventType type) {
    return switch (type) {
      case W, N1, N2, N3, R, UNSCORED -> "Stages|Stages";
      case AROUSAL, RERA -> "Arousals|Arousals";
      case APNEA, APNEA_OBSTRUCTIVE, APNEA_CENTRAL, APNEA_MIXED, HYPOPNEA, DESATURATION ->
          "Respiratory|Respiratory";
      case LEG_MOVEMENT -> "Limb Movement|Limb Movement";
      case ARTIFACT, LIGHTS_OFF, LIGHTS_ON, IGNORE, OTHER -> "";
    };
  }

  private void open(String category, String concept, double onset, double duration)
      throws IOException {
    out.append("<ScoredEvent>\n");
    element("EventType", category);
    element("EventConcept", concept);
    element("Start", Decimals.seconds(onset));
    element("Duration", Decimals.seconds(duration));
  }

  private void optional(String name, String text) throws IOException {
    if (!text.isEmpty()) {
      element(name, text);
    }
  }

  /** The JDK's writer would let through characters that XML 1.0 forbids, and lose a return. */
  private void element(String name, String text) throws IOException {
    StringBuilder line = new StringBuilder("<").append(name).append('>');
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '<' -> line.append("&lt;");
                case '>' -> line.append("&gt;");
                case '&' -> line.append("&amp;");
                case '\t', '\n', '\r' -> line.append("&#").append(c).append(';');
                default -> line.appendCodePoint(isAllowed(c) ? c : ' ');
              }
            });
    out.append(line.append("</").append(name).append(">\n"));
  }

  private static boolean isAllowed(int c) {
    return (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
  }
}
