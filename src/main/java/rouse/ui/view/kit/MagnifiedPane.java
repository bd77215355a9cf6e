package rouse.ui.view.kit;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.transform.Scale;

/**
 * A scene's root that, for a presentation, lays its content out on less room and scales it to fill
 * the window. Text, lines and controls thus grow together, and plots draw at the finer resolution.
 */
public final class MagnifiedPane extends BorderPane {
  /** On the root and on dialogs, for the popups and forms that the scaling does not reach. */
  static final String PRESENTING = "presenting";

  /** The least room in which the tool bar and a standard montage fit. */
  private static final double LEAST_WIDTH = 1090;

  private static final double LEAST_HEIGHT = 580;

  /** A large screen is enlarged only until it shows what a laptop's does. */
  private static final double AMPLE_HEIGHT = 660;

  private static final double LEAST_FACTOR = 1.125;
  private static final double USUAL_FACTOR = 1.5;

  private final Scale scale = new Scale();
  private boolean magnified;

  /** Whether a node is in a window that is being presented. */
  public static boolean isPresenting(Node node) {
    return node.getScene() != null
        && node.getScene().getRoot().getStyleClass().contains(PRESENTING);
  }

  /** Call once this is a scene's root. */
  public void setMagnified(boolean on) {
    magnified = on;
    getStyleClass().remove(PRESENTING);
    getTransforms().clear();
    if (on) {
      getStyleClass().add(PRESENTING);
      getTransforms().add(scale);
    }
    resize(getScene().getWidth(), getScene().getHeight());
  }

  @Override
  public void resize(double width, double height) {
    if (magnified) {
      // The scene hands back the root's own width or height when only the other has changed.
      Scene scene = getScene();
      double factor = factorFor(scene.getWidth(), scene.getHeight());
      scale.setX(factor);
      scale.setY(factor);
      super.resize(scene.getWidth() / factor, scene.getHeight() / factor);
    } else {
      super.resize(width, height);
    }
  }

  /** In eighths, so that dragging the window's edge does not rescale it at every pixel. */
  private static double factorFor(double width, double height) {
    double fitting = Math.min(width / LEAST_WIDTH, height / LEAST_HEIGHT);
    double wanted = Math.max(USUAL_FACTOR, height / AMPLE_HEIGHT);
    return Math.max(LEAST_FACTOR, Math.floor(8 * Math.min(fitting, wanted)) / 8);
  }
}
