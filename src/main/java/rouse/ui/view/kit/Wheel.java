package rouse.ui.view.kit;

import javafx.scene.input.ScrollEvent;

/** Counts a wheel's notches, and adds up a touchpad's small movements until they make one. */
public final class Wheel {
  private double pending;

  /** Positive away from the user, or to the left. */
  public int notches(ScrollEvent scroll) {
    boolean sideways = Math.abs(scroll.getDeltaX()) > Math.abs(scroll.getDeltaY());
    double delta = sideways ? scroll.getDeltaX() : scroll.getDeltaY();
    double notch = Math.max(1, sideways ? scroll.getMultiplierX() : scroll.getMultiplierY());
    pending += delta / notch;
    int whole = (int) (pending * 1.001);
    pending -= whole;
    return whole;
  }
}
