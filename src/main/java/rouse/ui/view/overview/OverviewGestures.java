package rouse.ui.view.overview;

import java.util.function.DoubleConsumer;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import rouse.ui.model.Night;
import rouse.ui.model.Page;
import rouse.ui.model.Zoom;
import rouse.ui.view.kit.Wheel;

/** What the mouse does on the overview: it moves the page, zooms and pans. */
final class OverviewGestures {
  private static final double FACTOR_PER_NOTCH = Math.sqrt(2);
  private static final double SPANS_PER_NOTCH = 0.1;

  private final Night night;
  private final Zoom zoom;
  private final ClockRow clock;
  private final Wheel wheel = new Wheel();

  /** Told of each x that the pointer reaches while a button is down. */
  private DoubleConsumer drag = x -> {};

  OverviewGestures(Night night, ClockRow clock) {
    this.night = night;
    this.clock = clock;
    zoom = night.zoom;
  }

  void install(Node overview) {
    overview.setOnMousePressed(
        mouse -> {
          drag = dragFrom(mouse);
          drag.accept(mouse.getX());
        });
    overview.setOnMouseDragged(mouse -> drag.accept(mouse.getX()));
    overview.setOnScroll(this::scroll);
  }

  private DoubleConsumer dragFrom(MouseEvent press) {
    double pressX = press.getX();
    Page span = zoom.span().get();
    double width = clock.getWidth() - OverviewRow.LEFT;
    if (pressX < OverviewRow.LEFT) {
      return x -> {};
    }
    if (press.getButton() != MouseButton.PRIMARY || press.isShiftDown()) {
      return x -> zoom.moveTo(span.time(pressX - x, width));
    }
    if (zoom.isZoomed() && press.getY() >= clock.getLayoutY()) {
      // The bar under the clock times is dragged like the thumb of a scroll bar.
      Page whole = new Page(0, night.durationSeconds());
      double pressed = whole.time(pressX - OverviewRow.LEFT, width);
      double grip = span.contains(pressed) ? pressed - span.startSeconds() : span.seconds() / 2;
      return x -> zoom.moveTo(whole.time(x - OverviewRow.LEFT, width) - grip);
    }
    return x -> night.viewport.goTo(timeAt(x));
  }

  private void scroll(ScrollEvent scroll) {
    int notches = wheel.notches(scroll);
    if (notches == 0) {
      return;
    }
    if (scroll.isShiftDown() || Math.abs(scroll.getDeltaX()) > Math.abs(scroll.getDeltaY())) {
      Page span = zoom.span().get();
      zoom.moveTo(span.startSeconds() - notches * SPANS_PER_NOTCH * span.seconds());
    } else {
      zoom.magnifyAbout(timeAt(scroll.getX()), Math.pow(FACTOR_PER_NOTCH, notches));
    }
  }

  /** Stays within the span, or a drag past its end would have it run after the page. */
  private double timeAt(double x) {
    return clock.time(Math.max(OverviewRow.LEFT, Math.min(x, clock.getWidth() - 0.01)));
  }
}
