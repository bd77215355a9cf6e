package rouse.learn;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import rouse.Internal;
import rouse.io.BadFileException;
import rouse.io.InOrder;
import rouse.io.open.Recordings;
import rouse.io.table.CohortTable;
import rouse.stats.Interval;
import rouse.study.EventType;
import rouse.study.MissingChannelException;
import rouse.study.Recording;

/** Scored recordings, in folds that keep each person's recordings together. */
public record Cohort(List<Member> members) {
  private static final int FOLDS = 4;

  /**
   * One recording.
   *
   * @param fold counts from 1
   * @param channels those that it is opened with
   * @param calm time that is taken to hold no event although nobody reviewed it; see {@link
   *     UnreviewedLabels}
   */
  public record Member(
      Path recording,
      Path scoring,
      String person,
      int fold,
      ChannelSet channels,
      List<Interval> calm) {
    public Member(Path recording, Path scoring, String person, int fold) {
      this(recording, scoring, person, fold, ChannelSet.ALL, List.of());
    }

    Member assumingCalm(List<Interval> spans) {
      return new Member(recording, scoring, person, fold, channels, List.copyOf(spans));
    }
  }

  /** Takes what it needs from a night, which is closed afterwards. Runs on several threads. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(Night night) throws IOException, MissingChannelException;
  }

  public Cohort {
    members = List.copyOf(members);
  }

  /** Reads a cohort table. If it has no folds, they are drawn from the seed. */
  public static Cohort read(Path table, long seed) throws IOException {
    return of(CohortTable.read(table), seed);
  }

  /** The same from its entries. */
  @Internal
  public static Cohort of(List<CohortTable.Entry> entries, long seed) {
    List<Member> members =
        entries.stream()
            .map(row -> new Member(row.recording(), row.scoring(), row.person(), row.fold()))
            .toList();
    Cohort cohort = new Cohort(members);
    return members.get(0).fold() == CohortTable.NO_FOLD ? cohort.refolded(FOLDS, seed) : cohort;
  }

  /** Takes each recording, with its scoring, to be another person's. */
  public static Cohort ofNights(Map<Path, Path> scoringOfRecording, long seed) {
    List<Member> members = new ArrayList<>();
    new TreeMap<>(scoringOfRecording)
        .forEach((night, scoring) -> members.add(new Member(night, scoring, night.toString(), 1)));
    return new Cohort(members).refolded(FOLDS, seed);
  }

  /** The numbers of the folds that have members, rising. */
  public List<Integer> folds() {
    return members.stream().map(Member::fold).distinct().sorted().toList();
  }

  public Cohort only(int fold) {
    return new Cohort(members.stream().filter(member -> member.fold() == fold).toList());
  }

  public Cohort without(int fold) {
    return new Cohort(members.stream().filter(member -> member.fold() != fold).toList());
  }

  /** Deals the people out anew; with too few of them, some folds stay empty. */
  public Cohort refolded(int folds, long seed) {
    return refolded(folds, seed, Set.of());
  }

  /** Deals some people out first, so that they too are spread evenly. */
  Cohort refolded(int folds, long seed, Set<String> first) {
    List<String> people = new ArrayList<>(people());
    Collections.shuffle(people, new Random(new SplittableRandom(seed).nextLong()));
    people.sort(Comparator.comparing(person -> !first.contains(person)));
    Map<String, Integer> foldOf = new HashMap<>();
    people.forEach(person -> foldOf.put(person, foldOf.size() % folds + 1));
    return new Cohort(
        members.stream()
            .map(
                m ->
                    new Member(
                        m.recording,
                        m.scoring,
                        m.person,
                        foldOf.getOrDefault(m.person, 1),
                        m.channels,
                        m.calm))
            .toList());
  }

  /** The same recordings, as if they had only these channels. */
  public Cohort withChannels(ChannelSet channels) {
    return new Cohort(
        members.stream()
            .map(m -> new Member(m.recording, m.scoring, m.person, m.fold, channels, m.calm))
            .toList());
  }

  /** Each once, in the order of their first recordings. */
  public List<String> people() {
    return members.stream().map(Member::person).distinct().toList();
  }

  /**
   * Reads every night, a few at a time on all cores, and hands the results to {@code sink} on the
   * caller's thread in the order of the members.
   */
  public <T> void stream(EventType target, Progress progress, Reader<T> reader, Consumer<T> sink)
      throws IOException {
    try (InOrder<Member, T> results = new InOrder<>(members, m -> read(m, target, reader))) {
      for (int done = 0; done < members.size(); done++) {
        progress.report("reading recordings", done / (double) members.size());
        sink.accept(results.next());
      }
    }
  }

  private static <T> T read(Member member, EventType target, Reader<T> reader) throws IOException {
    try (Recording recording = Recordings.open(member.recording())) {
      return reader.read(Night.of(member, recording, target));
    } catch (MissingChannelException missing) {
      throw new BadFileException(member.recording(), String.valueOf(missing.getMessage()));
    }
  }
}
