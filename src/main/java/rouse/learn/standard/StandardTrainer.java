package rouse.learn.standard;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rouse.detect.model.Model;
import rouse.detect.model.Trees;
import rouse.detect.network.Network;
import rouse.detect.standard.Calibration;
import rouse.detect.standard.Ensemble;
import rouse.detect.standard.Input;
import rouse.detect.standard.Member;
import rouse.detect.standard.Sensor;
import rouse.detect.standard.Standard;
import rouse.detect.standard.Windows;
import rouse.io.InOrder;
import rouse.learn.Cohort;
import rouse.learn.Progress;
import rouse.learn.Trainer;
import rouse.learn.TrainingException;
import rouse.study.EventType;

/**
 * Trains the standard detector. Each member is fitted without some of the people, and the
 * calibrations and thresholds come from what it then says about them.
 */
public final class StandardTrainer implements Trainer {
  private static final int MEMBERS = 6;
  private static final double STEPS_PER_EXCERPT = 2;
  private static final int WIDTH = 32;
  private static final double TREE_BATCHES_PER_EXCERPT = 0.35;
  private static final List<Integer> SPACINGS = List.of(1, 2, 4, 8);
  private static final Calibration UNCALIBRATED = new Calibration(1, 0, 0.35);

  /** They take about 250 MB, however many nights they are drawn from. */
  private static final int MOST_EXCERPTS = 8000;

  /** An assumed, ordinary arousal index of adults: no scored night was at hand to measure it. */
  private static final double NIGHT_AROUSALS_PER_HOUR = 20;

  private interface Fitting {
    Member fit(int fold, SplittableRandom random) throws IOException;
  }

  @Override
  public String name() {
    return Standard.NAME;
  }

  @Override
  public EventType target() {
    return EventType.AROUSAL;
  }

  @Override
  public Model train(Cohort cohort, long seed, Progress progress) throws IOException {
    List<Excerpt> excerpts = read(cohort, seed, progress.part(0, 0.1));
    SplittableRandom random = new SplittableRandom(seed);
    Folds folds = new Folds(excerpts, MEMBERS, random);
    int steps = Math.max(100, Math.min(6000, (int) (STEPS_PER_EXCERPT * excerpts.size())));
    int treeBatches =
        Math.max(20, Math.min(600, (int) (TREE_BATCHES_PER_EXCERPT * excerpts.size())));
    NetworkFitting networks = new NetworkFitting(steps, 0.006, 0.2);
    SharedProgress shared =
        new SharedProgress(
            progress.part(0.1, 0.9), "learning", MEMBERS * (steps + TreeFitting.ROUNDS));
    List<Member> members =
        inParallel(
            MEMBERS,
            random,
            (i, own) -> {
              Batches batches = new Batches(folds.without(i), own);
              Trees trees =
                  TreeFitting.grow(batches, treeBatches, own, (step, fraction) -> shared.add());
              Network start = NetworkFitting.untrained(Input.ROWS, WIDTH, SPACINGS, own);
              deafen(start, excerpts);
              return new Member(
                  networks.fit(start, batches, (batch, logOdds) -> logOdds, own, shared::add),
                  trees);
            });
    List<Calibration> priors = Collections.nCopies(Sensor.HOOKUPS - 1, UNCALIBRATED);
    return calibrated(
        new Ensemble(members, priors, nightOdds(excerpts)), folds, progress.part(0.9, 1));
  }

  /** Keeps the trees, and has each network make up for them. It needs no native library. */
  @Override
  public Model adapt(Model base, Cohort cohort, long seed, Progress progress) throws IOException {
    Ensemble start = Ensemble.of(base);
    int count = start.members().size();
    List<Excerpt> excerpts = read(cohort, seed, progress.part(0, 0.3));
    SplittableRandom random = new SplittableRandom(seed);
    Folds folds = new Folds(excerpts, count, random);
    NetworkFitting networks =
        new NetworkFitting(Math.max(40, Math.min(500, excerpts.size() / 2)), 0.004, 0);
    SharedProgress shared =
        new SharedProgress(progress.part(0.3, 0.8), "fitting networks", count * networks.steps());
    List<Member> members =
        inParallel(
            count,
            random,
            (i, own) -> {
              Member old = start.members().get(i);
              Batches batches = new Batches(folds.without(i), own);
              return new Member(
                  networks.fit(old.network(), batches, withTreesOf(old), own, shared::add),
                  old.trees());
            });
    return calibrated(
        new Ensemble(members, start.calibrations(), nightOdds(excerpts)),
        folds,
        progress.part(0.8, 1));
  }

  /** Whole nights show their own prevalence, so they need no correction. */
  private static double nightOdds(List<Excerpt> excerpts) {
    if (excerpts.stream().anyMatch(Excerpt::ofWholeNight)) {
      return 1;
    }
    double events = excerpts.stream().mapToDouble(e -> e.weight() * e.onsets()).sum();
    double hours = excerpts.stream().mapToDouble(e -> e.weight() * e.countedSeconds()).sum() / 3600;
    return Math.min(1, NIGHT_AROUSALS_PER_HOUR * hours / events);
  }

  /**
   * Else a sensor that the cohort lacks would later speak through weights that are still random.
   */
  private static void deafen(Network network, List<Excerpt> excerpts) {
    Input unheard = new Input(1);
    for (Sensor sensor : Sensor.values()) {
      if (excerpts.stream().allMatch(e -> e.input().presence(sensor)[e.seconds() / 2] == 0)) {
        Arrays.stream(unheard.rows(sensor)).forEach(row -> row[0] = 1);
      }
    }
    float[][] rows = unheard.scaled();
    for (float[] weights : network.layers().get(0).weights()) {
      for (int row = 0; row < rows.length; row++) {
        weights[row] = rows[row][0] == 0 ? weights[row] : 0;
      }
    }
  }

  private static BiFunction<Batch, float[], float[]> withTreesOf(Member member) {
    return (batch, ofNetwork) -> {
      float[] mean = member.logOddsOfTrees(Windows.rows(batch.input()));
      for (int i = 0; i < mean.length; i++) {
        mean[i] = (mean[i] + ofNetwork[i]) / 2;
      }
      return mean;
    };
  }

  private List<Excerpt> read(Cohort cohort, long seed, Progress progress) throws IOException {
    int ofEachKind = Math.max(1, MOST_EXCERPTS / 2 / Math.max(1, cohort.members().size()));
    List<Excerpt> excerpts = new ArrayList<>();
    cohort.stream(
        target(), progress, night -> Excerpt.draw(night, ofEachKind, seed), excerpts::addAll);
    if (excerpts.stream().noneMatch(Excerpt::hasEvent)
        || excerpts.stream().noneMatch(Excerpt::hasCalm)) {
      throw new TrainingException("training needs time both with and without scored arousals");
    }
    return excerpts;
  }

  /** Each member has random numbers of its own, so the result does not depend on the threads. */
  private static List<Member> inParallel(int count, SplittableRandom random, Fitting fitting)
      throws IOException {
    List<SplittableRandom> randoms = Stream.generate(random::split).limit(count).toList();
    List<Member> members = new ArrayList<>();
    try (InOrder<Integer, Member> results =
        new InOrder<>(
            IntStream.range(0, count).boxed().toList(), i -> fitting.fit(i, randoms.get(i)))) {
      while (members.size() < count) {
        members.add(results.next());
      }
    }
    return members;
  }

  private static Model calibrated(Ensemble ensemble, Folds folds, Progress progress) {
    List<Member> members = ensemble.members();
    SharedProgress shared = new SharedProgress(progress, "calibrating", Sensor.HOOKUPS - 1);
    List<Calibration> calibrations =
        IntStream.range(1, Sensor.HOOKUPS)
            .parallel()
            .mapToObj(
                hookup -> {
                  shared.add();
                  Calibrator calibrator = new Calibrator(hookup);
                  for (int i = 0; i < members.size(); i++) {
                    calibrator.add(members.get(i), folds.only(i));
                  }
                  return calibrator.fit(ensemble.calibration(hookup));
                })
            .toList();
    return new Ensemble(members, calibrations, ensemble.nightOdds()).toModel();
  }
}
