package separatrix.internal.manifold;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import separatrix.manifold.Cluster;

/** A cluster as a run sees it: machines that turn bytes into bytes. */
public interface Workers extends Cluster {
  /** Offers a service to all workers, those that join later included. */
  Hire hire(Service service);

  /** What is sent to each worker once, with all of the user's code and variables that it needs. */
  interface Service extends Serializable {
    /** Prepares a worker, or says why that worker is not fit to serve. */
    Server start();
  }

  /** Does tasks on a worker, on several threads at once. */
  @FunctionalInterface
  interface Server {
    /** Returns the answer. On the way it may send news, and so learns whether to go on. */
    byte[] serve(byte[] task, Predicate<byte[]> news);
  }

  /** The workers at one service. */
  interface Hire extends AutoCloseable {
    /** Returns the number of tasks that can run at once. */
    int threads();

    /**
     * Waits for a worker to do a task. If that worker is lost, the task is asked for anew and given
     * to another. Returns null once the news is answered with false.
     */
    byte @Nullable [] call(Supplier<byte[]> task, Predicate<byte[]> news);

    @Override
    void close();
  }

  /** Says that no worker is left, and why. */
  final class Gone extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public Gone(String message) {
      super(message);
    }
  }
}
