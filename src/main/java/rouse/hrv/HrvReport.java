package rouse.hrv;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rouse.Internal;
import rouse.heart.Hrv;
import rouse.heart.HrvMeasure;
import rouse.heart.Stretch;
import rouse.io.Decimals;
import rouse.io.table.ResultTable;
import rouse.study.EventType;

/** Standard HRV as JSON or as a table. */
public final class HrvReport {
  private static final int DECIMALS = 4;

  private HrvReport() {}

  /** The measures of {@code whole} stand at the top; one that cannot be taken is null. */
  public static void writeJson(
      String lead, Stretch span, Hrv whole, Map<EventType, Hrv> stages, Writer out)
      throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      json.writeStringField("lead", lead);
      writeNumber("from_s", span.fromSeconds(), json);
      writeNumber("to_s", span.toSeconds(), json);
      writeFields(whole, json);
      json.writeObjectFieldStart("stages");
      for (Map.Entry<EventType, Hrv> stage : stages.entrySet()) {
        json.writeObjectFieldStart(stage.getKey().id());
        writeFields(stage.getValue(), json);
        json.writeEndObject();
      }
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** A row for each measure, and a column for each named part, in the map's order. */
  public static ResultTable table(Map<String, Hrv> parts) {
    ResultTable table =
        new ResultTable(Stream.concat(Stream.of("measure"), parts.keySet().stream()).toList());
    for (HrvMeasure measure : HrvMeasure.values()) {
      List<Object> row = new ArrayList<>(List.of(measure.id()));
      parts.values().forEach(hrv -> row.add(rounded(hrv.value(measure))));
      table.add(row);
    }
    return table;
  }

  /** A row for each part. */
  @Internal
  public static ResultTable table(List<NightHrv.Part> parts) {
    ResultTable table = partsTable(List.of());
    parts.forEach(part -> table.add(row(List.of(), part)));
    return table;
  }

  /** An empty table with a row for each part, whose first columns the caller names. */
  @Internal
  public static ResultTable partsTable(List<String> first) {
    return new ResultTable(
        Stream.of(
                first.stream(),
                Stream.of("part", "from_s", "to_s"),
                Stream.of(HrvMeasure.values()).map(HrvMeasure::id))
            .flatMap(names -> names)
            .toList());
  }

  /** A row of that table. */
  @Internal
  public static List<Object> row(List<String> first, NightHrv.Part part) {
    List<Object> row = new ArrayList<>(first);
    row.addAll(List.of(part.name(), part.span().fromSeconds(), part.span().toSeconds()));
    Stream.of(HrvMeasure.values()).forEach(measure -> row.add(rounded(part.hrv().value(measure))));
    return row;
  }

  private static double rounded(double value) {
    return Decimals.parse(Decimals.rounded(value, DECIMALS));
  }

  private static void writeFields(Hrv hrv, JsonGenerator json) throws IOException {
    for (HrvMeasure measure : HrvMeasure.values()) {
      writeNumber(measure.id(), hrv.value(measure), json);
    }
    json.writeArrayFieldStart("notes");
    for (String note : hrv.notes()) {
      json.writeString(note);
    }
    json.writeEndArray();
  }

  private static void writeNumber(String name, double value, JsonGenerator json)
      throws IOException {
    json.writeFieldName(name);
    if (Double.isFinite(value)) {
      json.writeNumber(Decimals.rounded(value, DECIMALS));
    } else {
      json.writeNull();
    }
  }
}
