package rouse.ui.controller;

import java.util.Set;
import java.util.function.BooleanSupplier;
import org.kordamp.ikonli.feather.Feather;
import rouse.ui.controller.Command.Section;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** The Teach menu, and what teaching rules out of the others. */
final class TeachingCommands {
  /** These list files, people and dates, and are of no use without them. */
  private static final Set<String> NOT_WHILE_PRESENTING =
      Set.of("log", "adapt", "import", "compare");

  private static final Set<String> FILE_IN_PRACTICE =
      Set.of(
          "open",
          "open_folder",
          "work_list",
          "demo",
          "demo_unscored",
          "recording",
          "settings",
          "close",
          "quit");

  private final Workspace workspace;
  private final Nights nights;
  private final Dialogs dialogs;
  private final Tour tour;

  TeachingCommands(Workspace workspace, Nights nights, Dialogs dialogs) {
    this.workspace = workspace;
    this.nights = nights;
    this.dialogs = dialogs;
    tour = new Tour(workspace, nights);
  }

  /** Whether a command of any menu may run just now. */
  static boolean permits(Workspace workspace, Section section, String id) {
    if (workspace.isPresenting() && NOT_WHILE_PRESENTING.contains(id)) {
      return false;
    }
    return workspace.practice.get().isEmpty() || suitsPractice(section, id);
  }

  void declare(Declarations d) {
    d.menu(Section.TEACH);
    d.always("tour", tour::start)
        .when(() -> workspace.opening.get().isEmpty())
        .with(Feather.COMPASS);
    BooleanSupplier touring = () -> workspace.tour.get().isPresent();
    d.always("tour_next", () -> tour.step(1))
        .when(touring)
        .on(touring.getAsBoolean() ? "Space" : "")
        .about(Texts.get("keys.tour"));
    d.always("tour_back", () -> tour.step(-1))
        .when(() -> workspace.tour.get().flatMap(stop -> stop.plus(-1)).isPresent())
        .on(touring.getAsBoolean() ? "Shift+Space" : "")
        .about(Texts.get("keys.tour"));
    d.always("tour_end", tour::end).when(touring).with(Feather.X);
    d.group();
    d.always("practise", this::practise)
        .when(() -> d.holds(night -> true))
        .on("Shortcut+Shift+T")
        .with(Feather.EDIT_3);
    d.always("check", () -> nights.practices().check())
        .when(() -> workspace.practice.get().filter(p -> p.marking().isEmpty()).isPresent())
        .on("Shortcut+Enter")
        .with(Feather.CHECK_CIRCLE);
    d.always("leave_practice", () -> nights.practices().leave())
        .when(() -> workspace.practice.get().isPresent())
        .with(Feather.LOG_OUT);
    d.group();
    d.toggle("presentation", workspace.preferences.presentation)
        .on("Shortcut+Shift+F")
        .with(Feather.MONITOR);
  }

  private void practise() {
    Night real = workspace.realNight().orElseThrow();
    int epoch = workspace.night.get().orElseThrow().viewport.epochs().get().current();
    dialogs.setExercise(real, epoch).ifPresent(nights.practices()::begin);
  }

  /**
   * Nothing may give the answers away or carry a student's marks into a file. Of the menus where
   * that could happen, only what is named here works, so a new command is safe unawares.
   */
  private static boolean suitsPractice(Section section, String id) {
    return switch (section) {
      case FILE -> id.startsWith("recent.") || FILE_IN_PRACTICE.contains(id);
      case VIEW -> !id.equals("hrv");
      case EDIT, GO, TRACES, STAGE, EVENTS, TEACH, HELP -> true;
      default -> false;
    };
  }
}
