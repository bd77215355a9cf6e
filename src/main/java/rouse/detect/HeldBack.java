package rouse.detect;

import rouse.Internal;

/** Why a second of high probability has no suggestion, in a technician's words. */
@Internal
public enum HeldBack {
  AWAKE("the sleeper was awake"),
  PROBABLY_AWAKE("the sleeper may have been awake"),
  NO_SLEEP_BEFORE("there were not 10 s of sleep before it"),
  NEAR_ANOTHER("a surer arousal lies within 10 s"),
  QUIET_CHIN("in REM the chin did not rise"),
  NO_SHIFT("a K-complex, slow waves or a spindle, with no shift of 3 s"),
  FAINT_FOR_A_NIGHT("too faint for a whole night, where arousals are rare"),
  FAINT_AND_ALONE("too faint for an arousal with no other near it"),
  TOO_FAINT("it was too faint or too brief"),
  TOO_SHORT("it was too short"),
  TOO_LONG("it lasted too long"),
  BESIDE_ANOTHER("it belongs to the suggestion beside it"),
  NO_EPISODE("no episode with a beginning and an end stood out");

  private final String words;

  HeldBack(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }
}
