package separatrix.internal.cluster;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import separatrix.flow.TimeStepper;
import separatrix.internal.flow.BlackBox;
import separatrix.internal.flow.Description;
import separatrix.internal.flow.Dynamics;
import separatrix.internal.flow.LambdaFlow;
import separatrix.internal.flow.StoredFlow;
import separatrix.internal.models.Network;
import separatrix.internal.models.Recipes;
import separatrix.internal.store.Document;
import separatrix.internal.store.Packer;
import separatrix.internal.store.Unpacker;

/** A flow on its way to a worker: what a file would hold of it, and the code that none does. */
record Portable(byte[] document, @Nullable Code code) implements Serializable {
  /** Makes a user's equations again, under their names and parameters. */
  private interface Code extends Serializable {
    Dynamics flow(Description description);
  }

  /** A path, which on a shared disk means the same to a worker. */
  record File(String name) implements Serializable {
    private Object readResolve() {
      return Path.of(name);
    }
  }

  static Portable of(Dynamics flow) {
    Document document = new Document("flow");
    StoredFlow.write(document, flow, List.of());
    document.manifest().part("flow").put("variables", flow.variables());
    return new Portable(
        new Packer().document(document).finish(),
        flow.description().recipe() == null ? code(flow) : null);
  }

  private static Code code(Dynamics flow) {
    if (flow instanceof LambdaFlow lambda) {
      return lambda.code()::flow;
    }
    if (flow instanceof BlackBox box) {
      TimeStepper.WithParameters stepper = box.code();
      double quantum = box.quantum();
      boolean concurrent = box.concurrent();
      return description -> new BlackBox(description, stepper, quantum, concurrent);
    }
    if (flow instanceof Network network) {
      Map<String, String> wiring = Map.copyOf(network.wiring());
      Dynamics node = network.node();
      return description -> Network.of(wiring, recipe -> node);
    }
    throw new IllegalArgumentException(flow + " cannot be sent to a cluster; run it without on(…)");
  }

  private Object readResolve() {
    StoredFlow stored = new StoredFlow(new Unpacker(this).begin(document).document());
    if (code == null) {
      return Recipes.rebuild(stored);
    }
    List<String> variables = stored.document().manifest().part("flow").texts("variables");
    return stored.dress(
        code.flow(Description.of("", variables).withParameters(stored.parameters())));
  }
}
