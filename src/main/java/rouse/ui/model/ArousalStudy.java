package rouse.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import rouse.Internal;
import rouse.hrv.locked.Alignment;
import rouse.hrv.locked.Arousal;
import rouse.hrv.locked.Criteria;
import rouse.hrv.locked.Grouping;

/** The settings of the event-locked analysis, and its cohort. They outlast the open night. */
public final class ArousalStudy {
  /**
   * Arousals as they were measured.
   *
   * @param warnings what was odd about a cohort's files
   */
  public record Measured(Alignment alignment, List<Arousal> arousals, List<String> warnings) {}

  public final ObjectProperty<Criteria> criteria = new SimpleObjectProperty<>(Criteria.PAPER);

  /** Its bands are not used: those are a preference. */
  public final ObjectProperty<Alignment> alignment = new SimpleObjectProperty<>(Alignment.STANDARD);

  public final ObjectProperty<Grouping> grouping = new SimpleObjectProperty<>(Grouping.CHIN);

  /** Divides each group again. */
  @Internal
  public final ObjectProperty<Grouping> secondGrouping = new SimpleObjectProperty<>(Grouping.NONE);

  public final ObjectProperty<Boolean> byPerson = new SimpleObjectProperty<>(false);

  /** A cohort table to analyse instead of the open night. */
  public final ObjectProperty<Optional<Path>> cohort = new SimpleObjectProperty<>(Optional.empty());

  /** Empty until that has been read. */
  public final ObjectProperty<Optional<Measured>> ofCohort =
      new SimpleObjectProperty<>(Optional.empty());

  ArousalStudy() {}

  /** Changes the cohort as it was read; saving the decision is the caller's job. */
  public void overruleInCohort(Arousal arousal, Optional<Boolean> included) {
    ofCohort.set(
        ofCohort
            .get()
            .map(
                all ->
                    new Measured(
                        all.alignment,
                        all.arousals.stream()
                            .map(a -> a.equals(arousal) ? a.overruled(included) : a)
                            .toList(),
                        all.warnings)));
  }
}
