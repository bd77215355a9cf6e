package rouse.ui.view.kit;

import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import rouse.ui.model.Smoothing;
import rouse.ui.model.Texts;

/** The sliders for a kernel's two windows and for sigma. */
public final class SmoothingDials extends VBox {
  private static final int LONGEST_TIME_WINDOW = 81;
  private static final int SHORTEST_LAG_WINDOW = 15;

  public SmoothingDials(ObjectProperty<Smoothing> set) {
    super(4);
    Dial time =
        new Dial(
            "time-window",
            Texts.get("map.time_window"),
            1,
            LONGEST_TIME_WINDOW,
            2,
            samples -> samples,
            n -> set.set(new Smoothing((int) n, set.get().lagWindow(), set.get().sigma())));
    Dial lag =
        new Dial(
            "lag-window",
            Texts.get("map.lag_window"),
            SHORTEST_LAG_WINDOW,
            Smoothing.LONGEST_LAG_WINDOW,
            2,
            samples -> samples,
            n -> set.set(new Smoothing(set.get().timeWindow(), (int) n, set.get().sigma())));
    Dial sigma =
        new Dial(
            "sigma",
            Texts.get("map.sigma"),
            -2,
            3,
            0.125,
            exponent -> Math.pow(10, exponent),
            s -> set.set(new Smoothing(set.get().timeWindow(), set.get().lagWindow(), s)));
    Button reset = Controls.button(Texts.get("map.reset"), () -> set.set(Smoothing.PAPER));
    getChildren().addAll(time, lag, sigma, reset);
    Changes.whileShown(
        this,
        () -> {
          Smoothing now = set.get();
          time.show(now.timeWindow(), now.timeWindow());
          lag.show(now.lagWindow(), now.lagWindow());
          sigma.show(Math.log10(now.sigma()), now.sigma());
        },
        set);
  }
}
