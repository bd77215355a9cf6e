package rouse.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rouse.io.Decimals;
import rouse.study.Event;
import rouse.study.LogEntry;
import rouse.study.Positions;
import rouse.study.Status;

/**
 * A report as JSON. A measure that cannot be computed is null, and {@code not_computed} says why.
 */
public final class ReportJson {
  private static final int VERSION = 1;
  static final int DECIMALS = 4;

  private final JsonGenerator json;

  private ReportJson(JsonGenerator json) {
    this.json = json;
  }

  public static String of(Report report) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      new ReportJson(json).write(report);
    }
    return text + "\n";
  }

  private void write(Report report) throws IOException {
    json.writeStartObject();
    json.writeNumberField("version", VERSION);
    json.writeStringField("made_by", Report.maker());
    for (Map.Entry<Identity.Detail, String> detail : report.identity.entrySet()) {
      json.writeStringField(detail.getKey().id(), detail.getValue());
    }
    Map<String, String> reasons = new LinkedHashMap<>();
    for (Map.Entry<String, Measure> measure : report.measures().entrySet()) {
      json.writeFieldName(measure.getKey());
      number(measure.getValue().number());
      if (measure.getValue() instanceof Measure.Unknown unknown) {
        reasons.put(measure.getKey(), unknown.reason());
      }
    }
    texts("not_computed", reasons);
    texts("notes", Stream.concat(report.notes().stream(), report.heart.notes().stream()).toList());
    provenance(report.provenance);
    signOff(report.provenance);
    remarks(report);
    position(report);
    pressures(report);
    json.writeFieldName("arousal_response");
    if (report.heart.response().isPresent()) {
      response(report.heart.response().get());
    } else {
      json.writeNull();
    }
    texts("definitions", Definitions.of(report));
    json.writeEndObject();
  }

  private void provenance(Provenance provenance) throws IOException {
    texts("detectors", provenance.detectors());
    json.writeArrayFieldStart("reviewers");
    for (Provenance.Reviewer reviewer : provenance.reviewers()) {
      json.writeStartObject();
      json.writeStringField("name", reviewer.name());
      json.writeNumberField("edits", reviewer.edits());
      json.writeStringField("last_edit", reviewer.last().toString());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectFieldStart("events_by_status");
    for (Status status : Status.values()) {
      json.writeNumberField(status.id(), provenance.count(status));
    }
    json.writeEndObject();
  }

  private void signOff(Provenance provenance) throws IOException {
    Optional<LogEntry> signature = provenance.signature();
    json.writeStringField("signed_by", signature.map(LogEntry::scorer).orElse(null));
    json.writeStringField(
        "signed_at", signature.map(entry -> entry.time().toString()).orElse(null));
    json.writeArrayFieldStart("sign_off_history");
    for (LogEntry entry : provenance.milestones()) {
      json.writeStartObject();
      json.writeStringField("action", entry.edit().action().id());
      json.writeStringField("name", entry.scorer());
      json.writeStringField("time", entry.time().toString());
      json.writeStringField("reason", entry.edit().source());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void remarks(Report report) throws IOException {
    json.writeStringField("comment", report.details.comment());
    json.writeArrayFieldStart("event_notes");
    for (Event event : report.noted()) {
      json.writeStartObject();
      json.writeFieldName("onset");
      number(event.onsetSeconds());
      json.writeStringField("trial_type", event.type().id());
      json.writeStringField("note", event.note());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void position(Report report) throws IOException {
    Positions positions = report.positions.orElse(null);
    if (positions == null) {
      json.writeNullField("position");
      return;
    }
    json.writeObjectFieldStart("position");
    json.writeStringField("source", positions.source().name());
    json.writeBooleanField("assumed", positions.isAssumed());
    Map<String, String> meanings = new LinkedHashMap<>();
    positions
        .readings()
        .forEach(reading -> meanings.put(reading, positions.meaningOf(reading).id()));
    texts("meanings", meanings);
    json.writeEndObject();
  }

  private void pressures(Report report) throws IOException {
    json.writeArrayFieldStart("by_pressure");
    for (int level : report.titration.levels()) {
      json.writeStartObject();
      json.writeNumberField("pressure_cmh2o", level);
      Map<String, Measure> row =
          new MeasureKeys(report).ofPart(report.titration.at(level, report.events));
      NightPart monitored = report.titration.at(level, report.monitored);
      row.put("monitoring_time_min", monitored.minutes());
      row.put("rei", monitored.ahi());
      for (Map.Entry<String, Measure> measure : row.entrySet()) {
        json.writeFieldName(measure.getKey());
        number(measure.getValue().number());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void response(MeanResponse response) throws IOException {
    json.writeStartObject();
    json.writeNumberField("arousals", response.arousals());
    numbers("time_s", response.seconds());
    numbers("rr_change_percent", response.meanPercent());
    numbers("standard_error_percent", response.standardErrorPercent());
    json.writeEndObject();
  }

  private void texts(String name, Map<String, String> texts) throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> text : texts.entrySet()) {
      json.writeStringField(text.getKey(), text.getValue());
    }
    json.writeEndObject();
  }

  private void texts(String name, List<String> texts) throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private void numbers(String name, double[] values) throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values) {
      number(value);
    }
    json.writeEndArray();
  }

  private void number(double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(Decimals.rounded(value, DECIMALS));
    } else {
      json.writeNull();
    }
  }
}
