package rouse.ui.controller;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import rouse.Internal;
import rouse.io.BadFileException;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.montage.Montage;
import rouse.study.montage.Scale;
import rouse.study.montage.Trace;
import rouse.ui.model.Lane;
import rouse.ui.model.Night;
import rouse.ui.model.Notice;
import rouse.ui.model.Texts;
import rouse.ui.model.Workspace;

/** Changes which traces a night shows, and how. */
public record Mounter(Workspace workspace, Night night) {
  private static final double FINEST_UNITS_PER_ROW = 1e-9;
  private static final double COARSEST_UNITS_PER_ROW = 1e9;

  /** Shows these traces. A trace whose kind differs from its channel's corrects the channel. */
  public void show(Montage montage) {
    Map<String, ChannelKind> kinds = new HashMap<>(night.kinds.get());
    for (Channel channel : night.recording().channels()) {
      montage.traces().stream()
          .filter(
              trace -> trace.channel().equals(channel.label()) && trace.kind() != channel.kind())
          .forEach(trace -> kinds.put(channel.label(), trace.kind()));
    }
    if (!kinds.equals(night.kinds.get())) {
      // The kinds decide which channels a report reads.
      if (night.scoring.get().isSigned() && !new Editor(workspace, night).mayEdit()) {
        return;
      }
      night.kinds.set(Map.copyOf(kinds));
    }
    night.focus.selectedRow.set(
        Math.min(night.focus.selectedRow.get(), montage.traces().size() - 1));
    night.montage.set(montage);
  }

  /** Keeps a montage under its name, and opens the next nights in it. */
  public void save(Montage montage) {
    try {
      workspace.folders.montages().save(montage);
      workspace.preferences.montageName.set(montage.name());
    } catch (IOException failure) {
      warn(Texts.get("notice.montage_unsaved", BadFileException.describe(failure)));
    }
    workspace.reloadMontages();
  }

  public void forget(String name) {
    try {
      workspace.folders.montages().delete(name);
    } catch (IOException failure) {
      warn(BadFileException.describe(failure));
    }
    workspace.reloadMontages();
  }

  /**
   * Makes the waves of the selected trace, or of all of its kind, a step larger or smaller. With no
   * trace selected it is the EEG that changes.
   */
  public void magnify(boolean larger, boolean wholeKind) {
    List<Trace> traces = new ArrayList<>(night.montage.get().traces());
    int selected = night.focus.selectedRow.get();
    ChannelKind kind = selected < 0 ? ChannelKind.EEG : traces.get(selected).kind();
    IntPredicate affected =
        row -> (wholeKind || selected < 0) ? traces.get(row).kind() == kind : row == selected;
    for (int row = 0; row < traces.size(); row++) {
      double now = unitsPerRow(row, traces.get(row));
      if (affected.test(row) && now > FINEST_UNITS_PER_ROW && now < COARSEST_UNITS_PER_ROW) {
        traces.set(
            row,
            traces.get(row).withUnitsPerRow(larger ? Scale.stepBelow(now) : Scale.stepAbove(now)));
      }
    }
    night.montage.set(night.montage.get().withTraces(traces));
  }

  /** Sets a row's height, where 1 is the usual. */
  @Internal
  public void resize(int row, double height) {
    change(row, trace -> trace.withRow(height, trace.pane()));
  }

  void invert() {
    change(night.focus.selectedRow.get(), trace -> trace.withNegativeUp(!trace.negativeUp()));
  }

  void moveToOtherPane() {
    change(
        night.focus.selectedRow.get(),
        trace -> trace.withRow(trace.height(), trace.isSlow() ? Trace.Pane.FAST : Trace.Pane.SLOW));
    workspace.preferences.breathingPane.set(true);
  }

  private void change(int row, UnaryOperator<Trace> change) {
    List<Trace> traces = new ArrayList<>(night.montage.get().traces());
    traces.set(row, change.apply(traces.get(row)));
    if (!traces.equals(night.montage.get().traces())) {
      night.montage.set(night.montage.get().withTraces(traces));
    }
  }

  /** Selects the trace above or below, scrolling to it if there are more than fit. */
  void stepRow(int direction) {
    int count = night.montage.get().traces().size();
    int selected = night.focus.selectedRow.get();
    int row =
        selected < 0 && direction < 0
            ? count - 1
            : Math.max(0, Math.min(count - 1, selected + direction));
    night.focus.selectedRow.set(Math.min(row, count - 1));
    night.display.firstRow.set(
        Math.max(
            row + 1 - night.display.screen.get().rows(),
            Math.min(night.display.firstRow.get(), row)));
  }

  void useStandard() {
    choose(Montage.standard(night.recording(), night.mainsHz));
  }

  void useAllChannels() {
    choose(Montage.allChannels(night.recording(), night.mainsHz));
  }

  void use(Montage saved) {
    Montage.Fit fit = saved.fitTo(night.recording());
    if (!fit.montage().traces().isEmpty()) {
      choose(fit.montage());
    }
    reportMissing(workspace, fit);
  }

  static void reportMissing(Workspace workspace, Montage.Fit fit) {
    if (!fit.missing().isEmpty()) {
      String text =
          Texts.get(
              "notice.montage_missing", fit.montage().name(), String.join(", ", fit.missing()));
      workspace.notices.post(new Notice(Notice.Topic.MONTAGE, Notice.Level.INFORMATION, text));
    }
  }

  private void choose(Montage montage) {
    workspace.notices.withdraw(Notice.Topic.MONTAGE);
    workspace.preferences.montageName.set(montage.name());
    night.focus.selectedRow.set(-1);
    night.display.firstRow.set(0);
    show(montage);
  }

  /** The sensitivity in force; 0 for a fitted one that is not on screen. */
  private double unitsPerRow(int row, Trace trace) {
    Optional<Lane> lane =
        night.display.frame.get().stream()
            .flatMap(f -> f.lanes().stream())
            .filter(l -> l.row() == row)
            .findFirst();
    return trace.unitsPerRow() > 0
        ? trace.unitsPerRow()
        : lane.map(l -> l.scale().unitsPerRow()).orElse(0.0);
  }

  private void warn(String text) {
    workspace.notices.post(new Notice(Notice.Topic.MONTAGE, Notice.Level.WARNING, text));
  }
}
