package rouse.io.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rouse.study.BodyPosition;
import rouse.study.Family;
import rouse.study.HypopneaRule;
import rouse.study.Patient;
import rouse.study.PositionMap;
import rouse.study.StudyDetails;

/** The details of a study in a scoring file. Standard ones are not written. */
final class DetailsFields {
  private DetailsFields() {}

  static StudyDetails read(JsonNode root) {
    JsonNode study = root.path("study");
    if (study.isMissingNode()) {
      return StudyDetails.STANDARD;
    }
    JsonNode patient = study.path("patient");
    return new StudyDetails(
        Json.constant(study, "hypopnea_rule", HypopneaRule.class),
        new Patient(
            Json.textOrEmpty(patient, "name"),
            Json.textOrEmpty(patient, "code"),
            Json.textOrEmpty(patient, "birth_date"),
            Json.textOrEmpty(patient, "sex")),
        Json.textOrEmpty(study, "comment"),
        positions(study.path("position")),
        study.has("treatment_start")
            ? OptionalDouble.of(Json.number(study, "treatment_start"))
            : OptionalDouble.empty(),
        Stream.of(Family.values())
            .filter(family -> study.path("none_found").path(family.id()).asBoolean())
            .collect(Collectors.toSet()));
  }

  static void write(StudyDetails details, JsonGenerator out) throws IOException {
    if (details.equals(StudyDetails.STANDARD)) {
      return;
    }
    out.writeObjectFieldStart("study");
    out.writeStringField("hypopnea_rule", details.hypopneaRule().name().toLowerCase(Locale.ROOT));
    write(details.patient(), out);
    ScoringFile.writeUnlessEmpty("comment", details.comment(), out);
    write(details.positions(), out);
    if (details.treatmentSeconds().isPresent()) {
      out.writeNumberField("treatment_start", details.treatmentSeconds().getAsDouble());
    }
    if (!details.noneFound().isEmpty()) {
      out.writeObjectFieldStart("none_found");
      for (Family family : new TreeSet<>(details.noneFound())) {
        out.writeBooleanField(family.id(), true);
      }
      out.writeEndObject();
    }
    out.writeEndObject();
  }

  private static PositionMap positions(JsonNode position) {
    JsonNode named = position.path("meanings");
    Map<String, BodyPosition> meanings = new HashMap<>();
    named
        .fieldNames()
        .forEachRemaining(
            reading -> meanings.put(reading, Json.constant(named, reading, BodyPosition.class)));
    return new PositionMap(Json.textOrEmpty(position, "source"), meanings);
  }

  private static void write(Patient patient, JsonGenerator out) throws IOException {
    if (!patient.equals(Patient.NOBODY)) {
      out.writeObjectFieldStart("patient");
      ScoringFile.writeUnlessEmpty("name", patient.name(), out);
      ScoringFile.writeUnlessEmpty("code", patient.code(), out);
      ScoringFile.writeUnlessEmpty("birth_date", patient.birthDate(), out);
      ScoringFile.writeUnlessEmpty("sex", patient.sex(), out);
      out.writeEndObject();
    }
  }

  private static void write(PositionMap map, JsonGenerator out) throws IOException {
    if (!map.equals(PositionMap.USUAL)) {
      out.writeObjectFieldStart("position");
      ScoringFile.writeUnlessEmpty("source", map.source(), out);
      out.writeObjectFieldStart("meanings");
      for (Map.Entry<String, BodyPosition> meaning : new TreeMap<>(map.meanings()).entrySet()) {
        out.writeStringField(meaning.getKey(), meaning.getValue().id());
      }
      out.writeEndObject();
      out.writeEndObject();
    }
  }
}
