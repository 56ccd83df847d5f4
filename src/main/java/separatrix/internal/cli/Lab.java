package separatrix.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import separatrix.internal.kernel.Kernel;

/** Opens JupyterLab: the user's own, or else one in a private Python environment. */
final class Lab {
  private static final String PROGRAM = Folders.WINDOWS ? ".exe" : "";

  private Lab() {}

  /** Runs JupyterLab with these options, and returns its exit status. */
  static int open(List<String> options) throws IOException, InterruptedException {
    Optional<Path> own = onPath("jupyter-lab");
    List<String> command =
        new ArrayList<>(own.isPresent() ? List.of(own.get().toString()) : privateLab());
    new KernelSpec(Folders.jupyter()).install();
    command.add("--MappingKernelManager.default_kernel_name=" + Kernel.NAME);
    command.addAll(options);
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put("JUPYTER_DATA_DIR", Folders.jupyter().toAbsolutePath().toString());
    Path notebooks = Path.of(System.getProperty("separatrix.home", ""), "notebooks");
    if (Files.isDirectory(notebooks)) {
      builder.directory(notebooks.toFile());
    }
    Process lab = builder.start();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  lab.destroy();
                  lab.onExit().join();
                }));
    return lab.waitFor();
  }

  private static List<String> privateLab() throws IOException, InterruptedException {
    Path environment = Folders.data().resolve("separatrix").resolve("lab").toAbsolutePath();
    String python =
        environment
            .resolve(Folders.WINDOWS ? "Scripts" : "bin")
            .resolve("python" + PROGRAM)
            .toString();
    Path finished = environment.resolve("installed");
    if (!Files.exists(finished) || !Files.exists(Path.of(python))) {
      Path system =
          onPath(Folders.WINDOWS ? "py" : "python3")
              .or(() -> onPath("python"))
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "JupyterLab needs Python 3, and there is none on the PATH. Install it,"
                              + " or run a notebook without Jupyter: separatrix run X.ipynb"));
      System.err.println("Installing JupyterLab into " + environment);
      step(
          "On Debian and Ubuntu, install python3-venv.",
          system.toString(),
          "-m",
          "venv",
          "--clear",
          environment.toString());
      step(
          "It needs the network once.",
          python,
          "-m",
          "pip",
          "install",
          "--quiet",
          "jupyterlab>=4,<5");
      Files.writeString(finished, "");
    }
    return List.of(python, "-m", "jupyterlab");
  }

  private static void step(String advice, String... command)
      throws IOException, InterruptedException {
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IllegalArgumentException(String.join(" ", command) + " failed. " + advice);
    }
  }

  private static Optional<Path> onPath(String name) {
    return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, name + PROGRAM))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }
}
