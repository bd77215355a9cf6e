package rouse.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import rouse.figure.Figure;
import rouse.figure.file.FigureFile;

/** The options that write a command's plot for a paper. */
final class FigureOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--figure",
      paramLabel = "FILE",
      description =
          "Also draws the result, as .svg, .pdf or .png, with NAME.caption.txt beside it.")
  private @Nullable Path file;

  @Option(names = "--width", paramLabel = "MM", description = "Of the figure (default: 180).")
  private double widthMm = FigureFile.USUAL_WIDTH_MM;

  @Option(
      names = "--height",
      paramLabel = "MM",
      description = "Of the figure (default: to suit its panels).")
  private @Nullable Double heightMm;

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "Of a PNG, and of the maps in any figure (default: 300).")
  private double dpi = FigureFile.USUAL_DPI;

  /** Refuses bad options, so that nobody waits for an analysis first. */
  boolean isWanted() {
    if (file != null) {
      settings(file, FigureFile.LEAST_MM);
    }
    return file != null;
  }

  /** Makes and writes the figure, if one is wanted. */
  void write(Supplier<Figure> maker) throws IOException {
    if (file != null) {
      Figure figure = maker.get();
      settings(file, FigureFile.usualHeightMm(figure)).write(figure, file);
    }
  }

  private FigureFile settings(Path named, double usualHeightMm) {
    try {
      return new FigureFile(
          FigureFile.Format.of(named),
          widthMm,
          Objects.requireNonNullElse(heightMm, usualHeightMm),
          dpi);
    } catch (IllegalArgumentException invalid) {
      throw new ParameterException(spec.commandLine(), invalid.getMessage(), invalid);
    }
  }
}
