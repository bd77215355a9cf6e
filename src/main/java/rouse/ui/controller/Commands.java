package rouse.ui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;
import rouse.study.LabType;
import rouse.ui.controller.Command.Section;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Preferences;
import rouse.ui.model.Workspace;

/** Every command of the window, declared once. */
public final class Commands {
  private final Workspace workspace;
  private final Preferences preferences;
  private final Nights nights;
  private final Dialogs dialogs;
  private final TeachingCommands teaching;
  private List<Command> all = List.of();

  public Commands(Workspace workspace, Nights nights, Dialogs dialogs) {
    this.workspace = workspace;
    this.preferences = workspace.preferences;
    this.nights = nights;
    this.dialogs = dialogs;
    teaching = new TeachingCommands(workspace, nights, dialogs);
    preferences.recentFiles.subscribe(this::declare);
    preferences.labTypes.subscribe((before, now) -> declare());
    preferences.presentation.subscribe((before, now) -> declare());
    workspace.montages.subscribe((before, now) -> declare());
    // The tour borrows the space bar.
    workspace.tour.subscribe(
        (before, now) -> {
          if (before.isPresent() != now.isPresent()) {
            declare();
          }
        });
    declare();
  }

  public List<Command> all() {
    return all;
  }

  public Command get(String id) {
    return all.stream().filter(command -> command.id().equals(id)).findFirst().orElseThrow();
  }

  /** Empty if the key has nothing to do just now. */
  public Optional<Command> forKey(KeyEvent key) {
    return all.stream().filter(c -> c.isOn(key) && c.isEnabled()).findFirst();
  }

  /** The keys left for a laboratory's own types, which need them with Shift as well. */
  public List<String> freeKeys() {
    List<KeyCombination> taken =
        all.stream()
            .filter(c -> !c.id().contains(".own."))
            .flatMap(c -> c.keys().stream())
            .toList();
    return Stream.concat(
            "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789".chars().mapToObj(Character::toString),
            Stream.of("F9", "F11", "F12"))
        .filter(key -> !taken.contains(KeyCombination.valueOf(key)))
        .filter(key -> !taken.contains(KeyCombination.valueOf("Shift+" + key)))
        .toList();
  }

  private void declare() {
    all = declareWith(List.of());
    if (preferences.labTypes.get().isEmpty()) {
      return;
    }
    // The settings file may name a key that is none, or one that a newer Rouse has put to use.
    List<String> free = new ArrayList<>(freeKeys());
    List<LabType> own = new ArrayList<>();
    for (LabType type : preferences.labTypes.get()) {
      own.add(free.remove(type.key()) ? type : new LabType(type.label(), "", type.colour()));
    }
    all = declareWith(own);
  }

  private List<Command> declareWith(List<LabType> own) {
    Declarations d = new Declarations(workspace);
    ScoringCommands scoring = new ScoringCommands(workspace, dialogs);
    ViewingCommands viewing = new ViewingCommands(workspace, dialogs);
    new FileCommands(workspace, nights, dialogs).declare(d);
    scoring.edit(d);
    viewing.go(d);
    viewing.view(d);
    viewing.traces(d);
    scoring.stage(d, preferences.labTypes.get());
    scoring.events(d, EventStyle.all(own));
    new ReviewCommands(workspace, nights, dialogs).declare(d);
    new ComparingCommands(workspace, nights, dialogs).declare(d);
    teaching.declare(d);
    d.menu(Section.HELP);
    d.always("keys", dialogs::showKeys).on("F1").with(Feather.HELP_CIRCLE);
    d.always("about", dialogs::showAbout);
    return d.commands();
  }
}
