package separatrix.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import separatrix.internal.kernel.Failure;
import separatrix.internal.kernel.Interpreter;
import separatrix.internal.kernel.Product;
import separatrix.internal.kernel.Source;

/** The command {@code separatrix}. It exits with 1 if the user's code fails, 2 if it is misused. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    Jvm.prepare();
    int status;
    try {
      status = dispatch(List.of(words));
    } catch (Failure e) {
      System.err.println(e.report());
      status = 1;
    } catch (IllegalArgumentException | UncheckedIOException | IOException e) {
      System.err.println("separatrix: " + e.getMessage());
      status = 2;
    }
    System.exit(status);
  }

  private static int dispatch(List<String> words) throws Failure, IOException {
    if (words.isEmpty() || words.contains("--help") || words.contains("-h")) {
      (words.isEmpty() ? System.err : System.out).print(resource("help.txt"));
      return words.isEmpty() ? 2 : 0;
    }
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "--version" -> System.out.println(Product.versions());
      case "run" -> new Interpreter(new Terminal()).run(Source.read(Path.of(rest.get(0))));
      case "rehearse" ->
          new Interpreter(new Terminal()).run(new Source("rehearsal", resource("rehearsal.jsh")));
      default ->
          throw new IllegalArgumentException(
              "there is no command " + words.get(0) + "; see separatrix --help");
    }
    return 0;
  }

  static String resource(String name) {
    return Product.text("separatrix/internal/cli/" + name);
  }
}
