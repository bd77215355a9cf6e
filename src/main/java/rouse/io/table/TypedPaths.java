package rouse.io.table;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import rouse.io.CodePages;

/** Finds the file that a cell names, although the table was saved on another system. */
final class TypedPaths {
  private static final List<String> OTHER_PAGES = List.of("windows-1257", "IBM850");

  private TypedPaths() {}

  /**
   * The path as it is written, unless only another spelling of it exists: with slashes for
   * backslashes, with accents composed the other way, or from another code page.
   */
  static Path beside(Path table, String cell) {
    if (exists(table, cell)) {
      return table.resolveSibling(cell);
    }
    // Too few letters may have misled the guess at the table's code page.
    Stream<String> recoded =
        CodePages.all()
            .filter(guess -> guess.newEncoder().canEncode(cell))
            .map(cell::getBytes)
            .flatMap(
                saved ->
                    Stream.concat(
                            CodePages.all(),
                            OTHER_PAGES.stream().filter(Charset::isSupported).map(Charset::forName))
                        .map(page -> new String(saved, page)));
    return table.resolveSibling(
        Stream.concat(Stream.of(cell), recoded)
            .map(name -> name.replace('\\', '/'))
            .flatMap(
                name ->
                    Stream.of(
                        Normalizer.normalize(name, Normalizer.Form.NFC),
                        Normalizer.normalize(name, Normalizer.Form.NFD)))
            .filter(name -> exists(table, name))
            .findFirst()
            .orElse(cell));
  }

  private static boolean exists(Path table, String name) {
    try {
      return Files.exists(table.resolveSibling(name));
    } catch (InvalidPathException invalid) {
      return false;
    }
  }
}
