package rouse.detect.standard;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import rouse.detect.Detection;
import rouse.detect.Detector;
import rouse.detect.HeldBack;
import rouse.study.KnownEvents;
import rouse.study.Suggestion;

/** The standard detector at work on one recording. */
record StandardAnalysis(Ensemble ensemble, Leads leads, Stages stages, double durationSeconds)
    implements Detector.Analysis {

  @Override
  public List<String> channels() {
    return leads.all().stream().map(lead -> lead.label).toList();
  }

  @Override
  public Detection detect(int fromSecond, int toSecond) {
    JudgedSeconds judged = judge(fromSecond, toSecond);
    int first = judged.firstSecond();
    return new Detection(
        fromSecond,
        Arrays.copyOfRange(judged.probabilities(), fromSecond - first, toSecond - first),
        new Arousals(this, judged).startingIn(fromSecond, toSecond));
  }

  /** With the margins that the suggestions which start in these seconds need. */
  private JudgedSeconds judge(int fromSecond, int toSecond) {
    int reach = ensemble.reach() + Pops.REACH_SECONDS;
    // Past the ends of the recording there is nothing to read, but an arousal needs its room.
    int room = Math.max(reach, Edges.AFTER_SECONDS);
    int last = Math.max(toSecond, Detection.secondsIn(durationSeconds));
    int first =
        Math.max(Math.min(0, fromSecond) - room, fromSecond - reach - Arousals.BEFORE_SECONDS);
    int end = Math.min(last + room, toSecond + reach + Arousals.AFTER_SECONDS);
    Rises rises = leads.read(first, end - first);
    Input input = Pops.removeFrom(rises.input());
    float[] probabilities = ensemble.probabilities(input);
    for (int i = 0; i < probabilities.length; i++) {
      probabilities[i] = stages.isWideAwake(first + i) ? 0 : probabilities[i];
    }
    return new JudgedSeconds(first, rises, input, probabilities);
  }

  @Override
  public Optional<Detector.Analysis> following(KnownEvents known) {
    return Optional.of(new StandardAnalysis(ensemble, leads, Stages.of(known), durationSeconds));
  }

  @Override
  public Optional<String> heldBack(int second) {
    if (stages.isWideAwake(second)) {
      return Optional.of(HeldBack.AWAKE.words());
    }
    JudgedSeconds judged = judge(second - Edges.SPAN, second + Edges.SPAN);
    return new Arousals(this, judged).heldBack(second).map(HeldBack::words);
  }

  @Override
  public List<String> notes() {
    return Notes.on(leads, stages.hypnogram());
  }

  @Override
  public List<String> reasons(Suggestion suggestion) {
    return new Reasons(ensemble, leads, suggestion).phrases();
  }
}
