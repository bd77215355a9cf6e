package rouse.io.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.EventLabels;
import rouse.io.Text;
import rouse.io.edf.EdfWriter;
import rouse.io.events.StandardNames;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.Event;
import rouse.study.Hypnogram;
import rouse.study.Recording;
import rouse.study.Signal;

/**
 * A stretch of a night with its scored events, as EDF+ with no patient, date or notes. It is
 * widened to whole seconds, so that all channels start on a sample.
 *
 * @param ownLabels whether events keep their labels, which are free text and may name people
 */
public record Excerpt(double fromSeconds, double toSeconds, boolean ownLabels) {
  private static final int LONGEST_LABEL = 16;
  private static final int BLOCK_SAMPLES = 1 << 16;

  /** A signal that uses less of its range than this, as in 24-bit files, gets a narrower one. */
  private static final double LEAST_USED_SHARE = 1 / 64.0;

  private record Stretch(Signal whole, long offset, long length) implements Signal {
    @Override
    public double rateHz() {
      return whole.rateHz();
    }

    @Override
    public double[] read(long first, int count) {
      double[] samples = whole.read(offset + first, count);
      Arrays.fill(samples, 0, (int) Math.max(0, Math.min(count, -first)), Double.NaN);
      Arrays.fill(samples, (int) Math.max(0, Math.min(count, length - first)), count, Double.NaN);
      return samples;
    }
  }

  /** Writes the file whole or not at all, and returns what EDF+ could not hold. */
  public List<String> write(Recording recording, List<Event> events, Destination destination)
      throws IOException {
    destination.check(List.of(destination.file()));
    double from = Math.floor(Math.max(0, fromSeconds));
    double to = Math.min(Math.ceil(toSeconds), recording.durationSeconds());
    if (recording.channels().isEmpty() || !(from < to)) {
      throw new BadFileException(
          destination.file(),
          "would hold no signals: the recording has "
              + Decimals.seconds(recording.durationSeconds())
              + " s of them");
    }
    List<String> warnings = new ArrayList<>();
    EventLabels labels = new EventLabels();
    LocalTime start = recording.startTime();
    try {
      Recording cut =
          new Recording(
              null,
              start == null ? null : start.plusSeconds((long) from),
              to - from,
              recording.channels().stream().map(c -> cut(c, from, to, warnings)).toList(),
              events.stream()
                  .filter(event -> event.status().isScored() && event.overlaps(from, to))
                  .map(event -> cut(event, from, to, labels))
                  .toList(),
              List.of(),
              () -> {});
      EdfWriter.write(destination.file(), cut, "excerpt");
    } catch (UncheckedIOException unreadable) {
      throw new IOException(BadFileException.describe(unreadable), unreadable);
    }
    if (from % Hypnogram.EPOCH_SECONDS != 0 && events.stream().anyMatch(e -> e.type().isStage())) {
      warnings.add(
          "The excerpt begins within an epoch, so its stages do not lie on its own epochs.");
    }
    return warnings.stream().distinct().toList();
  }

  private Annotation cut(Event event, double from, double to, EventLabels labels) {
    double onset = Math.max(from, event.onsetSeconds());
    return new Annotation(
        onset - from,
        Math.min(to, event.endSeconds()) - onset,
        event.type(),
        ownLabels || event.isAutonomic()
            ? ScoringExport.forEdf(event, labels).label()
            : StandardNames.of(event.type()).edf());
  }

  private static Channel cut(Channel channel, double from, double to, List<String> warnings) {
    double rateHz = channel.signal().rateHz();
    long first = Math.round(from * rateHz);
    Signal signal = new Stretch(channel.signal(), first, Math.round(to * rateHz) - first);
    DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    for (long at = 0; at < signal.length(); at += BLOCK_SAMPLES) {
      int count = (int) Math.min(BLOCK_SAMPLES, signal.length() - at);
      Arrays.stream(signal.read(at, count)).filter(Double::isFinite).forEach(seen);
    }
    if (channel.label().length() > LONGEST_LABEL
        || channel.label().chars().anyMatch(c -> c < ' ' || c > '~')) {
      warnings.add(
          "EDF+ holds 16 plain letters of a channel's label, so "
              + Text.quote(channel.label())
              + " is changed.");
    }
    if (seen.getCount() < signal.length()) {
      warnings.add("EDF+ cannot mark samples as missing; those in gaps are written as zero.");
    }
    // Exporters write samples beyond the range that they declare.
    double lowest = Math.min(channel.lowestValue(), seen.getMin());
    double highest = Math.max(channel.highestValue(), seen.getMax());
    double used = seen.getMax() - seen.getMin();
    if (seen.getCount() > 0 && used < LEAST_USED_SHARE * (highest - lowest)) {
      double margin = used > 0 ? used : Math.min(1, highest - lowest);
      lowest = Math.max(lowest, seen.getMin() - margin);
      highest = Math.min(highest, seen.getMax() + margin);
    }
    return new Channel(channel.label(), channel.kind(), channel.unit(), lowest, highest, signal);
  }
}
