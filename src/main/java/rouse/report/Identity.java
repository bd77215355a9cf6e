package rouse.report;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import rouse.io.edf.EdfPatient;
import rouse.study.Patient;

/** The details that tell whose night it was. A report has them only if they were asked for. */
final class Identity {
  /** One detail, with its key in JSON and CSV and its caption on paper. */
  enum Detail {
    PATIENT_NAME("Patient"),
    PATIENT_CODE("Patient ID"),
    BIRTH_DATE("Born"),
    SEX("Sex"),
    DATE("Recorded on"),
    RECORDING_FILE("Recording"),
    SCORING_FILE("Scoring");

    final String caption;

    Detail(String caption) {
      this.caption = caption;
    }

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private Identity() {}

  /** The details that are known, in order. */
  static Map<Detail, String> of(ScoredNight night) throws IOException {
    Map<Detail, String> details = new EnumMap<>(Detail.class);
    if (night.recordingFile() != null) {
      details.put(Detail.RECORDING_FILE, String.valueOf(night.recordingFile().getFileName()));
    }
    Patient patient =
        night.scoring().details().patient().or(EdfPatient.namedIn(night.recordingFile()));
    details.put(Detail.PATIENT_NAME, patient.name());
    details.put(Detail.PATIENT_CODE, patient.code());
    details.put(Detail.BIRTH_DATE, patient.birthDate());
    details.put(Detail.SEX, patient.sex());
    if (night.recording() != null && night.recording().startDate() != null) {
      details.put(Detail.DATE, night.recording().startDate().toString());
    }
    if (night.scoringFile() != null) {
      details.put(Detail.SCORING_FILE, String.valueOf(night.scoringFile().getFileName()));
    }
    details.values().removeIf(String::isEmpty);
    return details;
  }
}
