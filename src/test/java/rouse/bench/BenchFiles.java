package rouse.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import rouse.demo.DemoNight;
import rouse.io.edf.EdfWriter;
import rouse.io.open.Recordings;
import rouse.io.store.ScoringFile;
import rouse.io.store.StoredScoring;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Edit;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Fingerprint;
import rouse.study.LogEntry;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Signal;
import rouse.study.montage.Filters;
import rouse.study.montage.Montage;
import rouse.study.montage.Trace;

/** The files that the benchmarks open. */
record BenchFiles(Path folder) {
  private static final double RATE_HZ = 200;
  private static final List<String> MORE_EEG = List.of("F3-M2", "C3-M2", "O1-M2");

  /** The demo night with three more EEG channels, and all 16 at 200 Hz. Made once. */
  Path night(int hours) throws IOException {
    Path file = folder.resolve("night-" + hours + "h.edf");
    if (!Files.exists(file)) {
      Recording demo = DemoNight.of(hours, 1).recording();
      List<Channel> channels = new ArrayList<>();
      demo.channels().stream()
          .filter(channel -> !List.of("Snore", "Position").contains(channel.label()))
          .forEach(channel -> channels.add(fast(channel, channel.label())));
      List<Channel> other = DemoNight.of(hours, 2).recording().channels(ChannelKind.EEG);
      for (int i = 0; i < MORE_EEG.size(); i++) {
        channels.add(fast(other.get(i), MORE_EEG.get(i)));
      }
      Recording night =
          new Recording(
              demo.startDate(),
              demo.startTime(),
              demo.durationSeconds(),
              channels,
              demo.annotations(),
              List.of(),
              () -> {});
      EdfWriter.write(file, night, "SYNTHETIC");
    }
    Files.deleteIfExists(scoringOf(file));
    return file;
  }

  Path scoringOf(Path night) {
    return night.resolveSibling(Recordings.nameOf(night) + ScoringFile.SUFFIX);
  }

  /** Gives a night so many leg movements, each with its own entry in the edit log. */
  void score(Path night, int count) throws IOException {
    try (Recording recording = Recordings.open(night)) {
      List<Event> events = new ArrayList<>(Scoring.of(recording.annotations()).events());
      List<LogEntry> log = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        double onset = i * recording.durationSeconds() / count;
        Event event = Event.manual(onset, onset + 1, EventType.LEG_MOVEMENT, "");
        events.add(event);
        log.add(
            new LogEntry(
                Instant.EPOCH,
                "benchmark",
                LogEntry.Step.DO,
                new Edit(Edit.Action.ADD, "", List.of(), List.of(event))));
      }
      ScoringFile.writeCopy(
          scoringOf(night),
          StoredScoring.of(Fingerprint.of(recording), new Scoring(events, List.of(), 0.5, log)));
    }
  }

  /** An EDFbrowser montage with the traces and filters of Rouse's standard one. */
  Path edfBrowserMontage(Path night, double pageSeconds) throws IOException {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?>\n<EDFbrowser_montage>\n");
    try (Recording recording = Recordings.open(night)) {
      for (Trace trace : Montage.standard(recording, 50).traces()) {
        Filters f = trace.filters();
        List<String> filters =
            Stream.of(
                    filter(0, f.highPassHz(), 2),
                    filter(1, f.lowPassHz(), 2),
                    filter(2, f.notchHz(), 25))
                .filter(filter -> !filter.isEmpty())
                .toList();
        double perCentimetre =
            switch (trace.kind()) {
              case EEG, EOG -> 100;
              case CHIN, LEG -> 70;
              case FLOW -> 1;
              case SPO2 -> 200;
              default -> recording.channels(trace.kind()).get(0).unit().equals("mV") ? 1 : 700;
            };
        xml.append(
            String.format(
                Locale.ROOT,
                "<signalcomposition><num_of_signals>1</num_of_signals><voltpercm>%f</voltpercm><screen_offset>0</screen_offset><polarity>1</polarity><color>2</color>"
                    + "<filter_cnt>0</filter_cnt><fidfilter_cnt>%d</fidfilter_cnt><signal><label>%-16s</label><factor>1</factor></signal>%s</signalcomposition>\n",
                perCentimetre,
                filters.size(),
                trace.channel(),
                String.join("", filters)));
      }
    }
    xml.append("<pagetime>")
        .append(Math.round(pageSeconds * 1e7))
        .append("</pagetime>\n</EDFbrowser_montage>\n");
    return Files.writeString(folder.resolve("standard.mtg"), xml);
  }

  private static String filter(int type, double hz, int order) {
    return hz <= 0 || hz >= RATE_HZ / 2
        ? ""
        : String.format(
            Locale.ROOT,
            "<fidfilter><type>%d</type><frequency>%f</frequency><frequency2>%f</frequency2><ripple>-1</ripple><order>%d</order><model>0</model></fidfilter>",
            type,
            hz,
            hz * 1.12,
            order);
  }

  private static Channel fast(Channel channel, String label) {
    Signal slow = channel.signal();
    int factor = (int) (RATE_HZ / slow.rateHz());
    Signal interpolated =
        new Signal() {
          @Override
          public double rateHz() {
            return RATE_HZ;
          }

          @Override
          public long length() {
            return slow.length() * factor;
          }

          @Override
          public double[] read(long first, int count) {
            double[] coarse = slow.read(first / factor, count / factor + 3);
            double[] fine = new double[count];
            for (int i = 0; i < count; i++) {
              int at = (int) (first % factor) + i;
              double before = coarse[at / factor];
              double after =
                  Double.isNaN(coarse[at / factor + 1]) ? before : coarse[at / factor + 1];
              fine[i] = before + (after - before) * (at % factor) / factor;
            }
            return fine;
          }
        };
    return new Channel(
        label,
        channel.kind(),
        channel.unit(),
        channel.lowestValue(),
        channel.highestValue(),
        interpolated);
  }
}
