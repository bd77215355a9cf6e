package rouse.detect.standard;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rouse.detect.Pipeline;
import rouse.detect.catalog.Detectors;
import rouse.learn.Night;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Scoring;
import rouse.study.Suggestion;

/** Where a night's suggestions fall in the stages that a person scored. */
public record NightCounts(List<Suggestion> likely, Hypnogram scored, int epochs) {
  /** Runs these detectors over a night, and gives them none of its scored stages. */
  public static NightCounts of(Night night, String... detectors) throws MissingChannelException {
    Pipeline pipeline =
        new Pipeline(
            night.recording(), Stream.of(detectors).map(Detectors::named).toList(), Scoring.EMPTY);
    return new NightCounts(
        pipeline.finish().required(Family.AROUSALS).detection().likely(),
        night.hypnogram(),
        Hypnogram.epochsIn(night.recording().durationSeconds()));
  }

  /** Those that start in an epoch of wake that follows another. */
  public long inSteadyWake() {
    return onsetEpochs()
        .filter(e -> scored.stage(e) == EventType.W && scored.stage(e - 1) == EventType.W)
        .count();
  }

  public long in(EventType stage) {
    return onsetEpochs().filter(epoch -> scored.stage(epoch) == stage).count();
  }

  public double hoursOf(EventType stage) {
    return IntStream.range(0, epochs).filter(epoch -> scored.stage(epoch) == stage).count()
        * Hypnogram.EPOCH_SECONDS
        / 3600;
  }

  /** The epochs of N1 or wake that follow one of N2, N3 or R. */
  public List<Integer> changes() {
    return IntStream.range(1, epochs)
        .filter(e -> List.of(EventType.N1, EventType.W).contains(scored.stage(e)))
        .filter(e -> List.of(EventType.N2, EventType.N3, EventType.R).contains(scored.stage(e - 1)))
        .boxed()
        .toList();
  }

  /** Those with no suggestion that starts in the epoch before or after the change. */
  public List<Integer> missedChanges() {
    return changes().stream()
        .filter(change -> onsetEpochs().noneMatch(e -> e == change || e == change - 1))
        .toList();
  }

  private IntStream onsetEpochs() {
    return likely.stream().mapToInt(suggestion -> Hypnogram.epochAt(suggestion.onsetSeconds()));
  }
}
