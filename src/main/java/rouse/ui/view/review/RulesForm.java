package rouse.ui.view.review;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import javafx.scene.control.ChoiceBox;
import javafx.stage.Window;
import rouse.detect.catalog.EventThresholds;
import rouse.study.HypopneaRule;
import rouse.ui.model.Night;
import rouse.ui.model.RuleSettings;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;

/** The hypopnea rule, and the thresholds by which breathing, desaturations and legs are found. */
record RulesForm(Window owner, Workspace workspace) {
  /** Returns whether the user confirmed. */
  boolean show() {
    RuleSettings settings = workspace.preferences.rules;
    Optional<Night> night = workspace.realNight().filter(Night::isEditable);
    EventThresholds now = settings.thresholds();
    Form form = new Form(owner, "rules.title");
    ChoiceBox<HypopneaRule> rule =
        form.field(
            "rules.hypopnea_rule",
            Controls.choice(List.of(HypopneaRule.values()), r -> Texts.of("hypopnea_rule", r)));
    rule.setValue(
        night.map(n -> n.scoring.get().details().hypopneaRule()).orElse(settings.hypopneaRule()));
    form.paragraph(
        Texts.get(night.isPresent() ? "rules.this_night" : "rules.new_nights"), Styles.TEXT_MUTED);
    DoubleSupplier apnea = form.number("rules.apnea", now.apneaPercent(), 10, 99);
    DoubleSupplier hypopnea = form.number("rules.hypopnea", now.hypopneaPercent(), 10, 99);
    DoubleSupplier shortest = form.number("rules.shortest", now.shortestSeconds(), 6, 60);
    DoubleSupplier fall = form.number("rules.desaturation", now.desaturationPercent(), 2, 20);
    DoubleSupplier onset = form.number("rules.leg_onset", now.legOnsetMicrovolts(), 0.1, 200);
    DoubleSupplier offset = form.number("rules.leg_offset", now.legOffsetMicrovolts(), 0.1, 200);
    form.paragraph(Texts.get("detectors.help"), Styles.TEXT_MUTED);
    return form.ask(
        "detectors.confirm",
        () -> {
          EventThresholds chosen =
              new EventThresholds(
                  fall.getAsDouble(),
                  apnea.getAsDouble(),
                  hypopnea.getAsDouble(),
                  shortest.getAsDouble(),
                  onset.getAsDouble(),
                  offset.getAsDouble());
          try {
            chosen.detectors();
          } catch (IllegalArgumentException senseless) {
            throw new Form.Refusal("verbatim", String.valueOf(senseless.getMessage()));
          }
          settings.set(chosen, rule.getValue());
          night
              .map(n -> n.scoring)
              .ifPresent(
                  scoring ->
                      scoring.set(
                          scoring
                              .get()
                              .withDetails(
                                  scoring.get().details().withHypopneaRule(rule.getValue()))));
        });
  }
}
