package rouse.hrv.locked;

import java.util.EnumSet;
import java.util.Set;

/** Why an arousal is left out of the average. */
public enum Reason {
  STAGE,
  DURATION,
  SOON_AFTER_LAST,
  NEAR_STAGE_CHANGE,
  /** An ectopic, missed or extra beat lies in its window. */
  ECTOPIC_BEAT,
  /** Another event lies in its window. */
  OTHER_EVENT,
  K_COMPLEX,
  /** It is known only as the end of a RERA. */
  RERA_ONLY,
  /** It is a suggestion that nobody has accepted. */
  UNREVIEWED,
  /** There are too few normal beats to find the RR minimum. Nobody can overrule this. */
  NO_BEATS,
  /** A gap, a bad stretch or an end of the recording lies in its window. Nor can this be. */
  WINDOW_CUT,
  /** Another arousal has the same RR minimum, or onset, and the response would count twice. */
  SHARED_RESPONSE;

  /** Those that an arousal either has or has not, and that {@link Criteria} may bar or allow. */
  public static Set<Reason> traits() {
    return EnumSet.range(ECTOPIC_BEAT, UNREVIEWED);
  }
}
