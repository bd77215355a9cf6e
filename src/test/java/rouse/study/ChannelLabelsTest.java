package rouse.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelLabelsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          EEG = C4-M1; C3:A2; C3_M2; C4A1; EEG Fpz-Cz; EEG(sec); EEG (C4-A1); EEG1; FP2; O2; O2-M1
          EEG = M1; A2; M1M2; Cz; FT7; POz; T3-T5; EEG F1-Ref; F4 - A1; ЭЭГ C3
          EOG = LOC; ROC-A1; E1-M2; E2:M1; E1M2; EOG(L); EOG horizontal; REOG; EEG LOC-A2; EOGl:A2
          EOG = Lefteye; Auge links; Œil gauche; Ojo izq
          CHIN = Chin1-Chin2; EMG submental; EMG; EMG1-EMG2; EMG chin; LChin; Kinn; Menton; 1-F
          CHIN = ChinEMG; Subm; EMG Mentalis; EEG Chin
          LEG = LAT; EMG RAT; LAT1-LAT2; Left Leg; LLeg; Leg/L; LEG(R); EMG Tib L; PLMl; Bein li
          LEG = Jambe droite; Pierna izq; DX1-DX2; LegL
          ECG = ECG; EKG; ECG1-ECG2; ECG II; MLII; V5; V; II; aVF; MCL1; Lead II; EEG EKG1-REF
          FLOW = AIRFLOW; PTAF; Therm; Thermistor; Resp oro-nasal; Nasal Pressure; NEW AIR; Pres
          FLOW = Flow Patient; Flow.40ms; RIP Flow; CFlow; Cannula; Débit; Flusso; Atemfluss; Flujo
          EFFORT = THOR RES; ABDO RES; ABD; CHEST; Effort THO; Resp chest; RIP Sum; Resp (sum); RESP
          EFFORT = Ribcage; Tórax; Bauch; TORACE; ADDOME; Resp C; Resp A; VTH; VAB
          EFFORT = Inductance Abdom; Inductance Thora
          EEG = CZ2-A1
          FLOW = Resp N
          SPO2 = SaO2; SpO2; SpO₂; Sp02; SpO2 B-B; Saturation; OSAT; O2 Sat; Sättigung
          OTHER = Pleth; Pulse; PulseRate; H.R.; HR; Heart Rate; Resp Rate; Position; PosAngle
          SNORE = Snore; Nasal snore; Schnarchen; Snoring; Snore.2s
          PRESSURE = CPAP Pressure; Press.40ms; MaskPress.2s; CPAP; CPRESS; PAP Pres; EPAP
          OTHER = CPAP Leak; PAP; Blood pressure; Snore Imp; C3 Impédance; E1-M2 (Imp); Jambe droite Imp
          OTHER = ECG Impedance; FlowLim.2s; Flow Limitation; RIP-Phase; OX stat; SpO2 Status
          OTHER = EEG1_Off; EtCO2; Temp rectal; Event marker; LIGHT; ABP
          OTHER = EMG Masseter; Arm EMG; Elevation; Supplemental O2; X Axis; DC01; sine 1 Hz; ?
          """)
  void labelsGetTheirKind(ChannelKind kind, String labels) {
    assertThat(labels.split("; "))
        .allSatisfy(label -> assertThat(ChannelKind.ofLabel(label)).isEqualTo(kind));
  }
}
