package rouse.ui.view.figure;

import atlantafx.base.theme.Styles;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import javafx.stage.FileChooser;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rouse.figure.Axes;
import rouse.figure.Figure;
import rouse.figure.Layer;
import rouse.figure.file.FigureFile;
import rouse.io.AtomicFile;
import rouse.io.BadFileException;
import rouse.io.table.PlotTable;
import rouse.ui.model.Discretion;
import rouse.ui.model.Notice;
import rouse.ui.model.Notices;
import rouse.ui.model.Texts;
import rouse.ui.service.Transfers;
import rouse.ui.view.kit.Choosers;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.MagnifiedPane;
import rouse.ui.view.kit.Readout;

/** A {@link Figure} with its cursor, its read-out and the buttons that export it. */
public final class FigurePane extends BorderPane {
  /** What a figure is exported as. */
  public enum Format {
    PNG,
    CSV
  }

  /** One export is mostly followed by more, of any figure, to the same place. */
  private static @Nullable File lastFolder;

  private final Notices notices;
  private final FigurePlot plot = new FigurePlot();
  private final Label reason = Controls.paragraph("", "placeholder");
  private final Region cursor = new Region();
  private final Readout readout = new Readout(0);
  private final HBox bar = Controls.row(readout);

  /** The id also names exported files. */
  public FigurePane(String id, Notices notices) {
    this.notices = notices;
    setId(id);
    setMinSize(0, 0);
    getStyleClass().add("paper");
    cursor.getStyleClass().add("time-cursor");
    cursor.setManaged(false);
    cursor.setMouseTransparent(true);
    Rectangle room = new Rectangle(0, 18);
    room.widthProperty().bind(readout.widthProperty());
    readout.setClip(room);
    readout.setMaxHeight(USE_PREF_SIZE);
    HBox.setHgrow(readout, Priority.ALWAYS);
    bar.getStyleClass().add("figure-bar");
    for (Format format : Format.values()) {
      Button button = Controls.button(format.name(), () -> choose(format));
      button.setGraphic(new FontIcon(Feather.DOWNLOAD));
      button.setAccessibleText(Texts.of("figure.export", format));
      button.getStyleClass().add(Styles.FLAT);
      bar.getChildren().add(button);
    }
    Button print = Controls.button(Texts.get("figure.for_print"), this::chooseForPrint);
    print.setId(id + "-print");
    print.getStyleClass().add(Styles.FLAT);
    bar.getChildren().add(print);
    plot.setOnMouseMoved(this::point);
    plot.setOnMouseExited(mouse -> rest());
    plot.setOnMouseClicked(
        mouse ->
            under(mouse)
                .flatMap(PointerReading::curve)
                .map(Layer.Curve::onClick)
                .ifPresent(Runnable::run));
    setCenter(new StackPane(plot, cursor, reason));
    setBottom(bar);
    show(Figure.absent(""));
  }

  public void show(Figure figure) {
    boolean absent = figure.columns().isEmpty();
    plot.show(figure);
    reason.setText(absent ? discreet(figure.caption()) : "");
    reason.setVisible(absent);
    bar.setVisible(!absent);
    rest();
  }

  /** Writes the figure as it is shown. A failure becomes a notice. */
  public void export(Format format, Path file) {
    try {
      switch (format) {
        case PNG -> writePicture(file);
        case CSV -> PlotTable.write(file, plot.figure().points());
      }
      exported(file);
    } catch (IOException failure) {
      notExported(BadFileException.describe(failure));
    }
  }

  /** Writes the figure for a paper, with its caption beside it, in the background. */
  public void export(FigureFile settings, Path file) {
    Figure figure = plot.figure();
    Transfers.write(
        () -> {
          settings.write(figure, file);
          return file;
        },
        this::exported,
        this::notExported);
  }

  private void exported(Path file) {
    notices.withdraw(Notice.Topic.FIGURE);
    readout.setText(discreet(Texts.get("figure.exported", file.getFileName())));
  }

  private void notExported(String cause) {
    notices.post(
        new Notice(
            Notice.Topic.FIGURE, Notice.Level.ERROR, Texts.get("figure.not_exported", cause)));
  }

  private void chooseForPrint() {
    PrintForm.ask(getScene().getWindow(), plot.figure())
        .ifPresent(
            settings ->
                chooseFile(settings.format(), Texts.get("figure.print.title"))
                    .ifPresent(file -> export(settings, file)));
  }

  private void choose(Format format) {
    chooseFile(format, Texts.of("figure.export", format)).ifPresent(file -> export(format, file));
  }

  private Optional<Path> chooseFile(Enum<?> format, String title) {
    String suffix = "." + format.name().toLowerCase(Locale.ROOT);
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialFileName(getId() + suffix);
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(format.name(), "*" + suffix));
    if (lastFolder != null && lastFolder.isDirectory()) {
      chooser.setInitialDirectory(lastFolder);
    }
    Optional<Path> chosen = Choosers.save(chooser, getScene().getWindow());
    chosen.ifPresent(file -> lastFolder = file.toFile().getParentFile());
    return chosen;
  }

  private void writePicture(Path file) throws IOException {
    Image image = plot.picture();
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    int[] pixels = new int[width * height];
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, width, height, pixels, 0, width);
    AtomicFile.write(
        file,
        out -> {
          try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(picture, "png", stream);
          }
        });
  }

  private void point(MouseEvent mouse) {
    under(mouse).ifPresentOrElse(this::point, this::rest);
  }

  /** The cursor runs through all the panels on the same x axis. */
  private void point(PointerReading pointed) {
    Axes axes = pointed.axes();
    List<Axes> stack =
        plot.placed().stream()
            .filter(other -> other.left() == axes.left() && other.x().equals(axes.x()))
            .toList();
    double top = stack.get(0).top();
    cursor.resizeRelocate(
        Math.floor(pointed.across()), top, 1, stack.get(stack.size() - 1).bottom() - top);
    cursor.setVisible(true);
    readout.setText(pointed.words());
    plot.setCursor(pointed.curve().map(Layer.Curve::onClick).isPresent() ? Cursor.HAND : null);
  }

  private String discreet(String text) {
    return MagnifiedPane.isPresenting(this) ? Discretion.withoutFiles(text) : text;
  }

  private void rest() {
    cursor.setVisible(false);
    readout.setText("");
  }

  /** Where the pointer is along the first panel's x axis, even beyond it; NaN with no panel. */
  public double firstXAt(MouseEvent mouse) {
    return plot.placed().isEmpty() ? Double.NaN : plot.placed().get(0).xAt(mouse.getX());
  }

  public Optional<PointerReading> under(MouseEvent mouse) {
    return plot.placed().stream()
        .filter(axes -> axes.contains(mouse.getX(), mouse.getY()))
        .findFirst()
        .map(axes -> new PointerReading(axes, mouse.getX(), mouse.getY()));
  }
}
