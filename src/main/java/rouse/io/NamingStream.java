package rouse.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Adds the file's name to a failure to write, of which the system gives only the cause. */
final class NamingStream extends FilterOutputStream {
  private final Path file;

  NamingStream(OutputStream out, Path file) {
    super(out);
    this.file = file;
  }

  static BadFileException unwritable(Path file, IOException failure) {
    return new BadFileException(
        file, "cannot be written (" + BadFileException.describe(failure) + ")");
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    try {
      out.write(bytes, offset, count);
    } catch (IOException failure) {
      throw unwritable(file, failure);
    }
  }
}
