package rouse.io.events;

import java.util.List;
import rouse.Internal;

/**
 * Something that a scoring file leaves open, and that a {@link Layout} settles.
 *
 * @param finding what was seen and how the file was read, in sentences
 * @param answers the possible ones; the file was read by the first
 */
@Internal
public record Doubt(Topic topic, String finding, List<String> answers) {
  /** Each has an option on the command line. */
  public enum Topic {
    LABEL_COLUMN("--label-column NAME"),
    SCORER("--scored-by NAME"),
    TIMES("--times elapsed or --times clock"),
    EPOCH_LENGTH("--epoch-length SECONDS");

    private final String option;

    Topic(String option) {
      this.option = option;
    }
  }

  public Doubt {
    answers = answers.stream().distinct().toList();
  }

  String warning() {
    return finding + " To choose, give " + topic.option + ".";
  }
}
