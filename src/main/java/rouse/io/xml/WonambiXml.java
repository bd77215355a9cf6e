package rouse.io.xml;

import rouse.io.BadFileException;
import rouse.io.EventName;
import rouse.io.events.Draft;
import rouse.io.events.Moment.After;
import rouse.io.events.Moment.Elapsed;
import rouse.io.events.ScoringFormat;

/** Wonambi's annotations: for each rater, epochs, events and bookmarks in seconds. */
record WonambiXml(Draft draft) implements XmlScoring.Dialect {
  @Override
  public void visit(Element element) throws BadFileException {
    if (element.is("start_time") && element.above(1).equals("dataset")) {
      draft.startsAt(element.text());
    } else if (element.is("epoch")) {
      // Wonambi lists every epoch for every rater, and calls those not yet staged unknown.
      String stage = element.field("stage");
      if (!stage.equals("Unknown")) {
        add(element, draft.labels().stageNamed(stage));
      }
    } else if (element.is("event")) {
      add(element, draft.labels().named(element.fieldAbove(1, "type")));
    } else if (element.is("bookmark") && !element.field("bookmark_start").isEmpty()) {
      add(element, draft.labels().named(element.field("bookmark_name")));
    }
  }

  @Override
  public ScoringFormat finish() {
    return ScoringFormat.WONAMBI;
  }

  private void add(Element element, EventName name) throws BadFileException {
    double start = Draft.seconds(element.field(element.name() + "_start"));
    double end = Draft.seconds(element.field(element.name() + "_end"));
    if (!(end >= start)) {
      draft.skip(element.line(), "the " + element.name() + " has no start and end in seconds");
    } else if (name.label().isEmpty()) {
      draft.skip(element.line(), "the " + element.name() + " has no name");
    } else {
      String channels =
          element.field(element.name() + "_chan").replace(", ", Draft.BETWEEN_CHANNELS);
      draft.scoredBy(element.fieldAbove(element.is("event") ? 3 : 2, "name"));
      draft.add(element.line(), new Elapsed(start), new After(end - start), name, channels, "");
    }
  }
}
