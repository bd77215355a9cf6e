package rouse.ui.view.heart;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Orientation;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import rouse.figure.Figure;
import rouse.hrv.locked.Analysis;
import rouse.hrv.locked.Anchor;
import rouse.hrv.locked.Arousal;
import rouse.hrv.locked.Criteria;
import rouse.hrv.locked.Grouping;
import rouse.hrv.locked.Results;
import rouse.hrv.plots.EffectFigure;
import rouse.hrv.plots.LockedFigure;
import rouse.io.BadFileException;
import rouse.ui.controller.HeartEditor;
import rouse.ui.controller.Navigator;
import rouse.ui.controller.Nights;
import rouse.ui.model.ArousalStudy;
import rouse.ui.model.Night;
import rouse.ui.model.Origin;
import rouse.ui.model.Texts;
import rouse.ui.model.WallClock;
import rouse.ui.model.Workspace;
import rouse.ui.service.Latest;
import rouse.ui.service.StudyService;
import rouse.ui.view.figure.FigurePane;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Choosers;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.SettingsColumn;
import rouse.ui.view.kit.TableExport;

/** All arousals of the night or of a cohort, averaged and held against control times. */
final class LockedTab extends BorderPane {
  /** What the tab shows over its list of arousals. */
  enum View {
    EFFECTS,
    EFFECT_TESTS,
    CURVES,
    PHASES,
    TESTS
  }

  private final Workspace workspace;
  private final Night night;
  private final Nights nights;
  private final ArousalStudy study;
  private final StudyService service;
  private final FigurePane pane;
  private final Latest<Figure> figures;
  private final LockedTests tests = new LockedTests();
  private final LockedEvents events = new LockedEvents(this::name, this::goTo, this::overrule);
  private final BorderPane top = new BorderPane();
  private final ChoiceBox<View> view =
      Controls.choice(List.of(View.values()), v -> Texts.of("locked.view", v));
  private final CheckBox singles = new CheckBox(Texts.get("locked.singles"));
  private final Label source = Controls.paragraph("");
  private final Label preset = Controls.paragraph("", Styles.TEXT_MUTED);
  private final Label warnings = Controls.paragraph("", Styles.WARNING);
  private final MenuButton export = new MenuButton(Texts.get("standard.export"));
  private StudyService.Outcome outcome = new StudyService.Outcome(Optional.empty(), List.of());

  LockedTab(Workspace workspace, Night night, Nights nights) {
    this.workspace = workspace;
    this.night = night;
    this.nights = nights;
    study = workspace.arousalStudy();
    pane = new FigurePane("all-arousals", workspace.notices);
    figures =
        new Latest<>(
            "rouse-averages",
            pane::show,
            failure -> pane.show(Figure.absent(BadFileException.describe(failure))));
    top.setMinSize(0, 0);
    SplitPane split = new SplitPane(top, events);
    split.setOrientation(Orientation.VERTICAL);
    split.setDividerPositions(0.76);
    setLeft(settings());
    setCenter(split);
    night.heart.beatsWanted.set(true);
    service =
        new StudyService(
            workspace,
            night,
            next -> {
              outcome = next;
              show();
            });
    Changes.whileShown(
        this,
        service::refresh,
        night.heart.beats,
        night.review(),
        night.scoring,
        workspace.preferences.bands,
        study.criteria,
        study.alignment,
        study.grouping,
        study.secondGrouping,
        study.byPerson,
        study.cohort,
        study.ofCohort);
    Changes.whileShown(this, this::show, view.valueProperty(), singles.selectedProperty());
  }

  private SettingsColumn settings() {
    ChoiceBox<Grouping> grouping =
        Controls.choice(List.of(Grouping.values()), by -> Texts.of("grouping", by));
    grouping.setId("locked-grouping");
    grouping.valueProperty().bindBidirectional(study.grouping);
    ChoiceBox<Grouping> second =
        Controls.choice(
            List.of(Grouping.values()),
            by -> Texts.get("locked.and_by", Texts.of("grouping", by).toLowerCase(Locale.ROOT)));
    second.setId("locked-second-grouping");
    second.valueProperty().bindBidirectional(study.secondGrouping);
    ChoiceBox<Anchor> anchor =
        Controls.choice(
            List.of(Anchor.values()), on -> Texts.get("locked.aligned", Texts.of("anchor", on)));
    anchor.setId("locked-anchor");
    anchor.setValue(study.alignment.get().anchor());
    anchor
        .valueProperty()
        .subscribe((before, on) -> study.alignment.set(study.alignment.get().with(on)));
    CheckBox byPerson = new CheckBox(Texts.get("locked.by_person"));
    byPerson.setId("locked-by-person");
    byPerson.selectedProperty().bindBidirectional(study.byPerson);
    view.setId("locked-view");
    view.setValue(View.EFFECTS);
    singles.setId("locked-singles");
    singles.setSelected(true);
    for (Results table : Results.values()) {
      MenuItem item = new MenuItem(table.fileName());
      item.setOnAction(
          action ->
              outcome
                  .analysis()
                  .ifPresent(
                      a ->
                          TableExport.ask(this, workspace.notices, table.fileName(), table.of(a))));
      export.getItems().add(item);
    }
    SettingsColumn column = new SettingsColumn();
    column.section(
        "locked.source",
        Controls.pair(
            "locked.night",
            () -> study.cohort.set(Optional.empty()),
            "locked.cohort",
            this::chooseCohort),
        source);
    column.section(
        "locked.selection",
        Controls.pair(
            "locked.paper",
            () -> study.criteria.set(Criteria.PAPER),
            "locked.all",
            () -> study.criteria.set(Criteria.ALL)),
        Controls.wideButton(
            "locked.criteria", () -> CriteriaForm.ask(getScene().getWindow(), study)),
        preset);
    column.section("locked.group_by", grouping, second, byPerson);
    column.section("locked.show", view, anchor, singles, export, warnings);
    return column;
  }

  private void chooseCohort() {
    Optional<Path> file = Choosers.cohort(getScene().getWindow());
    if (file.isPresent()) {
      study.cohort.set(Optional.empty());
      study.ofCohort.set(Optional.empty());
      study.cohort.set(file);
    }
  }

  private void show() {
    Optional<Analysis> analysis = outcome.analysis();
    Criteria criteria = study.criteria.get();
    source.setText(
        workspace.isPresenting()
            ? Texts.get("presenting.hidden")
            : study
                .cohort
                .get()
                .map(table -> String.valueOf(table.getFileName()))
                .orElse(night.origin.title()));
    preset.setText(
        Texts.get(
            criteria.equals(Criteria.PAPER)
                ? "locked.is_paper"
                : criteria.equals(Criteria.ALL) ? "locked.is_all" : "locked.is_own"));
    List<String> odd = analysis.isPresent() ? words() : List.of();
    warnings.setText(
        odd.size() > 1
            ? Texts.get("notice.more", odd.get(0), odd.size() - 1)
            : String.join("", odd));
    export.setDisable(analysis.isEmpty());
    singles.setDisable(view.getValue() != View.CURVES);
    events.show(analysis.map(Analysis::arousals).orElse(List.of()), criteria);
    View shown = view.getValue();
    boolean table = analysis.isPresent() && (shown == View.EFFECT_TESTS || shown == View.TESTS);
    top.setCenter(table ? tests.node() : pane);
    if (table) {
      analysis.ifPresent(shown == View.TESTS ? tests::showPapers : tests::showEffects);
      return;
    }
    Optional<Consumer<Arousal>> onClick =
        singles.isSelected() ? Optional.of(this::goTo) : Optional.empty();
    Figure absent = Figure.absent(String.join(" ", words()));
    figures.request(
        () ->
            analysis
                .map(
                    all ->
                        switch (shown) {
                          case CURVES -> new LockedFigure(all).curves(onClick, this::name);
                          case PHASES -> new LockedFigure(all).phases();
                          default -> new EffectFigure(all).make();
                        })
                .orElse(absent));
  }

  private String name(Arousal arousal) {
    double onset = arousal.event().onsetSeconds();
    if (study.cohort.get().isEmpty()) {
      return night.clock.clock(onset);
    }
    String recording =
        workspace.isPresenting() ? "" : arousal.source().recording().getFileName() + " ";
    return recording + WallClock.elapsed(onset);
  }

  private List<String> words() {
    return outcome.words().stream().map(workspace::discreet).toList();
  }

  private void goTo(Arousal arousal) {
    if (study.cohort.get().isPresent()) {
      Path recording = arousal.source().recording().normalize();
      Path scoring = arousal.source().scoring().normalize();
      nights.openAt(
          new Origin.File(recording, scoring.equals(recording) ? null : scoring),
          arousal.event().middleSeconds());
    } else {
      new Navigator(night).centre(arousal.event());
    }
    workspace.room.set(Workspace.Room.TRACES);
  }

  private void overrule(Arousal arousal, Optional<Boolean> included) {
    if (study.cohort.get().isPresent()) {
      service.overruleInCohort(arousal, included);
    } else {
      new HeartEditor(workspace, night).overrule(arousal.event(), included);
    }
  }
}
