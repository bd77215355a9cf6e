package rouse.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.EventType;
import rouse.study.Recording;
import rouse.study.Scoring;
import rouse.study.Signal;

/** Small scorings whose measures follow from arithmetic. */
final class Nights {
  private static final List<EventType> STAGES =
      List.of(
          EventType.W, EventType.N1, EventType.N2, EventType.N3, EventType.R, EventType.UNSCORED);

  private Nights() {}

  /** An epoch for each character, W, 1, 2, 3, R or ? for unscored, and then the events. */
  static Scoring scoring(String epochs, Annotation... events) {
    List<Annotation> all = new ArrayList<>(List.of(events));
    for (int i = 0; i < epochs.length(); i++) {
      all.add(event(STAGES.get("W123R?".indexOf(epochs.charAt(i))), 30.0 * i, 30));
    }
    return Scoring.of(all);
  }

  static Annotation event(EventType type, double onsetSeconds, double durationSeconds) {
    return new Annotation(onsetSeconds, durationSeconds, type, "");
  }

  static Report report(Scoring scoring) throws IOException {
    return new Report(new ScoredNight(scoring, null, null, null), ReportOptions.STANDARD);
  }

  static Report report(Scoring scoring, Channel... channels) throws IOException {
    return new Report(
        new ScoredNight(scoring, Recording.of(List.of(channels)), null, null),
        ReportOptions.STANDARD);
  }

  /** A value for each second, of the kind that the label names. */
  static Channel channel(String label, String unit, int seconds, IntToDoubleFunction value) {
    Signal signal = Signal.of(1, IntStream.range(0, seconds).mapToDouble(value).toArray());
    return new Channel(label, ChannelKind.ofLabel(label), unit, -400, 400, signal);
  }

  /** Takes each key with its value; NaN for one that must be unknown. */
  static void expect(Report report, Map<String, Double> expected) {
    Map<String, Measure> all = report.measures();
    expected.forEach(
        (key, value) -> assertThat(all.get(key).number()).as(key).isCloseTo(value, within(1e-9)));
  }

  static String pdfText(Report report) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ReportPdf.write(report, bytes);
    try (PDDocument document = Loader.loadPDF(bytes.toByteArray())) {
      PDFTextStripper text = new PDFTextStripper();
      text.setPageEnd("\f");
      return text.getText(document);
    }
  }

  static JsonNode json(Report report) throws IOException {
    return new ObjectMapper().readTree(ReportJson.of(report));
  }
}
