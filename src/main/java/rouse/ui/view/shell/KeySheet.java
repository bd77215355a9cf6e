package rouse.ui.view.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import rouse.ui.controller.Command;
import rouse.ui.controller.Command.Section;
import rouse.ui.model.Texts;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;
import rouse.ui.view.kit.Keys;

/** The help sheet: every command that has a key, menu by menu, and then the mouse. */
final class KeySheet {
  private static final int COLUMNS = 4;
  private static final double KEYS_WIDTH = 118;
  private static final double TEXT_WIDTH = 188;
  private static final double GAP = 12;
  private static final double HEIGHT = 610;

  private record Line(String keys, String text) {
    /** A guess from the number of letters, which is enough to balance the columns. */
    int rows() {
      return keys.length() > 17 || text.length() > 32 ? 2 : 1;
    }
  }

  private record Block(String heading, List<Line> lines) {}

  private KeySheet() {}

  static void show(Window owner, List<Command> commands) {
    List<Block> blocks = new ArrayList<>();
    for (Section section : Section.values()) {
      blocks.add(block(section, commands));
    }
    blocks.add(mouse());
    Form form = new Form(owner, "keys.title");
    double width = COLUMNS * (KEYS_WIDTH + TEXT_WIDTH + GAP + 4);
    ScrollPane sheet = form.filling(new ScrollPane(columns(blocks)), width, HEIGHT);
    sheet.setId("key-sheet");
    sheet.setFocusTraversable(true);
    form.tell();
  }

  private static Block block(Section section, List<Command> commands) {
    Map<String, String> keysByTopic = new LinkedHashMap<>();
    for (Command command : commands) {
      if (command.place().section() == section && !command.keys().isEmpty()) {
        String keys =
            command.keys().stream().map(KeySheet::unbroken).collect(Collectors.joining("  "));
        keysByTopic.merge(command.topic(), keys, (first, second) -> first + "  " + second);
      }
    }
    return new Block(
        section == Section.EVENTS
            ? Texts.get("keys.events")
            : Texts.of("menu", section).replace("_", ""),
        keysByTopic.entrySet().stream().map(e -> new Line(e.getValue(), e.getKey())).toList());
  }

  private static String unbroken(KeyCombination keys) {
    return Keys.name(keys).replace(' ', '\u00a0');
  }

  private static Block mouse() {
    return new Block(
        Texts.get("keys.mouse"),
        Texts.get("keys.gestures")
            .lines()
            .map(line -> line.split("\\|", 2))
            .map(cells -> new Line(cells[0], cells[1]))
            .toList());
  }

  /** The lines run on from column to column, so that these are equally long. */
  private static HBox columns(List<Block> blocks) {
    int total =
        blocks.stream()
            .mapToInt(block -> 2 + block.lines.stream().mapToInt(Line::rows).sum())
            .sum();
    List<GridPane> columns = new ArrayList<>();
    int done = 0;
    for (Block block : blocks) {
      for (Line line : block.lines) {
        boolean first = line.equals(block.lines.get(0));
        done += (first ? 2 : 0) + line.rows();
        if (done * COLUMNS > total * columns.size()) {
          columns.add(column());
        }
        GridPane column = columns.get(columns.size() - 1);
        if (first) {
          Label heading = Controls.label(block.heading, "key-heading");
          GridPane.setMargin(heading, new Insets(column.getRowCount() == 0 ? 0 : 8, 0, 1, 0));
          column.add(heading, 0, column.getRowCount(), 2, 1);
        }
        Label text = Controls.paragraph(line.text);
        Label keys = Controls.paragraph(line.keys, "key-name");
        GridPane.setValignment(text, VPos.TOP);
        GridPane.setValignment(keys, VPos.TOP);
        column.addRow(column.getRowCount(), keys, text);
      }
    }
    return new HBox(GAP, columns.toArray(GridPane[]::new));
  }

  private static GridPane column() {
    GridPane column = new GridPane(4, 0);
    column
        .getColumnConstraints()
        .addAll(new ColumnConstraints(KEYS_WIDTH), new ColumnConstraints(TEXT_WIDTH));
    return column;
  }
}
