package rouse.io.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Locale;
import rouse.study.HypopneaRule;
import rouse.study.StudyDetails;

/** The details of a study in a scoring file. Standard ones are not written. */
final class DetailsFields {
  private DetailsFields() {}

  static StudyDetails read(JsonNode root) {
    JsonNode study = root.path("study");
    return study.isMissingNode()
        ? StudyDetails.STANDARD
        : new StudyDetails(Json.constant(study, "hypopnea_rule", HypopneaRule.class));
  }

  static void write(StudyDetails details, JsonGenerator out) throws IOException {
    if (!details.equals(StudyDetails.STANDARD)) {
      out.writeObjectFieldStart("study");
      out.writeStringField("hypopnea_rule", details.hypopneaRule().name().toLowerCase(Locale.ROOT));
      out.writeEndObject();
    }
  }
}
