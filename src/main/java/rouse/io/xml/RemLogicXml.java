package rouse.io.xml;

import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.Text;
import rouse.io.events.Draft;
import rouse.io.events.Moment.Clock;
import rouse.io.events.ScoringFormat;

/** RemLogic's export of events, each from one date and time to another. */
record RemLogicXml(Draft draft) implements XmlScoring.Dialect {
  @Override
  public void visit(Element element) throws BadFileException {
    if (!element.is("Event") || !element.above(1).equals("Events")) {
      return;
    }
    Clock start = clock(element.field("StartTime"));
    String stopTime = element.field("StopTime");
    Clock stop = stopTime.isEmpty() ? start : clock(stopTime);
    String type = element.field("Type");
    if (start == null || stop == null) {
      String fault = start == null ? element.field("StartTime") : stopTime;
      draft.skip(element.line(), Text.quote(fault) + " is not a time");
    } else if (type.isEmpty()) {
      draft.skip(element.line(), "the event has no name");
    } else {
      draft.add(
          element.line(), start, stop, draft.labels().named(type), element.field("Location"), "");
    }
  }

  @Override
  public ScoringFormat finish() {
    return ScoringFormat.REMLOGIC_XML;
  }

  private @Nullable Clock clock(String text) {
    return Clock.parse(text).filter(time -> draft.faultOf(time).isEmpty()).orElse(null);
  }
}
