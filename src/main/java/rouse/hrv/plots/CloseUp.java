package rouse.hrv.plots;

import java.util.List;
import java.util.Optional;
import rouse.heart.Stretch;
import rouse.signal.Piece;
import rouse.study.montage.Trace;

/**
 * The signals of one event or page, read and ready to be mapped.
 *
 * @param strips the EEG, its beta power, the chin and the breathing, as far as there are any
 * @param breathingRate in hertz
 * @param mapped what the maps are made of: the RR intervals, or the EEG
 * @param notes sentences for the caption
 */
public record CloseUp(
    Subject subject,
    RrExcerpt rr,
    List<Strip> strips,
    Optional<Strip> breathingRate,
    List<Piece> mapped,
    List<String> notes) {
  /**
   * What is to be looked at.
   *
   * @param span the time axis
   * @param marked the event, or the page
   * @param eeg the trace to map; empty for the RR intervals
   */
  public record Subject(
      Stretch span, Stretch marked, boolean isEvent, Optional<Trace> eeg, boolean analytic) {}
}
