package rouse.ui.view.heart;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import rouse.heart.ResponseWindow;
import rouse.hrv.locked.Alignment;
import rouse.hrv.locked.Criteria;
import rouse.hrv.locked.Reason;
import rouse.study.EventType;
import rouse.ui.model.ArousalStudy;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;

/** The form for every criterion of the event-locked analysis, and for its window. */
final class CriteriaForm {
  private static final double LONGEST_SECONDS = 86_400;

  private CriteriaForm() {}

  static void ask(Window owner, ArousalStudy study) {
    Criteria criteria = study.criteria.get();
    Alignment alignment = study.alignment.get();
    Form form = new Form(owner, "criteria.title");
    Map<EventType, CheckBox> stages =
        boxes(
            Stream.of(EventType.values()).filter(EventType::isStage),
            EventType::id,
            criteria.stages());
    form.field("criteria.stages", Controls.row(stages.values().toArray(Node[]::new)));
    DoubleSupplier shortest =
        form.number("criteria.shortest", criteria.shortestSeconds(), 0, LONGEST_SECONDS);
    DoubleSupplier longest =
        form.number("criteria.longest", criteria.longestSeconds(), 0, LONGEST_SECONDS);
    DoubleSupplier afterLast =
        form.number("criteria.after_last", criteria.afterLastSeconds(), 0, LONGEST_SECONDS);
    DoubleSupplier fromChange =
        form.number("criteria.from_change", criteria.fromStageChangeSeconds(), 0, LONGEST_SECONDS);
    Map<Reason, CheckBox> barred =
        boxes(Reason.traits().stream(), reason -> Texts.of("exclusion", reason), criteria.barred());
    form.field("criteria.barred", new VBox(5, barred.values().toArray(Node[]::new)));
    DoubleSupplier before =
        form.number("criteria.before", alignment.window().beforeSeconds(), 15, 300);
    DoubleSupplier after =
        form.number("criteria.after", alignment.window().afterSeconds(), 20, 300);
    DoubleSupplier baseline = form.number("criteria.baseline", alignment.baselineSeconds(), 1, 300);
    DoubleSupplier seed = form.number("criteria.seed", (double) alignment.seed(), 0, 1e9);
    form.ask(
        "criteria.apply",
        () -> {
          try {
            Criteria chosen =
                new Criteria(
                    ticked(stages),
                    shortest.getAsDouble(),
                    longest.getAsDouble(),
                    afterLast.getAsDouble(),
                    fromChange.getAsDouble(),
                    ticked(barred));
            study.alignment.set(
                new Alignment(
                    new ResponseWindow(whole(before), whole(after)),
                    whole(baseline),
                    alignment.bands(),
                    alignment.anchor(),
                    whole(seed)));
            study.criteria.set(chosen);
          } catch (IllegalArgumentException invalid) {
            throw new Form.Refusal("criteria.invalid", String.valueOf(invalid.getMessage()));
          }
        });
  }

  private static <E extends Enum<E>> Map<E, CheckBox> boxes(
      Stream<E> choices, Function<E, String> name, Set<E> ticked) {
    Map<E, CheckBox> boxes = new LinkedHashMap<>();
    choices.forEach(
        choice -> {
          CheckBox box = new CheckBox(name.apply(choice));
          box.setId("criteria-" + choice.name().toLowerCase(Locale.ROOT));
          box.setMinWidth(Region.USE_PREF_SIZE);
          box.setSelected(ticked.contains(choice));
          boxes.put(choice, box);
        });
    return boxes;
  }

  private static <E> Set<E> ticked(Map<E, CheckBox> boxes) {
    return boxes.entrySet().stream()
        .filter(box -> box.getValue().isSelected())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private static int whole(DoubleSupplier seconds) {
    return (int) Math.round(seconds.getAsDouble());
  }
}
