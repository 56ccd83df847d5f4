package separatrix.flow;

import separatrix.internal.flow.Written;
import separatrix.plot.Plot;

/**
 * A result that can be drawn in three observables, each an expression or a lambda.
 *
 * @param <P> the kind of plot
 */
public interface Plottable<P extends Plot> {
  /** Returns the picture in three observables, with the third pointing up. */
  P plot(Observable a, Observable b, Observable c);

  /** Returns the picture in three observables, with the third pointing up. */
  default P plot(String a, String b, String c) {
    return plot(Written.of(a), Written.of(b), Written.of(c));
  }

  /** Returns the picture in three observables, with the third pointing up. */
  default P plot(String a, String b, Observable c) {
    return plot(Written.of(a), Written.of(b), c);
  }

  /** Returns the picture in three observables, with the third pointing up. */
  default P plot(String a, Observable b, String c) {
    return plot(Written.of(a), b, Written.of(c));
  }

  /** Returns the picture in three observables, with the third pointing up. */
  default P plot(String a, Observable b, Observable c) {
    return plot(Written.of(a), b, c);
  }

  /** Returns the picture in three observables, with the third pointing up. */
  default P plot(Observable a, String b, String c) {
    return plot(a, Written.of(b), Written.of(c));
  }

  /** Returns the picture in three observables, with the third pointing up. */
  default P plot(Observable a, String b, Observable c) {
    return plot(a, Written.of(b), c);
  }

  /** Returns the picture in three observables, with the third pointing up. */
  default P plot(Observable a, Observable b, String c) {
    return plot(a, b, Written.of(c));
  }
}
