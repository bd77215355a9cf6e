package rouse.io.events;

import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.io.Decimals;

/**
 * What a person has said about how a scoring file is to be read. What is empty, null or NaN is
 * worked out from the file.
 *
 * @param labelColumn the heading, or the number from 1, of the column that names the events
 * @param scorer whose stages and events are read, of several in one file
 */
@Internal
public record Layout(
    String labelColumn, String scorer, @Nullable Times times, double epochSeconds) {
  public static final Layout UNSAID = new Layout("", "", null, Double.NaN);

  /** What a time like 01:30:00 means. */
  public enum Times {
    CLOCK,
    ELAPSED
  }

  /** With one of the {@linkplain Doubt#answers answers} to a doubt. */
  public Layout with(Doubt.Topic topic, String answer) {
    return switch (topic) {
      case LABEL_COLUMN -> new Layout(answer, scorer, times, epochSeconds);
      case SCORER -> new Layout(labelColumn, answer, times, epochSeconds);
      case TIMES -> new Layout(labelColumn, scorer, Times.valueOf(answer), epochSeconds);
      case EPOCH_LENGTH -> new Layout(labelColumn, scorer, times, Decimals.parse(answer));
    };
  }
}
