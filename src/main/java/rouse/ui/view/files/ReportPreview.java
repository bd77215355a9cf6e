package rouse.ui.view.files;

import atlantafx.base.theme.Styles;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import rouse.report.Report;
import rouse.report.ReportOptions;
import rouse.report.ReportPictures;
import rouse.report.ScoredNight;
import rouse.ui.model.Texts;
import rouse.ui.service.Transfers;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;

/** Shows the pages of a report before it is saved. */
record ReportPreview(Window owner) {
  /** An A4 page is then about 830 pixels wide, and its smallest print can be read. */
  private static final double PIXELS_PER_POINT = 1.4;

  void show(ScoredNight night, ReportOptions options) {
    Form form = new Form(owner, "preview.title");
    VBox pages = new VBox(Controls.label(Texts.get("preview.working"), "placeholder"));
    pages.setId("report-pages");
    form.filling(new ScrollPane(pages), 880, 1200).setFitToWidth(true);
    double scale = owner.getOutputScaleX();
    Transfers.write(
        () -> ReportPictures.of(new Report(night, options), PIXELS_PER_POINT * scale),
        pictures ->
            pages.getChildren().setAll(pictures.stream().map(page -> view(page, scale)).toList()),
        cause -> pages.getChildren().setAll(Controls.paragraph(cause, Styles.DANGER)));
    form.tell();
  }

  private static ImageView view(ReportPictures.Picture page, double scale) {
    WritableImage image = new WritableImage(page.width(), page.height());
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            page.width(),
            page.height(),
            PixelFormat.getIntArgbInstance(),
            page.pixels(),
            page.width());
    ImageView view = new ImageView(image);
    view.setPreserveRatio(true);
    view.setFitWidth(page.width() / scale);
    return view;
  }
}
