package separatrix.internal.kernel;

import java.security.GeneralSecurityException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.dflib.jjava.jupyter.channels.JupyterConnection;
import org.dflib.jjava.jupyter.channels.JupyterSocket;
import org.dflib.jjava.jupyter.channels.Loop;
import org.dflib.jjava.jupyter.channels.ShellChannel;
import org.dflib.jjava.jupyter.channels.ShellHandler;
import org.dflib.jjava.jupyter.channels.ShellReplyEnvironment;
import org.dflib.jjava.jupyter.kernel.KernelConnectionProperties;
import org.dflib.jjava.jupyter.messages.Header;
import org.dflib.jjava.jupyter.messages.KernelTimestamp;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.MessageContext;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.zeromq.ZMQ;

/** JJava's sockets, mended where they depart from Jupyter's protocol. */
final class Connection extends JupyterConnection {
  private static final long RETRY_MILLIS = 50;

  private final String session = UUID.randomUUID().toString();

  Connection(KernelConnectionProperties properties) throws GeneralSecurityException {
    super(properties);
    // Past its high-water mark a publisher drops messages, and with them a cell's end.
    iopub.setSndHWM(0);
  }

  @Override
  public void connect() {
    super.connect();
    // A message that cannot be read is dropped. Otherwise it would end the loop that reads.
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread instanceof Loop loop) {
        loop.onError(unreadable -> RETRY_MILLIS);
      }
    }
  }

  @Override
  public Exchange prepareReplyEnv(ShellChannel channel, MessageContext request) {
    return new Exchange(channel, request);
  }

  /**
   * Takes the requests that wait on the shell channel. Only that channel's thread may call this.
   */
  List<Message<?>> takeWaiting() {
    List<Message<?>> waiting = new ArrayList<>();
    while ((shell.getEvents() & ZMQ.Poller.POLLIN) != 0) {
      waiting.add(shell.readMessage());
    }
    return waiting;
  }

  /** Answers a request that was taken from the shell channel. */
  <T> void answer(Message<T> request) {
    ShellHandler<T> handler = getHandler(request.getHeader().getType());
    if (handler != null) {
      Exchange exchange = prepareReplyEnv(shell, request);
      handler.handle(exchange, request);
      exchange.resolveDeferrals();
    }
  }

  /** What is sent in answer to one request. */
  final class Exchange extends ShellReplyEnvironment {
    private Exchange(ShellChannel channel, MessageContext request) {
      super(channel, Connection.this.stdin, Connection.this.iopub, request);
    }

    /** Publishes at once. Any thread may call this. */
    void broadcast(MessageType<?> type, Map<String, ?> content) {
      send(getIopub(), type, content);
    }

    void respond(MessageType<?> type, Map<String, ?> content) {
      send(getShell(), type, content);
    }

    private void send(JupyterSocket socket, MessageType<?> type, Object content) {
      // An interrupted thread would abandon the socket in mid-message.
      boolean interrupted = Thread.interrupted();
      try {
        socket.sendMessage(stamped(type, content));
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }

    @Override
    public void publish(Message<?> message) {
      super.publish(stamped(message.getHeader().getType(), message.getContent()));
    }

    @Override
    public void reply(Message<?> message) {
      super.reply(stamped(message.getHeader().getType(), message.getContent()));
    }

    /** JJava's own headers give the client's session for the kernel's, and no seconds. */
    @SuppressWarnings("unchecked")
    private Message<Object> stamped(MessageType<?> type, Object content) {
      Header<Object> header =
          new Header<>(
              UUID.randomUUID().toString(),
              Header.KERNEL_USERNAME,
              session,
              new KernelTimestamp(Instant.now().truncatedTo(ChronoUnit.MICROS).toString()),
              (MessageType<Object>) type,
              Header.PROTOCOL_VERISON);
      MessageContext request = getContext();
      return new Message<>(
          request.getIdentities(), header, request.getHeader(), null, content, null);
    }
  }
}
