package rouse.io.events;

/** The kinds of scoring file that Rouse reads. */
public enum ScoringFormat {
  ROUSE,
  EDF,
  NSRR,
  PROFUSION,
  RML,
  REMLOGIC,
  DOMINO,
  NOXTURNAL,
  LUNA,
  MNE,
  WFDB,
  CHALLENGE,
  TABLE,
  STAGE_LIST,
  REMLOGIC_XML,
  WONAMBI,
  VISBRAIN,
  UCDDB
}
