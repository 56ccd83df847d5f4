package separatrix.internal.continuation;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** Tells whoever shows progress how one long piece of work stands. Any thread may report. */
public final class Progress implements AutoCloseable {
  /**
   * How the work stands.
   *
   * @param share the part done, or NaN if that is unknown
   * @param seconds the time spent so far
   */
  public record Report(String title, String detail, double share, double seconds, boolean last) {}

  private static final long QUIET_NANOS = 200_000_000;
  private static volatile Consumer<Report> listener = report -> {};

  private final String title;
  private final long began = System.nanoTime();
  private long shown = began;
  private Supplier<String> detail = () -> "";
  private double share = Double.NaN;

  public Progress(String title) {
    this.title = title;
  }

  /** Sends all reports to this listener from now on. Quick work sends none. */
  public static void showWith(Consumer<Report> display) {
    listener = display;
  }

  public void update(String detail, double share) {
    update(() -> detail, share);
  }

  /** Reports with words that are made only if they are shown. */
  public synchronized void update(Supplier<String> detail, double share) {
    this.detail = detail;
    this.share = share;
    if (System.nanoTime() - shown > QUIET_NANOS) {
      show(false);
    }
  }

  @Override
  public synchronized void close() {
    if (shown != began) {
      show(true);
    }
  }

  private void show(boolean last) {
    shown = System.nanoTime();
    listener.accept(new Report(title, detail.get(), share, (shown - began) / 1e9, last));
  }
}
