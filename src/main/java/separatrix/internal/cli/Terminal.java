package separatrix.internal.cli;

import java.io.PrintStream;
import separatrix.internal.continuation.Progress;
import separatrix.internal.kernel.ProgressBar;
import separatrix.internal.kernel.Screen;
import separatrix.internal.plot.Bundle;

/** Prints values, and keeps a line of progress on the error stream if that is a terminal. */
final class Terminal implements Screen {
  private static final int WIDTH = Integer.getInteger("separatrix.columns", 0);

  /** Taken at the start, because a notebook's run replaces the stream to record it. */
  private final PrintStream err = System.err;

  private final PrintStream out = System.out;

  @Override
  public void display(Object value) {
    out.println(Bundle.text(value));
  }

  @Override
  public void result(Object value) {
    display(value);
  }

  @Override
  public void progress(Progress.Report report) {
    if (WIDTH > 1) {
      String line = report.last() ? "" : new ProgressBar(report).text();
      // The cursor goes back to the margin, so that other output overwrites the bar.
      err.print((line + " ".repeat(WIDTH)).substring(0, WIDTH - 1) + "\r");
      err.flush();
    }
  }
}
