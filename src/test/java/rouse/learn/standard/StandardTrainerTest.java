package rouse.learn.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rouse.detect.Detection;
import rouse.detect.catalog.Detectors;
import rouse.detect.model.Model;
import rouse.detect.standard.Ensemble;
import rouse.detect.standard.Sketch;
import rouse.detect.standard.Standard;
import rouse.io.edf.EdfWriter;
import rouse.learn.Cohort;
import rouse.learn.Progress;
import rouse.learn.TrainingException;
import rouse.study.Channel;
import rouse.study.Hypnogram;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/** In these nights shifts with a rise of the chin alternate with shifts without one. */
class StandardTrainerTest {
  private static final int SECONDS = 900;
  private static final List<Integer> WITH_CHIN =
      IntStream.range(0, 6).mapToObj(i -> 30 + 150 * i).toList();
  private static final int LATER_SECONDS = 47;

  private final StandardTrainer trainer = new StandardTrainer();
  @TempDir Path folder;

  private static Sketch night(int person) {
    Sketch sketch = Sketch.calm(SECONDS, person, "C4-M1", "Chin");
    WITH_CHIN.forEach(onset -> sketch.arousal(onset, 8).shift(onset + LATER_SECONDS, 8));
    return sketch;
  }

  /** The laboratory scores only those with the chin, as events of the given type. */
  private Cohort cohort(int people, String type) throws IOException {
    List<Cohort.Member> members = new ArrayList<>();
    for (int person = 1; person <= people; person++) {
      Path recording = folder.resolve(person + ".edf");
      EdfWriter.write(recording, night(person).recording(), "");
      StringBuilder table = new StringBuilder("onset\tduration\ttrial_type\n");
      WITH_CHIN.forEach(onset -> table.append(onset + "\t8\t" + type + "\n"));
      Path scoring = Files.writeString(folder.resolve(person + ".tsv"), table);
      members.add(new Cohort.Member(recording, scoring, "p" + person, person));
    }
    return new Cohort(members);
  }

  private static Detection detect(Model model, Recording recording) throws MissingChannelException {
    return Detection.ofWhole(new Standard(model).analyse(recording, Hypnogram.UNSTAGED), SECONDS);
  }

  private static List<Integer> onsetsInANewNight(Model model) throws MissingChannelException {
    return detect(model, night(99).recording()).likely().stream()
        .map(suggestion -> 10 * (int) Math.round(suggestion.onsetSeconds() / 10))
        .toList();
  }

  @Test
  void trainingLearnsWhatTheCohortScoresAndIgnoresSensorsThatItLacks()
      throws IOException, MissingChannelException {
    Model model = trainer.train(cohort(4, "arousal"), 1, Progress.NONE);
    assertThat(onsetsInANewNight(model)).isEqualTo(WITH_CHIN);
    assertThat(Ensemble.of(model).nightOdds()).isEqualTo(1);

    List<Channel> channels = new ArrayList<>(night(99).recording().channels());
    channels.addAll(Sketch.calm(SECONDS, 5, "E1-M2").shift(30, 8).recording().channels());
    assertThat(detect(model, Recording.of(channels)).probability(33))
        .isEqualTo(detect(model, night(99).recording()).probability(33));
  }

  @Test
  void adaptingTakesOverAHabitAndIsReproducible() throws IOException, MissingChannelException {
    Model shipped = Detectors.shippedModel(Standard.NAME);
    assertThat(onsetsInANewNight(shipped)).hasSize(2 * WITH_CHIN.size());
    Cohort cohort = cohort(3, "arousal");
    Model adapted = trainer.adapt(shipped, cohort, 1, Progress.NONE);
    assertThat(onsetsInANewNight(adapted)).isEqualTo(WITH_CHIN);
    assertThat(trainer.adapt(shipped, cohort, 1, Progress.NONE).equals(adapted)).isTrue();
  }

  @Test
  void aModelFromExcerptsExpectsFewerArousalsInANight() throws IOException {
    Path recording = folder.resolve("excerpt.edf");
    EdfWriter.write(recording, Sketch.calm(90, 1, "C4-M1").shift(30, 8).recording(), "");
    Path scoring =
        Files.writeString(
            folder.resolve("excerpt.tsv"), "onset\tduration\ttrial_type\n30\t8\tarousal\n");
    Cohort cohort = new Cohort(List.of(new Cohort.Member(recording, scoring, "p", 1)));
    Model model = trainer.adapt(Detectors.shippedModel(Standard.NAME), cohort, 1, Progress.NONE);
    // One in 90 s is 40 an hour, twice what a night is taken to have.
    assertThat(Ensemble.of(model).nightOdds()).isEqualTo(0.5);
  }

  @Test
  void aCohortWithoutArousalsIsRefused() {
    assertThatThrownBy(() -> trainer.train(cohort(1, "artifact"), 1, Progress.NONE))
        .isInstanceOf(TrainingException.class)
        .hasMessageContaining("with and without scored arousals");
  }

  @Test
  void learningCanBeCancelled() {
    Progress cancelling =
        (step, fraction) -> {
          if (step.equals("learning")) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> trainer.train(cohort(1, "arousal"), 1, cancelling))
        .isInstanceOf(CancellationException.class);
  }
}
