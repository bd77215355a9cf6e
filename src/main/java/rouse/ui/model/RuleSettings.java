package rouse.ui.model;

import javafx.beans.property.ObjectProperty;
import rouse.Internal;
import rouse.detect.catalog.EventThresholds;
import rouse.io.store.Setting;
import rouse.study.HypopneaRule;

/** The laboratory's rules for breathing, desaturations and legs, as the settings keep them. */
@Internal
public final class RuleSettings {
  private final ObjectProperty<Double> desaturation;
  private final ObjectProperty<Double> apnea;
  private final ObjectProperty<Double> hypopnea;
  private final ObjectProperty<Double> shortest;
  private final ObjectProperty<Double> legOnset;
  private final ObjectProperty<Double> legOffset;
  private final ObjectProperty<Boolean> fourPercent;

  RuleSettings(Preferences all) {
    EventThresholds usual = EventThresholds.STANDARD;
    desaturation = all.bound(Setting.number("desaturation_percent", usual.desaturationPercent()));
    apnea = all.bound(Setting.number("apnea_drop_percent", usual.apneaPercent()));
    hypopnea = all.bound(Setting.number("hypopnea_drop_percent", usual.hypopneaPercent()));
    shortest = all.bound(Setting.number("breathing_shortest_s", usual.shortestSeconds()));
    legOnset = all.bound(Setting.number("leg_onset_uv", usual.legOnsetMicrovolts()));
    legOffset = all.bound(Setting.number("leg_offset_uv", usual.legOffsetMicrovolts()));
    fourPercent = all.bound(Setting.flag("hypopnea_four_percent", false));
  }

  public EventThresholds thresholds() {
    return new EventThresholds(
        desaturation.get(),
        apnea.get(),
        hypopnea.get(),
        shortest.get(),
        legOnset.get(),
        legOffset.get());
  }

  /** That of the nights which nobody has edited yet. */
  public HypopneaRule hypopneaRule() {
    return fourPercent.get() ? HypopneaRule.FOUR_PERCENT : HypopneaRule.THREE_PERCENT_OR_AROUSAL;
  }

  public void set(EventThresholds chosen, HypopneaRule rule) {
    desaturation.set(chosen.desaturationPercent());
    apnea.set(chosen.apneaPercent());
    hypopnea.set(chosen.hypopneaPercent());
    shortest.set(chosen.shortestSeconds());
    legOnset.set(chosen.legOnsetMicrovolts());
    legOffset.set(chosen.legOffsetMicrovolts());
    fourPercent.set(rule == HypopneaRule.FOUR_PERCENT);
  }
}
