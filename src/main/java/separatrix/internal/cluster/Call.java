package separatrix.internal.cluster;

import java.util.Arrays;
import org.apache.ignite.Ignite;
import org.apache.ignite.Ignition;
import org.apache.ignite.cluster.ClusterGroup;
import org.apache.ignite.lang.IgniteCallable;
import org.apache.ignite.lang.IgniteFuture;

/** The one message between nodes. It is no record, because Ignite cannot send those. */
final class Call implements IgniteCallable<byte[]> {
  private static final long serialVersionUID = 1;
  private static final String RECEIVER = "separatrix.receiver";

  /** What is asked: the first of a worker, the others of the hub. */
  enum Kind {
    TASK,
    NEWS,
    SHIPMENT,
    RESOURCE
  }

  /** How a call ended, whose initial is the first byte of its reply. */
  enum Status {
    DONE,
    /** The receiver knows nothing of this, or cannot answer now. */
    LOST,
    /** The worker cannot serve this hire at all. The reply says why. */
    UNFIT,
    /** The user's code threw. The reply says what. */
    THREW;

    byte[] with(byte[] content) {
      byte[] reply = new byte[content.length + 1];
      reply[0] = (byte) name().charAt(0);
      System.arraycopy(content, 0, reply, 1, content.length);
      return reply;
    }

    byte[] bare() {
      return with(new byte[0]);
    }

    static Status of(byte[] reply) {
      return Arrays.stream(values())
          .filter(s -> s.name().charAt(0) == reply[0])
          .findAny()
          .orElseThrow();
    }

    static byte[] content(byte[] reply) {
      return Arrays.copyOfRange(reply, 1, reply.length);
    }
  }

  /** Answers the calls to one node. */
  @FunctionalInterface
  interface Receiver {
    byte[] answer(Call call);
  }

  final String kind;
  final long hire;
  final long task;
  final byte[] content;

  Call(Kind kind, long hire, long task, byte[] content) {
    this.kind = kind.name();
    this.hire = hire;
    this.task = task;
    this.content = content;
  }

  static void receive(Ignite node, Receiver receiver) {
    node.cluster().nodeLocalMap().put(RECEIVER, receiver);
  }

  IgniteFuture<byte[]> send(ClusterGroup to) {
    return to.ignite().compute(to).withNoFailover().callAsync(this);
  }

  @Override
  public byte[] call() {
    return Ignition.localIgnite().cluster().nodeLocalMap().get(RECEIVER) instanceof Receiver there
        ? there.answer(this)
        : Status.LOST.bare();
  }
}
