package separatrix.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Sets up a JVM that we started. The jar's manifest does the rest. */
final class Jvm {
  private Jvm() {}

  static void prepare() {
    System.setProperty("java.awt.headless", "true");
    System.setOut(utf8(FileDescriptor.out));
    System.setErr(utf8(FileDescriptor.err));
    addVectorModule();
  }

  private static PrintStream utf8(FileDescriptor stream) {
    return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  /**
   * Adds the Vector API as the JVM adds a module for an agent, and says whether that worked. {@code
   * --add-modules} would print a warning at each start, and slow it. Without the module, plain
   * loops serve.
   */
  private static boolean addVectorModule() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
