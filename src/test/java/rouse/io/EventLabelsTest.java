package rouse.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rouse.study.EventType;

class EventLabelsTest {
  @ParameterizedTest
  @EnumSource
  void aTypeIsKnownByItsOwnId(EventType type) {
    assertThat(new EventLabels().typeOf(type.id())).isEqualTo(type);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          W = Wake; Wach; Éveil; Sleep stage W; SLEEP-S0; Wake|0
          N1 = NonREM1; SLEEP-S1; Sleep stage 1; Sleep stage N1; Stage 1 sleep|1
          N2 = n2; Sleep_stage_2; Stage 2 sleep|2; NREM 2
          N3 = N4; SLEEP-S4; Sleep stage 3; Sleep stage 4; Stage 4 sleep|4
          R = REM; Rem; SLEEP-REM; Sleep stage R; REM sleep|5
          UNSCORED = Sleep stage ?; Movement time; SLEEP-MT; NotScored; Unscored|9; Movement|6
          AROUSAL = Arousal|Arousal (); ASDA arousal|Arousal (ADSA); Arousal (ARO RES); AROUSAL-RERA
          AROUSAL = Arousal resulting from respiratory effort|Arousal (ARO RES); arousal_spontaneous
          AROUSAL = Respiratorisches Arousal (EEG); Micro-éveil; EEG arousal@@EEG C4-M1
          AROUSAL = Arousal (External Arousal); External arousal|Arousal (External Arousal)
          RERA = arousal_rera; RESP-RERA; Respiratory effort related arousal|RERA
          APNEA = APNEA; Apnoe; Apnée
          APNEA_OBSTRUCTIVE = resp_obstructiveapnea; A. Obstructive; Obstruktive Apnoe
          APNEA_CENTRAL = CentralApnea; Zentrale Apnoe; A. Centrale; Apnea (central)
          APNEA_MIXED = Mixed apnea|APNEA-MIXED; Gemischte Apnoe; A. Mixte; apnea:mixed
          HYPOPNEA = resp_hypopnea; Obstructive Hypopnea; HYPOPNEA-CENTRAL; H. Mixed; Hypopnée; Hypopnoe
          DESATURATION = SpO2 desaturation; RelativeDesaturation; Désat; DESAT
          LEG_MOVEMENT = Limb movement - left|Limb Movement (Left); PLM (Right); PLM-LM; MJ
          ARTIFACT = SpO2 artifact; Artefakt; SIGNAL-ARTIFACT
          LIGHTS_OFF = Lights off@@EEG F4-A1; LIGHTS-OFF
          W = WK; Veille
          R = S. Paradoxal; Sommeil paradoxal
          UNSCORED = Indéterminé; UNS; UnknownStage
          AROUSAL = Arousal non spécifique; Arousal d'origine respiratoire; Mikroarousal
          HYPOPNEA = Hypopnea with arousal; Obs. Hypopnea; Hipopnea; HYP-C; Hypopnoe mit Arousal
          APNEA_OBSTRUCTIVE = Obstructive Apnea with Arousal; Obs. Apnea; APNEA-O; Apnea obstructiva
          DESATURATION = Chute de la saturation
          LEG_MOVEMENT = PLM-RRLM; PLM droit; Respiratory related leg movement
          LIGHTS_OFF = Beginning of time in bed
          LIGHTS_ON = End of time in bed
          OTHER = 0; 2; 4; 5; Sleep stage 5; A; Unsure; Snore; resp_hypoventilation
          OTHER = no arousal; Arousal?; Arousal index; arousal was not seen on video; patient awake
          """)
  void labelsGetTheirType(EventType type, String labels) {
    assertThat(labels.split("; "))
        .allSatisfy(label -> assertThat(new EventLabels().typeOf(label)).isEqualTo(type));
  }
}
