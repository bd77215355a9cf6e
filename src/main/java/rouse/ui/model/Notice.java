package rouse.ui.model;

import org.jspecify.annotations.Nullable;
import rouse.Internal;

/**
 * A message that stands above the traces.
 *
 * @param topic a later notice on the same topic replaces this one
 */
public record Notice(Topic topic, Level level, String text, @Nullable Remedy remedy) {
  /** What a notice is about. */
  public enum Topic {
    OPENING,
    SAVING,
    CONFLICT,
    FIGURE,
    RECORDING,
    READING,
    MONTAGE,
    IMPORT,
    OFFER,
    EXPORT,
    SETTINGS,
    UNEXPECTED,
    @Internal
    STRAY
  }

  /** How much it matters. */
  public enum Level {
    INFORMATION,
    WARNING,
    ERROR,
    /** Cannot be dismissed: it goes when its cause does. */
    STANDING
  }

  /** A button on the notice. */
  public record Remedy(String text, Runnable action) {}

  public Notice(Topic topic, Level level, String text) {
    this(topic, level, text, null);
  }
}
