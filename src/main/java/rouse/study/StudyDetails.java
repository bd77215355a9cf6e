package rouse.study;

import rouse.Internal;

/** What a scoring says about the study as a whole. */
@Internal
public record StudyDetails(HypopneaRule hypopneaRule) {
  public static final StudyDetails STANDARD =
      new StudyDetails(HypopneaRule.THREE_PERCENT_OR_AROUSAL);

  public StudyDetails withHypopneaRule(HypopneaRule rule) {
    return new StudyDetails(rule);
  }
}
