package rouse.ui.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import rouse.Internal;
import rouse.detect.Detector;
import rouse.detect.beta.BetaRule;
import rouse.detect.catalog.Detectors;
import rouse.detect.catalog.FamilyDetectors;
import rouse.heart.HrvBands;
import rouse.io.events.LabelMap;
import rouse.io.store.Setting;
import rouse.io.store.SettingsFile;
import rouse.learn.ModelFile;
import rouse.report.ReportOptions;
import rouse.signal.Kernel;
import rouse.study.ArousalRules;
import rouse.study.LabType;

/** The user's settings as properties; a change is written to the settings file at once. */
public final class Preferences {
  /** The lengths on offer for the slow pane. */
  @Internal
  public static final List<Double> SLOW_PANE_SECONDS = List.of(60.0, 120.0, 180.0, 300.0, 600.0);

  public final ObjectProperty<String> scorer;
  public final ObjectProperty<List<String>> recentFiles;
  public final ObjectProperty<List<LabType>> labTypes;

  /** What the user has said that other programs' labels mean. */
  public final ObjectProperty<LabelMap> labelMeanings;

  /** The saved montage that a night opens in; empty for the standard one. */
  public final ObjectProperty<String> montageName;

  /** 0 to have it found in each recording. */
  public final ObjectProperty<Double> mainsHz;

  public final ObjectProperty<Boolean> darkTheme;

  /** Enlarges the window's content and hides patient details. */
  public final ObjectProperty<Boolean> presentation;

  public final ObjectProperty<Boolean> overview;
  public final ObjectProperty<Boolean> sidePanel;
  public final ObjectProperty<Boolean> amplitudeGuide;
  public final ObjectProperty<Boolean> breathingPane;
  public final ObjectProperty<Double> breathingSeconds;
  public final ObjectProperty<Boolean> moveOnAfterDeciding;

  /** The slow pane's share of the room for traces; 0 for the share that its rows ask for. */
  @Internal public final ObjectProperty<Double> slowPaneShare;

  /** Whether going to an event puts it in the middle of the page, off the epochs' grid. */
  @Internal public final ObjectProperty<Boolean> centreEvents;

  public final ObjectProperty<Double> riseFactor;
  public final ObjectProperty<Double> shortestRiseSeconds;
  public final ObjectProperty<Double> longestRiseSeconds;
  public final ObjectProperty<Double> shortestArousalSeconds;
  public final ObjectProperty<Double> sleepBeforeArousalSeconds;
  public final ObjectProperty<Double> hfTopHz;

  /** The bands of the HRV room; the Task Force's if the settings file was edited into nonsense. */
  @Internal public final ObservableValue<HrvBands> bands;

  public final ObjectProperty<Boolean> countsWake;
  public final ObjectProperty<Double> respiratoryWindowSeconds;
  public final ObjectProperty<Double> legWindowSeconds;
  @Internal public final RuleSettings rules;
  public final ObjectProperty<Kernel> kernel = new SimpleObjectProperty<>(Kernel.SPWVD);
  public final ObjectProperty<Boolean> analytic = new SimpleObjectProperty<>(true);

  /** The detectors of the families other than the arousals. */
  @Internal
  public final ObjectProperty<DetectorSet> otherFamilies =
      new SimpleObjectProperty<>(this::chosenFamilies);

  /** The path of a laboratory's own model; empty for the one that comes with Rouse. */
  @Internal public final ObjectProperty<String> stagerModel;

  /** Empty for the default, so that a later release can bring a better one. */
  private final ObjectProperty<String> detector;

  private final ObjectProperty<List<String>> comparedDetectors;
  private final ObjectProperty<Double> vlfLowHz;
  private final ObjectProperty<Double> lfLowHz;
  private final ObjectProperty<Double> hfLowHz;
  private final SettingsFile file;
  private final Consumer<IOException> onFailure;

  Preferences(SettingsFile file, Consumer<IOException> onFailure) {
    this.file = file;
    this.onFailure = onFailure;
    scorer = bound(Setting.text("scorer", System.getProperty("user.name", "")));
    recentFiles = bound(Setting.texts("recent_files"));
    labTypes = bound(Setting.labTypes("event_types"));
    labelMeanings = bound(Setting.labelMap(LabelMap.SETTING));
    montageName = bound(Setting.text("montage", ""));
    mainsHz = bound(Setting.number("mains_hz", 0));
    darkTheme = bound(Setting.flag("dark_theme", false));
    presentation = bound(Setting.flag("presentation", false));
    overview = bound(Setting.flag("overview", true));
    sidePanel = bound(Setting.flag("side_panel", true));
    amplitudeGuide = bound(Setting.flag("amplitude_guide", false));
    breathingPane = bound(Setting.flag("breathing_pane", false));
    breathingSeconds = bound(Setting.number("breathing_page_s", 120));
    moveOnAfterDeciding = bound(Setting.flag("move_on_after_deciding", true));
    slowPaneShare = bound(Setting.number("slow_pane_share", 0));
    centreEvents = bound(Setting.flag("centre_events", false));
    detector = bound(Setting.text("detector", ""));
    rules = new RuleSettings(this);
    stagerModel = bound(Setting.text("stager", ""));
    comparedDetectors = bound(Setting.texts("compared_detectors"));
    BetaRule beta = BetaRule.STANDARD;
    riseFactor = bound(Setting.number("beta_rise_factor", beta.riseFactor()));
    shortestRiseSeconds = bound(Setting.number("beta_shortest_s", beta.shortestSeconds()));
    longestRiseSeconds = bound(Setting.number("beta_longest_s", beta.longestSeconds()));
    ArousalRules rules = ArousalRules.STANDARD;
    shortestArousalSeconds = bound(Setting.number("arousal_shortest_s", rules.shortestSeconds()));
    sleepBeforeArousalSeconds =
        bound(Setting.number("arousal_sleep_before_s", rules.sleepBeforeSeconds()));
    ReportOptions report = ReportOptions.STANDARD;
    countsWake = bound(Setting.flag("report_counts_wake", report.countsWake()));
    respiratoryWindowSeconds =
        bound(Setting.number("respiratory_window_s", report.respiratorySeconds()));
    legWindowSeconds = bound(Setting.number("leg_window_s", report.legSeconds()));
    hfTopHz = bound(Setting.number("hf_top_hz", HrvBands.STANDARD.hfTopHz()));
    vlfLowHz = bound(Setting.number("vlf_low_hz", HrvBands.STANDARD.vlfLowHz()));
    lfLowHz = bound(Setting.number("lf_low_hz", HrvBands.STANDARD.lfLowHz()));
    hfLowHz = bound(Setting.number("hf_low_hz", HrvBands.STANDARD.hfLowHz()));
    bands = Bindings.createObjectBinding(this::chosenBands, vlfLowHz, lfLowHz, hfLowHz, hfTopHz);
  }

  /** Throws {@link IllegalArgumentException} if the settings file was edited into nonsense. */
  public BetaRule betaRule() {
    return new BetaRule(riseFactor.get(), shortestRiseSeconds.get(), longestRiseSeconds.get());
  }

  @Internal
  public void useBands(HrvBands chosen) {
    vlfLowHz.set(chosen.vlfLowHz());
    lfLowHz.set(chosen.lfLowHz());
    hfLowHz.set(chosen.hfLowHz());
    hfTopHz.set(chosen.hfTopHz());
  }

  private HrvBands chosenBands() {
    try {
      return new HrvBands(vlfLowHz.get(), lfLowHz.get(), hfLowHz.get(), hfTopHz.get());
    } catch (IllegalArgumentException nonsense) {
      return hrvBands();
    }
  }

  /**
   * With only HF's upper border as chosen. The standard bands if the settings file was edited into
   * nonsense.
   */
  public HrvBands hrvBands() {
    try {
      return new HrvBands(hfTopHz.get());
    } catch (IllegalArgumentException nonsense) {
      return HrvBands.STANDARD;
    }
  }

  /** The one that suggests events. */
  public DetectorChoice detector() {
    return detector.get().isEmpty() ? DetectorChoice.DEFAULT : new DetectorChoice(detector.get());
  }

  /** A detector for each family, as chosen now. */
  @Internal
  public DetectorSet detectorSet(BetaRule beta) {
    DetectorChoice chief = detector();
    DetectorSet others = otherFamilies.get();
    return () ->
        Stream.concat(
                Stream.of(FamilyDetectors.besideOthers(chief.load(beta))), others.load().stream())
            .toList();
  }

  /** Those whose tracks are shown under its track. */
  public List<DetectorChoice> comparedDetectors() {
    return comparedDetectors.get().stream()
        .distinct()
        .map(DetectorChoice::new)
        .filter(choice -> !choice.equals(detector()))
        .toList();
  }

  public void useDetectors(DetectorChoice chief, List<DetectorChoice> compared) {
    detector.set(chief.equals(DetectorChoice.DEFAULT) ? "" : chief.id());
    comparedDetectors.set(compared.stream().map(DetectorChoice::id).toList());
  }

  private List<Detector> chosenFamilies() throws IOException {
    List<Detector> chosen = new ArrayList<>(rules.thresholds().detectors());
    if (!stagerModel.get().isEmpty()) {
      chosen.add(Detectors.of(ModelFile.readStager(Path.of(stagerModel.get()))));
    }
    return FamilyDetectors.completing(chosen);
  }

  ArousalRules arousalRules() {
    return new ArousalRules(shortestArousalSeconds.get(), sleepBeforeArousalSeconds.get());
  }

  <T> ObjectProperty<T> bound(Setting<T> setting) {
    ObjectProperty<T> property = new SimpleObjectProperty<>(file.get(setting));
    property.addListener(
        (ignored, before, value) -> {
          try {
            file.set(setting, value);
          } catch (IOException failure) {
            onFailure.accept(failure);
          }
        });
    return property;
  }
}
