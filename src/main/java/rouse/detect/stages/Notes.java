package rouse.detect.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a user should know about the staging of a recording. */
final class Notes {
  private Notes() {}

  static List<String> of(List<LeadReader> read, MeasuredNight used) {
    int epochs = used.epochs();
    long unstaged =
        IntStream.range(0, epochs)
            .filter(epoch -> used.eeg().stream().noneMatch(lead -> lead.has(epoch)))
            // The last epoch is often a stub, which is not worth a word.
            .filter(epoch -> epoch < epochs - 1)
            .count();
    if (unstaged == epochs - 1) {
      return List.of("No stage is suggested: the EEG has less than 10 minutes of signal.");
    }
    List<String> notes = new ArrayList<>();
    if (used.eeg().stream().noneMatch(LeadChecks::persists)) {
      notes.add("The EEG hardly changes through the recording, so the stages may mean nothing.");
    }
    if (unstaged > 0) {
      notes.add("Epochs with no suggested stage, as the EEG is flat or missing: " + unstaged + ".");
    }
    List<String> labels =
        Stream.concat(used.eeg().stream(), Stream.of(used.eog(), used.chin()))
            .map(MeasuredLead::label)
            .toList();
    read.stream()
        .map(LeadReader::label)
        .filter(label -> !labels.contains(label))
        .forEach(
            label ->
                notes.add(
                    "Staging leaves out " + label + ": it is flat, or adds nothing about sleep."));
    return notes;
  }
}
