package rouse.ui.view;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Platform;
import javafx.stage.Window;
import rouse.io.store.ErrorLog;
import rouse.ui.model.Notice;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;
import rouse.ui.view.kit.Form;

/**
 * Logs a fault of Rouse's own and tells the user. Saving goes on by itself, and so can the work.
 */
public final class FaultReport implements Thread.UncaughtExceptionHandler {
  private final Window owner;
  private final Workspace workspace;
  private final Set<String> told = ConcurrentHashMap.newKeySet();
  private boolean showing;

  public FaultReport(Window owner, Workspace workspace) {
    this.owner = owner;
    this.workspace = workspace;
  }

  /** A fault in drawing comes again with every pulse, so each place gets one dialog. */
  @Override
  public void uncaughtException(Thread thread, Throwable fault) {
    if (told.add(fault.getClass() + " " + Arrays.stream(fault.getStackTrace()).limit(3).toList())) {
      ErrorLog log = workspace.folders.log();
      String logged = log.add(fault) ? Texts.get("fault.logged", log.file()) : "";
      Platform.runLater(() -> show(fault, logged));
    } else {
      Platform.runLater(() -> post(fault));
    }
  }

  private void show(Throwable fault, String logged) {
    if (showing) {
      post(fault);
      return;
    }
    showing = true;
    try {
      Form form = new Form(owner, "fault.title");
      form.paragraph(Texts.get(fault instanceof OutOfMemoryError ? "fault.memory" : "fault.text"));
      form.paragraph(
          form.isPresenting() ? fault.getClass().getName() : summaryOf(fault), Styles.TEXT_MUTED);
      form.paragraph(logged, Styles.TEXT_MUTED);
      form.tell();
    } finally {
      showing = false;
    }
  }

  private void post(Throwable fault) {
    Notice notice =
        new Notice(
            Notice.Topic.UNEXPECTED,
            Notice.Level.ERROR,
            Texts.get("notice.unexpected", summaryOf(fault)));
    if (!workspace.notices.standing().contains(notice)) {
      workspace.notices.post(notice);
    }
  }

  private static String summaryOf(Throwable fault) {
    String text = fault.toString();
    return text.substring(0, Math.min(text.length(), 300));
  }
}
