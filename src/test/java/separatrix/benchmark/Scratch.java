package separatrix.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A temporary folder for other programs to run in. */
record Scratch(Path folder) implements AutoCloseable {
  static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("separatrix-benchmark"));
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Runs a program with OpenMP on one thread, and throws with its output if it fails. */
  void run(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("OMP_NUM_THREADS", "1");
    if (builder.redirectErrorStream(true).redirectOutput(file("log").toFile()).start().waitFor()
        != 0) {
      throw new IOException(command.get(0) + " failed:\n" + Files.readString(file("log")));
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
