package rouse.ui.view.plot;

import java.nio.IntBuffer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.transform.Transform;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rouse.ui.view.kit.MagnifiedPane;

/**
 * A node that draws itself into a {@link PixelBuffer}, which is fast without a graphics card.
 * Changes only mark it dirty; it draws at most once a pulse, and not at all while nothing changes.
 */
public abstract class Plot extends Region {
  private record Canvas(Raster raster, PixelBuffer<IntBuffer> buffer) {}

  private final ImageView image = new ImageView();
  private final Lettering lettering = new Lettering();
  private final Palette palette = new Palette(this::invalidate);
  private Subscription onScreen = Subscription.EMPTY;
  private @Nullable Canvas canvas;
  private boolean dirty = true;

  protected Plot() {
    image.setManaged(false);
    image.setSmooth(false);
    getChildren().addAll(palette, image, lettering);
    setMinSize(0, 0);
    layoutBoundsProperty().subscribe((before, now) -> invalidate());
    sceneProperty().subscribe((before, scene) -> enter(scene));
  }

  /** Draws everything, background included. */
  protected abstract void draw(Surface surface);

  /** Subscribes to what the plot shows, for as long as it is in the window. */
  protected abstract Subscription watch();

  public final void invalidate() {
    dirty = true;
    Platform.requestNextPulse();
  }

  /** Pixels of the display for each of JavaFX's units. */
  final double renderScale() {
    return getScene() == null || getScene().getWindow() == null
        ? 1
        : getScene().getWindow().getRenderScaleX() * getLocalToSceneTransform().getMxx();
  }

  protected final int widthPixels() {
    return (int) Math.round(getWidth() * renderScale());
  }

  /** The plot as it is now, with the display's own resolution. */
  public final Image picture() {
    drawIfDirty();
    SnapshotParameters view = new SnapshotParameters();
    view.setTransform(Transform.scale(renderScale(), renderScale()));
    return snapshot(view, null);
  }

  /** Called when the size in pixels has changed, before the next drawing. */
  protected void resized() {}

  /** Whether to draw now, or to stay dirty until the next change. */
  protected boolean isWorthDrawing() {
    return true;
  }

  private void enter(@Nullable Scene scene) {
    onScreen.unsubscribe();
    onScreen = Subscription.EMPTY;
    if (scene != null) {
      Runnable onPulse = this::drawIfDirty;
      scene.addPostLayoutPulseListener(onPulse);
      onScreen =
          Subscription.combine(
              watch(),
              scene
                  .windowProperty()
                  .flatMap(window -> window.renderScaleXProperty())
                  .subscribe((before, now) -> invalidate()),
              () -> scene.removePostLayoutPulseListener(onPulse));
      invalidate();
    }
  }

  private void drawIfDirty() {
    int width = widthPixels();
    int height = (int) Math.round(getHeight() * renderScale());
    if (!dirty || width <= 0 || height <= 0) {
      return;
    }
    Canvas sized = canvas;
    if (sized == null || sized.raster.width != width || sized.raster.height != height) {
      sized = newCanvas(width, height);
      resized();
    } else if (!isWorthDrawing()) {
      return;
    }
    dirty = false;
    alignImage();
    Surface surface =
        new Surface(
            sized.raster, lettering, palette, renderScale(), MagnifiedPane.isPresenting(this));
    sized.buffer.updateBuffer(
        buffer -> {
          lettering.begin();
          draw(surface);
          lettering.end();
          return null;
        });
  }

  /** A magnified window can put a plot between the display's pixels, which would blur it. */
  private void alignImage() {
    Point2D corner = localToScene(0, 0);
    double perSceneUnit = renderScale() / getLocalToSceneTransform().getMxx();
    double x = corner.getX() * perSceneUnit;
    double y = corner.getY() * perSceneUnit;
    image.setX((Math.rint(x) - x) / renderScale());
    image.setY((Math.rint(y) - y) / renderScale());
  }

  private Canvas newCanvas(int width, int height) {
    Raster raster = new Raster(width, height);
    PixelBuffer<IntBuffer> buffer =
        new PixelBuffer<>(
            width, height, IntBuffer.wrap(raster.pixels), PixelFormat.getIntArgbPreInstance());
    image.setImage(new WritableImage(buffer));
    image.setFitWidth(width / renderScale());
    image.setFitHeight(height / renderScale());
    canvas = new Canvas(raster, buffer);
    return canvas;
  }
}
