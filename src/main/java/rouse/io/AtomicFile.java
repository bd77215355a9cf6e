package rouse.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all, even if the process dies or the power fails. */
public final class AtomicFile {
  /** Produces a file's bytes. It flushes any writer of its own and leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** A file that is replaced keeps its permissions, and a link to it stays a link. */
  public static void write(Path file, Content content) throws IOException {
    Path target = file;
    if (Files.isRegularFile(file)) {
      target = file.toRealPath();
    } else if (Files.exists(file)) {
      throw new BadFileException(
          file, Files.isDirectory(file) ? "is a folder" : "is a pipe or a device, not a file");
    }
    // Threads, and machines that share a folder, can have one process number between them.
    long mark = ThreadLocalRandom.current().nextLong(1L << 40);
    Path partial = target.resolveSibling(target.getFileName() + "." + mark + ".tmp");
    try {
      try (FileOutputStream stream = create(partial, file)) {
        copyPermissions(target, partial);
        OutputStream out = new BufferedOutputStream(new NamingStream(stream, file), 1 << 16);
        content.writeTo(out);
        out.flush();
        sync(stream, file);
      }
      Files.move(partial, target, ATOMIC_MOVE);
    } finally {
      discard(partial);
    }
    syncFolderOf(target);
  }

  /** Writes files that belong together. None is replaced until the bytes of all are written. */
  public static void writeAll(Map<Path, Content> files) throws IOException {
    writeRest(files.entrySet().iterator());
  }

  private static void writeRest(Iterator<Map.Entry<Path, Content>> files) throws IOException {
    if (files.hasNext()) {
      Map.Entry<Path, Content> file = files.next();
      write(
          file.getKey(),
          out -> {
            file.getValue().writeTo(out);
            out.flush();
            writeRest(files);
          });
    }
  }

  private static void copyPermissions(Path from, Path to) {
    try {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    } catch (IOException | UnsupportedOperationException none) {
      // The file is new, or its file system has no such permissions.
    }
  }

  private static void discard(Path partial) {
    try {
      Files.deleteIfExists(partial);
    } catch (IOException unreachable) {
      // This must not hide why the writing failed.
    }
  }

  private static FileOutputStream create(Path partial, Path file) throws BadFileException {
    try {
      return new FileOutputStream(partial.toFile());
    } catch (FileNotFoundException refused) {
      String cause = String.valueOf(refused.getMessage()).replace(partial + " ", "");
      throw new BadFileException(file, "cannot be written " + cause);
    }
  }

  /** A share may find out only now that it is full. */
  private static void sync(FileOutputStream stream, Path file) throws BadFileException {
    try {
      stream.getFD().sync();
    } catch (IOException failure) {
      throw NamingStream.unwritable(file, failure);
    }
  }

  private static void syncFolderOf(Path file) {
    try (FileChannel folder = FileChannel.open(file.toAbsolutePath().getParent())) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows and some shares cannot sync a folder; the rename itself has succeeded.
    }
  }
}
