package rouse.io.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import rouse.Internal;
import rouse.io.Decimals;
import rouse.io.EventLabels;
import rouse.io.events.Draft;
import rouse.io.events.Escapes;
import rouse.io.events.StandardNames;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;

/**
 * Writes events as the rows of text that other programs read. The text is to be stored as UTF-8.
 */
public final class EventSheets {
  /** NumPy, which reads for MNE, knows no quoting, and a hash begins a comment. */
  private static final String MNE_MARKS = ",#\"'";

  private static final String LUNA_MARKS = " ,;|=+-@\"'#.";

  private EventSheets() {}

  public static void writeBids(List<Event> events, Appendable out) throws IOException {
    out.append("onset\tduration\ttrial_type\tlabel\tchannel\n");
    for (Event event : events) {
      out.append(cells(event, '\t', "n/a")).append('\n');
    }
  }

  /** Excel takes text for UTF-8 only after a byte-order mark. */
  public static void writeCsv(List<Event> events, Appendable out) throws IOException {
    out.append("\uFEFFonset,duration,trial_type,label,channel,epoch\r\n");
    for (Event event : events) {
      out.append(
          cells(event, ',', "") + "," + (Hypnogram.epochAt(event.onsetSeconds()) + 1) + "\r\n");
    }
  }

  /** With no {@code orig_time}, MNE counts from the first sample, as Rouse does. */
  public static void writeMne(List<Event> events, Appendable out) throws IOException {
    EventLabels labels = new EventLabels();
    List<String> texts =
        events.stream()
            .map(Event::toAnnotation)
            .map(a -> labels.textOf(a.type(), a.label()))
            .toList();
    List<String> encoded = texts.stream().map(text -> Escapes.encode(text, MNE_MARKS)).toList();
    out.append("# MNE-Annotations\n");
    out.append(encoded.equals(texts) ? "" : EventTable.ENCODED + "\n");
    out.append("# onset, duration, description\n");
    for (int i = 0; i < events.size(); i++) {
      out.append(times(events.get(i), ',') + "," + encoded.get(i) + "\n");
    }
  }

  @Internal
  public static boolean isEncodedForMne(String label) {
    return !Escapes.encode(label, MNE_MARKS).equals(label);
  }

  public static void writeLuna(List<Event> events, Appendable out) throws IOException {
    EventLabels labels = new EventLabels();
    out.append("class\tinstance\tchannel\tstart\tstop\tmeta\n");
    for (Event event : events) {
      String kind = lunaClass(event, labels);
      String channels =
          event.channels().stream().map(EventSheets::lunaChannel).collect(joining(","));
      out.append(
          String.join(
              "\t",
              kind,
              ".",
              channels.isEmpty() ? "." : channels,
              Decimals.seconds(event.onsetSeconds()),
              Decimals.seconds(event.endSeconds()),
              event.label().isEmpty() || event.label().equals(kind)
                  ? "."
                  : LunaAnnot.LABEL_KEY + Escapes.encode(event.label(), LUNA_MARKS)));
      out.append('\n');
    }
  }

  /** An event of no known type is a class of its own, unless its name would mean something else. */
  private static String lunaClass(Event event, EventLabels labels) {
    String own = event.label().replaceAll("[^A-Za-z0-9]+", "_");
    return event.type() == EventType.OTHER
            && own.matches("(?!class$)[A-Za-z].+")
            && labels.typeOf(own) == EventType.OTHER
        ? own
        : StandardNames.of(event.type()).luna();
  }

  private static String lunaChannel(String label) {
    return Escapes.encode(label, label.matches("[A-Za-z0-9].*") ? ",\"" : LUNA_MARKS);
  }

  private static String cells(Event event, char separator, String none) {
    String channels = String.join(Draft.BETWEEN_CHANNELS, event.channels());
    return String.join(
        String.valueOf(separator),
        times(event, separator),
        event.type().id(),
        EventTable.cell(event.toAnnotation().label(), separator),
        channels.isEmpty() ? none : EventTable.cell(channels, separator));
  }

  private static String times(Event event, char separator) {
    return Decimals.seconds(event.onsetSeconds())
        + separator
        + Decimals.seconds(event.durationSeconds());
  }
}
