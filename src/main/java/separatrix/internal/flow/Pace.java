package separatrix.internal.flow;

/** The times at which a run was asked to end its steps: see {@link Stepper#pace}. */
final class Pace {
  /** The tolerances by which a paced step may err before the pace is dropped. */
  static final double SLACK = 1000;

  private double[] fractions = {};
  private double duration;
  private int next;
  private boolean active;
  private boolean asked;

  void start(double duration) {
    this.duration = duration;
    active = false;
    asked = false;
  }

  void follow(double[] fractions) {
    this.fractions = fractions;
    next = 0;
    asked = fractions.length > 0;
    active = asked;
  }

  void drop() {
    active = false;
  }

  boolean dropped() {
    return asked && !active;
  }

  boolean active() {
    return active;
  }

  /** Returns the first step end after a time, which may not fall from one call to the next. */
  double after(double time) {
    for (; next < fractions.length; next++) {
      double end = fractions[next] * duration;
      if (end > time) {
        return end;
      }
    }
    return duration;
  }
}
