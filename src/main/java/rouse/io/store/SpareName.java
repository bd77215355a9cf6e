package rouse.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import rouse.study.Fingerprint;

/** The names of spare files. Users have files under them, so they must never change. */
final class SpareName {
  private static final int PROBES = 2;

  private SpareName() {}

  /** Named after both place and samples: a memory stick brings other nights under the same path. */
  static String of(Path file, Fingerprint recording) {
    return beginning(file)
        + KeptAside.checksum(file.toString().getBytes(UTF_8))
        + samples(recording, PROBES);
  }

  /** What the names for a file share, whichever folder it is in. */
  static String beginning(Path file) {
    return UserFolders.plainName(file.getFileName().toString().replace(ScoringFile.SUFFIX, ""))
        + "-";
  }

  /** A pattern for a recording's names under any path, also from when it had only just begun. */
  static String anyOf(Fingerprint recording) {
    return ".*-\\p{XDigit}{8}(" + samples(recording, 1) + "|" + samples(recording, PROBES) + ")";
  }

  private static String samples(Fingerprint recording, int probes) {
    List<Long> early = recording.probes().stream().limit(probes).toList();
    return KeptAside.checksum(early.toString().getBytes(UTF_8));
  }
}
