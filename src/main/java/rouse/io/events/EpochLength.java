package rouse.io.events;

import java.util.List;
import java.util.stream.Stream;
import rouse.Internal;
import rouse.io.Decimals;
import rouse.study.Hypnogram;
import rouse.study.Recording;

/** How long the epochs of a file are that does not say so. */
@Internal
public final class EpochLength {
  /** The AASM's, those of older manuals and data sets, and those of research on animals. */
  private static final List<Double> IN_USE =
      List.of(30.0, 20.0, 60.0, 15.0, 10.0, 5.0, 4.0, 2.0, 1.0);

  /** Further from the recording's length than this share of it, the epochs may not be of 30 s. */
  private static final double LOOSEST_FIT = 0.1;

  /** Another length must fit far better, since a list may also stop early. */
  private static final double CLOSE_FIT = 0.01;

  /** Fewer would fit some length by chance. */
  private static final int LEAST_EPOCHS = 10;

  private EpochLength() {}

  /** For so many epochs without times: the length with which they fill the recording. */
  public static double ofList(double epochs, Draft draft) {
    if (draft.layout().epochSeconds() > 0) {
      return draft.layout().epochSeconds();
    }
    double listed = epochs * Hypnogram.EPOCH_SECONDS;
    double recorded = draft.recording().map(Recording::durationSeconds).orElse(listed);
    if (Math.abs(listed - recorded) <= LOOSEST_FIT * recorded + Hypnogram.EPOCH_SECONDS) {
      return Hypnogram.EPOCH_SECONDS;
    }
    String misfit =
        "In epochs of 30 s the list lasts "
            + Decimals.seconds(listed)
            + " s, but the recording "
            + Decimals.rounded(recorded, 0)
            + " s";
    for (double seconds : IN_USE) {
      if (epochs >= LEAST_EPOCHS
          && Math.abs(epochs * seconds - recorded) <= CLOSE_FIT * recorded + seconds) {
        draft.doubt(
            doubt(
                misfit + ", so epochs of " + Decimals.seconds(seconds) + " s are read.", seconds));
        return seconds;
      }
    }
    draft.warnings().add(doubt(misfit + ".", Hypnogram.EPOCH_SECONDS).warning());
    return Hypnogram.EPOCH_SECONDS;
  }

  static Doubt doubt(String finding, double takenSeconds) {
    return new Doubt(
        Doubt.Topic.EPOCH_LENGTH,
        finding,
        Stream.concat(Stream.of(takenSeconds), IN_USE.stream()).map(Decimals::seconds).toList());
  }
}
