package rouse.io.store;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.study.ChannelKind;
import rouse.study.Fingerprint;
import rouse.study.Scoring;
import rouse.study.consensus.Lineup;
import rouse.study.montage.Montage;

/**
 * The content of {@code NAME.rouse.json}.
 *
 * @param kinds the kinds that a person has corrected, by channel label
 * @param montage null until a person has changed the standard one
 * @param lineup the scorings of which this one is the consensus; mostly none
 */
public record StoredScoring(
    Fingerprint fingerprint,
    Scoring scoring,
    Map<String, ChannelKind> kinds,
    @Nullable Montage montage,
    Bookmark bookmark,
    Lineup lineup,
    @Internal Prescoring prescoring) {

  public StoredScoring {
    kinds = Map.copyOf(kinds);
  }

  /** A scoring that does not say how far the detectors have got. */
  public StoredScoring(
      Fingerprint fingerprint,
      Scoring scoring,
      Map<String, ChannelKind> kinds,
      @Nullable Montage montage,
      Bookmark bookmark,
      Lineup lineup) {
    this(fingerprint, scoring, kinds, montage, bookmark, lineup, Prescoring.UNKNOWN);
  }

  /** A scoring that is no consensus. */
  public StoredScoring(
      Fingerprint fingerprint,
      Scoring scoring,
      Map<String, ChannelKind> kinds,
      @Nullable Montage montage,
      Bookmark bookmark) {
    this(fingerprint, scoring, kinds, montage, bookmark, Lineup.NONE);
  }

  public static StoredScoring of(Fingerprint fingerprint, Scoring scoring) {
    return new StoredScoring(fingerprint, scoring, Map.of(), null, Bookmark.START);
  }

  /** With the scoring that the detectors have finished. */
  @Internal
  public StoredScoring prescored(Scoring finished) {
    return new StoredScoring(
        fingerprint, finished, kinds, montage, bookmark, lineup, Prescoring.COMPLETE);
  }

  /** Whether every edit of {@code earlier} is part of this scoring's history. */
  boolean continues(StoredScoring earlier) {
    return fingerprint.matches(earlier.fingerprint) && scoring.continues(earlier.scoring);
  }
}
