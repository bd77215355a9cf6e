package rouse.ui.view.files;

import atlantafx.base.theme.Styles;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import rouse.io.EventName;
import rouse.io.events.LabelMap;
import rouse.io.events.StageNumbers;
import rouse.io.open.ImportedScoring;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Family;
import rouse.study.Hypnogram;
import rouse.study.Joining;
import rouse.study.Scoring;
import rouse.ui.controller.ImportChoice;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;
import rouse.ui.view.kit.Tables;

/** Shows what a scoring file holds before it is imported, and asks what unknown labels mean. */
final class ImportForm {
  private static final double ROW_HEIGHT = 30;

  /** One label of the file. */
  private record Line(EventName name, int count, double firstSeconds, boolean unknown) {
    String label() {
      return name.label();
    }

    boolean isNumber() {
      return unknown && LabelMap.isNumber(label());
    }
  }

  /** The answers to what the numbers mean. */
  private enum Numbers {
    AASM,
    RK,
    NONE;

    EventType typeOf(String label) {
      return this == NONE ? EventType.OTHER : StageNumbers.valueOf(name()).typeOf(label);
    }
  }

  private final Night night;
  private final ImportedScoring read;
  private final Form form;
  private final List<Line> lines;
  private final Map<String, EventType> meanings = new HashMap<>();
  private final Map<Family, Joining.Way> ways = new EnumMap<>(Family.class);
  private Runnable recount = () -> {};

  ImportForm(Window owner, Night night, ImportedScoring read, LabelMap remembered) {
    this.night = night;
    this.read = read;
    form = new Form(owner, "import.title");
    lines = linesOf(read);
    for (Line line : lines) {
      if (line.unknown) {
        remembered
            .typeOf(read.numbering(), line.label())
            .ifPresent(type -> meanings.put(line.label(), type));
      }
    }
  }

  Optional<ImportChoice> ask(String fileName) {
    form.paragraph(fileName, Styles.TEXT_BOLD);
    form.paragraph(summary(), Styles.TEXT_MUTED).setId("import-summary");
    List<String> warnings = read.warningsBesideLabels();
    if (!warnings.isEmpty()) {
      form.paragraph(String.join(" ", warnings), Styles.WARNING).setId("import-warnings");
    }
    TableView<Line> table = table();
    if (lines.stream().anyMatch(Line::isNumber)) {
      askForNumbers(table);
    }
    List<Family> shared = sharedFamilies();
    form.filling(
        table, 640, ROW_HEIGHT * (Math.max(3, Math.min(lines.size(), 8 - shared.size())) + 1.5));
    shared.forEach(this::askForWay);
    CheckBox stages = form.check("import.stages", true);
    CheckBox events = form.check("import.events", true);
    CheckBox others = form.check("import.others", true);
    CheckBox remember = form.check("import.remember", true);
    Controls.show(remember, lines.stream().anyMatch(Line::unknown));
    Label effect = form.paragraph("");
    effect.setId("import-effect");
    Supplier<ImportChoice> choice =
        () ->
            new ImportChoice(
                meanings,
                remember.isSelected(),
                stages.isSelected(),
                events.isSelected(),
                others.isSelected(),
                ways);
    recount = () -> effect.setText(effectOf(choice.get()));
    for (CheckBox box : List.of(stages, events, others)) {
      box.selectedProperty().subscribe((before, now) -> recount.run());
    }
    recount.run();
    boolean confirmed =
        form.ask(
            "import.confirm",
            () -> {
              if (lines.stream().anyMatch(l -> l.isNumber() && !meanings.containsKey(l.label()))) {
                throw new Form.Refusal("import.numbers_open");
              }
            });
    return confirmed ? Optional.of(choice.get()) : Optional.empty();
  }

  private String summary() {
    List<Event> events = read.scored();
    String format = Texts.of("format", read.format());
    if (events.isEmpty()) {
      return format;
    }
    return Texts.get(
        "import.span",
        format,
        night.clock.clock(events.get(0).onsetSeconds()),
        night.clock.clock(events.stream().mapToDouble(Event::endSeconds).max().orElseThrow()),
        night.clock.clock(0),
        night.clock.clock(night.durationSeconds()));
  }

  private void askForNumbers(TableView<Line> table) {
    List<Line> numbers = lines.stream().filter(Line::isNumber).toList();
    ChoiceBox<Numbers> scheme =
        form.field(
            "import.numbers",
            choice(List.of(Numbers.values()), way -> Texts.of("import.numbers", way)));
    scheme.getItems().stream()
        .filter(n -> numbers.stream().allMatch(l -> n.typeOf(l.label()) == meanings.get(l.label())))
        .findFirst()
        .ifPresent(scheme::setValue);
    scheme
        .valueProperty()
        .subscribe(
            (before, now) -> {
              numbers.forEach(line -> meanings.put(line.label(), now.typeOf(line.label())));
              table.refresh();
              recount.run();
            });
  }

  /** Those that both sides have scored. Bare numbers will turn out to be stages. */
  private List<Family> sharedFamilies() {
    Set<Family> theirs =
        familiesOf(read.mapped(label -> Optional.ofNullable(meanings.get(label))).scored());
    if (lines.stream().anyMatch(Line::isNumber)) {
      theirs.add(Family.STAGES);
    }
    theirs.retainAll(familiesOf(night.scoring.get().scored()));
    return List.copyOf(theirs);
  }

  private static Set<Family> familiesOf(List<Event> events) {
    return events.stream()
        .flatMap(event -> Family.of(event.type()).stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void askForWay(Family family) {
    ChoiceBox<Joining.Way> way =
        form.field(
            "family." + family.id(),
            choice(List.of(Joining.Way.values()), w -> Texts.of("import.way", w)));
    way.setId("import-way-" + family.id());
    way.setValue(Joining.usualWay(family));
    way.valueProperty()
        .subscribe(
            (before, now) -> {
              ways.put(family, now);
              recount.run();
            });
  }

  private TableView<Line> table() {
    TableView<Line> table = Tables.of(lines);
    table.setId("import-labels");
    table.setFixedCellSize(ROW_HEIGHT);
    Tables.column(table, "import.label", 260, Line::label);
    Tables.column(table, "import.count", 70, line -> Integer.toString(line.count));
    Tables.column(table, "import.first", 90, line -> night.clock.clock(line.firstSeconds));
    TableColumn<Line, Line> type = new TableColumn<>(Texts.get("import.as"));
    type.setPrefWidth(200);
    type.setSortable(false);
    type.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
    type.setCellFactory(column -> new TypeCell());
    table.getColumns().add(type);
    return table;
  }

  private String effectOf(ImportChoice choice) {
    ImportedScoring mapped = read.mapped(label -> Optional.ofNullable(meanings.get(label)));
    List<Event> taken = mapped.scored().stream().filter(e -> choice.takes(e.type())).toList();
    Hypnogram theirs = Hypnogram.of(taken, night.durationSeconds());
    Hypnogram before = night.review().get().hypnogram();
    Scoring mine = night.scoring.get();
    Joining joining = new Joining(mine, choice.ways());
    Edit edit = joining.edit("", taken);
    Hypnogram after =
        Hypnogram.of(mine.apply(edit, "", Instant.EPOCH).events(), night.durationSeconds());
    long changed =
        IntStream.range(0, Hypnogram.epochsIn(night.durationSeconds()))
            .filter(e -> before.stage(e) != EventType.UNSCORED && before.stage(e) != after.stage(e))
            .count();
    long events = taken.stream().filter(event -> !event.type().isStage()).count();

    return Texts.get("import.effect", theirs.stagedEpochs(), events)
        + ifAny("import.restaged", changed)
        + ifAny("import.left_out", joining.leftOut(taken))
        + ifAny("import.removed", joining.replacedBy(taken).size());
  }

  private static String ifAny(String key, long count) {
    return count == 0 ? "" : " " + Texts.get(key, count);
  }

  /** While it has no answer, it asks for one. */
  private static <T> ChoiceBox<T> choice(List<T> items, Function<T, String> name) {
    return Controls.choice(items, name, Texts.get("import.choose"));
  }

  /** Unknown labels first, as they need an answer. */
  private static List<Line> linesOf(ImportedScoring read) {
    Map<EventName, Line> lines = new LinkedHashMap<>();
    for (Event event : read.scored()) {
      EventName name = new EventName(event.type(), event.toAnnotation().label());
      lines.merge(
          name,
          new Line(name, 1, event.onsetSeconds(), read.isUnknown(event)),
          (first, next) -> new Line(name, first.count + 1, first.firstSeconds, first.unknown));
    }
    return lines.values().stream()
        .sorted(
            Comparator.comparing((Line line) -> !line.unknown)
                .thenComparing(line -> line.name.type())
                .thenComparing(Line::label))
        .toList();
  }

  private final class TypeCell extends TableCell<Line, Line> {
    @Override
    protected void updateItem(@Nullable Line line, boolean empty) {
      super.updateItem(line, empty);
      setText(line == null || line.unknown ? null : Texts.of("type", line.name.type()));
      setGraphic(line == null || !line.unknown ? null : chooser(line));
    }

    private ChoiceBox<EventType> chooser(Line line) {
      ChoiceBox<EventType> box =
          choice(List.of(EventType.values()), type -> Texts.of("type", type));
      box.getStyleClass().add("label-meaning");
      box.setAccessibleText(Texts.get("import.meaning_of", line.label()));
      box.setMaxWidth(Double.MAX_VALUE);
      box.setValue(meanings.getOrDefault(line.label(), line.isNumber() ? null : EventType.OTHER));
      box.valueProperty()
          .subscribe(
              (before, now) -> {
                meanings.put(line.label(), now);
                recount.run();
              });
      return box;
    }
  }
}
