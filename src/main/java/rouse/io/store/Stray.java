package rouse.io.store;

import java.nio.file.Path;
import rouse.Internal;

/**
 * A scoring of a night that lies under another name or path, with edits that the night's own lacks.
 *
 * @param fits whether the night can carry on from it without giving up an edit of its own
 */
@Internal
public record Stray(Path file, StoredScoring stored, boolean fits) {
  public int edits() {
    return stored.scoring().log().size();
  }
}
