package rouse.ui.view.plot;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** The words on a plot: text nodes that are reused from one drawing to the next. */
public final class Lettering extends Group {
  /** The sizes of text. */
  public enum Face {
    TINY(9, FontWeight.NORMAL),
    SMALL(10.5, FontWeight.NORMAL),
    NORMAL(12, FontWeight.NORMAL),
    STRONG(12, FontWeight.BOLD);

    @SuppressWarnings("ImmutableEnumChecker") // A font never changes.
    private final Font font;

    Face(double size, FontWeight weight) {
      font = Font.font(Font.getDefault().getFamily(), weight, size);
    }
  }

  private final List<Text> pool = new ArrayList<>();
  private int used;

  Lettering() {
    setManaged(false);
    setAutoSizeChildren(false);
    setMouseTransparent(true);
  }

  void begin() {
    used = 0;
  }

  /** A node with this text, which the caller places; it is shown only once {@link #keep}t. */
  Text draft(String words, Face face, Color colour) {
    if (used == pool.size()) {
      Text text = new Text();
      text.setManaged(false);
      text.setTextOrigin(VPos.CENTER);
      pool.add(text);
      getChildren().add(text);
    }
    Text text = pool.get(used);
    text.setText(words);
    text.setFont(face.font);
    text.setFill(colour);
    return text;
  }

  void keep() {
    pool.get(used++).setVisible(true);
  }

  void end() {
    pool.subList(used, pool.size()).forEach(text -> text.setVisible(false));
  }
}
