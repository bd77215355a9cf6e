package rouse.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rouse.study.Fingerprint;

/**
 * Finds by fingerprint the scorings that a night left behind when it, or its folder, was renamed or
 * moved. They are only ever read.
 */
final class StraySearch {
  private static final String CONSENSUS = ".consensus" + ScoringFile.SUFFIX;
  private static final Pattern RECORDING = Pattern.compile("(?i)(.*)\\.(edf|bdf|rec|hea)");

  /** A table of beats can be a recording, and an unusual ending is part of a recording's name. */
  private static final Pattern ANY_RECORDING =
      Pattern.compile("(?i)(.*?)(\\.(edf|bdf|rec|hea|csv|tsv|txt))?");

  private final Path home;
  private final Fingerprint recording;
  private final Path spareFolder;
  private final Path placesFolder;
  private final Duration patience;
  private boolean noted;

  StraySearch(Path home, Fingerprint recording, Path spareFolder, Duration patience) {
    this.home = home;
    this.recording = recording;
    this.spareFolder = spareFolder;
    this.patience = patience;
    placesFolder = spareFolder.resolveSibling("places");
  }

  /** Notes where the scoring lies, for the day when the recording moves without it. */
  void notePlace() {
    Path note = placesFolder.resolve(SpareName.of(home, recording));
    try {
      if (!noted && !Files.exists(note)) {
        Files.createDirectories(placesFolder);
        Disk.REAL.write(note, home.toString().getBytes(UTF_8));
      }
      noted = true;
    } catch (IOException noRoom) {
      // The scoring itself is saved, and the next save tries again.
    }
  }

  /**
   * Those that fit come first, and of them the longest. None is part of another's history.
   *
   * @param mixedUp whether the night's name has another recording's scoring, as after a swap
   */
  List<Stray> find(Optional<StoredScoring> own, boolean mixedUp) {
    Optional<StoredScoring> edited = own.filter(stored -> !stored.scoring().log().isEmpty());
    List<Path> siblings = timed(() -> filesIn(home.resolveSibling(".")));
    // A scoring that is not named after the recording was chosen by name, as a second scorer's is.
    boolean chosen = !siblings.isEmpty() && !hasRecording(home, namesOf(siblings, ANY_RECORDING));
    List<Stray> found = new ArrayList<>(read(spares(chosen), edited));
    if (!chosen) {
      // Beside an EDF file a table is an export, but beside a table of beats it may be another
      // night.
      Pattern like = hasRecording(home, namesOf(siblings, RECORDING)) ? RECORDING : ANY_RECORDING;
      found.addAll(timed(() -> read(beside(siblings, like, mixedUp), edited)));
      if (edited.isEmpty()) {
        found.addAll(timed(() -> read(leftElsewhere(like), edited)));
      }
    }
    found.sort(Comparator.comparing(Stray::fits).thenComparingInt(Stray::edits).reversed());
    List<Stray> strays = new ArrayList<>();
    for (Stray stray : found) {
      if (strays.stream().noneMatch(longer -> longer.stored().continues(stray.stored()))) {
        strays.add(stray);
      }
    }
    return List.copyOf(strays);
  }

  private List<Path> spares(boolean sameNameOnly) {
    Pattern name =
        Pattern.compile(
            SpareName.anyOf(recording) + "(-\\d+)?" + Pattern.quote(ScoringFile.SUFFIX));
    return filesIn(spareFolder).stream()
        .filter(file -> name.matcher(nameOf(file)).matches())
        .filter(file -> !sameNameOnly || nameOf(file).startsWith(SpareName.beginning(home)))
        .toList();
  }

  /** A scoring whose recording is still there belongs to that copy of the night. */
  private List<Path> beside(List<Path> siblings, Pattern like, boolean mixedUp) {
    Set<String> recordings = namesOf(siblings, like);
    return siblings.stream()
        .filter(file -> nameOf(file).endsWith(ScoringFile.SUFFIX))
        .filter(file -> mixedUp || !hasRecording(file, recordings))
        .toList();
  }

  private List<Path> leftElsewhere(Pattern like) {
    Pattern name = Pattern.compile(SpareName.anyOf(recording));
    List<Path> left = new ArrayList<>();
    for (Path note : filesIn(placesFolder)) {
      try {
        if (name.matcher(nameOf(note)).matches()) {
          Path file = Path.of(Files.readString(note));
          if (!file.startsWith(spareFolder)
              && !hasRecording(file, namesOf(filesIn(file.resolveSibling(".")), like))) {
            left.add(file);
          }
        }
      } catch (IOException | InvalidPathException damaged) {
        // A note holds nobody's work.
      }
    }
    return left;
  }

  private List<Stray> read(List<Path> files, Optional<StoredScoring> own) {
    List<Stray> strays = new ArrayList<>();
    for (Path file : files) {
      if (!file.equals(home) && isConsensus(file) == isConsensus(home)) {
        ofThisNight(file)
            .or(
                () ->
                    Files.exists(file)
                        ? ofThisNight(ScoringPlace.backupOf(file))
                        : Optional.empty())
            .filter(stored -> !stored.scoring().log().isEmpty())
            .filter(stored -> own.filter(mine -> mine.continues(stored)).isEmpty())
            .map(stored -> new Stray(file, stored, own.map(stored::continues).orElse(true)))
            .ifPresent(strays::add);
      }
    }
    return strays;
  }

  private Optional<StoredScoring> ofThisNight(Path file) {
    try {
      return ScoringFile.fingerprintIn(file).filter(recording::matches).isPresent()
          ? Optional.of(ScoringFile.read(file))
          : Optional.empty();
    } catch (IOException unusable) {
      return Optional.empty();
    }
  }

  /** A share that hangs must not keep a night from opening. */
  private <T> List<T> timed(Supplier<List<T>> search) {
    return new TimedFolderAccess(patience).attempt(search).orElse(List.of());
  }

  private boolean isConsensus(Path file) {
    return nameOf(file).endsWith(CONSENSUS)
        || (file.startsWith(spareFolder) && nameOf(file).contains("_consensus-"));
  }

  private static boolean hasRecording(Path scoring, Set<String> recordings) {
    return recordings.contains(
        nameOf(scoring).replace(CONSENSUS, "").replace(ScoringFile.SUFFIX, ""));
  }

  private static Set<String> namesOf(List<Path> files, Pattern recording) {
    return files.stream()
        .map(file -> recording.matcher(nameOf(file)))
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(Path::normalize).sorted().toList();
    } catch (IOException | UncheckedIOException unreachable) {
      return List.of();
    }
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
