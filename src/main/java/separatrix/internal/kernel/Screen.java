package separatrix.internal.kernel;

import separatrix.internal.continuation.Progress;

/** Where running code shows things: a terminal, a notebook file or Jupyter. */
public interface Screen {
  /** Shows a value that the code passed to {@code display}. */
  void display(Object value);

  /** Shows the last value of a script or cell. */
  void result(Object value);

  void progress(Progress.Report report);
}
