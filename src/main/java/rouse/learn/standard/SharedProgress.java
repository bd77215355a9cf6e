package rouse.learn.standard;

import rouse.learn.Progress;

/** Counts the steps of several threads into one progress. */
final class SharedProgress {
  private final Progress progress;
  private final String name;
  private final int steps;
  private int done;

  SharedProgress(Progress progress, String name, int steps) {
    this.progress = progress;
    this.name = name;
    this.steps = steps;
  }

  synchronized void add() {
    progress.report(name, done++ / (double) steps);
  }
}
