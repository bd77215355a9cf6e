package rouse.io.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The sole right to write a file: a lock of the operating system, which ends with the process. */
final class WriteLock {
  /** POSIX drops a process's lock when it closes any handle of the file, so never open it twice. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path lockFile;
  private final @Nullable FileChannel channel;

  private WriteLock(Path lockFile, @Nullable FileChannel channel) {
    this.lockFile = lockFile;
    this.channel = channel;
  }

  /**
   * Empty if somebody else has the claim. Where no lock can be made it is granted all the same:
   * each save still checks that nobody else has written.
   */
  static Optional<WriteLock> on(Path file) {
    Path lockFile = file.resolveSibling("." + file.getFileName() + ".lock");
    if (!HELD_HERE.add(lockFile)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    try {
      channel = FileChannel.open(lockFile, CREATE, WRITE);
      if (channel.tryLock() != null) {
        return Optional.of(new WriteLock(lockFile, channel));
      }
    } catch (OverlappingFileLockException heldUnderAnotherName) {
      // A file system that ignores case, or a folder that is mounted twice.
    } catch (IOException cannotLock) {
      close(channel);
      if (!isHeldByAnotherUser(lockFile)) {
        return Optional.of(new WriteLock(lockFile, null));
      }
    }
    close(channel);
    HELD_HERE.remove(lockFile);
    return Optional.empty();
  }

  void release() {
    if (channel != null) {
      try {
        Files.deleteIfExists(lockFile);
      } catch (IOException gone) {
        // A lock file without its lock claims nothing.
      }
      close(channel);
    }
    HELD_HERE.remove(lockFile);
  }

  /** Another user's lock file may be readable only, which is enough to ask for a shared lock. */
  private static boolean isHeldByAnotherUser(Path lockFile) {
    try (FileChannel readOnly = FileChannel.open(lockFile)) {
      return readOnly.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (IOException unknown) {
      return false;
    }
  }

  private static void close(@Nullable FileChannel channel) {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException gone) {
      // The lock has gone with the share that held it.
    }
  }
}
