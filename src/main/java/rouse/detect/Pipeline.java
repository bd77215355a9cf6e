package rouse.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.heart.CorrectedEcg;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.KnownEvents;
import rouse.study.MissingChannelException;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Suggestion;

/**
 * Runs a detector for each family over a night: the families in their order, and each from the page
 * that the user looks at. It works only while it is asked for steps, so to stop asking cancels it.
 * One thread at a time may take steps.
 */
@Internal
public final class Pipeline {
  private final Recording recording;
  private final List<Run> runs;
  private final AtomicReference<@Nullable Scoring> edited = new AtomicReference<>();
  private Scoring scoring;

  /** What a step has brought. */
  public sealed interface Step {
    Detector detector();
  }

  /**
   * A family has got further.
   *
   * @param results those of this step alone
   * @param fraction the share of the family's work that is done; 1 only when all is
   */
  public record Progress(
      Detector detector, Detector.Analysis analysis, List<Detection> results, double fraction)
      implements Step {}

  /** The recording does not allow a family. The others go on without it. */
  public record LeftOut(Detector detector, String reason) implements Step {}

  /** A family's results for the whole night. */
  public record Finished(Detector.Analysis analysis, Detection detection) {}

  /** The end of a whole run: the scoring with all its suggestions, and how each family fared. */
  public record Outcome(
      Scoring scoring, Map<Family, Finished> finished, Map<Family, String> leftOut) {
    /** The results of a family that the caller cannot do without. */
    public Finished required(Family family) throws MissingChannelException {
      Finished results = finished.get(family);
      if (results == null) {
        throw new MissingChannelException(
            leftOut.getOrDefault(family, "nothing is left to suggest"));
      }
      return results;
    }
  }

  /**
   * Starts from a scoring, whose suggestions stay until their stretch has been done.
   *
   * @throws IllegalArgumentException if two detectors are of one family
   */
  public Pipeline(Recording recording, List<Detector> detectors, Scoring scoring) {
    if (detectors.stream().map(Detector::family).distinct().count() < detectors.size()) {
      throw new IllegalArgumentException("a family can have only one detector");
    }
    this.recording = recording;
    this.scoring = scoring;
    runs = detectors.stream().sorted(Comparator.comparing(Detector::family)).map(Run::new).toList();
  }

  /** The scoring with the suggestions so far. */
  public Scoring scoring() {
    return scoring;
  }

  /** Tells of an edit, from any thread. The next steps do again whatever rests on it. */
  public void follow(Scoring now) {
    edited.set(now);
  }

  /** Does one stretch on the caller's thread; empty if nothing is left to do. */
  public Optional<Step> step(double focusSeconds) {
    return step(focusSeconds, 1);
  }

  /** Does all that is left, on all cores. */
  public Outcome finish() {
    return finish(Integer.MAX_VALUE, progress -> {});
  }

  /** Does all that is left on the caller's thread. The listener may throw to cancel. */
  public Outcome finish(Consumer<Progress> listener) {
    return finish(1, listener);
  }

  private Outcome finish(int stretches, Consumer<Progress> listener) {
    Map<Family, Finished> finished = new EnumMap<>(Family.class);
    Map<Family, String> leftOut = new EnumMap<>(Family.class);
    List<Detection> parts = new ArrayList<>();
    for (Optional<Step> next = step(0, stretches); next.isPresent(); next = step(0, stretches)) {
      Family family = next.get().detector().family();
      if (next.get() instanceof Progress progress) {
        listener.accept(progress);
        parts.addAll(progress.results);
        if (progress.fraction == 1) {
          Detection whole = Detection.joined(parts, recording.durationSeconds());
          finished.put(family, new Finished(progress.analysis, whole));
          parts.clear();
        }
      } else if (next.get() instanceof LeftOut unfit) {
        leftOut.put(family, unfit.reason);
      }
    }
    return new Outcome(scoring, finished, leftOut);
  }

  private Optional<Step> step(double focusSeconds, int stretches) {
    takeEdits();
    for (Run run : runs) {
      try {
        Pass pass = run.upToDate();
        if (pass != null && !pass.isDone()) {
          return Optional.of(advance(run, pass, focusSeconds, stretches));
        }
      } catch (MissingChannelException missing) {
        run.leftOut = true;
        return Optional.of(new LeftOut(run.detector, String.valueOf(missing.getMessage())));
      }
    }
    return Optional.empty();
  }

  private void takeEdits() {
    Scoring now = edited.getAndSet(null);
    if (now != null) {
      for (Run run : runs) {
        Family family = run.detector.family();
        now = now.withSuggestions(family, scoring.suggestions(family));
        run.stale = true;
      }
      scoring = now;
    }
  }

  private Progress advance(Run run, Pass pass, double focusSeconds, int stretches) {
    List<Detection> results = pass.step(focusSeconds, stretches);
    // Adjoining stretches go in together, since each change copies all the suggestions.
    for (int from = 0, to = 0; from < results.size(); from = to) {
      List<Suggestion> found = new ArrayList<>();
      do {
        found.addAll(results.get(to++).suggestions());
      } while (to < results.size()
          && results.get(to).fromSecond() == results.get(to - 1).toSecond());
      scoring =
          scoring.withSuggestions(
              run.detector.family(),
              results.get(from).fromSecond(),
              results.get(to - 1).toSecond(),
              found);
    }
    runs.subList(runs.indexOf(run) + 1, runs.size()).forEach(later -> later.stale = true);
    return new Progress(
        run.detector, pass.analysis(), results, pass.isDone() ? 1 : pass.fraction());
  }

  /** One family's part. */
  private final class Run {
    final Detector detector;
    boolean stale = true;
    boolean leftOut;
    private @Nullable Pass pass;
    private @Nullable Inputs inputs;

    Run(Detector detector) {
      this.detector = detector;
    }

    /** Its pass, on the scoring as it now is; null if it has nothing to suggest. */
    @Nullable Pass upToDate() throws MissingChannelException {
      if (stale && !leftOut) {
        stale = false;
        catchUp(KnownEvents.of(scoring, recording.durationSeconds()));
      }
      return leftOut ? null : pass;
    }

    private void catchUp(KnownEvents known) throws MissingChannelException {
      Inputs now = Inputs.of(detector, known);
      Recording corrected = CorrectedEcg.in(recording, now.beats());
      if (pass == null || inputs == null) {
        if (detector.family() != Family.STAGES || !isStagedThroughout(known.staged())) {
          pass = new Pass(detector.analyse(corrected, known), recording);
        }
      } else if (!now.equals(inputs)) {
        Optional<Detector.Analysis> shared =
            now.beats().equals(inputs.beats())
                ? pass.analysis().following(known)
                : Optional.empty();
        pass.continueWith(shared.isPresent() ? shared.get() : detector.analyse(corrected, known));
        now.redoChanges(inputs, pass, recording.durationSeconds());
      }
      inputs = now;
    }

    private boolean isStagedThroughout(Hypnogram staged) {
      int whole = Hypnogram.epochAt(recording.durationSeconds());
      return IntStream.range(0, whole).allMatch(epoch -> staged.stage(epoch) != EventType.UNSCORED);
    }
  }
}
