package rouse.ui.view.kit;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Predicate;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rouse.ui.model.Discretion;
import rouse.ui.model.Notice;
import rouse.ui.model.Notices;
import rouse.ui.model.Texts;

/** The standing notices, a strip each. They never take the keyboard or stop the work. */
public final class Banners extends VBox {
  private final Notices notices;
  private final Predicate<Notice.Topic> shown;
  private final InvalidationListener onChange = ignored -> refresh();

  public Banners(Notices notices) {
    this(notices, topic -> true);
  }

  Banners(Notices notices, Predicate<Notice.Topic> shown) {
    this.notices = notices;
    this.shown = shown;
    notices.standing().addListener(new WeakInvalidationListener(onChange));
    Changes.whileShown(this, this::refresh);
  }

  private void refresh() {
    getChildren()
        .setAll(
            notices.standing().stream()
                .filter(notice -> shown.test(notice.topic()))
                .map(this::banner)
                .toList());
  }

  private HBox banner(Notice notice) {
    String words = MagnifiedPane.isPresenting(this) ? Discretion.gistOf(notice) : notice.text();
    Label text = Controls.paragraph(words, "banner-text");
    text.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(text, Priority.ALWAYS);
    boolean mild = notice.level() == Notice.Level.INFORMATION;
    HBox banner = Controls.row(new FontIcon(mild ? Feather.INFO : Feather.ALERT_TRIANGLE), text);
    banner
        .getStyleClass()
        .addAll("banner", "level-" + notice.level().name().toLowerCase(Locale.ROOT));
    Notice.Remedy remedy = notice.remedy();
    if (remedy != null) {
      banner.getChildren().add(Controls.button(remedy.text(), remedy.action()));
    }
    if (notice.level() != Notice.Level.STANDING) {
      Button dismiss = Controls.button("", () -> notices.standing().remove(notice));
      dismiss.setGraphic(new FontIcon(Feather.X));
      dismiss.setAccessibleText(Texts.get("notice.dismiss"));
      dismiss.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
      banner.getChildren().add(dismiss);
    }
    return banner;
  }
}
