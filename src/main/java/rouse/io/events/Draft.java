package rouse.io.events;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.EventLabels;
import rouse.io.EventName;
import rouse.io.Limits;
import rouse.io.events.Moment.After;
import rouse.io.events.Moment.Clock;
import rouse.io.events.Moment.Elapsed;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Recording;

/** Takes a scoring's events as its reader meets them, and then places them on the recording. */
public final class Draft {
  /** Parts the channels of an event in a file's one field for them. */
  public static final String BETWEEN_CHANNELS = "|";

  /** The events in time order, and the time from which they count. */
  public record Placed(List<Event> events, Start start) {}

  record Entry(
      long line,
      Moment onset,
      Moment end,
      EventName name,
      List<String> channels,
      String note,
      String scorer) {
    Entry at(Moment newOnset, Moment newEnd) {
      return new Entry(line, newOnset, newEnd, name, channels, note, scorer);
    }
  }

  private final Path file;
  private final @Nullable Recording recording;
  private final List<String> warnings;
  private final EventLabels labels = new EventLabels();
  private final Map<EventName, EventName> names = new HashMap<>();
  private final Map<String, List<String>> channelLists = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Placement placement;
  private final Layout layout;
  private final List<Doubt> doubts = new ArrayList<>();
  private String scorer = "";
  private boolean ofStages;
  private String numbering = "";
  private String firstSkipped = "";
  private int skipped;

  public Draft(Path file, @Nullable Recording recording, List<String> warnings) {
    this(file, recording, warnings, Layout.UNSAID);
  }

  public Draft(Path file, @Nullable Recording recording, List<String> warnings, Layout layout) {
    this.layout = layout;
    this.file = file;
    this.recording = recording;
    this.warnings = warnings;
    placement = new Placement(file, entries, recording, warnings);
  }

  public Path file() {
    return file;
  }

  public Optional<Recording> recording() {
    return Optional.ofNullable(recording);
  }

  public List<String> warnings() {
    return warnings;
  }

  public EventLabels labels() {
    return labels;
  }

  @Internal
  public Layout layout() {
    return layout;
  }

  /** Warns of what the file leaves open, and keeps it for a window to ask. */
  @Internal
  public void doubt(Doubt doubt) {
    doubts.add(doubt);
    warnings.add(doubt.warning());
  }

  @Internal
  public List<Doubt> doubts() {
    return doubts;
  }

  /** Names the person whose events are added from now on; empty for nobody. */
  @Internal
  public void scoredBy(String name) {
    scorer = name.equals(scorer) ? scorer : name;
  }

  /** Says that even unknown labels are stages, which hold if they have no duration. */
  @Internal
  public void listsStages() {
    ofStages = true;
  }

  /** Says that the file counts its seconds from a start of its own. */
  public void startsAt(Start start) {
    placement.countFrom(start);
  }

  /** The same as the file writes it; what is no time of day is passed over, with a warning. */
  public void startsAt(String written) {
    Clock.parse(written)
        .filter(clock -> clock.seconds() < Moment.DAY_SECONDS)
        .ifPresentOrElse(
            clock ->
                placement.countFrom(
                    Dates.isDate(clock.date()) ? clock : new Clock("", clock.seconds())),
            () -> warnings.add("The scoring's start time cannot be read, and is ignored."));
  }

  /** Says that the times of day run on in order from a date, which may be unreadable. */
  public void rollsOverFrom(String date) {
    placement.rollOverFrom(Dates.isDate(date) ? date : "");
  }

  /** Limits the events that last until the next one. */
  public void holdAtMost(double seconds) {
    placement.holdAtMost(seconds);
  }

  /** Names the column that the labels come from, by which its stage numbers are remembered. */
  public void numberedAs(String column) {
    numbering = column;
  }

  public String numbering() {
    return numbering;
  }

  /** Why this time cannot be placed, to follow the time in a message; empty if it can. */
  public Optional<String> faultOf(Clock clock) {
    return placement.faultOf(clock);
  }

  public void add(double onsetSeconds, double durationSeconds, EventName name)
      throws BadFileException {
    add(0, new Elapsed(onsetSeconds), new After(durationSeconds), name, "", "");
  }

  /**
   * Adds an event. A stage holds for all channels, whichever the file names.
   *
   * @param line where it stands in a text file, or 0
   */
  public void add(long line, Moment onset, Moment end, EventName name, String channels, String note)
      throws BadFileException {
    Limits.checkCount(file, entries.size() + 1L, Limits.MAX_EVENTS, "events");
    List<String> tied =
        name.type().isStage() ? List.of() : channelLists.computeIfAbsent(channels, Draft::split);
    if (names.size() > Limits.LABELS_REMEMBERED) {
      names.clear();
    }
    entries.add(
        new Entry(line, onset, end, names.computeIfAbsent(name, n -> n), tied, note, scorer));
  }

  /** Leaves out a damaged event, which must not cost the others. */
  public void skip(long line, String cause) {
    if (skipped++ == 0) {
      firstSkipped = "line " + line + ": " + cause;
    }
  }

  public Placed place() throws BadFileException {
    if (skipped > 0 && entries.isEmpty()) {
      throw new BadFileException(file, firstSkipped);
    }
    if (skipped > 0) {
      warnings.add("Damaged events were left out: " + skipped + ", first at " + firstSkipped + ".");
    }
    if (entries.isEmpty()) {
      warnings.add("The file holds no annotations.");
    }
    if (entries.stream().map(Entry::name).anyMatch(Draft::isBareNumber)) {
      warnings.add(LabelMap.BARE_NUMBERS);
    }
    Scorers.choose(entries, this);
    Placed placed = placement.place();
    return new Placed(withStagesHeld(placed.events()), placed.start());
  }

  private List<Event> withStagesHeld(List<Event> events) {
    HeldStages stages =
        new HeldStages(
            events, e -> e.type().isStage() || (ofStages && e.type() == EventType.OTHER));
    if (!stages.areInstants() || !(ofStages || stages.differ())) {
      return events;
    }
    double epochSeconds = layout.epochSeconds();
    if (Double.isNaN(epochSeconds)) {
      epochSeconds = stages.epochSeconds();
      if (Double.isFinite(epochSeconds) && epochSeconds != Hypnogram.EPOCH_SECONDS) {
        String apart =
            "The stages are "
                + Decimals.seconds(epochSeconds)
                + " s apart, and are read as epochs of that length.";
        doubt(EpochLength.doubt(apart, epochSeconds));
      } else if (Double.isInfinite(epochSeconds) && !ofStages) {
        warnings.add("The stages have no duration, so each holds until the next.");
      }
    }
    return stages.held(epochSeconds, recording == null ? 0 : recording.durationSeconds());
  }

  /** A number of seconds within the limits; NaN if the text is anything else. */
  public static double seconds(String text) {
    double seconds = Decimals.parse(text);
    return Math.abs(seconds) <= Limits.MAX_SECONDS ? seconds : Double.NaN;
  }

  private static boolean isBareNumber(EventName name) {
    return name.type() == EventType.OTHER && LabelMap.isNumber(name.label());
  }

  private static List<String> split(String channels) {
    return List.copyOf(
        Arrays.stream(channels.split("\\" + BETWEEN_CHANNELS, Limits.MAX_CHANNELS))
            .map(String::strip)
            .filter(channel -> !channel.isEmpty())
            .toList());
  }
}
