package rouse.detect.standard;

/**
 * A run of seconds that the model has judged. Its own seconds count from 0.
 *
 * @param firstSecond where it lies in the recording
 */
@SuppressWarnings("ArrayRecordComponent")
record JudgedSeconds(int firstSecond, Rises rises, Input input, float[] probabilities) {}
