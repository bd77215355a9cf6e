package rouse.io.info;

import static rouse.io.samples.SplicedSignal.recordedSamples;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.io.Decimals;
import rouse.study.Channel;
import rouse.study.Recording;
import rouse.study.montage.DistinctLabels;

/** A recording's start, length and channels. Durations and sample counts leave out gaps. */
public final class RecordingInfo {
  private static final int JSON_DIGITS = 13;
  private static final int TEXT_DIGITS = 6;
  private static final int LEFT_ALIGNED_COLUMNS = 3;

  private final Recording recording;
  private final List<String> fileLabels;
  private final List<ChannelStatistics> statistics;

  /** With statistics, this reads every sample, a little at a time. */
  public RecordingInfo(Recording recording, boolean withStatistics) {
    this.recording = DistinctLabels.of(recording);
    this.fileLabels = recording.channels().stream().map(Channel::label).toList();
    this.statistics = withStatistics ? ChannelStatistics.of(recording.channels()) : List.of();
  }

  public void writeJson(Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("");
      DefaultIndenter lines = new DefaultIndenter("  ", "\n");
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(lines).withArrayIndenter(lines));
      String date = startDate();
      String time = startTime();
      json.writeStartObject();
      json.writeStringField("start", date == null || time == null ? null : date + "T" + time);
      json.writeStringField("start_date", date);
      json.writeStringField("start_time", time);
      writeNumber(json, "duration_s", recordedSeconds(recording));
      writeNumber(json, "span_s", recording.durationSeconds());

      json.writeArrayFieldStart("warnings");
      for (String warning : recording.warnings()) {
        json.writeString(warning);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("channels");
      for (int i = 0; i < recording.channels().size(); i++) {
        writeChannel(json, i);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.append('\n');
  }

  public void writeText(Appendable out) throws IOException {
    out.append("Start      " + Objects.requireNonNullElse(startDate(), "date unknown"));
    out.append(", " + Objects.requireNonNullElse(startTime(), "time unknown") + "\n");
    out.append("Duration   " + length(recordedSeconds(recording)) + "\n");
    if (recording.durationSeconds() - recordedSeconds(recording) > 1e-3) {
      out.append("With gaps  " + length(recording.durationSeconds()) + "\n");
    }

    out.append("Channels   " + recording.channels().size() + "\n");
    if (!recording.channels().isEmpty()) {
      out.append('\n');
      writeAligned(channelRows(), out);
    }
  }

  private void writeChannel(JsonGenerator json, int index) throws IOException {
    Channel channel = recording.channels().get(index);
    long samples = recordedSamples(channel.signal());
    json.writeStartObject();
    json.writeStringField("label", channel.label());
    if (!channel.label().equals(fileLabels.get(index))) {
      json.writeStringField("label_in_file", fileLabels.get(index));
    }
    json.writeStringField("kind", channel.kind().id());
    json.writeStringField("unit", channel.unit());
    writeNumber(json, "rate", channel.signal().rateHz());
    json.writeNumberField("samples", samples);
    if (!statistics.isEmpty()) {
      ChannelStatistics values = statistics.get(index);
      writeNumber(json, "min", values.min());
      writeNumber(json, "max", values.max());
      writeNumber(json, "mean", values.mean());
      json.writeNumberField("invalid_samples", samples - values.validSamples());
    }
    json.writeEndObject();
  }

  private static void writeNumber(JsonGenerator json, String name, double value)
      throws IOException {
    json.writeFieldName(name);
    if (Double.isFinite(value)) {
      json.writeNumber(Decimals.significant(value, JSON_DIGITS));
    } else {
      json.writeNull();
    }
  }

  private List<List<String>> channelRows() {
    List<String> heading = List.of("Label", "Kind", "Unit", "Hz", "Samples", "Min", "Max", "Mean");
    List<List<String>> rows = new ArrayList<>();
    rows.add(statistics.isEmpty() ? heading.subList(0, heading.indexOf("Min")) : heading);
    for (int i = 0; i < recording.channels().size(); i++) {
      Channel channel = recording.channels().get(i);
      List<String> row =
          new ArrayList<>(List.of(channel.label(), channel.kind().id(), channel.unit()));
      row.add(Decimals.significant(channel.signal().rateHz(), TEXT_DIGITS));
      row.add(String.valueOf(recordedSamples(channel.signal())));
      if (!statistics.isEmpty()) {
        ChannelStatistics values = statistics.get(i);
        for (double value : List.of(values.min(), values.max(), values.mean())) {
          row.add(Decimals.significant(value, TEXT_DIGITS));
        }
      }
      rows.add(row);
    }
    return rows;
  }

  private static void writeAligned(List<List<String>> rows, Appendable out) throws IOException {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column).replaceAll("\\p{Cc}", " ");
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(column < LEFT_ALIGNED_COLUMNS ? cell + padding : padding + cell).append("  ");
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
  }

  /** The length of a recording without its gaps. */
  @Internal
  public static double recordedSeconds(Recording recording) {
    return recording.channels().stream()
        .mapToDouble(channel -> recordedSamples(channel.signal()) / channel.signal().rateHz())
        .max()
        .orElse(0);
  }

  private @Nullable String startDate() {
    LocalDate date = recording.startDate();
    return date == null ? null : date.toString();
  }

  private @Nullable String startTime() {
    LocalTime time = recording.startTime();
    if (time == null) {
      return null;
    }
    String clock = clock(time.toSecondOfDay());
    long micros = time.getLong(ChronoField.MICRO_OF_SECOND);
    return micros == 0 ? clock : clock + "." + padded(micros, 6);
  }

  private static String length(double seconds) {
    return clock((long) seconds) + " (" + Decimals.seconds(seconds) + " s)";
  }

  private static String clock(long seconds) {
    return padded(seconds / 3600, 2)
        + ":"
        + padded(seconds / 60 % 60, 2)
        + ":"
        + padded(seconds % 60, 2);
  }

  private static String padded(long number, int digits) {
    String text = Long.toString(number);
    return "0".repeat(Math.max(0, digits - text.length())) + text;
  }
}
