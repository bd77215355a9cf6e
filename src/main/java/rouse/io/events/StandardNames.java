package rouse.io.events;

import rouse.study.EventType;

/**
 * What other programs call a type of event.
 *
 * @param edf after the standard texts of EDF+, where those have one
 * @param nsrr the NSRR's harmonised name, a bar and Profusion's; for the lights, what Luna knows
 * @param luna the class in Luna
 */
public record StandardNames(String edf, String nsrr, String luna) {
  public static StandardNames of(EventType type) {
    return switch (type) {
      case W -> new StandardNames("Sleep stage W", "Wake|0", "W");
      case N1 -> new StandardNames("Sleep stage N1", "Stage 1 sleep|1", "N1");
      case N2 -> new StandardNames("Sleep stage N2", "Stage 2 sleep|2", "N2");
      case N3 -> new StandardNames("Sleep stage N3", "Stage 3 sleep|3", "N3");
      case R -> new StandardNames("Sleep stage R", "REM sleep|5", "R");
      case UNSCORED -> new StandardNames("Sleep stage ?", "Unscored|9", "?");
      case AROUSAL -> new StandardNames("EEG arousal", "Arousal|Arousal ()", "arousal");
      case RERA -> new StandardNames("RERA", "Respiratory effort related arousal|RERA", "RERA");
      case APNEA -> alike("Apnea", "apnea");
      case APNEA_OBSTRUCTIVE ->
          new StandardNames(
              "Obstructive apnea", "Obstructive apnea|Obstructive Apnea", "apnea:obstructive");
      case APNEA_CENTRAL ->
          new StandardNames("Central apnea", "Central apnea|Central Apnea", "apnea:central");
      case APNEA_MIXED ->
          new StandardNames("Mixed apnea", "Mixed apnea|Mixed Apnea", "apnea:mixed");
      case HYPOPNEA -> alike("Hypopnea", "hypopnea");
      case DESATURATION ->
          new StandardNames("Desaturation", "SpO2 desaturation|SpO2 desaturation", "desat");
      case LEG_MOVEMENT -> new StandardNames("Limb movement", "Limb movement|Limb Movement", "LM");
      case ARTIFACT -> alike("Artifact", "artifact");
      case LIGHTS_OFF -> new StandardNames("Lights off", "Lights Off", "lights_off");
      case LIGHTS_ON -> new StandardNames("Lights on", "Lights On", "lights_on");
      case IGNORE -> alike("Ignore", "ignore");
      case OTHER -> alike("Other", "other");
    };
  }

  private static StandardNames alike(String name, String luna) {
    return new StandardNames(name, name + "|" + name, luna);
  }
}
