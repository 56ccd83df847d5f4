package separatrix.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import separatrix.internal.kernel.Failure;
import separatrix.internal.kernel.Kernel;
import separatrix.internal.kernel.Product;
import separatrix.internal.kernel.Rehearsal;

/** The command {@code separatrix}. It exits with 1 if the user's code fails, 2 if it is misused. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    Jvm.prepare();
    int status = 2;
    try {
      status = dispatch(List.of(words));
    } catch (Failure e) {
      System.err.println(e.report());
      status = 1;
    } catch (IllegalArgumentException | UncheckedIOException e) {
      System.err.println("separatrix: " + e.getMessage());
    } catch (IOException | InterruptedException | RuntimeException e) {
      System.err.println("separatrix: " + e);
    }
    // Threads that the user's code has left must not keep the JVM.
    System.exit(status);
  }

  private static int dispatch(List<String> words)
      throws Failure, IOException, InterruptedException {
    if (words.isEmpty() || words.contains("--help") || words.contains("-h")) {
      (words.isEmpty() ? System.err : System.out).print(resource("help.txt"));
      return words.isEmpty() ? 2 : 0;
    }
    String command = words.get(0);
    List<String> rest = words.subList(1, words.size());
    Arguments arguments = new Arguments(command, rest);
    switch (command) {
      case "--version" -> System.out.println(Product.versions());
      case "run" -> Run.file(arguments);
      case "install-kernel" -> installKernel(arguments);
      case "lab" -> {
        return Lab.open(rest);
      }
      // Jupyter and the launcher call these two, and users do not.
      case "kernel" -> Kernel.serve(Path.of(arguments.only("a connection file")));
      case "rehearse" -> Rehearsal.run();
      default ->
          throw new IllegalArgumentException(
              "there is no command " + command + "; see separatrix --help");
    }
    return 0;
  }

  private static void installKernel(Arguments arguments) throws IOException, InterruptedException {
    Path data =
        arguments
            .option("--prefix")
            .map(prefix -> Path.of(prefix, "share", "jupyter"))
            .orElseGet(Folders::jupyter);
    arguments.end();
    System.out.println("Installed the kernel in " + new KernelSpec(data).install());
  }

  static String resource(String name) {
    return Product.text("separatrix/internal/cli/" + name);
  }
}
