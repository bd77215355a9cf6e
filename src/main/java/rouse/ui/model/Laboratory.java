package rouse.ui.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import rouse.demo.TeachingSignal;
import rouse.demo.TeachingSignal.Knob;
import rouse.ui.model.Experiment.Layout;

/** The settings of the teaching laboratory. */
public final class Laboratory {
  /** Empty for the RR intervals around the event that is selected in the open night. */
  public final ObjectProperty<Optional<TeachingSignal>> signal =
      new SimpleObjectProperty<>(Optional.of(TeachingSignal.TONE_AND_BURST));

  public final ObjectProperty<Map<Knob, Double>> knobs =
      new SimpleObjectProperty<>(TeachingSignal.TONE_AND_BURST.standard());
  public final ObjectProperty<Layout> layout = new SimpleObjectProperty<>(Layout.ALL_FIVE);
  public final ObjectProperty<Boolean> analytic = new SimpleObjectProperty<>(false);
  public final ObjectProperty<Smoothing> smoothing = new SimpleObjectProperty<>(Smoothing.PAPER);

  /** The figures of Mendez et al. 2008, and a first look at cross-terms. */
  public enum Preset {
    FIGURE_1,
    FIGURE_2,
    FIGURE_3,
    CROSS_TERMS
  }

  /** Changes the signal, with its knobs at their first settings. */
  public void choose(Optional<TeachingSignal> next) {
    // Between the two changes, a signal must not lack a knob.
    Map<Knob, Double> fresh = next.map(TeachingSignal::standard).orElse(Map.of());
    Map<Knob, Double> both = new EnumMap<>(Knob.class);
    both.putAll(knobs.get());
    both.putAll(fresh);
    knobs.set(both);
    signal.set(next);
    knobs.set(fresh);
  }

  public void turn(Knob knob, double value) {
    Map<Knob, Double> turned = new EnumMap<>(knobs.get());
    turned.put(knob, value);
    knobs.set(turned);
  }

  /** Figure 3 takes the night's arousal if there is one, and otherwise the model. */
  public void apply(Preset preset, boolean hasArousal) {
    choose(
        switch (preset) {
          case FIGURE_1, FIGURE_2 -> Optional.of(TeachingSignal.TONE_AND_BURST);
          case FIGURE_3 ->
              hasArousal ? Optional.empty() : Optional.of(TeachingSignal.MODEL_AROUSAL);
          case CROSS_TERMS -> Optional.of(TeachingSignal.TWO_TONES);
        });
    layout.set(
        switch (preset) {
          case FIGURE_1, FIGURE_2 -> Layout.KERNELS;
          case FIGURE_3 -> Layout.BOTH_SIGNALS;
          case CROSS_TERMS -> Layout.ALL_FIVE;
        });
    analytic.set(preset != Preset.FIGURE_1);
    smoothing.set(Smoothing.PAPER);
  }

  /** What is set up; empty if that is the night's arousal, and there is none. */
  public Optional<Experiment> experiment(Optional<Night> night) {
    if (signal.get().isPresent()) {
      TeachingSignal made = signal.get().get();
      String settings =
          knobs.get().entrySet().stream()
              .map(k -> Texts.of("lab.knob", k.getKey()) + " " + Texts.number(k.getValue()))
              .collect(Collectors.joining(", "));
      return Optional.of(
          of(
              Texts.get("lab.synthetic", Texts.of("lab.signal", made), settings),
              made == TeachingSignal.MODEL_AROUSAL ? "ms" : "",
              made.samples(knobs.get()),
              made.rateHz()));
    }
    if (night.isEmpty() || !(night.get().heart.map.get() instanceof HeartMap.Ready map)) {
      return Optional.empty();
    }
    double[] rr = map.response().fluctuation().values();
    String source =
        Texts.get(
            night.get().origin instanceof Origin.Demo ? "lab.demo_event" : "lab.recorded_event",
            night.get().clock.clock(map.event().onsetSeconds()));
    String notes = String.join(" ", map.response().notes());
    return Optional.of(of((source + " " + notes).strip(), "ms", rr, map.response().rateHz()));
  }

  private Experiment of(String source, String unit, double[] samples, double rateHz) {
    return new Experiment(
        source, unit, samples, rateHz, layout.get(), analytic.get(), smoothing.get());
  }
}
