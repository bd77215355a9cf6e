package rouse.ui.view.files;

import atlantafx.base.theme.Styles;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.stage.Window;
import rouse.study.Channel;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.study.HeartEdits;
import rouse.study.LogEntry;
import rouse.study.Recording;
import rouse.study.Status;
import rouse.ui.model.EventStyle;
import rouse.ui.model.Night;
import rouse.ui.model.Texts;
import rouse.ui.model.WallClock;
import rouse.ui.view.kit.Controls;
import rouse.ui.view.kit.Form;
import rouse.ui.view.kit.Tables;

/** The dialogs that are only read. */
record InfoDialogs(Window owner) {
  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);

  void showRecording(Night night) {
    Recording recording = night.recording();
    Form form = new Form(owner, "recording.title");
    String date = recording.startDate() == null ? "" : recording.startDate() + " ";
    String start =
        night.clock.isKnown() ? date + night.clock.clock(0) : Texts.get("recording.unknown");
    String file = Objects.toString(night.saveState.get().file(), Texts.get("none"));
    String hidden = Texts.get("presenting.hidden");
    form.field("recording.start", Controls.label(form.isPresenting() ? hidden : start));
    form.field("recording.duration", Controls.label(WallClock.elapsed(night.durationSeconds())));
    form.field("recording.scoring", Controls.label(form.isPresenting() ? hidden : file));
    TableView<Channel> table = form.filling(Tables.of(recording.channels()), 640, 300);
    Tables.column(table, "trace.channel", 200, Channel::label);
    Tables.column(table, "trace.kind", 90, channel -> Texts.of("kind", channel.kind()));
    Tables.column(
        table,
        "recording.rate",
        90,
        channel -> Texts.get("hertz", Texts.number(channel.signal().rateHz())));
    Tables.column(
        table,
        "recording.range",
        200,
        c ->
            Texts.number(c.lowestValue())
                + " … "
                + Texts.number(c.highestValue())
                + " "
                + c.unit());
    if (!recording.warnings().isEmpty() && !form.isPresenting()) {
      TextArea warnings = form.wide(new TextArea(String.join("\n", recording.warnings())));
      warnings.setEditable(false);
      warnings.setWrapText(true);
      warnings.setPrefRowCount(4);
    }
    form.tell();
  }

  void showLog(Night night) {
    List<LogEntry> newestFirst = new ArrayList<>(night.scoring.get().log());
    Collections.reverse(newestFirst);
    Form form = new Form(owner, "log.title");
    TableView<LogEntry> table = form.filling(Tables.of(newestFirst), 1180, 420);
    table.setId("edit-log");
    Tables.column(
        table, "log.when", 140, entry -> WHEN.format(entry.time().atZone(ZoneId.systemDefault())));
    Tables.column(table, "log.who", 90, LogEntry::scorer);
    Tables.column(
        table,
        "log.what",
        220,
        e ->
            Texts.of(
                "log.step",
                e.step(),
                Texts.of("action", e.edit().action()) + " " + e.edit().source()));
    Tables.column(
        table,
        "log.before",
        230,
        entry ->
            summary(entry.edit().removed(), night.clock)
                + summary(entry.edit().heartRemoved(), night.clock));
    Tables.column(
        table,
        "log.after",
        230,
        entry ->
            summary(entry.edit().added(), night.clock)
                + summary(entry.edit().heartAdded(), night.clock));
    Tables.column(table, "log.proposed", 240, entry -> proposal(entry.edit(), night.clock));
    form.tell();
  }

  void showAbout() {
    Form form = new Form(owner, "about.title");
    form.paragraph(
        Texts.get("name")
            + " "
            + Objects.toString(InfoDialogs.class.getPackage().getImplementationVersion(), ""),
        Styles.TITLE_3);
    form.paragraph(Texts.get("welcome.purpose"));
    form.paragraph(Texts.get("not_a_device"), Styles.TEXT_BOLD);
    form.paragraph(Texts.get("about.licence"), Styles.TEXT_MUTED);
    form.tell();
  }

  private static String summary(List<Event> touched, WallClock clock) {
    List<Event> events =
        touched.stream().filter(event -> event.status() != Status.DELETED).toList();
    if (events.isEmpty()) {
      return "";
    }
    Event first = events.get(0);
    String text =
        Texts.get(
            "log.event",
            EventStyle.nameOf(first),
            clock.precise(first.onsetSeconds()),
            Texts.tenths(first.durationSeconds()));
    return events.size() == 1 ? text : Texts.get("notice.more", text, events.size() - 1);
  }

  private static String summary(HeartEdits edits, WallClock clock) {
    return edits.firstSeconds().stream().mapToObj(clock::precise).findFirst().orElse(edits.lead());
  }

  private static String proposal(Edit edit, WallClock clock) {
    return Stream.concat(edit.added().stream(), edit.removed().stream())
        .flatMap(event -> Stream.ofNullable(event.suggestion()))
        .findFirst()
        .map(
            s ->
                Texts.get(
                        "log.event",
                        s.detector(),
                        clock.precise(s.onsetSeconds()),
                        Texts.tenths(s.durationSeconds()))
                    + ", "
                    + Texts.percent(s.confidence()))
        .orElse("");
  }
}
