package rouse.learn;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import rouse.detect.Detector;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;

/**
 * An attempt to fit a model to a laboratory's own scorings. Each night is judged by the old model
 * and by one adapted without it, and a new model is made only if that comparison favours it.
 *
 * @param before the old model on these nights
 * @param after adapted models on the nights that were left out of them
 * @param unconfirmed how many more suggestions those make in time that nobody reviewed
 * @param better the model adapted on all the nights; empty if the old one should be kept
 */
public record Adaptation(
    Census census, Figures before, Figures after, int unconfirmed, Optional<Model> better) {
  /** With fewer scored events than this, a comparison says nothing. */
  private static final int FEWEST_EVENTS = 20;

  private static final int FOLDS = 4;
  private static final double LOSS_ALLOWED = 0.01;
  private static final double GAIN_NEEDED = 0.01;
  private static final double RESAMPLES_WON = 0.95;

  /**
   * Takes about as long as detecting in every night ten times. Progress can cancel it.
   *
   * @param base a model of the trainer's method that has not seen these nights
   * @throws TrainingException if there is too little to learn from; its message says so to a user
   */
  public static Adaptation of(
      Trainer trainer, Model base, Cohort cohort, long seed, Progress progress) throws IOException {
    return of(trainer, Detectors::of, base, cohort, seed, progress);
  }

  static Adaptation of(
      Trainer trainer,
      Function<Model, Detector> detectors,
      Model base,
      Cohort cohort,
      long seed,
      Progress progress)
      throws IOException {
    Census census = Census.of(cohort, trainer.target(), progress.part(0, 0.02));
    Cohort nights = census.labelled();
    if (nights.people().size() < 2 || census.events() < FEWEST_EVENTS) {
      throw new TrainingException(
          "adapting needs reviewed nights of at least 2 people with %s scored events in all;"
                  .formatted(FEWEST_EVENTS)
              + " these have %s and %s".formatted(nights.people().size(), census.events()));
    }
    if (nights.folds().size() < 2) {
      Cohort dealt = cohort.refolded(FOLDS, seed, Set.copyOf(nights.people()));
      return of(trainer, detectors, base, dealt, seed, progress);
    }
    Detector first = detectors.apply(base);
    Cohort anchored =
        UnreviewedLabels.to(
            first, cohort, trainer.target(), progress.part(0.02, 0.1).within("old model"));
    Protocol protocol = Protocol.of(trainer.target(), seed);
    Evaluation old =
        protocol.judge(first, nights, progress.part(0.1, 0.2).within("old model")).get(0);
    Map<Integer, Detector> adapted =
        Protocol.fitFolds(
            (training, part) -> detectors.apply(trainer.adapt(base, training, seed, part)),
            anchored,
            progress.part(0.2, 0.7));
    Evaluation now = protocol.judgeFolds(adapted, nights, progress.part(0.7, 0.78)).get(0);
    Evaluation worst = protocol.judgeFolds(adapted, anchored, progress.part(0.78, 0.86)).get(0);
    int unconfirmed = worst.events().falseAlarms() - now.events().falseAlarms();
    Figures before = new Figures(trainer.name(), "before adapting", protocol, List.of(old));
    Figures after =
        new Figures(trainer.name(), "adapted, on people left out", protocol, List.of(now));
    Optional<Model> better = Optional.empty();
    if (isBetter(now, old) && worst.value(Measure.F1) >= old.value(Measure.F1) - LOSS_ALLOWED) {
      Model model = trainer.adapt(base, anchored, seed, progress.part(0.86, 1));
      better = Optional.of(model.described(base.credit(), after.toJson()));
    }
    return new Adaptation(census, before, after, unconfirmed, better);
  }

  /** A figure of the old model. */
  public Estimate before(Measure measure) {
    return before.evaluations().get(0).estimate(measure);
  }

  /** The same figure of adapted models, on nights left out. */
  public Estimate after(Measure measure) {
    return after.evaluations().get(0).estimate(measure);
  }

  /** After minus before; both are taken on the same resampled people. */
  public Estimate gain(Measure measure) {
    Evaluation now = after.evaluations().get(0);
    Evaluation old = before.evaluations().get(0);
    return Estimate.of(now.value(measure) - old.value(measure), gains(now, old, measure));
  }

  public String toText() {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%s on people left out: %d recordings, %.0f minutes that count, %d events\n\n",
                after.detector(),
                census.labelled().members().size(),
                census.seconds() / 60.0,
                census.events()));
    String row = "%-18s %7s %7s %7s  %s\n";
    text.append(row.formatted("", "before", "after", "change", "95% interval"));
    for (Measure measure : Measure.values()) {
      text.append(
          row.formatted(
              measure.title,
              Figures.text(before(measure).value()),
              Figures.text(after(measure).value()),
              Figures.text(gain(measure).value()),
              Figures.interval(gain(measure))));
    }
    text.append("New suggestions in time that nobody reviewed: " + unconfirmed + "\n");
    return text
        + (better.isPresent()
            ? "\nThe adapted model is better.\n"
            : "\nThe adapted model is not clearly better: keep the old one.\n");
  }

  public String toJsonText() throws IOException {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("better", better.isPresent());
    json.put("unconfirmed_suggestions", unconfirmed);
    json.set("before", before.toJson());
    json.set("after", after.toJson());
    return Figures.pretty(json);
  }

  /**
   * A habit can show in the edges alone or in the choice of events alone, so both figures count.
   */
  private static boolean isBetter(Evaluation now, Evaluation old) {
    double auprc = now.value(Measure.AUPRC) - old.value(Measure.AUPRC);
    double f1 = now.value(Measure.F1) - old.value(Measure.F1);
    double[] auprcs = gains(now, old, Measure.AUPRC);
    double[] f1s = gains(now, old, Measure.F1);
    long won = IntStream.range(0, f1s.length).filter(i -> auprcs[i] + f1s[i] > 0).count();
    long lost = IntStream.range(0, f1s.length).filter(i -> auprcs[i] + f1s[i] <= 0).count();
    return Math.min(auprc, f1) >= -LOSS_ALLOWED
        && Math.max(auprc, f1) >= GAIN_NEEDED
        && won >= RESAMPLES_WON * (won + lost);
  }

  private static double[] gains(Evaluation now, Evaluation old, Measure measure) {
    double[] after = now.resamples(measure);
    double[] before = old.resamples(measure);
    return IntStream.range(0, after.length).mapToDouble(i -> after[i] - before[i]).toArray();
  }
}
