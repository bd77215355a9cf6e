package rouse.ui.view.teach;

import atlantafx.base.theme.Styles;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.stage.Window;
import rouse.study.Event;
import rouse.study.Hypnogram;
import rouse.teach.Exercise;
import rouse.teach.Skill;
import rouse.ui.model.Night;
import rouse.ui.model.Practice;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;

/** Asks what to practise, and on which stretch of the night. */
public final class ExerciseForm {
  private static final int WHOLE_NIGHT = Integer.MAX_VALUE;
  private static final List<Integer> EPOCHS = List.of(10, 20, 60, 120, WHOLE_NIGHT);
  private static final int USUAL_EPOCHS = 20;

  private final Form form;
  private final Night night;
  private final int epoch;
  private final List<Event> reference;
  private Optional<Exercise> exercise = Optional.empty();

  public ExerciseForm(Window owner, Night night, int epoch) {
    this.night = night;
    this.epoch = epoch;
    form = new Form(owner, "exercise.title");
    reference = Practice.referenceOf(night);
  }

  public Optional<Exercise> ask() {
    List<Skill> taught = Skill.taughtBy(reference);
    if (taught.isEmpty()) {
      form.paragraph(Texts.get("exercise.unscored"));
      form.tell();
      return Optional.empty();
    }
    form.paragraph(Texts.get("exercise.help"), Styles.TEXT_MUTED);
    Set<Skill> skills = EnumSet.of(taught.get(0));
    for (Skill skill : taught) {
      CheckBox box = form.wide(new CheckBox(Texts.of("skill", skill)));
      box.setSelected(skills.contains(skill));
      box.setOnAction(
          action -> {
            if (box.isSelected()) {
              skills.add(skill);
            } else {
              skills.remove(skill);
            }
          });
    }
    ChoiceBox<Integer> length =
        form.field("exercise.length", Controls.choice(EPOCHS, ExerciseForm::lengthOf));
    length.setValue(USUAL_EPOCHS);
    ChoiceBox<Boolean> here =
        form.field(
            "exercise.place",
            Controls.choice(
                List.of(false, true),
                yes ->
                    yes ? Texts.get("exercise.here", epoch + 1) : Texts.get("exercise.somewhere")));
    here.setValue(false);
    here.disableProperty().bind(length.valueProperty().isEqualTo(WHOLE_NIGHT));
    if (night.truth.isEmpty() && !night.review().get().pending().isEmpty()) {
      form.paragraph(Texts.get("exercise.pending"), Styles.TEXT_MUTED);
    }
    form.ask(
        "exercise.start",
        () ->
            exercise =
                Optional.of(
                    exercise(skills, length.getValue(), here.getValue() && !here.isDisabled())));
    return exercise;
  }

  private Exercise exercise(Set<Skill> skills, int epochs, boolean fromHere) {
    if (skills.isEmpty()) {
      throw new Form.Refusal("exercise.no_skill");
    }
    int all = night.viewport.epochCount();
    return fromHere
        ? new Exercise(reference, skills, epoch, Math.min(epochs, all - epoch))
        : Exercise.somewhere(reference, skills, epochs, all, new Random());
  }

  private static String lengthOf(int epochs) {
    return epochs == WHOLE_NIGHT
        ? Texts.get("toolbar.whole")
        : Texts.length(epochs * Hypnogram.EPOCH_SECONDS);
  }
}
