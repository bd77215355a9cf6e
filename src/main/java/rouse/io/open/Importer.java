package rouse.io.open;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.io.events.Layout;
import rouse.study.Recording;

/** Gives types to a scoring's unknown labels, and also knows how its file is to be read. */
@Internal
public interface Importer extends UnaryOperator<ImportedScoring> {
  Layout layout();

  /** Reads a file and applies the meanings; an {@link Importer}'s layout counts too. */
  static ImportedScoring read(
      Path file, @Nullable Recording recording, UnaryOperator<ImportedScoring> meanings)
      throws IOException {
    Layout layout = meanings instanceof Importer importer ? importer.layout() : Layout.UNSAID;
    return meanings.apply(ImportedScoring.read(file, recording, layout));
  }
}
