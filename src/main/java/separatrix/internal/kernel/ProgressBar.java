package separatrix.internal.kernel;

import java.util.Map;
import separatrix.internal.continuation.Progress;
import separatrix.internal.plot.Bundle;
import separatrix.internal.plot.Html;

/** Puts a report of progress into words. */
public record ProgressBar(Progress.Report report) {
  private static final int CELLS = 12;
  private static final double LEAST_TO_FORETELL = 0.01;

  private boolean hasShare() {
    return Double.isFinite(report.share());
  }

  private double share() {
    return Math.max(0, Math.min(1, report.share()));
  }

  /** Returns what has been done, and the time that is left or, failing that, has passed. */
  private String status() {
    String percent = hasShare() ? (int) (100 * share()) + "%, " : "";
    String time =
        hasShare() && share() >= LEAST_TO_FORETELL && !report.last()
            ? duration(report.seconds() * (1 - share()) / share()) + " left"
            : duration(report.seconds()) + " so far";
    return percent + time + (report.detail().isEmpty() ? "" : ", " + report.detail());
  }

  /** Returns one line for a terminal. */
  public String text() {
    int full = (int) Math.round(CELLS * share());
    String bar = hasShare() ? " [" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " : ": ";
    return report.title() + bar + status();
  }

  /** Returns the bar for a notebook, where a finished one leaves nothing. */
  Bundle bundle() {
    if (report.last()) {
      return new Bundle(Map.of(Bundle.TEXT, "", Bundle.HTML, ""), Map.of());
    }
    String html =
        "<div class=\"separatrix-progress\">%s <progress%s style=\"width:16em;margin:0 .5em;vertical-align:middle\"></progress> %s</div>"
            .formatted(
                Html.escape(report.title()),
                hasShare() ? " value=\"" + share() + "\"" : "",
                Html.escape(status()));
    return new Bundle(Map.of(Bundle.TEXT, text(), Bundle.HTML, html), Map.of());
  }

  private static String duration(double seconds) {
    long whole = (long) Math.ceil(seconds);
    if (whole < 120) {
      return whole + " s";
    }
    return whole < 7200 ? whole / 60 + " min" : whole / 3600 + " h " + whole % 3600 / 60 + " min";
  }
}
