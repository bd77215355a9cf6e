package rouse.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.io.store.Bookmark;
import rouse.io.store.Prescoring;
import rouse.io.store.SaveState;
import rouse.io.store.StoredScoring;
import rouse.report.ScoredNight;
import rouse.study.Annotation;
import rouse.study.ChannelKind;
import rouse.study.Event;
import rouse.study.Fingerprint;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.consensus.Lineup;
import rouse.study.montage.Montage;

/** The state of an open night. */
public final class Night {
  public final Origin origin;
  public final WallClock clock;
  public final Viewport viewport;
  public final Zoom zoom;
  public final double mainsHz;

  /** The events built into a synthetic night; empty for a real one. */
  public final List<Annotation> truth;

  public final ObjectProperty<Scoring> scoring;
  public final ObjectProperty<Map<String, ChannelKind>> kinds;
  public final ObjectProperty<Montage> montage;
  public final ObjectProperty<Boolean> leastCertainFirst;
  public final ObjectProperty<SaveState> saveState;

  /** Present if the scoring is the consensus of others. */
  public final ObjectProperty<Optional<Adjudication>> adjudication =
      new SimpleObjectProperty<>(Optional.empty());

  @Internal public final Focus focus = new Focus();
  @Internal public final Display display = new Display();
  @Internal public final DetectionState detection = new DetectionState();
  @Internal public final HeartState heart = new HeartState();

  // The same properties under the names that other programs know. Rouse itself uses the parts.
  public final ObjectProperty<Optional<Event>> selected = focus.selected;
  public final IntegerProperty selectedRow = focus.selectedRow;
  public final IntegerProperty pointerRow = focus.pointerRow;
  public final ObjectProperty<OptionalDouble> cursor = focus.cursor;
  public final ObjectProperty<Boolean> showTruth = display.showTruth;
  public final IntegerProperty firstRow = display.firstRow;
  public final ObjectProperty<Screen> screen = display.screen;
  public final ObjectProperty<Optional<Frame>> frame = display.frame;
  public final ObjectProperty<Trends> trends = display.trends;
  public final ObjectProperty<Track> track = detection.track;
  public final ObjectProperty<List<Comparison>> comparisons = detection.comparisons;
  public final ObjectProperty<List<String>> detectorNotes = detection.notes;
  public final ObjectProperty<List<String>> reasons = detection.reasons;
  public final ObjectProperty<DetectorState> detector = detection.arousals;
  public final ObjectProperty<HeartMap> heartMap = heart.map;
  public final ObjectProperty<Boolean> beatsWanted = heart.beatsWanted;
  public final ObjectProperty<Beats> beats = heart.beats;
  public final FeatureStudy featureStudy = heart.featureStudy;

  private final Recording recorded;
  private final Fingerprint fingerprint;
  private final ReadOnlyObjectWrapper<Review> review;
  private @Nullable EventTies ties;
  private boolean ownMontage;
  private boolean frozen;

  /** Opens at the stored bookmark, in the given montage. */
  public Night(
      Origin origin,
      Recording recording,
      List<Annotation> truth,
      StoredScoring stored,
      Montage shown,
      double mainsHz,
      SaveState state) {
    this.origin = origin;
    this.truth = truth;
    this.mainsHz = mainsHz;
    recorded = recording;
    fingerprint = stored.fingerprint();
    clock = new WallClock(recording.startTime());
    scoring = new SimpleObjectProperty<>(stored.scoring());
    kinds = new SimpleObjectProperty<>(stored.kinds());
    montage = new SimpleObjectProperty<>(shown);
    saveState = new SimpleObjectProperty<>(state);
    leastCertainFirst = new SimpleObjectProperty<>(stored.bookmark().leastCertainFirst());
    review = new ReadOnlyObjectWrapper<>(Review.of(stored.scoring(), recording.durationSeconds()));
    viewport = new Viewport(recording.durationSeconds());
    viewport.show(stored.bookmark().pageStartSeconds(), stored.bookmark().pageSeconds());
    zoom = new Zoom(viewport, recording.durationSeconds());
    detection.complete.set(stored.prescoring() == Prescoring.COMPLETE);
    ownMontage = stored.montage() != null;

    montage.subscribe((before, now) -> ownMontage = true);
    scoring.subscribe((before, now) -> rescored(now));
    viewport.page().subscribe((before, now) -> paged(now));
    if (!stored.lineup().isEmpty()) {
      adjudication.set(Optional.of(new Adjudication(this, stored.lineup())));
    }
  }

  /** The same recording, montage and page with other events, no detector and no file. */
  public Night standIn(List<Event> events, boolean editable) {
    Scoring own =
        new Scoring(events, List.of(), scoring.get().threshold(), List.of(), scoring.get().heart());
    Page page = viewport.page().get();
    Bookmark place = new Bookmark(page.startSeconds(), page.seconds(), false);
    Night other =
        new Night(
            origin,
            recorded,
            List.of(),
            new StoredScoring(fingerprint, own, kinds.get(), null, place),
            montage.get(),
            mainsHz,
            new SaveState(SaveState.Obstacle.NONE, null, ""));
    other.frozen = !editable;
    other.focus.centresEvents.set(focus.centresEvents.get());
    other.display.slowPaneShare.set(display.slowPaneShare.get());
    other.detection.arousals.set(new DetectorState(DetectorState.Phase.HIDDEN, 0, "", ""));
    return other;
  }

  public ReadOnlyObjectProperty<Review> review() {
    return review.getReadOnlyProperty();
  }

  /** Those of the present events, worked out when first needed. */
  @Internal
  public EventTies ties() {
    if (ties == null) {
      ties = new EventTies(review.get().events());
    }
    return ties;
  }

  /** The recording, with the kinds that have been corrected. */
  public Recording recording() {
    return recorded.withKinds(kinds.get());
  }

  public double durationSeconds() {
    return recorded.durationSeconds();
  }

  /** A form may outlast its night, whose edits nothing would then save. */
  public void freeze() {
    frozen = true;
  }

  public boolean isEditable() {
    return isOwned() && !scoring.get().isSigned();
  }

  /** Whether it is this window's to change and to save, signed off or not. */
  @Internal
  public boolean isOwned() {
    return !frozen && saveState.get().obstacle() != SaveState.Obstacle.OPEN_ELSEWHERE;
  }

  public StoredScoring toStored() {
    Page page = viewport.page().get();
    return new StoredScoring(
        fingerprint,
        scoring.get(),
        kinds.get(),
        ownMontage ? montage.get() : null,
        new Bookmark(page.startSeconds(), page.seconds(), leastCertainFirst.get()),
        lineup(),
        detection.complete.get() ? Prescoring.COMPLETE : Prescoring.PARTIAL);
  }

  /** Null for the synthetic night. */
  @Internal
  public @Nullable Path recordingFile() {
    return origin instanceof Origin.File file ? file.recording() : null;
  }

  @Internal
  public ScoredNight toReported() {
    return new ScoredNight(scoring.get(), recording(), recordingFile(), null, lineup());
  }

  public Lineup lineup() {
    return adjudication.get().map(work -> work.lineup).orElse(Lineup.NONE);
  }

  private void rescored(Scoring now) {
    ties = null;
    review.set(Review.of(now, durationSeconds()));
    focus.selected.set(focus.selected.get().filter(review.get().events()::contains));
  }

  /** No key may decide on an event that has gone out of sight. */
  private void paged(Page page) {
    focus.cursor.set(OptionalDouble.empty());
    focus.selected.set(
        focus.selected.get().filter(e -> e.overlaps(page.startSeconds(), page.endSeconds())));
  }
}
