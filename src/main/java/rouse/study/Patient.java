package rouse.study;

import rouse.Internal;

/** Whose night it is, as a person typed it. What is not known is empty. */
@Internal
public record Patient(String name, String code, String birthDate, String sex) {
  public static final Patient NOBODY = new Patient("", "", "", "");

  public Patient {
    name = name.strip();
    code = code.strip();
    birthDate = birthDate.strip();
    sex = sex.strip();
  }

  /**
   * This patient, unless nothing is known of them. Details are never mixed: a header that had to be
   * corrected may be somebody else's.
   */
  public Patient or(Patient other) {
    return equals(NOBODY) ? other : this;
  }

  /** A scoring may be printed into a log, where no name belongs. */
  @Override
  public String toString() {
    return "Patient";
  }
}
