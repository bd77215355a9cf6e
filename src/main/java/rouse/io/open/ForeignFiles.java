package rouse.io.open;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;

/** Names the files that people open by mistake. */
final class ForeignFiles {
  private static final Map<String, String> BY_SIGNATURE =
      Map.of(
          "PK\003\004",
          "a ZIP archive or an Office document",
          "\037\213",
          "compressed with gzip; unpack it first",
          "%PDF",
          "a PDF document",
          "\320\317\021\340",
          "an old Office document; save a table as .xlsx or .csv",
          "MATLAB",
          "a MATLAB file",
          "<?xml",
          "an XML document",
          "version https://git-lfs",
          "a Git LFS pointer; fetch the file itself");

  private ForeignFiles() {}

  /** A remark to end a message with; empty if the first bytes tell nothing. */
  static String hint(byte[] beginning) {
    String text = new String(beginning, ISO_8859_1);
    return BY_SIGNATURE.entrySet().stream()
        .filter(known -> text.startsWith(known.getKey()))
        .map(known -> " (it is " + known.getValue() + ")")
        .findFirst()
        .orElse("");
  }
}
