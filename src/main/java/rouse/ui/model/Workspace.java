package rouse.ui.model;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import rouse.Internal;
import rouse.io.BadFileException;
import rouse.io.store.SettingsFile;
import rouse.io.store.UserFolders;
import rouse.study.ArousalRules;
import rouse.study.ChannelKind;
import rouse.study.Event;
import rouse.study.EventRules;
import rouse.study.montage.Montage;
import rouse.teach.Finding;

/** The state of one window: the open night, if any, and what outlasts it. */
public final class Workspace {
  public final UserFolders folders;
  public final Notices notices = new Notices();
  public final Preferences preferences;
  public final ObjectProperty<Optional<Night>> night = new SimpleObjectProperty<>(Optional.empty());

  public final ObjectProperty<Optional<WorkList>> workList =
      new SimpleObjectProperty<>(Optional.empty());

  /** The name of the file that is being opened, or empty. */
  public final StringProperty opening = new SimpleStringProperty("");

  /** The type of event that a drag over the traces adds. */
  public final ObjectProperty<EventStyle> pen = new SimpleObjectProperty<>(EventStyle.AROUSAL);

  /** Whether a drag adds the kind of event that belongs on its trace, whatever the pen. */
  @Internal public final ObjectProperty<Boolean> penByTrace = new SimpleObjectProperty<>(true);

  /** Whether a drag measures instead. */
  public final ObjectProperty<Boolean> ruler = new SimpleObjectProperty<>(false);

  public final ObjectProperty<SideTab> sideTab = new SimpleObjectProperty<>(SideTab.HEART);

  public final ObjectProperty<List<Montage>> montages = new SimpleObjectProperty<>(List.of());

  /** Where the keyboard is being sent; empty again once it has been. */
  public final ObjectProperty<Optional<SideFocus>> sideFocus =
      new SimpleObjectProperty<>(Optional.empty());

  /** What fills the window. Opening or closing a night goes back to the traces. */
  public final ObjectProperty<Room> room = new SimpleObjectProperty<>(Room.TRACES);

  private @Nullable ArousalStudy arousalStudy;

  /** While there is one, {@link #night} is its stand-in. It is set before the night is. */
  public final ObjectProperty<Optional<Practice>> practice =
      new SimpleObjectProperty<>(Optional.empty());

  /** Where the guided tour is, while it runs. */
  public final ObjectProperty<Optional<TourStop>> tour =
      new SimpleObjectProperty<>(Optional.empty());

  /** The views that take the whole window. */
  public enum Room {
    TRACES,
    WORK_LIST,
    HRV,
    LABORATORY
  }

  /** The places in the side panel that take the keyboard. */
  public enum SideFocus {
    TABLE,
    SEARCH
  }

  /** The tabs of the side panel. */
  public enum SideTab {
    HEART,
    EVENTS
  }

  public Workspace(UserFolders folders) {
    this.folders = folders;
    SettingsFile settings = new SettingsFile(folders.settingsFile());
    try {
      settings.load();
    } catch (IOException failure) {
      warn(notices, "notice.settings_unread", failure);
    }
    preferences =
        new Preferences(settings, failure -> warn(notices, "notice.settings_unsaved", failure));
    reloadMontages();
  }

  /** Made when first asked for, to keep it out of the window's start. */
  public ArousalStudy arousalStudy() {
    if (arousalStudy == null) {
      arousalStudy = new ArousalStudy();
    }
    return arousalStudy;
  }

  public void reloadMontages() {
    montages.set(
        folders.montages().list(failure -> warn(notices, "notice.montage_unread", failure)));
  }

  /** What a drag over a trace adds. Of the breathing events, that is the one last scored by key. */
  @Internal
  public EventStyle penOn(ChannelKind trace) {
    return !penByTrace.get() || pen.get().rows().contains(trace)
        ? pen.get()
        : EventStyle.usualOn(trace);
  }

  public EventStyle styleOf(Event event) {
    return EventStyle.of(event, preferences.labTypes.get());
  }

  /** The night that has the files: the one shown, unless that is a practice's stand-in. */
  public Optional<Night> realNight() {
    return practice.get().map(Practice::real).or(night::get);
  }

  /** What a student's event has turned out to be, once the practice is marked. */
  public Optional<Finding> findingOf(Event event) {
    return practice.get().flatMap(Practice::marking).flatMap(marking -> marking.about(event));
  }

  /** What to call an event. A file's own words for it are free text, and may name the patient. */
  public String nameOf(Event event) {
    return isPresenting() ? styleOf(event).name() : EventStyle.nameOf(event);
  }

  /** Whether patient details must stay off the screen. Views are built anew when this changes. */
  public boolean isPresenting() {
    return preferences.presentation.get();
  }

  /** A message as it may be shown just now. */
  public String discreet(String message) {
    return isPresenting() ? Discretion.withoutFiles(message) : message;
  }

  /** Whatever is done to the open night must not seem to be done to the list's selected one. */
  public void leaveWorkList() {
    if (room.get() == Room.WORK_LIST) {
      room.set(Room.TRACES);
    }
  }

  public void show(SideTab tab) {
    preferences.sidePanel.set(true);
    sideTab.set(tab);
  }

  /** Shows the event table and sends the keyboard there. */
  public void focus(SideFocus place) {
    show(SideTab.EVENTS);
    sideFocus.set(Optional.of(place));
    sideFocus.set(Optional.empty());
  }

  /** The laboratory's rules that an event breaks, in words; mostly none. */
  public List<String> breaches(Night shown, Event event) {
    ArousalRules rules = preferences.arousalRules();
    Review review = shown.review().get();
    EventRules others =
        new EventRules(
            preferences.rules.thresholds().shortestSeconds(),
            shown.scoring.get().details().hypopneaRule());
    Stream<String> ofArousal =
        rules.breaches(event, review.events(), review.hypnogram()).stream()
            .map(
                breach ->
                    Texts.of(
                        "breach",
                        breach,
                        Texts.number(rules.shortestSeconds()),
                        Texts.number(rules.sleepBeforeSeconds())));
    Stream<String> ofOthers =
        others.breaches(event, review.events(), shown.ties().links).stream()
            .map(
                breach ->
                    Texts.of("rule", breach, Texts.number(others.shortestBreathingSeconds())));
    return Stream.concat(ofArousal, ofOthers).toList();
  }

  private static void warn(Notices notices, String key, IOException failure) {
    String text = Texts.get(key, BadFileException.describe(failure));
    notices.post(new Notice(Notice.Topic.SETTINGS, Notice.Level.WARNING, text));
  }
}
