package rouse.io.open;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rouse.io.Decimals;
import rouse.io.events.ScoringFormat;
import rouse.study.Event;
import rouse.study.Recording;

/**
 * One invented night as each program would export it. It starts on 1 March 2020 at 23:59:00 and has
 * a minute of wake, a minute of N2, an epoch of REM, and an arousal of 6 s from 57 s.
 */
final class InventedScorings {
  static final Map<ScoringFormat, String> TEXTS =
      new TreeMap<>(
          Map.of(
              ScoringFormat.NSRR,
              """
              <?xml version="1.0" encoding="UTF-8"?>
              <PSGAnnotation><EpochLength>30</EpochLength><ScoredEvents>
              <ScoredEvent><EventType/><EventConcept>Recording Start Time</EventConcept><Start>0</Start><Duration>150.0</Duration><ClockTime>00.00.00 23.59.00</ClockTime></ScoredEvent>
              <ScoredEvent><EventType>Arousals|Arousals</EventType><EventConcept>Arousal|Arousal ()</EventConcept><Start>57</Start><Duration>6.0</Duration><SignalLocation>C4</SignalLocation></ScoredEvent>
              <ScoredEvent><EventType>Stages|Stages</EventType><EventConcept>REM sleep|5</EventConcept><Start>120</Start><Duration>30</Duration></ScoredEvent>
              <ScoredEvent><EventType>Stages|Stages</EventType><EventConcept>Wake|0</EventConcept><Start>0.0</Start><Duration>60.0</Duration></ScoredEvent>
              <ScoredEvent><EventType>Stages|Stages</EventType><EventConcept>Stage 2 sleep|2</EventConcept><Start>60.0</Start><Duration>60.0</Duration></ScoredEvent>
              </ScoredEvents></PSGAnnotation>
              """,
              ScoringFormat.PROFUSION,
              """
              <CMPStudyConfig><EpochLength>30</EpochLength>
              <ScoredEventSettings><ScoredEventSetting><Name>Hypopnea</Name><Input>Flow</Input></ScoredEventSetting></ScoredEventSettings>
              <ScoredEvents><ScoredEvent><Name>Arousal (ASDA)</Name><Start>57</Start><Duration>6</Duration><Input>C4</Input></ScoredEvent></ScoredEvents>
              <SleepStages><SleepStage>0</SleepStage><SleepStage>0</SleepStage><SleepStage>2</SleepStage>
              <SleepStage>2</SleepStage><SleepStage>5</SleepStage></SleepStages></CMPStudyConfig>
              """,
              ScoringFormat.RML,
              """
              <PatientStudy xmlns="http://www.respironics.com/PatientStudy.xsd"><Patient><LastName>X</LastName></Patient>
              <Acquisition><Sessions><Session><RecordingStart>2020-03-01T23:58:30</RecordingStart><Duration>180</Duration><LightsOff/><LightsOn/></Session></Sessions></Acquisition>
              <ScoringData><StagingData>
              <MachineStaging><NeuroAdultAASMStaging><Stage Type="NonREM3" Start="0"/></NeuroAdultAASMStaging></MachineStaging>
              <UserStaging><NeuroAdultAASMStaging><Stage Type="Wake" Start="30"/><Stage Type="NonREM2" Start="90"/><Stage Type="REM" Start="150"/></NeuroAdultAASMStaging></UserStaging>
              </StagingData><Events><Event Family="Neuro" Type="Arousal" Start="87" Duration="6"/><Event Family="User" Type="Gain" Start="1" Duration="0"/></Events></ScoringData></PatientStudy>
              """,
              ScoringFormat.REMLOGIC,
              """
              RemLogic Event Export
              Patient:\tX
              Recording Date:\t01/03/2020

              Events Included:
              AROUSAL-SPONT

              Sleep Stage\tPosition\tTime [hh:mm:ss]\tEvent\tDuration[s]\tLocation
              W\tUnknown Position\t11:59:00 PM\tSLEEP-S0\t60\tC4
              W\tUnknown Position\t23.59.57\tAROUSAL-SPONT\t6\tC4
              S2\tUnknown Position\t12:00:00 AM\tSLEEP-S2\t60\tC4
              R\tUnknown Position\t00:01:00\tSLEEP-REM\t30\tC4
              """,
              ScoringFormat.DOMINO,
              """
              Signal ID: SchlafProfil\\profil
              Start Time: 3/1/2020 11:59:00 PM
              Unit:
              Signal Type: Discret
              Events list: N4,N3,N2,N1,REM,Wach,A
              Rate: 30 s

              23:59:00,000; Wach
              23:59:30,000; Wach
              23:59:57,000-00:00:03,000; 5;Arousal (EEG)
              00:00:00,000; N2
              00:00:30,000; N2
              00:01:00,000; Rem
              """,
              ScoringFormat.NOXTURNAL,
              """
              Heure de début,Heure de fin,Événement,Durée,
              [],[],[],[s],
              01/03/2020 23:59:00,02/03/2020 00:00:00,Éveil,60,
              01/03/2020 23:59:57,02/03/2020 00:00:04,Micro-éveil,6,
              02/03/2020 00:00:00,02/03/2020 00:01:00,N2,60,
              02/03/2020 00:01:00,02/03/2020 00:01:30,REM,30,
              """,
              ScoringFormat.LUNA,
              """
              # arousal | An arousal | cause[txt]
              W\t.\t.\te:1\te:2\t.
              arousal\t1\tC4\t0+00:00:57\t+6\tcause=none
              N2\t.\t.\t60\t...\t.
              SleepStage\tR\t.\te:5\t.\t.
              """,
              ScoringFormat.MNE,
              """
              # MNE-Annotations
              # orig_time : 2020-03-01 23:58:50.500000
              # onset, duration, description
              9.5,60.0,Sleep stage W
              66.5,6.0,Arousal
              69.5,60.0,Sleep stage 2
              129.5,30.0,Sleep stage R
              """,
              ScoringFormat.WFDB,
              """
              Elapsed time  Sample #  Type  Sub Chan  Num\tAux
                  0:00.000        0     "    0    0    0\tW
                  0:57.000    11400     "    0    1    0\t(arousal_spontaneous
                  1:00.000    12000     "    0    0    0\tN2
                  1:03.000    12600     "    0    1    0\tarousal_spontaneous)
                  2:00.000    24000     "    0    0    0\tR
              """,
              ScoringFormat.TABLE,
              """
              Date, Time, Recording onset, Duration, Annotation, Linked channel
              01.03.20, 23.59.00, 0, 60, Sleep stage W,
              01.03.20, 23.59.57, 57, 6, EEG arousal, C4
              02.03.20, 00.00.00, 60, 60, Sleep stage N2,
              02.03.20, 00.01.00, 120, 30, Sleep stage R,
              """));

  static {
    TEXTS.put(
        ScoringFormat.REMLOGIC_XML,
        """
        <EventExport><EventTypes><Type>AROUSAL</Type></EventTypes><Events>
        <Event><Type>SLEEP-S0</Type><StartTime>2020-03-01T23:59:00.000000</StartTime><StopTime>2020-03-02T00:00:00.000000</StopTime></Event>
        <Event><Type>AROUSAL</Type><StartTime>2020-03-01T23:59:57</StartTime><StopTime>2020-03-02T00:00:03</StopTime></Event>
        <Event><Type>SLEEP-S2</Type><StartTime>2020-03-02T00:00:00</StartTime><StopTime>2020-03-02T00:01:00</StopTime></Event>
        <Event><Type>SLEEP-REM</Type><StartTime>2020-03-02T00:01:00</StartTime><StopTime>2020-03-02T00:01:30</StopTime></Event>
        </Events></EventExport>
        """);
    TEXTS.put(
        ScoringFormat.WONAMBI,
        """
        <annotations version="5"><dataset><start_time>2020-03-01T23:59:00</start_time></dataset>
        <rater name="Idle"><stages><epoch><epoch_start>0</epoch_start><epoch_end>30</epoch_end><stage>Unknown</stage></epoch></stages></rater>
        <rater name="X"><events><event_type type="Arousal"><event><event_start>57</event_start><event_end>63</event_end></event></event_type></events>
        <stages><epoch><epoch_start>0</epoch_start><epoch_end>60</epoch_end><stage>Wake</stage></epoch>
        <epoch><epoch_start>60</epoch_start><epoch_end>120</epoch_end><stage>NREM2</stage></epoch>
        <epoch><epoch_start>120</epoch_start><epoch_end>150</epoch_end><stage>REM</stage></epoch></stages></rater></annotations>
        """);
  }

  private InventedScorings() {}

  static Recording night() {
    return recording(LocalDate.of(2020, 3, 1), LocalTime.of(23, 59), 150);
  }

  static Recording recording(LocalDate date, LocalTime time, double seconds) {
    return new Recording(date, time, seconds, List.of(), List.of(), List.of(), () -> {});
  }

  static String summary(List<Event> events) {
    return events.stream()
        .map(
            e ->
                Decimals.seconds(e.onsetSeconds())
                    + "+"
                    + Decimals.seconds(e.durationSeconds())
                    + " "
                    + e.type().id())
        .collect(joining(", "));
  }
}
