package separatrix.internal.kernel;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;

/**
 * Takes over the standard streams, and passes on what is printed in batches, in its order. A
 * message for each line would swamp a front end.
 */
final class Streams implements AutoCloseable {
  private static final long BATCH_MILLIS = 100;

  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final BiConsumer<String, String> sink;
  private final ScheduledExecutorService timer;
  private String pendingName = "";

  /** The sink gets a stream's name, as Jupyter spells it, and its text. */
  @SuppressWarnings("FutureReturnValueIgnored")
  Streams(BiConsumer<String, String> sink) {
    this.sink = sink;
    System.setOut(new PrintStream(new Named("stdout"), false, StandardCharsets.UTF_8));
    System.setErr(new PrintStream(new Named("stderr"), false, StandardCharsets.UTF_8));
    timer = Executors.newSingleThreadScheduledExecutor();
    timer.scheduleWithFixedDelay(this::flush, BATCH_MILLIS, BATCH_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Passes on all whole characters. */
  synchronized void flush() {
    byte[] bytes = pending.toByteArray();
    int whole = wholeCharacters(bytes);
    if (whole > 0) {
      pending.reset();
      pending.write(bytes, whole, bytes.length - whole);
      sink.accept(pendingName, new String(bytes, 0, whole, StandardCharsets.UTF_8));
    }
  }

  private static int wholeCharacters(byte[] utf8) {
    for (int back = 1; back <= Math.min(3, utf8.length); back++) {
      int leadingOnes = Integer.numberOfLeadingZeros(~(utf8[utf8.length - back] << 24));
      if (leadingOnes != 1) {
        return leadingOnes > back ? utf8.length - back : utf8.length;
      }
    }
    return utf8.length;
  }

  private synchronized void append(String name, byte[] bytes, int from, int count) {
    if (!name.equals(pendingName)) {
      flush();
      pendingName = name;
    }
    pending.write(bytes, from, count);
  }

  @Override
  public void close() {
    timer.shutdown();
    flush();
    System.setOut(out);
    System.setErr(err);
  }

  private final class Named extends OutputStream {
    private final String name;

    Named(String name) {
      this.name = name;
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
      append(name, bytes, from, count);
    }
  }
}
