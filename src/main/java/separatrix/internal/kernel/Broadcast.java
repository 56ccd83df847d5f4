package separatrix.internal.kernel;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.jspecify.annotations.Nullable;
import separatrix.internal.continuation.Progress;
import separatrix.internal.plot.Bundle;

/** Sends output to Jupyter, under the latest cell that was not silent. */
final class Broadcast implements Screen {
  private final Streams streams =
      new Streams(
          (name, text) -> send(MessageType.PUBLISH_STREAM, Map.of("name", name, "text", text)));
  private volatile Connection.@Nullable Exchange exchange;
  private volatile int count;
  private volatile @Nullable String bar;

  /** Starts a cell's output; with no exchange, that is dropped. */
  void begin(Connection.@Nullable Exchange cell, int executionCount) {
    streams.flush();
    exchange = cell;
    count = executionCount;
    bar = null;
  }

  /** Sends what has been printed so far. */
  void flush() {
    streams.flush();
  }

  @Override
  public void display(Object value) {
    show(MessageType.PUBLISH_DISPLAY_DATA, Bundle.of(value), Map.of());
  }

  @Override
  public void result(Object value) {
    show(MessageType.PUBLISH_EXECUTION_RESULT, Bundle.of(value), Map.of("execution_count", count));
  }

  /** All the work of a cell shares one bar. */
  @Override
  public synchronized void progress(Progress.Report report) {
    String shown = bar;
    String id = shown == null ? UUID.randomUUID().toString() : shown;
    bar = id;
    show(
        shown == null ? MessageType.PUBLISH_DISPLAY_DATA : MessageType.PUBLISH_UPDATE_DISPLAY_DATA,
        new ProgressBar(report).bundle(),
        Map.of("transient", Map.of("display_id", id)));
  }

  private void show(MessageType<?> type, Bundle bundle, Map<String, Object> more) {
    Map<String, Object> content = new LinkedHashMap<>(more);
    content.put("data", bundle.data());
    content.put("metadata", bundle.metadata());
    streams.flush();
    send(type, content);
  }

  void send(MessageType<?> type, Map<String, ?> content) {
    Connection.Exchange current = exchange;
    if (current != null) {
      current.broadcast(type, content);
    }
  }
}
