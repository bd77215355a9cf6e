package rouse.learn.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import rouse.learn.ChannelSet;
import rouse.learn.Cohort;
import rouse.learn.Estimate;
import rouse.stats.Confusion;

/** How the stager did with one set of channels. Filled by one thread. */
final class StageEvaluation {
  private static final int RESAMPLES = 1000;

  final ChannelSet channels;
  private final Map<String, Confusion> byPerson = new TreeMap<>();
  private final Map<Integer, Tally> byFold = new TreeMap<>();
  private Tally clips = Tally.NONE;
  private int recordings;

  StageEvaluation(ChannelSet channels) {
    this.channels = channels;
  }

  void add(Cohort.Member member, Tally tally) {
    byPerson.merge(member.person(), tally.confusion, Confusion::plus);
    byFold.merge(member.fold(), tally, Tally::plus);
    recordings++;
  }

  void addClips(Tally tally) {
    clips = clips.plus(tally);
  }

  Tally total() {
    return Tally.sum(List.copyOf(byFold.values()));
  }

  Tally clips() {
    return clips;
  }

  int people() {
    return byPerson.size();
  }

  int recordings() {
    return recordings;
  }

  List<Double> kappaByFold() {
    return byFold.values().stream().map(tally -> tally.confusion.kappa()).toList();
  }

  /** The interval comes from drawing whole people with replacement. */
  Estimate kappa(long seed) {
    List<Confusion> people = new ArrayList<>(byPerson.values());
    SplittableRandom random = new SplittableRandom(seed);
    double[] resamples =
        IntStream.range(0, people.size() > 1 ? RESAMPLES : 0)
            .mapToDouble(
                resample ->
                    random
                        .ints(people.size(), 0, people.size())
                        .mapToObj(people::get)
                        .reduce(Tally.NONE.confusion, Confusion::plus)
                        .kappa())
            .toArray();
    return Estimate.of(total().confusion.kappa(), resamples);
  }
}
