package separatrix.internal.kernel;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import jdk.jshell.execution.DirectExecutionControl;
import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Breakdown;

/** Runs snippets in this JVM, each on a thread that can be interrupted, and keeps their values. */
final class Runner extends DirectExecutionControl {
  /** How a piece of the user's work ended. */
  sealed interface Outcome {}

  /** It returned. */
  record Returned(@Nullable Object value) implements Outcome {}

  /** It threw. */
  record Threw(Throwable thrown) implements Outcome {}

  /** It was interrupted, and gave nothing. */
  record Stopped(String detail) implements Outcome {}

  static final Stopped STOPPED = new Stopped("stopped at your request");
  private static final Stopped ABANDONED =
      new Stopped(
          "this code ignores interruption, and Java cannot stop it. It goes on in the background:"
              + " restart the kernel to end it");
  private static final long STACK_BYTES = 8L << 20;
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final ClassLoader loader;
  private final AtomicBoolean requested = new AtomicBoolean();
  private Outcome outcome = new Returned(null);
  private boolean dry;

  Runner(SnippetLoader loader) {
    super(loader);
    this.loader = loader;
  }

  /** Asks the work in hand to end. Any thread may call this. */
  void interrupt() {
    requested.set(true);
  }

  /** Says whether an interruption came that no work has answered, and forgets it. */
  boolean takeInterruption() {
    return requested.getAndSet(false);
  }

  /** Returns how the last snippet ended, and forgets it. */
  Outcome takeOutcome() {
    Outcome last = outcome;
    outcome = new Returned(null);
    return last;
  }

  /** Lets snippets be compiled but not run. */
  void dry(boolean on) {
    dry = on;
  }

  @Override
  protected String invoke(Method snippet) throws InvocationTargetException {
    if (!dry) {
      outcome = call(() -> snippet.invoke(null));
    }
    if (outcome instanceof Threw threw) {
      // JShell turns its frames into snippets' lines.
      throw new InvocationTargetException(threw.thrown());
    }
    return "";
  }

  Outcome call(Callable<@Nullable Object> work) {
    AtomicReference<Outcome> result = new AtomicReference<>();
    Thread thread = new Thread(null, () -> result.set(attempt(work)), "cell", STACK_BYTES);
    thread.setDaemon(true);
    thread.setContextClassLoader(loader);
    thread.start();
    try {
      watch(thread);
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
    } finally {
      Loops.relax();
    }
    return Objects.requireNonNullElse(result.get(), ABANDONED);
  }

  private static Outcome attempt(Callable<@Nullable Object> work) {
    try {
      return new Returned(work.call());
    } catch (Throwable e) {
      Throwable thrown =
          e instanceof InvocationTargetException call ? call.getTargetException() : e;
      boolean stopped =
          thrown instanceof InterruptedException
              || thrown.getClass().getName().equals("java.lang.ThreadDeath")
              || (thrown instanceof Breakdown b && b.kind() == Breakdown.Kind.INTERRUPTED);
      return stopped ? STOPPED : new Threw(thrown);
    }
  }

  /** Waits for the thread. It gets some grace to answer an interruption, and then is forced. */
  private void watch(Thread thread) throws InterruptedException {
    boolean heard = false;
    long since = 0;
    for (thread.join(20); thread.isAlive(); thread.join(20)) {
      boolean asked = requested.getAndSet(false);
      if (heard && System.nanoTime() - since > GRACE_NANOS && (asked || thread.isInterrupted())) {
        force(thread);
        return;
      }
      if (asked) {
        since = heard ? since : System.nanoTime();
        heard = true;
        Loops.alert();
        thread.interrupt();
      }
    }
  }

  private static void force(Thread thread) throws InterruptedException {
    Loops.condemn(thread);
    thread.interrupt();
    thread.join(200);
    // Up to Java 19 a thread can be stopped wherever it is.
    if (thread.isAlive() && Runtime.version().feature() < 20) {
      try {
        Thread.class.getMethod("stop").invoke(thread);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Thread.stop is missing", e);
      }
      thread.join(500);
    }
  }
}
