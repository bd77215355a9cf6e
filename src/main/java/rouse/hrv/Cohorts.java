package rouse.hrv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import rouse.Internal;
import rouse.io.BadFileException;
import rouse.io.InOrder;
import rouse.io.table.CohortTable;

/** Goes through the recordings of a cohort table. */
@Internal
public final class Cohorts {
  private Cohorts() {}

  /**
   * The results of each row in turn, worked out on all cores. A recording that cannot be used is
   * told to the listener and passed over.
   *
   * @param progress takes the share done, and may throw to give up
   */
  public static <R> List<R> gather(
      Path table,
      InOrder.Work<CohortTable.Entry, List<R>> work,
      ScoredBeats.Listener listener,
      DoubleConsumer progress)
      throws IOException {
    List<CohortTable.Entry> rows = CohortTable.read(table);
    List<R> all = new ArrayList<>();
    try (InOrder<CohortTable.Entry, List<R>> nights = new InOrder<>(rows, work)) {
      for (int done = 0; done < rows.size(); done++) {
        progress.accept(done / (double) rows.size());
        try {
          all.addAll(nights.next());
        } catch (IOException failure) {
          listener.warn(table, List.of("Passed over " + BadFileException.describe(failure)));
        } catch (UncheckedIOException failure) {
          listener.warn(table, List.of("Passed over " + BadFileException.describe(failure)));
        }
      }
    }
    return all;
  }

  /**
   * Empty where the table names no subject: the recording's path stands in there, and may name a
   * patient.
   */
  public static String subject(Path recording, String person) {
    return person.equals(recording.toString()) ? "" : person;
  }
}
