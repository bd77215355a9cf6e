package rouse.study;

import java.util.OptionalDouble;
import java.util.Set;
import rouse.Internal;

/**
 * What a scoring says about the study as a whole.
 *
 * @param comment the technician's, for the report
 * @param treatmentSeconds when the treatment of a split night begins; 0 if the night is not split,
 *     and empty to take it from the pressure
 * @param noneFound the families whose events a person has looked for without finding any
 */
@Internal
public record StudyDetails(
    HypopneaRule hypopneaRule,
    Patient patient,
    String comment,
    PositionMap positions,
    OptionalDouble treatmentSeconds,
    Set<Family> noneFound) {
  public static final StudyDetails STANDARD =
      new StudyDetails(
          HypopneaRule.THREE_PERCENT_OR_AROUSAL,
          Patient.NOBODY,
          "",
          PositionMap.USUAL,
          OptionalDouble.empty(),
          Set.of());

  public StudyDetails {
    if (treatmentSeconds.stream().anyMatch(seconds -> !Double.isFinite(seconds) || seconds < 0)) {
      throw new IllegalArgumentException("the treatment must start at 0 s or later");
    }
    comment = comment.strip();
    noneFound = Set.copyOf(noneFound);
  }

  public StudyDetails withHypopneaRule(HypopneaRule rule) {
    return new StudyDetails(rule, patient, comment, positions, treatmentSeconds, noneFound);
  }

  public StudyDetails withPatient(Patient entered) {
    return new StudyDetails(hypopneaRule, entered, comment, positions, treatmentSeconds, noneFound);
  }

  public StudyDetails withComment(String text) {
    return new StudyDetails(hypopneaRule, patient, text, positions, treatmentSeconds, noneFound);
  }

  public StudyDetails withPositions(PositionMap map) {
    return new StudyDetails(hypopneaRule, patient, comment, map, treatmentSeconds, noneFound);
  }

  public StudyDetails withTreatment(OptionalDouble fromSeconds) {
    return new StudyDetails(hypopneaRule, patient, comment, positions, fromSeconds, noneFound);
  }

  public StudyDetails withNoneFound(Set<Family> families) {
    return new StudyDetails(hypopneaRule, patient, comment, positions, treatmentSeconds, families);
  }
}
