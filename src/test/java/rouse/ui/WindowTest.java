package rouse.ui;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import rouse.demo.DemoNight;
import rouse.detect.beta.BetaRule;
import rouse.detect.catalog.FamilyDetectors;
import rouse.io.edf.EdfWriter;
import rouse.io.store.ScoringFile;
import rouse.io.store.UserFolders;
import rouse.study.Channel;
import rouse.study.Event;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.ui.controller.Commands;
import rouse.ui.controller.Dialogs;
import rouse.ui.model.DetectorChoice;
import rouse.ui.model.DetectorState;
import rouse.ui.model.Lane;
import rouse.ui.model.Night;
import rouse.ui.model.Origin;
import rouse.ui.model.Page;
import rouse.ui.model.Workspace;
import rouse.ui.service.OpenedNight;
import rouse.ui.view.MainWindow;

/**
 * Gives each test a window of 1366 by 768 with a user folder of its own, and a robot to work it.
 */
public abstract class WindowTest extends WindowRobot {
  @TempDir protected Path folder;
  protected Workspace workspace;
  protected MainWindow window;

  @BeforeEach
  protected final void showWindow() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
    fx(
        () -> {
          stage = new Stage();
          workspace = new Workspace(UserFolders.under(folder.resolve("user")));
          // The rule's suggestions do not change when a model is trained anew.
          workspace.preferences.useDetectors(new DetectorChoice(BetaRule.NAME), List.of());
          workspace.preferences.otherFamilies.set(List::of);
          window = new MainWindow(stage, workspace);
          stage.setWidth(1366);
          stage.setHeight(768);
          stage.show();
          stage.requestFocus();
        });
    robot.targetWindow(stage);
  }

  @AfterEach
  protected final void closeWindow() throws Throwable {
    robot.release(new KeyCode[0]).release(new MouseButton[0]);
    fx(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    // Closing may ask about unsaved edits, which must not leave a failed test waiting for ever.
    Platform.runLater(() -> window.nights().close());
    fx(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    WaitForAsyncUtils.checkException();
  }

  /** Writes a synthetic night as {@code night.edf}, with or without its stages and events. */
  protected Path demoFile(double hours, boolean scored) throws IOException {
    Recording demo = DemoNight.of(hours, DemoNight.DEFAULT_SEED).recording();
    return write(
        new Recording(
            demo.startDate(),
            demo.startTime(),
            demo.durationSeconds(),
            demo.channels(),
            scored ? demo.annotations() : List.of(),
            List.of(),
            () -> {}));
  }

  protected Path write(Recording recording) throws IOException {
    Path file = folder.resolve("night.edf");
    EdfWriter.write(file, recording, "SYNTHETIC");
    return file;
  }

  protected Path copyOf(Path file) throws IOException {
    return Files.copy(file, folder.resolve(file.getFileName()));
  }

  protected void open(Path recording) {
    open(new Origin.File(recording, null));
  }

  /** Opens a night as the command line does, and waits for its traces and for the detector. */
  protected void open(Origin origin) {
    fx(() -> window.nights().close());
    startOpening(origin);
    awaitNight();
  }

  protected void startOpening(Origin origin) {
    fx(() -> window.nights().adopt(origin, OpenedNight.open(origin, workspace.folders), null));
  }

  /** Opens a file as though its channels were others, such as no file could hold. */
  protected void openAltered(Path file, UnaryOperator<Channel> alter) {
    Origin origin = new Origin.File(file, null);
    OpenedNight real = OpenedNight.open(origin, workspace.folders).join();
    Recording r = real.recording();
    Recording altered =
        new Recording(
            r.startDate(),
            r.startTime(),
            r.durationSeconds(),
            r.channels().stream().map(alter).toList(),
            r.annotations(),
            r.warnings(),
            r.source());
    OpenedNight opened =
        new OpenedNight(
            altered,
            real.truth(),
            real.fingerprint(),
            real.store(),
            real.ownAnnotations(),
            real.mainsHz());
    fx(() -> window.nights().adopt(origin, CompletableFuture.completedFuture(opened), null));
    until("a night is open", () -> workspace.night.get().isPresent());
    awaitPage();
  }

  protected void awaitNight() {
    until("a night is open", () -> workspace.night.get().isPresent());
    awaitDetector();
    awaitPage();
  }

  protected void awaitDetector() {
    until("the detector ends", () -> night().detector.get().phase() != DetectorState.Phase.RUNNING);
  }

  /** Waits until the traces of the present page have been drawn. */
  protected void awaitPage() {
    until(
        "the page is ready",
        () -> night().frame.get().filter(f -> f.complete() && f.page().equals(page())).isPresent());
    WaitForAsyncUtils.waitForFxEvents();
    CompletableFuture<Void> pulse = new CompletableFuture<>();
    Runnable listener = () -> pulse.complete(null);
    fx(
        () -> {
          stage.getScene().addPostLayoutPulseListener(listener);
          Platform.requestNextPulse();
        });
    until("a pulse has passed", pulse::isDone);
    fx(() -> stage.getScene().removePostLayoutPulseListener(listener));
  }

  protected Night night() {
    return workspace.night.get().orElseThrow();
  }

  protected Page page() {
    return night().viewport.page().get();
  }

  protected Event selected() {
    return night().selected.get().orElseThrow();
  }

  protected List<Event> scored() {
    return night().scoring.get().scored();
  }

  /** Waits until the scoring file of a recording holds every edit, and reads it. */
  protected Scoring saved(Path recording) throws IOException {
    Path file =
        recording.resolveSibling(
            recording.getFileName().toString().replace(".edf", ScoringFile.SUFFIX));
    until(
        "the edits are saved",
        () ->
            Files.exists(file)
                && ScoringFile.read(file).scoring().log().equals(night().scoring.get().log()));
    return ScoringFile.read(file).scoring();
  }

  /** The point of the traces at a time, and at a share of their height. */
  protected Point2D at(double seconds, double shareOfHeight) {
    awaitPage();
    Node traces = robot.lookup("#traces").query();
    Bounds bounds = traces.localToScreen(traces.getLayoutBounds());
    return new Point2D(
        bounds.getMinX() + page().x(seconds, bounds.getWidth()),
        bounds.getMinY() + shareOfHeight * bounds.getHeight());
  }

  /** The point of the traces at a time, in the middle of a trace's row. */
  protected Point2D at(double seconds, String trace) {
    awaitWords("#gutter", trace);
    Node gutter = await("#gutter");
    Node label =
        robot
            .from(gutter)
            .lookup((Node n) -> n.isVisible() && n instanceof Text t && t.getText().equals(trace))
            .query();
    return new Point2D(
        at(seconds, 0).getX(), ask(() -> label.localToScreen(label.getBoundsInLocal()).getMaxY()));
  }

  /** A trace of the present page. */
  protected Lane lane(String trace) {
    awaitPage();
    return night().frame.get().orElseThrow().lanes().stream()
        .filter(lane -> lane.trace().label().equals(trace))
        .findFirst()
        .orElseThrow();
  }

  /** Runs a command with the given answer to each method of {@link Dialogs}, by its name. */
  protected void runAnswering(String command, Map<String, Object> answers) {
    Dialogs dialogs =
        (Dialogs)
            Proxy.newProxyInstance(
                Dialogs.class.getClassLoader(),
                new Class<?>[] {Dialogs.class},
                (proxy, method, arguments) -> answers.get(method.getName()));
    fx(() -> new Commands(workspace, window.nights(), dialogs).get(command).run());
  }

  /** Goes to an epoch or a time with the form for that. */
  protected void goTo(String place) {
    keys(KeyCode.G);
    fill("#go_to-place", place);
    answer(KeyCode.ENTER);
  }

  protected Image snapshot(String query) {
    awaitPage();
    Node node = await(query);
    return ask(() -> node.snapshot(null, null));
  }

  /** Has the nights that are opened from now on pre-scored as a user's are. */
  protected void useDefaultDetectors() {
    fx(
        () -> {
          workspace.preferences.useDetectors(DetectorChoice.DEFAULT, List.of());
          workspace.preferences.otherFamilies.set(FamilyDetectors::standard);
        });
  }
}
