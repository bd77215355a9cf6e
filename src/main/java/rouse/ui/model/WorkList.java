package rouse.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import rouse.Internal;
import rouse.batch.Standing;
import rouse.study.Patient;

/** The nights of a folder, and how far each has got. */
public final class WorkList {
  /**
   * One night.
   *
   * @param start the day and time at which it starts, as far as they are known
   * @param standing empty if it cannot be read
   * @param remark what is being done to it, or what is wrong with it
   * @param patient as entered, or else as the recording names them
   */
  public record Entry(
      Path recording,
      String start,
      double durationSeconds,
      Optional<Standing> standing,
      String remark,
      @Internal Patient patient) {
    /** Of a patient who is not known. */
    public Entry(
        Path recording,
        String start,
        double durationSeconds,
        Optional<Standing> standing,
        String remark) {
      this(recording, start, durationSeconds, standing, remark, Patient.NOBODY);
    }

    public Entry with(String newRemark) {
      return new Entry(recording, start, durationSeconds, standing, newRemark, patient);
    }
  }

  public final Path folder;
  public final ObservableList<Entry> entries = FXCollections.observableArrayList();

  /** Whether new nights are being given suggestions in the background. */
  public final ObjectProperty<Boolean> detectsAhead = new SimpleObjectProperty<>(true);

  public WorkList(Path folder) {
    this.folder = folder;
  }

  /** Adds an entry, or replaces that of its recording. */
  public void put(Entry entry) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).recording.equals(entry.recording)) {
        if (!entries.get(i).equals(entry)) {
          entries.set(i, entry);
        }
        return;
      }
    }
    entries.add(entry);
  }
}
