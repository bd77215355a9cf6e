package rouse.study.montage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Recording;
import rouse.study.Signal;

class MontageTest {
  @Test
  void referencedChannelsComeInALaboratorysOrder() {
    assertThat(
            standard(
                "SpO2", "Pos", "Abd", "Thor", "Flow", "RAT", "LAT", "ECG", "Chin", "O2-M1", "C4-M1",
                "F4-M1", "E2-M2", "E1-M2"))
        .containsExactly(
            "E1-M2", "E2-M2", "F4-M1", "C4-M1", "O2-M1", "Chin", "ECG", "LAT", "RAT", "Flow",
            "Thor", "Abd", "SpO2", "Pos");
  }

  @Test
  void unreferencedElectrodesGoToTheOppositeMastoid() {
    assertThat(
            standard(
                "EEG A1-REF",
                "EEG A2-REF",
                "EEG C3-REF",
                "EEG C4-REF",
                "ROC",
                "LOC",
                "Chin1",
                "ChinZ"))
        .containsExactly("LOC−A2", "ROC−A2", "C4−A1", "C3−A2", "Chin1−ChinZ");
  }

  @Test
  void aLoneMastoidServesBothSidesAndASpareOneIsNotShown() {
    assertThat(standard("C3", "C4", "M1")).containsExactly("C4−M1", "C3−M1");
    assertThat(standard("C4", "M1", "M2")).containsExactly("C4−M1");
    assertThat(standard("C3", "C4")).containsExactly("C4", "C3");
  }

  @Test
  void aRecordedDerivationIsNotDerivedAgain() {
    assertThat(standard("C4", "M1", "c4a1")).containsExactly("c4a1");
  }

  @Test
  void tracesStartWithTheUsualFiltersAndPolarity() {
    assertThat(
            Montage.standard(Signals.labelled("C4-M1", "Chin", "ECG", "Flow", "SpO2"), 60).traces())
        .extracting(Trace::filters, Trace::negativeUp)
        .containsExactly(
            tuple(new Filters(0.3, 35, 60), true),
            tuple(new Filters(10, 100, 60), false),
            tuple(new Filters(0.3, 70, 60), false),
            tuple(new Filters(0.1, 15, 0), false),
            tuple(Filters.NONE, false));
  }

  @Test
  void channelsOfOneLabelEachShowTheirOwnSamples() {
    Recording recording =
        Recording.of(
            List.of(
                Signals.channel("EEG", t -> 1),
                Signals.channel("EEG", t -> 2),
                Signals.channel("EEG (2)", t -> 3)));
    for (Montage montage :
        List.of(Montage.standard(recording, 50), Montage.allChannels(recording, 50))) {
      assertThat(montage.traces())
          .map(t -> Derivation.of(t, recording).orElseThrow().read(0, 1)[0])
          .containsExactly(1.0, 2.0, 3.0);
    }
  }

  @Test
  void aMontageCarriesOverByLeadHoweverThatIsSpeltOrRecorded() {
    Trace c3 = new Trace("C3-M2", "", ChannelKind.EEG, Filters.NONE, 70, false, "red");
    Montage saved = new Montage("lab", List.of(c3, trace("C4").withChannels("C4", "M1")));
    assertThat(saved.fitTo(Signals.labelled("EEG C4:A1", "A2", "F3", "C3")))
        .isEqualTo(
            new Montage.Fit(
                saved.withTraces(List.of(c3.withChannels("C3", "A2"), trace("EEG C4:A1"))),
                List.of()));
  }

  @Test
  void withoutTheLeadATraceTakesAnotherOfItsKindFromTheSamePlaceIfPossible() {
    Montage saved =
        new Montage(
            "lab",
            Stream.of("O2-M1", "C4-M1", "Fz-M1", "ABD", "RAT", "ECG", "Pos")
                .map(MontageTest::trace)
                .toList());
    Montage.Fit fit =
        saved.fitTo(
            Signals.labelled(
                "F3-M2", "C3-M2", "T3-M2", "Chest", "Abdomen", "Left Leg", "Right Leg", "Light"));
    assertThat(fit.montage().traces())
        .map(Trace::label)
        .containsExactly("T3-M2", "C3-M2", "F3-M2", "Abdomen", "Right Leg");
    assertThat(fit.missing()).containsExactly("ECG", "Pos");
  }

  @Test
  void aBreathingSensitivityHoldsOnlyForItsOwnSensor() {
    Montage saved = new Montage("lab", List.of(trace("Airflow").withUnitsPerRow(3)));
    assertThat(saved.fitTo(Signals.labelled("Airflow")).montage()).isEqualTo(saved);
    assertThat(saved.fitTo(Signals.labelled("PTAF")).montage().traces())
        .containsExactly(trace("PTAF"));
  }

  @Test
  void anOlderMontagesSnoringTraceTakesItsNewKind() {
    Channel snore =
        new Channel("Snore", ChannelKind.SNORE, "", -1, 1, Signal.of(100, new double[100]));
    Montage older =
        new Montage("older", List.of(Trace.standard("Snore", "", ChannelKind.OTHER, 50)));
    assertThat(older.fitTo(Recording.of(List.of(snore))).montage().traces())
        .map(Trace::kind)
        .containsExactly(ChannelKind.SNORE);
  }

  @Test
  void realSleepStudiesShowWhatATechnicianScoresFrom() throws IOException {
    assertThat(ofFile("psg/psg-ipa-sn5.edf"))
        .containsExactly(
            "EOG E1-M2",
            "EOG E2-M2",
            "EEG F4-M1",
            "EEG C4-M1",
            "EEG O2-M1",
            "EMG chin",
            "ECG",
            "EMG LAT",
            "EMG RAT",
            "Resp nasal",
            "Resp chest",
            "Resp abdomen",
            "SaO2");
    assertThat(ofFile("clips/clip0001.edf"))
        .containsExactly("E1-M2", "O2-M1", "Chin1-Chin2", "ECG", "AIRFLOW", "CHEST", "ABD");
    assertThat(ofFile("formats/edfplus-c/nox_a1_psg.edf"))
        .containsExactly(
            "E1-M2",
            "E2-M1",
            "F4-M1",
            "F3-M2",
            "C4-M1",
            "C3-M2",
            "O2-M1",
            "O1-M2",
            "1-2",
            "ECG",
            "Left Leg",
            "Right Leg",
            "Airflow",
            "Nasal Pressure",
            "Chest",
            "Abdomen",
            "Saturation",
            "Snoring");
    assertThat(ofFile("formats/edf/short_psg.edf"))
        .startsWith("EOG horizontal", "EEG Fpz-Cz", "EEG Pz-Oz", "EMG submental")
        .hasSize(7);
  }

  @Test
  void otherRealRecordingsAreShownAsTheyWereRecorded() throws IOException {
    assertThat(ofFile("mitdb/100.hea")).containsExactly("MLII", "V5");
    assertThat(ofFile("formats/edfplus-c/mne_test_140ch.edf"))
        .containsExactly("A1", "A2", "A3", "A4", "A5", "A6", "A7", "A8");
  }

  private static Trace trace(String label) {
    return Trace.standard(label, "", ChannelKind.ofLabel(label), 50);
  }

  private static List<String> standard(String... labels) {
    return labelsOf(Signals.labelled(labels));
  }

  private static List<String> ofFile(String name) throws IOException {
    try (Recording recording = Signals.real(name)) {
      return labelsOf(recording);
    }
  }

  private static List<String> labelsOf(Recording recording) {
    return Montage.standard(recording, 50).traces().stream().map(Trace::label).toList();
  }
}
