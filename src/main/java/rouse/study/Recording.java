package rouse.study;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rouse.Internal;

/**
 * An open, read-only recording.
 *
 * @param startDate null if the file gives none, or hides it
 * @param startTime the wall-clock time of the first sample; null if the file gives none
 * @param annotations the events stored in the recording itself; immutable, and for a very long one
 *     read only when first used, which may take seconds
 * @param warnings what was odd about the file, a sentence each
 * @param source the open files behind the channels' signals
 */
public record Recording(
    @Nullable LocalDate startDate,
    @Nullable LocalTime startTime,
    double durationSeconds,
    List<Channel> channels,
    List<Annotation> annotations,
    List<String> warnings,
    Closeable source)
    implements Closeable {

  public Recording {
    channels = List.copyOf(channels);

    warnings = List.copyOf(warnings);
  }

  /** A recording with no file, start or annotations, as long as its longest channel. */
  public static Recording of(List<Channel> channels) {
    double seconds =
        channels.stream().mapToDouble(c -> c.signal().durationSeconds()).max().orElse(0);
    return new Recording(null, null, seconds, channels, List.of(), List.of(), () -> {});
  }

  public List<Channel> channels(ChannelKind kind) {
    return channels.stream().filter(channel -> channel.kind() == kind).toList();
  }

  /** Whether a span lies wholly in a gap of every channel. Nothing is read to tell. */
  @Internal
  public boolean isGap(double fromSeconds, double toSeconds) {
    return !channels.isEmpty()
        && channels.stream().noneMatch(c -> c.signal().mayHaveSamples(fromSeconds, toSeconds));
  }

  /** The same open recording with some channels' kinds corrected, by label. */
  public Recording withKinds(Map<String, ChannelKind> kinds) {
    List<Channel> corrected =
        channels.stream().map(c -> c.withKind(kinds.getOrDefault(c.label(), c.kind()))).toList();
    return new Recording(
        startDate, startTime, durationSeconds, corrected, annotations, warnings, source);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
