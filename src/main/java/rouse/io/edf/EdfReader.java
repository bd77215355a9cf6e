package rouse.io.edf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rouse.io.BadFileException;
import rouse.io.Limits;
import rouse.io.Text;
import rouse.io.edf.EdfHeader.SignalHeader;
import rouse.io.events.HeldStages;
import rouse.io.samples.Calibration;
import rouse.io.samples.FrameFile;
import rouse.io.samples.OpenFiles;
import rouse.study.Annotation;
import rouse.study.Channel;
import rouse.study.Recording;
import rouse.study.Signal;

/** Opens EDF, EDF+, BDF and BDF+ files, mending what exporters get wrong and saying so. */
public final class EdfReader {
  /** Twelve hours in records of one second. */
  private static final long MAX_RECORDS_SCANNED = 43_200;

  private final OpenFiles files;
  private final Path file;
  private final List<String> warnings = new ArrayList<>();
  private final EdfHeader header;
  private final FrameFile data;
  private final AnnotationSignals annotationSignals;

  private EdfReader(OpenFiles files, Path file) throws IOException {
    this.files = files;
    this.file = file;
    header = EdfHeader.read(files, file, warnings);
    data =
        new FrameFile(files, file, header.headerBytes(), header.coding(), header.recordSamples());
    annotationSignals = new AnnotationSignals(files, file, header);
  }

  /** Whether a file with these first bytes is one of the four formats. */
  public static boolean recognises(byte[] beginning) {
    return EdfHeader.begins(beginning);
  }

  /** Whether an EDF or BDF file is a scoring rather than a recording; only its header is read. */
  public static boolean holdsOnlyAnnotations(Path file) throws IOException {
    try (OpenFiles files = OpenFiles.handTo(opened -> opened)) {
      return EdfHeader.read(files, file, new ArrayList<>()).signals().stream()
          .allMatch(SignalHeader::holdsAnnotations);
    }
  }

  /**
   * Annotations lie scattered over all the records, so those of a very long file are read when
   * first asked for. A file of annotations alone gives a recording with no channels.
   */
  public static Recording open(Path file) throws IOException {
    try {
      return OpenFiles.handTo(files -> new EdfReader(files, file).recording(MAX_RECORDS_SCANNED));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  /** Reads the annotations at once however long the file is, and warns of damaged ones. */
  public static Recording openWithAnnotations(Path file) throws IOException {
    return OpenFiles.handTo(files -> new EdfReader(files, file).recording(Long.MAX_VALUE));
  }

  private Recording recording(long maxRecordsScanned) throws IOException {
    long records = data.wholeFrames();
    checkLength(records);
    List<SignalHeader> signals = sampledSignals();
    double stamp = records == 0 ? Double.NaN : annotationSignals.timeOf(0);
    // Without samples, the first stamp may be that of an event; only a fraction refines the start.
    boolean isStart = signals.isEmpty() ? stamp >= 0 && stamp < 1 : !Double.isNaN(stamp);
    double originSeconds = isStart ? stamp : 0;
    EdfStart start = EdfStart.of(header, warnings).plusSeconds(originSeconds);

    Timeline timeline = new Timeline(file, header, annotationSignals, records, originSeconds);
    double seconds = 0;
    if (!signals.isEmpty()) {
      timeline.findGaps(warnings);
      seconds = timeline.spanSeconds();
      Limits.checkDuration(file, seconds);
    }
    List<Channel> channels = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (SignalHeader signal : signals) {
      channels.add(channel(signal, label(signal, channels.size(), labels), timeline));
    }
    List<Annotation> annotations =
        records > maxRecordsScanned && annotationSignals.exist()
            ? new DeferredAnnotations(file)
            : annotations(records, originSeconds, seconds);
    return new Recording(
        start.date(), start.time(), seconds, channels, annotations, warnings, files);
  }

  /** The last stage of a file without signals holds until the end of a recording not known here. */
  private List<Annotation> annotations(long records, double originSeconds, double seconds)
      throws IOException {
    List<Annotation> read = annotationSignals.read(records, originSeconds, warnings);
    return seconds > 0 ? HeldStages.in(read, seconds) : read;
  }

  /** The file's size decides how many records there are, as recorders often fail to say. */
  private void checkLength(long records) throws IOException {
    long spareBytes = files.size(file) - header.headerBytes() - records * header.recordBytes();
    double declared = header.declaredRecords();
    if (records == 0 && (declared > 0 || spareBytes > 0)) {
      throw new BadFileException(file, "is cut off before the end of its first data record");
    }
    if (records == 0) {
      warnings.add("The file holds a header but no data.");
    } else if (declared > records) {
      warnings.add(
          "The file is cut off: it holds " + records + " of " + (long) declared + " data records.");
    } else if (declared != records) {
      String claim = declared >= 0 ? "counts " + (long) declared : "does not count the";
      warnings.add("The header " + claim + " data records; the file's " + records + " are read.");
    }
    if (spareBytes > 0 && !(declared > records)) {
      warnings.add(
          declared == records
              ? "The file has bytes after its last data record, which are ignored."
              : "The file is cut off within its last data record, which is left out.");
    }
  }

  private List<SignalHeader> sampledSignals() throws BadFileException {
    boolean timed = header.recordSeconds() > 0;
    List<SignalHeader> signals = new ArrayList<>();
    for (SignalHeader signal : header.signals()) {
      if (signal.holdsAnnotations()) {
        continue;
      }
      // EDF+ allows records of no duration, if they hold single samples at irregular times.
      if (!timed && (signal.slot().samples() > 1 || !annotationSignals.exist())) {
        throw new BadFileException(
            file, "its EDF header is damaged: the duration of a data record is not above 0");
      }
      if (timed && signal.slot().samples() > 0) {
        signals.add(signal);
      } else {
        warnings.add("Signal " + Text.quote(signal.label()) + " has no rate and is left out.");
      }
    }
    return signals;
  }

  private String label(SignalHeader signal, int index, Set<String> earlier) {
    if (signal.label().isEmpty()) {
      warnings.add("Channel " + (index + 1) + " has no label.");
      return "Channel " + (index + 1);
    }
    if (!earlier.add(signal.label())) {
      warnings.add(
          "Channel " + (index + 1) + " repeats the label " + Text.quote(signal.label()) + ".");
    }
    return signal.label();
  }

  private Channel channel(SignalHeader signal, String label, Timeline timeline)
      throws BadFileException {
    int samples = signal.slot().samples();
    double rateHz = samples / header.recordSeconds();
    Limits.checkRate(file, rateHz);
    double lowest = signal.digitalMin();
    double highest = signal.digitalMax();
    double gain = (signal.physicalMax() - signal.physicalMin()) / (highest - lowest);
    double zero = highest - signal.physicalMax() / gain;
    Calibration calibration = new Calibration(zero, gain, Calibration.ALL_VALID);
    if (!Float.isFinite((float) gain) || !Float.isFinite((float) zero)) {
      warnings.add(
          "Channel "
              + Text.quote(label)
              + " has an empty or unreadable range, so its values are not calibrated.");
      calibration = Calibration.NONE;
      lowest = -Math.scalb(1.0, header.coding().bits() - 1);
      highest = -lowest - 1;
    }
    Signal stored = data.signal(signal.slot(), data.wholeFrames(), rateHz, calibration);
    return calibration.channel(
        label, signal.unit(), lowest, highest, timeline.place(stored, samples));
  }
}
