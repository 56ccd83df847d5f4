package separatrix.internal.cluster;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteException;
import separatrix.internal.manifold.Workers;
import separatrix.manifold.Cluster;

/** The node in the user's process, which workers join. */
final class Hub implements Workers {
  /** So that a notebook's cell can run twice. */
  private static final Map<Address, Hub> OPEN = new HashMap<>();

  private final Key key;
  private final Address address;
  private final Ignite node;
  private final Roster roster;
  private final AtomicLong numbers = new AtomicLong();
  private final Map<Long, Contract> contracts = new ConcurrentHashMap<>();

  private Hub(Key key, Address address) {
    this.key = key;
    this.address = address;
    try {
      node = Nodes.hub(key, address);
    } catch (IgniteException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new IllegalArgumentException(
          "a cluster cannot listen on %s and the next port (%s); give an address of this machine with two free ports"
              .formatted(address, cause.getMessage()),
          e);
    }
    roster = new Roster(node, "separatrix worker " + key.path() + " --join " + address);
    Call.receive(
        node,
        call -> {
          Contract contract = contracts.get(call.hire);
          return contract == null ? Call.Status.LOST.bare() : contract.answer(call);
        });
  }

  static Cluster open(Key key, Address address) {
    synchronized (OPEN) {
      Hub hub = OPEN.computeIfAbsent(address, free -> new Hub(key, address));
      if (!hub.key.certificate().equals(key.certificate())) {
        throw new IllegalArgumentException(
            "a cluster with another key is open on " + address + "; close() that one first");
      }
      return hub;
    }
  }

  @Override
  public Hire hire(Service service) {
    long number = numbers.incrementAndGet();
    Contract contract =
        new Contract(number, Shipment.of(service), roster, () -> contracts.remove(number));
    contracts.put(number, contract);
    return contract;
  }

  @Override
  public int workers() {
    return roster.present().size();
  }

  @Override
  public void close() {
    synchronized (OPEN) {
      if (OPEN.remove(address, this)) {
        roster.close();
        node.close();
      }
    }
  }

  @Override
  public String toString() {
    return "cluster on %s: %s workers, %s threads".formatted(address, workers(), roster.threads());
  }
}
