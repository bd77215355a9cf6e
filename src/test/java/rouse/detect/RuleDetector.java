package rouse.detect;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import rouse.hrv.locked.Analysis;
import rouse.study.ChannelKind;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Suggestion;

/**
 * A detector of any family whose suggestions are a function of what it is told of the night.
 *
 * @param stretches the start of each stretch that it has gone through
 */
public record RuleDetector(
    Family family,
    Set<Family> reads,
    Function<KnownEvents, List<Suggestion>> rule,
    List<Integer> stretches)
    implements Detector {
  public RuleDetector(
      Family family, Set<Family> reads, Function<KnownEvents, List<Suggestion>> rule) {
    this(family, reads, rule, new CopyOnWriteArrayList<>());
  }

  @Override
  public String name() {
    return family.id() + "-rule";
  }

  @Override
  public Analysis analyse(Recording recording, Hypnogram hypnogram) throws MissingChannelException {
    return analyse(recording, KnownEvents.of(Scoring.EMPTY, recording.durationSeconds()));
  }

  @Override
  public Analysis analyse(Recording recording, KnownEvents known) throws MissingChannelException {
    if (family == Family.LEGS && recording.channels(ChannelKind.LEG).isEmpty()) {
      throw new MissingChannelException("there is no leg");
    }
    List<Suggestion> all = rule.apply(known);
    return new Analysis() {
      @Override
      public List<String> channels() {
        return List.of();
      }

      @Override
      public Detection detect(int from, int to) {
        stretches.add(from);
        return new Detection(
            from,
            new float[to - from],
            all.stream().filter(s -> s.onsetSeconds() >= from && s.onsetSeconds() < to).toList());
      }

      @Override
      public List<String> reasons(Suggestion suggestion) {
        return List.of("the rule of " + family.id());
      }
    };
  }
}
