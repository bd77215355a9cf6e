package rouse.io.edf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.io.InputFile;
import rouse.study.Patient;

/**
 * Whom an EDF or BDF header names (Kemp and Olivan 2003). Opening a recording does not read this;
 * only what shows the patient does. What is not known is empty.
 *
 * @param name the whole field, unless that has the subfields of EDF+
 * @param birthDate as the header spells it
 */
public record EdfPatient(String code, String sex, String birthDate, String name) {
  private static final int OFFSET = 8;
  private static final int WIDTH = 80;
  private static final Pattern SUBFIELDS =
      Pattern.compile("(?is)(\\S+) +([MFX]) +(X|\\d\\d?-[A-Z]{3}-\\d{4}) +(.+)");

  /** Empty for a recording of another format, and for a header that names nobody. */
  public static Optional<EdfPatient> read(Path file) throws IOException {
    byte[] header = Files.isRegularFile(file) ? InputFile.beginning(file) : new byte[0];
    if (header.length < OFFSET + WIDTH || !EdfHeader.begins(header)) {
      return Optional.empty();
    }
    String field = EdfHeader.text(header, OFFSET, WIDTH);
    // Noxturnal leaves the code out.
    Matcher parts = SUBFIELDS.matcher(field.matches("[MFX] X X") ? "X " + field : field);
    EdfPatient patient =
        parts.matches()
            ? new EdfPatient(
                known(parts.group(1)),
                known(parts.group(2)),
                known(parts.group(3)),
                known(parts.group(4).replaceFirst("^X +", "")).replace('_', ' '))
            : new EdfPatient("", "", "", known(field));
    return Optional.of(patient).filter(named -> !named.equals(new EdfPatient("", "", "", "")));
  }

  /** Whom a recording's header names; nobody for another format, or with no file. */
  @Internal
  public static Patient namedIn(@Nullable Path file) throws IOException {
    return file == null
        ? Patient.NOBODY
        : read(file)
            .map(p -> new Patient(p.name, p.code, p.birthDate, p.sex))
            .orElse(Patient.NOBODY);
  }

  private static String known(String subfield) {
    return subfield.equalsIgnoreCase("X") ? "" : subfield;
  }
}
