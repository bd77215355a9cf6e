package rouse.hrv.plots;

import java.util.List;
import java.util.Optional;
import rouse.figure.Axis;
import rouse.figure.Figure;
import rouse.figure.Words;
import rouse.heart.ArousalResponse;
import rouse.heart.HrvBands;
import rouse.heart.ResponseWindow;
import rouse.heart.RrSeries;
import rouse.heart.Stretch;
import rouse.heart.TooFewBeatsException;
import rouse.hrv.locked.Alignment;
import rouse.hrv.locked.ArousalNumbers;
import rouse.signal.CohenDistribution;
import rouse.study.Event;
import rouse.study.Recording;
import rouse.study.montage.Survey;
import rouse.study.montage.Trace;

/**
 * The close-ups of a recording whose beats have all been found.
 *
 * @param eeg the trace to map; empty for the RR intervals
 */
public record HeartMaps(
    Recording recording,
    RrSeries series,
    Optional<Trace> eeg,
    boolean analytic,
    List<CohenDistribution> distributions,
    HrvBands bands) {
  public Figure around(Event arousal) throws TooFewBeatsException {
    ResponseWindow window = ResponseWindow.PAPER;
    ArousalResponse response =
        ArousalResponse.around(series, arousal.onsetSeconds(), arousal.endSeconds(), window);
    double zero = response.referenceSeconds();
    Stretch span = new Stretch(zero - window.beforeSeconds(), zero + window.afterSeconds());
    Stretch marked = new Stretch(arousal.onsetSeconds(), arousal.endSeconds());
    Axis time =
        Axis.of(Words.get("closeup.from_minimum"), -window.beforeSeconds(), window.afterSeconds());
    List<String> numbers =
        ArousalNumbers.of(series, arousal, Alignment.STANDARD.with(bands))
            .map(CloseUpFigure::describe)
            .stream()
            .toList();
    return new CloseUpFigure(read(span, marked, true, RrExcerpt.of(response)), time, zero, bands)
        .of(distributions, numbers);
  }

  public Figure over(Stretch span) {
    Axis time = Axis.of(Words.get("standard.seconds"), span.fromSeconds(), span.toSeconds());
    return new CloseUpFigure(read(span, span, false, RrExcerpt.of(series, span)), time, 0, bands)
        .of(distributions, List.of());
  }

  private CloseUp read(Stretch span, Stretch marked, boolean isEvent, RrExcerpt rr) {
    return new CloseUpReader(recording, Survey.mainsHz(recording))
        .read(new CloseUp.Subject(span, marked, isEvent, eeg, analytic), rr);
  }
}
