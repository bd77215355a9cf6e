package rouse.io.xml;

import java.time.LocalTime;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.EventName;
import rouse.io.events.Draft;
import rouse.io.events.Moment;
import rouse.io.events.Moment.Clock;
import rouse.io.events.ScoringFormat;
import rouse.io.events.StageNumbers;
import rouse.io.events.Start;
import rouse.study.EventType;
import rouse.study.Recording;

/** The annotations of the National Sleep Research Resource, {@code *-nsrr.xml}. */
record NsrrXml(Draft draft) implements XmlScoring.Dialect {
  static final String START_CONCEPT = "Recording Start Time";

  /** Rouse's addition, which keeps a label beside the NSRR's name for its type. */
  static final String SOURCE_LABEL = "SourceLabel";

  /** Rouse's mark on what it writes only because other readers need it. */
  static final String FILLER = "Filler";

  @Override
  public void visit(Element element) throws BadFileException {
    if (!element.is("ScoredEvent") || !element.field(FILLER).isEmpty()) {
      return;
    }
    String concept = element.field("EventConcept");
    if (concept.equalsIgnoreCase(START_CONCEPT)) {
      // The date is a dummy, such as 00.00.00.
      Clock.parse(element.field("ClockTime"))
          .filter(clock -> clock.seconds() < Moment.DAY_SECONDS)
          .ifPresent(this::noteStart);
      return;
    }
    EventName name = draft.labels().named(concept);
    if (element.field("EventType").startsWith("Respiratory")) {
      name = XmlScoring.withUnsureAsHypopnea(name, draft);
    }
    EventType type = name.type();
    if (type == EventType.OTHER
        && name.label().equals(concept)
        && element.field("EventType").startsWith("Stages")) {
      type = StageNumbers.RK.typeOf(concept.substring(concept.indexOf('|') + 1).strip());
    }
    String own = element.field(SOURCE_LABEL);
    name = new EventName(type, own.isEmpty() ? name.label() : own);
    XmlScoring.add(draft, element, name, element.field("SignalLocation"), "");
  }

  @Override
  public ScoringFormat finish() {
    return ScoringFormat.NSRR;
  }

  /** Times count from the recording's start by definition, so another clock time moves nothing. */
  private void noteStart(Clock clock) {
    LocalTime told = LocalTime.ofSecondOfDay((long) clock.seconds());
    if (draft.recording().isEmpty()) {
      draft.startsAt(new Start(null, told));
    }
    draft
        .recording()
        .map(Recording::startTime)
        .map(
            start ->
                Math.IEEEremainder(clock.seconds() - start.toSecondOfDay(), Moment.DAY_SECONDS))
        .filter(apart -> Math.abs(apart) > 1)
        .ifPresent(
            apart ->
                draft
                    .warnings()
                    .add(
                        "The scoring says that its recording starts at "
                            + told
                            + ", which is "
                            + Decimals.seconds(Math.abs(apart))
                            + " s from this one's start; its events are not moved."));
  }
}
