package rouse.detect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import rouse.io.open.Annotations;
import rouse.io.open.Recordings;
import rouse.stats.EventCounts;
import rouse.stats.Interval;
import rouse.study.Annotation;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Suggestion;

/** Compares a method's apneas and desaturations with the real data's marks. */
public record EventAccuracy(Path data, Method method) {
  public static final Method ROUSE =
      new Method() {
        @Override
        public List<Interval> apneas(Recording recording) {
          return likely(recording, Family.BREATHING)
              .filter(s -> isApnea(s.type()))
              .map(s -> new Interval(s.onsetSeconds(), s.endSeconds()))
              .toList();
        }

        @Override
        public List<Double> nadirs(Recording recording) {
          return likely(recording, Family.DESATURATIONS)
              .map(s -> s.measures().get("nadir_s"))
              .toList();
        }
      };

  /** A way to find apneas, and the times of the nadirs of desaturations. */
  public interface Method {
    List<Interval> apneas(Recording recording);

    List<Double> nadirs(Recording recording);
  }

  /**
   * How nadirs agree with marked epochs.
   *
   * @param r over people, of nadirs an hour with marked epochs an hour
   * @param marksFound the share of marked epochs with a nadir within one epoch
   * @param nadirsMarked the share of nadirs with a mark that near
   */
  public record Agreement(double r, double marksFound, double nadirsMarked) {}

  public EventCounts cpapApneas() throws IOException {
    EventCounts counts = EventCounts.NONE;
    for (Path file : recordingsIn("breathing/cpap")) {
      try (Recording recording = Recordings.open(file)) {
        List<Interval> marked =
            marksOf(file).stream()
                .filter(mark -> isApnea(mark.type()))
                .map(mark -> new Interval(mark.onsetSeconds(), mark.endSeconds()))
                .toList();
        counts = counts.plus(EventCounts.match(marked, method.apneas(recording), any -> true));
      }
    }
    return counts;
  }

  /** In the clips with no scored event at all. */
  public double apneasAnHourOfPlainSleep() throws IOException {
    double seconds = 0;
    int apneas = 0;
    for (String row : Files.readAllLines(data.resolve("clips/cohort.csv"))) {
      String[] cells = row.split(",", -1);
      if (cells[2].isEmpty()) {
        try (Recording recording = Recordings.open(data.resolve("clips").resolve(cells[0]))) {
          apneas += method.apneas(recording).size();
          seconds += recording.durationSeconds();
        }
      }
    }
    return apneas * 3600 / seconds;
  }

  public Agreement desaturations() throws IOException {
    List<Path> files = recordingsIn("oximetry/hugcdn");
    double[] marksAnHour = new double[files.size()];
    double[] nadirsAnHour = new double[files.size()];
    List<Boolean> marksFound = new ArrayList<>();
    List<Boolean> nadirsMarked = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      try (Recording recording = Recordings.open(files.get(i))) {
        BitSet marked = new BitSet();
        for (Annotation mark : marksOf(files.get(i))) {
          marked.set(Hypnogram.epochAt(mark.onsetSeconds()), Hypnogram.epochAt(mark.endSeconds()));
        }
        List<Integer> nadirs = method.nadirs(recording).stream().map(Hypnogram::epochAt).toList();
        BitSet withNadir = new BitSet();
        nadirs.forEach(withNadir::set);
        marked.stream().forEach(epoch -> marksFound.add(isNear(withNadir, epoch)));
        nadirs.forEach(epoch -> nadirsMarked.add(isNear(marked, epoch)));
        marksAnHour[i] = marked.cardinality() * 3600 / recording.durationSeconds();
        nadirsAnHour[i] = nadirs.size() * 3600 / recording.durationSeconds();
      }
    }
    return new Agreement(
        new PearsonsCorrelation().correlation(marksAnHour, nadirsAnHour),
        share(marksFound),
        share(nadirsMarked));
  }

  public static List<Annotation> marksOf(Path recording) throws IOException {
    return Annotations.read(
            recording.resolveSibling(Recordings.nameOf(recording) + ".events.tsv"), null)
        .annotations();
  }

  public List<Path> recordingsIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(data.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(".edf")).sorted().toList();
    }
  }

  private static Stream<Suggestion> likely(Recording recording, Family family) {
    return Suggested.in(recording, Scoring.EMPTY).likely(family).stream();
  }

  private static boolean isApnea(EventType type) {
    return type.isApneaOrHypopnea() && type != EventType.HYPOPNEA;
  }

  private static boolean isNear(BitSet epochs, int epoch) {
    return !epochs.get(Math.max(0, epoch - 1), epoch + 2).isEmpty();
  }

  private static double share(List<Boolean> answers) {
    return answers.stream().filter(yes -> yes).count() / (double) answers.size();
  }
}
