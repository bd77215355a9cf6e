package rouse.io.store;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rouse.io.AtomicFile;
import rouse.io.BadFileException;
import rouse.io.store.SaveState.Obstacle;
import rouse.study.Fingerprint;

/**
 * One place where a night's scoring may lie, with its backup. It writes only over what it knows.
 */
final class ScoringPlace {
  private final Path file;
  private final Path backup;
  private volatile Obstacle obstacle = Obstacle.NONE;
  private byte @Nullable [] loaded;
  private byte @Nullable [] known;

  /** A share can report a failure and have written all the same. */
  private byte @Nullable [] attempted;

  private boolean backedUp;
  private boolean foundIsSafe;
  private boolean backupIsSafe;
  private @Nullable StoredScoring found;
  private @Nullable Damage damage;

  ScoringPlace(Path file) {
    this.file = file;
    backup = backupOf(file);
  }

  Path file() {
    return file;
  }

  /** Why this file must not be written; it never passes while the night is open. */
  Obstacle obstacle() {
    return obstacle;
  }

  Optional<StoredScoring> found() {
    return Optional.ofNullable(found);
  }

  Optional<Damage> damage() {
    return Optional.ofNullable(damage);
  }

  void load(Fingerprint recording) {
    try {
      byte[] bytes = contentOf(file);
      known = bytes;
      loaded = bytes;
      if (bytes != null) {
        decode(bytes, recording);
      }
    } catch (Json.NewerVersionException newer) {
      obstacle = Obstacle.NEWER_VERSION;
    } catch (IOException unreadable) {
      obstacle = Obstacle.UNREADABLE;
    }
  }

  /** Returns false, having written nothing, if there is an {@link #obstacle}. */
  boolean write(StoredScoring stored, byte[] bytes, Disk disk) throws IOException {
    if (!mayReplace(stored)) {
      return false;
    }
    if (!Arrays.equals(known, bytes)) {
      backedUp = false;
      attempted = bytes;
      disk.write(file, bytes);
      known = bytes;
    }
    try {
      if (!backedUp) {
        secureBackup(stored);
        disk.write(backup, bytes);
        backedUp = true;
      }
    } catch (IOException noRoom) {
      // The edits are safe, and the older backup is still whole.
    }
    return true;
  }

  /** Removes the scoring, now that {@code successor} is saved elsewhere. */
  void clear(StoredScoring successor) throws IOException {
    if ((known != null || attempted != null) && mayReplace(successor)) {
      secureBackup(successor);
      Files.deleteIfExists(backup);
      Files.deleteIfExists(file);
      known = null;
      attempted = null;
    }
  }

  /** Keeps the file as it is from now on. */
  void protect() {
    obstacle = Obstacle.CHANGED_ELSEWHERE;
  }

  /** Gives the scoring that was found another name, to free the slot. */
  Path moveAside(StoredScoring diverged) throws IOException {
    Path copy = KeptAside.copy(file, "conflict", Json.bytesOf(file));
    clear(diverged);
    return copy;
  }

  /** Removes what {@link AtomicFile} was writing when an earlier process was killed. */
  void sweep() {
    Pattern partial =
        Pattern.compile(Pattern.quote(file.getFileName().toString()) + "(\\.bak)?\\.\\d+\\.tmp");
    try (DirectoryStream<Path> leftovers =
        Files.newDirectoryStream(
            file.toAbsolutePath().getParent(),
            path -> partial.matcher(path.getFileName().toString()).matches())) {
      for (Path leftover : leftovers) {
        Files.delete(leftover);
      }
    } catch (IOException | DirectoryIteratorException cannotTidy) {
      // They do no harm.
    }
  }

  /** Checks that nobody else has written, and keeps aside edits that the successor lacks. */
  private boolean mayReplace(StoredScoring successor) throws IOException {
    if (obstacle != Obstacle.NONE) {
      return false;
    }
    byte[] present = contentOf(file);
    if (present != null && !Arrays.equals(present, known) && !Arrays.equals(present, attempted)) {
      protect();
      return false;
    }
    known = present;
    if (!foundIsSafe && present != null && found != null && !successor.continues(found)) {
      KeptAside.copy(file, "replaced", present);
    }
    foundIsSafe = true;
    return true;
  }

  /** A backup from before this opening may be all that is left of somebody's work. */
  private void secureBackup(StoredScoring successor) throws IOException {
    byte[] bytes = backupIsSafe ? null : contentOf(backup);
    if (bytes != null && !Arrays.equals(bytes, loaded) && !isPartOf(successor, bytes)) {
      KeptAside.copy(file, "backup", bytes);
    }
    backupIsSafe = true;
    loaded = null;
  }

  private boolean isPartOf(StoredScoring successor, byte[] bytes) {
    try {
      return successor.continues(ScoringFile.decode(backup, bytes));
    } catch (IOException notUnderstood) {
      return false;
    }
  }

  private void decode(byte[] bytes, Fingerprint recording) throws IOException {
    try {
      found = ofThisNight(ScoringFile.decode(file, bytes), recording);
    } catch (BadFileException damaged) {
      StoredScoring lastGood = lastGood(recording);
      if (lastGood == null && bytes.length > 0 && !file.toString().endsWith(ScoringFile.SUFFIX)) {
        // Nothing says that this file ever was a scoring.
        throw damaged;
      }
      if (obstacle == Obstacle.NONE) {
        damage = new Damage(BadFileException.describe(damaged), keepAside(bytes), lastGood);
      }
    }
  }

  /** The backup also tells whose a damaged file is. */
  private @Nullable StoredScoring lastGood(Fingerprint recording)
      throws Json.NewerVersionException {
    try {
      return ofThisNight(ScoringFile.read(backup), recording);
    } catch (Json.NewerVersionException newer) {
      throw newer;
    } catch (IOException noGoodCopy) {
      return null;
    }
  }

  private @Nullable StoredScoring ofThisNight(StoredScoring stored, Fingerprint recording) {
    if (stored.fingerprint().matches(recording)) {
      return stored;
    }
    obstacle = Obstacle.OTHER_RECORDING;
    return null;
  }

  /** The damaged file stays until the next save, so that the offer survives a crash. */
  private Path keepAside(byte[] damaged) {
    try {
      return KeptAside.copy(file, "damaged", damaged);
    } catch (IOException cannotCopy) {
      obstacle = Obstacle.UNREADABLE;
      return file;
    }
  }

  private static byte @Nullable [] contentOf(Path file) throws IOException {
    try {
      return Json.bytesOf(file);
    } catch (NoSuchFileException absent) {
      return null;
    }
  }

  static Path backupOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".bak");
  }
}
