package rouse.io.xml;

import java.util.ArrayList;
import java.util.List;
import rouse.io.BadFileException;
import rouse.io.EventName;
import rouse.io.Limits;
import rouse.io.Text;
import rouse.io.events.Draft;
import rouse.io.events.LabelMap;
import rouse.io.events.ScoringFormat;
import rouse.io.events.StageNumbers;
import rouse.study.EventType;
import rouse.study.Hypnogram;

/** Compumedics Profusion's export: events by name, and a numbered stage for each epoch. */
final class ProfusionXml implements XmlScoring.Dialect {
  private final Draft draft;
  private final List<String> stages = new ArrayList<>();
  private double epochSeconds = Hypnogram.EPOCH_SECONDS;

  ProfusionXml(Draft draft) {
    this.draft = draft;
  }

  @Override
  public void visit(Element element) throws BadFileException {
    if (element.is("ScoredEvent")) {
      EventName name =
          XmlScoring.withUnsureAsHypopnea(draft.labels().named(element.field("Name")), draft);
      XmlScoring.add(draft, element, name, element.field("Input"), "");
    } else if (element.is("SleepStage") && element.above(1).equals("SleepStages")) {
      if (!LabelMap.isNumber(element.text())) {
        draft.skip(element.line(), "the stage " + Text.quote(element.text()) + " is not a number");
      }
      stages.add(element.text());
      Limits.checkCount(draft.file(), stages.size(), Limits.MAX_EVENTS, "events");
    } else if (element.is("EpochLength") && element.above(2).isEmpty()) {
      epochSeconds = Draft.seconds(element.text());
      if (!(epochSeconds > 0)) {
        throw new BadFileException(
            draft.file(), "its epoch length " + Text.quote(element.text()) + " is not above 0");
      }
    }
  }

  @Override
  public ScoringFormat finish() throws BadFileException {
    for (int epoch = 0; epoch < stages.size(); epoch++) {
      EventType stage = StageNumbers.RK.typeOf(stages.get(epoch));
      if (stage.isStage()) {
        draft.add(epoch * epochSeconds, epochSeconds, new EventName(stage, stages.get(epoch)));
      }
    }
    return ScoringFormat.PROFUSION;
  }
}
