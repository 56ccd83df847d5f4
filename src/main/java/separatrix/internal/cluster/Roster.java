package separatrix.internal.cluster;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.ignite.Ignite;
import org.apache.ignite.cluster.ClusterGroup;
import org.apache.ignite.cluster.ClusterNode;
import separatrix.internal.manifold.Workers;

/** Knows which workers have a thread free, and hands those out in the order of asking. */
final class Roster {
  /** How long workers are given to appear after the hub has, and to come back after the last. */
  private static final long ARRIVAL_NANOS = TimeUnit.SECONDS.toNanos(60);

  private static final long RETURN_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final long LOOK_MILLIS = 100;

  private final Ignite hub;
  private final String command;
  private final Lock queue = new ReentrantLock(true);
  private final Map<UUID, Integer> busy = new HashMap<>();
  private long patientUntil = System.nanoTime() + ARRIVAL_NANOS;
  private volatile boolean closed;

  Roster(Ignite hub, String command) {
    this.hub = hub;
    this.command = command;
  }

  List<ClusterNode> present() {
    return closed ? List.of() : List.copyOf(hub.cluster().forClients().nodes());
  }

  int threads() {
    return present().stream().mapToInt(Roster::threads).sum();
  }

  private static int threads(ClusterNode worker) {
    return worker.<Integer>attribute(Nodes.THREADS);
  }

  ClusterGroup only(ClusterNode worker) {
    return hub.cluster().forNode(worker);
  }

  /** Waits for a thread on any worker but the unfit, which come with their reasons. */
  ClusterNode take(Map<UUID, String> unfit) throws InterruptedException {
    queue.lockInterruptibly();
    try {
      return first(unfit);
    } finally {
      queue.unlock();
    }
  }

  private synchronized ClusterNode first(Map<UUID, String> unfit) throws InterruptedException {
    while (true) {
      List<ClusterNode> present = present();
      List<ClusterNode> fit = present.stream().filter(w -> !unfit.containsKey(w.id())).toList();
      if (!fit.isEmpty()) {
        patientUntil = System.nanoTime() + RETURN_NANOS;
      } else if (closed) {
        throw new Workers.Gone("the cluster was closed, so no worker is left; open it again");
      } else if (!present.isEmpty()) {
        throw new Workers.Gone(
            "no worker is left that can serve this run: " + unfit.get(present.get(0).id()));
      } else if (System.nanoTime() - patientUntil > 0) {
        throw new Workers.Gone(
            "no worker is left in the cluster; start some with \"%s\", and go on with then()"
                .formatted(command));
      }
      Optional<ClusterNode> free =
          fit.stream().filter(w -> spare(w) > 0).max(Comparator.comparingInt(this::spare));
      if (free.isPresent()) {
        busy.merge(free.get().id(), 1, Integer::sum);
        return free.get();
      }
      wait(LOOK_MILLIS);
    }
  }

  private int spare(ClusterNode worker) {
    return threads(worker) - busy.getOrDefault(worker.id(), 0);
  }

  synchronized void release(ClusterNode worker) {
    busy.computeIfPresent(worker.id(), (id, count) -> count == 1 ? null : count - 1);
    patientUntil = System.nanoTime() + RETURN_NANOS;
    notifyAll();
  }

  void close() {
    closed = true;
  }
}
