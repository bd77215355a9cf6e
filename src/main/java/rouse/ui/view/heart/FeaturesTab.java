package rouse.ui.view.heart;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import rouse.detect.catalog.FeatureSets;
import rouse.detect.hrv.HrvFeatures;
import rouse.figure.Figure;
import rouse.learn.distance.LabelledRows;
import rouse.learn.distance.Ranking;
import rouse.ui.model.FeatureStudy;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.service.Latest;
import rouse.ui.service.RankingService;
import rouse.ui.service.RankingService.Outcome;
import rouse.ui.view.figure.FigurePane;
import rouse.ui.view.kit.Changes;
import rouse.ui.view.kit.Choosers;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.SettingsColumn;
import rouse.ui.view.kit.TableExport;

/** The feature explorer: which features tell arousals from other time. */
final class FeaturesTab extends BorderPane {
  /** The table of the cohort that is ranked in place of the night. */
  final ObjectProperty<Optional<Path>> cohort = new SimpleObjectProperty<>(Optional.empty());

  private final Workspace workspace;
  private final Night night;
  private final FeatureStudy study;
  private final RankingService service;
  private final RankingTable table = new RankingTable();
  private final FigurePane histograms;
  private final FigurePane distances;
  private final Latest<Figure> binning;
  private final SplitPane results = new SplitPane();
  private final Label reason = Controls.paragraph("", "placeholder");
  private final Label source = Controls.paragraph("");
  private final Label counts = Controls.paragraph("", Styles.TEXT_MUTED);
  private final Label warnings = Controls.paragraph("", Styles.WARNING);
  private final ChoiceBox<String> set = Controls.choice(FeatureSets.names(), name -> name);
  private final ChoiceBox<String> feature = Controls.choice(List.of(), name -> name);
  private final Button track = Controls.wideButton("explorer.track", this::track);
  private final Button export = Controls.wideButton("explorer.export", this::export);
  private Optional<Ranking> ranking = Optional.empty();

  /** Until a feature is chosen, the best one is. */
  private boolean untouched;

  FeaturesTab(Workspace workspace, Night night) {
    this.workspace = workspace;
    this.night = night;
    setId("explorer");
    study = night.heart.featureStudy;
    service = new RankingService(workspace, night, this::show);
    histograms = new FigurePane("feature-histograms", workspace.notices);
    distances = new FigurePane("pooled-distance", workspace.notices);
    binning = new Latest<>("rouse-histograms", histograms::show, neverRead -> {});
    SplitPane plots = new SplitPane(histograms, distances);
    plots.setDividerPositions(0.58);
    results.setOrientation(Orientation.VERTICAL);
    results.getItems().addAll(table.view, plots);
    results.setDividerPositions(0.5);
    set.setId("explorer-set");
    set.setValue(study.set.get().orElse(HrvFeatures.NAME));
    set.valueProperty().subscribe(name -> study.set.set(Optional.of(name)));
    feature.setId("explorer-feature");
    feature.valueProperty().subscribe((before, name) -> select(name));
    table.view.getSelectionModel().selectedItemProperty().subscribe((before, entry) -> plot(entry));
    cohort.subscribe((before, now) -> untouched = true);
    setLeft(settings());
    Changes.whileShown(
        this, this::refresh, study.features, night.review(), cohort, set.valueProperty());
  }

  private SettingsColumn settings() {
    Label bands = Controls.paragraph(Texts.get("explorer.bands"), Styles.TEXT_MUTED);
    set.valueProperty().subscribe(name -> Controls.show(bands, name.equals(HrvFeatures.NAME)));
    SettingsColumn column = new SettingsColumn();
    column.section(
        "explorer.source",
        Controls.pair(
            "explorer.night",
            () -> cohort.set(Optional.empty()),
            "explorer.cohort",
            this::chooseCohort),
        source,
        counts);
    column.section("explorer.set", set, bands);
    column.section("explorer.feature", feature, track);
    column.section(
        "explorer.table",
        Controls.paragraph(Texts.get("explorer.flatter"), Styles.TEXT_MUTED),
        export,
        warnings);
    return column;
  }

  private void chooseCohort() {
    Optional<Path> file = Choosers.cohort(getScene().getWindow());
    if (file.isPresent()) {
      service.forget();
      cohort.set(file);
      refresh();
    }
  }

  private void refresh() {
    if (study.features.get() instanceof FeatureStudy.Ready ready) {
      offer(ready.source().names());
    }
    source.setText(
        workspace.isPresenting()
            ? Texts.get("presenting.hidden")
            : cohort
                .get()
                .map(file -> String.valueOf(file.getFileName()))
                .orElse(night.origin.title()));
    track.setDisable(!(study.features.get() instanceof FeatureStudy.Ready));
    cohort
        .get()
        .ifPresentOrElse(file -> service.rankCohort(file, set.getValue()), service::rankNight);
  }

  /** A feature can be a track even in a night that has no arousals to rank by. */
  private void offer(List<String> names) {
    if (!feature.getItems().equals(names)) {
      feature.setValue(null);
      feature.getItems().setAll(names);
      feature.setValue(names.get(0));
      untouched = true;
    }
  }

  private void show(Outcome outcome) {
    ranking = outcome.ranking();
    List<String> words = outcome.words().stream().map(workspace::discreet).toList();
    List<String> odd = ranking.isPresent() ? words : List.of();
    warnings.setText(
        odd.size() > 1
            ? Texts.get("notice.more", odd.get(0), odd.size() - 1)
            : String.join("", odd));
    counts.setText(ranking.map(shown -> counted(shown.data())).orElse(""));
    export.setDisable(ranking.isEmpty());
    reason.setText(String.join(" ", words));
    setCenter(ranking.isPresent() ? results : reason);
    ranking.ifPresent(
        shown -> {
          offer(shown.data().names());
          table.show(shown, untouched ? "" : feature.getValue());
          distances.show(RankingFigures.distances(shown));
        });
  }

  private static String counted(LabelledRows data) {
    String counts = Texts.get("explorer.rows", data.rows().size(), data.targets(), data.people());
    return data.rows().size() < data.offered()
        ? counts + " " + Texts.get("explorer.sampled", data.offered())
        : counts;
  }

  private void select(@Nullable String name) {
    untouched = false;
    table.view.getItems().stream()
        .filter(entry -> entry.name().equals(name))
        .filter(entry -> !entry.equals(table.view.getSelectionModel().getSelectedItem()))
        .forEach(
            entry -> {
              table.view.getSelectionModel().select(entry);
              table.view.scrollTo(entry);
            });
  }

  private void plot(Ranking.@Nullable Entry entry) {
    if (entry != null && ranking.isPresent()) {
      Ranking shown = ranking.get();
      feature.setValue(entry.name());
      binning.request(() -> RankingFigures.histograms(shown, entry));
    }
  }

  private void track() {
    study.tracked.set(Optional.ofNullable(feature.getValue()));
    workspace.room.set(Workspace.Room.TRACES);
  }

  private void export() {
    ranking.ifPresent(
        shown -> TableExport.ask(this, workspace.notices, "ranking.csv", shown.table()));
  }
}
