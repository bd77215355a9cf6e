package rouse.io.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.io.BadFileException;
import rouse.io.store.SaveState.Obstacle;
import rouse.study.Fingerprint;

/**
 * Keeps one night's scoring: in its own file whenever that can be written without destroying
 * anything, and otherwise in a spare file in the user's data folder, which the next opening finds.
 */
public final class ScoringStore implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /**
   * A window waits for a first scoring to be written, and so does not find its night claimed. There
   * is a turn for each file, so that a share that hangs holds up no night elsewhere.
   */
  private static final Map<Path, Object> TURNS = new ConcurrentHashMap<>();

  private final ScoringPlace home;
  private final ScoringPlace spare;
  private final Path spareFolder;
  private final Disk disk;
  private final TimedFolderAccess errands;
  private final StraySearch search;
  private final Optional<WriteLock> homeClaim;
  private final Optional<WriteLock> spareClaim;
  private final boolean wasReadOnly;
  private final boolean folderHadFiles;
  private volatile boolean claimed;
  private @Nullable StoredScoring found;
  private @Nullable Path conflict;
  private boolean behind;
  private volatile List<Stray> strays = List.of();

  ScoringStore(Path file, Fingerprint recording, Path spareFolder, Disk disk, Duration patience) {
    this.spareFolder = spareFolder;
    this.disk = disk;
    errands = new TimedFolderAccess(patience);
    home = new ScoringPlace(resolved(file));
    search = new StraySearch(home.file(), recording, spareFolder, patience);
    try {
      Files.createDirectories(spareFolder);
    } catch (IOException unusable) {
      // This matters only if the spare file is needed, and is reported then.
    }
    String spareName = SpareName.of(home.file(), recording);
    homeClaim = WriteLock.on(home.file());
    spareClaim = homeClaim.flatMap(granted -> WriteLock.on(spareFolder.resolve(spareName)));
    claimed = spareClaim.isPresent();
    if (!claimed) {
      homeClaim.ifPresent(WriteLock::release);
    }
    wasReadOnly = disk.isReadOnly(home.file());
    folderHadFiles = folderHasFiles();
    home.load(recording);
    spare = usableSpare(spareName, recording);
    if (claimed) {
      home.sweep();
      spare.sweep();
    }
    chooseBetweenSlots();
  }

  /** Reads what there is, and claims the night against other windows. Nothing is written yet. */
  public static ScoringStore open(Path file, Fingerprint recording, UserFolders folders) {
    synchronized (turnAt(file)) {
      return new ScoringStore(file, recording, folders.scorings(), Disk.REAL, PATIENCE);
    }
  }

  /** Gives a night its first scoring, unless it has or had one, or is open in a window. */
  public static void saveIfAbsent(Path file, StoredScoring first, UserFolders folders)
      throws IOException {
    saveIfStill(file, Optional.empty(), first, folders);
  }

  /** Replaces the scoring that was seen, unless it has changed since or is open in a window. */
  @Internal
  public static void saveIfStill(
      Path file, Optional<StoredScoring> seen, StoredScoring next, UserFolders folders)
      throws IOException {
    synchronized (turnAt(file)) {
      if (seen.isPresent() || (!Files.exists(file) && !Files.exists(ScoringPlace.backupOf(file)))) {
        try (ScoringStore store = open(file, next.fingerprint(), folders)) {
          if (store.claimed && store.found().equals(seen)) {
            SaveState state = store.save(next);
            if (state.file() == null) {
              throw new BadFileException(file, "cannot be written: " + state.detail());
            }
          }
        }
      }
    }
  }

  /** The scoring that a night would most likely open with. It claims and changes nothing. */
  public static Optional<StoredScoring> peek(Path file, Fingerprint recording, UserFolders folders)
      throws IOException {
    List<StoredScoring> found = new ArrayList<>();
    Path spare =
        folders.scorings().resolve(SpareName.of(resolved(file), recording) + ScoringFile.SUFFIX);
    for (Path place : List.of(file, spare)) {
      if (Files.exists(place)) {
        found.add(ScoringFile.read(place));
      }
    }
    return found.stream()
        .filter(stored -> stored.fingerprint().matches(recording))
        .max(Comparator.comparingInt(stored -> stored.scoring().log().size()));
  }

  /** The latest scoring, if the night has one. */
  public Optional<StoredScoring> found() {
    return Optional.ofNullable(found);
  }

  /** Whether {@link #found} has edits that the night's own file still lacks. */
  public boolean isBehind() {
    return behind;
  }

  /** A last good copy is offered only if it has edits that {@link #found} lacks. */
  public Optional<Damage> damage() {
    return Stream.concat(spare.damage().stream(), home.damage().stream())
        .map(
            damage ->
                addsEdits(damage.lastGood())
                    ? damage
                    : new Damage(damage.cause(), damage.keptAs(), null))
        .min(Comparator.comparing(damage -> damage.lastGood() == null));
  }

  /** Where edits are kept that were made apart from the night's file while that changed too. */
  public Optional<Path> conflict() {
    return Optional.ofNullable(conflict);
  }

  /** Looks for {@link #strays}. That reads other folders, so it is not for the window's thread. */
  @Internal
  public void findStrays() {
    if (claimed) {
      strays = search.find(found(), home.obstacle() == Obstacle.OTHER_RECORDING);
    }
  }

  /** The night's scorings under other names or paths, the best one to carry on from first. */
  @Internal
  public List<Stray> strays() {
    return strays;
  }

  /** What is to be expected of a save. */
  public SaveState state() {
    if (!claimed) {
      return new SaveState(Obstacle.OPEN_ELSEWHERE, null, "");
    }
    Obstacle obstacle = home.obstacle();
    if (obstacle == Obstacle.NONE && wasReadOnly) {
      obstacle = Obstacle.READ_ONLY;
    }
    return new SaveState(obstacle, (obstacle == Obstacle.NONE ? home : spare).file(), "");
  }

  synchronized SaveState save(StoredScoring stored) {
    if (!claimed) {
      return state();
    }
    byte[] bytes = ScoringFile.encode(stored);
    SaveState atHome =
        errands
            .attempt(() -> saveAtHome(stored, bytes))
            .orElseGet(() -> notAtHome(Obstacle.WRITE_FAILED, "the folder does not answer"));
    if (atHome.file() == null) {
      return saveToSpare(stored, bytes, atHome);
    }
    if (!stored.scoring().log().isEmpty()) {
      search.notePlace();
    }
    try {
      spare.clear(stored);
    } catch (IOException stays) {
      // The next opening sees that it is the older one.
    }
    return atHome;
  }

  @Override
  public synchronized void close() {
    if (claimed) {
      claimed = false;
      spareClaim.ifPresent(WriteLock::release);
      errands.finishWith(() -> homeClaim.ifPresent(WriteLock::release));
    }
  }

  private SaveState saveAtHome(StoredScoring stored, byte[] bytes) {
    if (home.obstacle() != Obstacle.NONE) {
      return notAtHome(home.obstacle(), "");
    }
    // An unmounted share can leave an empty folder behind, where edits would be hidden later.
    if (folderHadFiles && !folderHasFiles()) {
      return notAtHome(Obstacle.WRITE_FAILED, "the folder is out of reach");
    }
    if (disk.isReadOnly(home.file())) {
      return wasReadOnly
          ? notAtHome(Obstacle.READ_ONLY, "")
          : notAtHome(Obstacle.WRITE_FAILED, "it has become read-only");
    }
    try {
      return home.write(stored, bytes, disk)
          ? new SaveState(Obstacle.NONE, home.file(), "")
          : notAtHome(home.obstacle(), "");
    } catch (IOException failure) {
      return notAtHome(Obstacle.WRITE_FAILED, BadFileException.describe(failure));
    }
  }

  private static SaveState notAtHome(Obstacle obstacle, String detail) {
    return new SaveState(obstacle, null, detail);
  }

  private SaveState saveToSpare(StoredScoring stored, byte[] bytes, SaveState atHome) {
    try {
      Files.createDirectories(spareFolder);
      return spare.write(stored, bytes, disk)
          ? new SaveState(atHome.obstacle(), spare.file(), atHome.detail())
          : notAtHome(atHome.obstacle(), spare.file() + " holds another scoring");
    } catch (IOException failure) {
      return notAtHome(atHome.obstacle(), BadFileException.describe(failure));
    }
  }

  private boolean folderHasFiles() {
    try (Stream<Path> files = Files.list(home.file().resolveSibling("."))) {
      return files.findAny().isPresent();
    } catch (IOException | UncheckedIOException unreachable) {
      return false;
    }
  }

  /** Passes over spare files that must be left alone, so that edits always have a place. */
  private ScoringPlace usableSpare(String name, Fingerprint recording) {
    for (int n = 1; ; n++) {
      ScoringPlace slot =
          new ScoringPlace(
              spareFolder.resolve(name + (n == 1 ? "" : "-" + n) + ScoringFile.SUFFIX));
      if (Files.exists(slot.file())) {
        slot.load(recording);
      }
      if (slot.obstacle() == Obstacle.NONE || slot.damage().isPresent()) {
        return slot;
      }
    }
  }

  private boolean addsEdits(@Nullable StoredScoring copy) {
    return copy != null && (found == null || !found.continues(copy));
  }

  private void chooseBetweenSlots() {
    StoredScoring own = home.found().orElse(null);
    StoredScoring other = spare.found().orElse(null);
    behind = other != null && (own == null || other.continues(own));
    found = behind ? other : own;
    if (claimed && own != null && other != null && !behind && !own.continues(other)) {
      try {
        conflict = spare.moveAside(other);
      } catch (IOException failure) {
        spare.protect();
        conflict = spare.file();
      }
    }
  }

  private static Object turnAt(Path file) {
    return TURNS.computeIfAbsent(resolved(file), any -> new Object());
  }

  /** One name for a file however it was reached, so that all windows meet at the same lock. */
  private static Path resolved(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    try {
      Path folder = absolute.getParent();
      return Files.exists(absolute) || folder == null
          ? absolute.toRealPath()
          : folder.toRealPath().resolve(absolute.getFileName());
    } catch (IOException absent) {
      return absolute;
    }
  }
}
