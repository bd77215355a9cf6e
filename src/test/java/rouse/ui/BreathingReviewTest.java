package rouse.ui;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.HOME;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.X;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.HypopneaRule;
import rouse.ui.controller.Editor;
import rouse.ui.controller.Navigator;

/** The review of two events in breathing that is otherwise a plain sine. */
class BreathingReviewTest extends WindowTest {
  private Path file;

  /** Flow stops from 100 to 120 s and halves from 300 to 320 s; SpO2 then falls by 7 and by 3. */
  @BeforeEach
  void openNight() throws IOException {
    DoubleUnaryOperator breath = Bench.sine(0.25, 1);
    DoubleUnaryOperator flow =
        t -> breath.applyAsDouble(t) * (t >= 100 && t < 120 ? 0.02 : t >= 300 && t < 320 ? 0.5 : 1);
    DoubleUnaryOperator spo2 = t -> Math.rint(96 - 7 * dip(t, 140) - 3 * dip(t, 340));
    file =
        write(
            Bench.of(
                Bench.voltage("C4-M1", Bench.sine(2, 20)),
                new Channel("Flow", ChannelKind.FLOW, "mV", -2, 2, Bench.signal(25, flow)),
                new Channel("Thorax", ChannelKind.EFFORT, "mV", -2, 2, Bench.signal(25, breath)),
                new Channel("SpO2", ChannelKind.SPO2, "%", 0, 100, Bench.signal(1, spo2))));
    fx(
        () ->
            workspace.preferences.otherFamilies.set(
                () -> workspace.preferences.rules.thresholds().detectors()));
    open(file);
    awaitBreathing(EventType.APNEA_OBSTRUCTIVE, EventType.HYPOPNEA);
  }

  @Test
  void anApneaOpensTheSlowPaneWithItsReasonsAndItsDesaturation() {
    choose("#queue-family", "Breathing");
    keys(N);
    assertThat(page().seconds()).isEqualTo(30);
    awaitWords("#reasons", "SpO2 96 → 89%");
    assertThat(words("#reasons")).contains("flow down", "effort continues");
    awaitWords("#ties", "SpO2 falls from 96 to 89 %, by 7.");
    awaitWords("#traces", "−7 %");
    assertThat(lane("Flow").page().seconds()).isEqualTo(120);
  }

  @Test
  void anAcceptedHypopneaIsWarnedOfOnceItsDesaturationIsRejected() {
    choose("#queue-family", "Breathing");
    keys(N, N, A);
    choose("#queue-family", "Desaturations");
    keys(HOME, N, N, X);
    Event hypopnea = scored().get(0);
    assertThat(words("#breathing-indices")).isEqualTo("AHI 6.0 · ODI 0.0, per hour of recording");
    fx(() -> new Navigator(night()).centre(hypopnea));
    awaitWords("#breaches", "No desaturation or arousal confirms it");
  }

  @Test
  void theStricterRuleDropsTheHypopneaAndIsStoredWithTheScoring() throws IOException {
    menu("_Review", "Rules for breathing and legs…");
    fill("#rules-hypopnea", "95");
    click("Run");
    awaitWords("#form-problem", "below an apnea's");
    fill("#rules-hypopnea", "30");
    choose("#rules-hypopnea_rule", "A desaturation of 4 %");
    confirm("Run");
    awaitBreathing(EventType.APNEA_OBSTRUCTIVE);
    assertThat(saved(file).details().hypopneaRule()).isEqualTo(HypopneaRule.FOUR_PERCENT);
  }

  @Test
  void aDrawnDesaturationShowsItsDepth() {
    goTo("12");
    fx(
        () ->
            new Editor(workspace, night())
                .add(workspace.penOn(ChannelKind.SPO2), 315, 355, List.of()));
    awaitWords("#ties", "SpO2 falls from 96 to 93 %, by 3. It belongs to the hypopnea.");
  }

  private void awaitBreathing(EventType... types) {
    until(
        "breathing is " + List.of(types),
        () ->
            night().scoring.get().pending(Family.BREATHING).stream()
                .map(Event::type)
                .toList()
                .equals(List.of(types)));
  }

  private static double dip(double seconds, double lowestSeconds) {
    double from = seconds - lowestSeconds;
    return Math.max(0, 1 - (from < 0 ? -from / 20 : from / 10));
  }
}
