package separatrix.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** AUTO-07p, built for one problem. Its Python layer is not used: it is linked and run directly. */
record Auto(Scratch scratch, Problem problem, Settings settings) {
  private static final Path OBJECTS =
      Path.of(System.getenv().getOrDefault("AUTO_DIR", "/usr/lib/auto-07p"), "lib");

  /**
   * What AUTO is asked to do.
   *
   * @param step those of AUTO's constants that set its step
   * @param steps the run ends after this many steps,
   * @param last or when the left condition's parameter passes this
   */
  record Settings(int ntst, int ncol, String step, int steps, double last) {}

  /** A run's steps and what they took; and its orbits, at the mesh points, if it was traced. */
  record Run(int steps, Timing timing, List<Nodes> orbits) {}

  /** Returns whether AUTO can be built here, and says so in the report if not. */
  static boolean installed(Report report) {
    boolean found =
        Files.exists(OBJECTS.resolve("bvp.o"))
            && Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "gfortran")));
    if (!found) {
      report.missing("AUTO-07p with gfortran", "Install both (Debian: auto-07p), or set AUTO_DIR.");
    }
    return found;
  }

  /** Builds AUTO with a Fortran module for the vector field, and hands it its first orbit. */
  static Auto build(Scratch scratch, Problem problem, String model, Nodes first, Settings settings)
      throws IOException, InterruptedException {
    Files.writeString(scratch.file("equations.f90"), model + resource("orbits.f90"));
    List<String> command = new ArrayList<>();
    command.addAll(List.of("gfortran", "-O3", "-march=native", "-fopenmp", "equations.f90"));
    command.addAll(List.of("-Wl,--wrap=__io_MOD_wrline", "-o", "auto"));
    try (Stream<Path> files = Files.list(OBJECTS)) {
      files.map(Path::toString).filter(file -> file.endsWith(".o")).forEach(command::add);
    }
    scratch.run(command);
    Files.writeString(scratch.file("fort.3"), solution(problem, first, settings.ncol));
    return new Auto(scratch, problem, settings);
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Auto.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Runs the family, with a new Jacobian in each step's first {@code nwtn} Newton iterations. */
  Run run(int nwtn, boolean traced) throws IOException, InterruptedException {
    int n = problem.flow().dimension();
    Files.writeString(
        scratch.file("fort.2"),
        """
        NDIM=%s, NBC=%s, NINT=%s, NTST=%s, NCOL=%s
        IPS=4, IRS=1, ICP=[1,2], NPAR=3, JAC=1, ILP=0, ISP=0, IID=0, IIS=0, NPR=0, NMX=100000
        IAD=3, EPSL=1e-7, EPSU=1e-7, ITNW=8, NWTN=%s, DSMIN=1e-9, %s
        """
            .formatted(
                n,
                problem.ray() ? n + 1 : n,
                problem.ray() ? 0 : 1,
                settings.ntst,
                settings.ncol,
                nwtn,
                settings.step));
    Files.writeString(
        scratch.file("job.txt"),
        Stream.of(
                settings.ntst,
                settings.ncol,
                settings.steps,
                settings.last,
                traced,
                problem.ray(),
                row(problem.centre()),
                row(problem.a()),
                row(problem.b()))
            .map(Object::toString)
            .collect(joining("\n", "", "\n")));
    Path result = scratch.file("timing.txt");
    Files.deleteIfExists(result);
    scratch.run(List.of(scratch.file("auto").toString()));
    if (!Files.exists(result)) {
      throw new IOException("AUTO stopped early:\n" + Files.readString(scratch.file("log")));
    }
    String[] words = Files.readString(result).strip().split("\\s+", -1);
    Timing timing = new Timing(Double.parseDouble(words[1]), Double.parseDouble(words[2]));
    return new Run(Integer.parseInt(words[0]), timing, traced ? orbits(n) : List.of());
  }

  private List<Nodes> orbits(int n) throws IOException {
    DoubleBuffer in =
        ByteBuffer.wrap(Files.readAllBytes(scratch.file("orbits.bin"))).asDoubleBuffer();
    List<Nodes> orbits = new ArrayList<>();
    while (in.hasRemaining()) {
      Nodes orbit = new Nodes(new double[settings.ntst + 1][n], new double[settings.ntst]);
      in.get(orbit.states()[0]);
      for (int j = 0; j < settings.ntst; j++) {
        orbit.steps()[j] = in.get();
        in.get(orbit.states()[j + 1]);
      }
      orbits.add(orbit);
    }
    return orbits;
  }

  /** Writes an orbit at equal times as a solution to restart from, with no direction. */
  private static String solution(Problem problem, Nodes orbit, int ncol) {
    int pieces = orbit.steps().length;
    StringBuilder text = new StringBuilder();
    text.append(
        "1 1 9 1 1 1 %s %s 1 %s %s 3\n"
            .formatted(pieces + 1, orbit.end().length + 1, pieces / ncol, ncol));
    for (int j = 0; j <= pieces; j++) {
      text.append((double) j / pieces).append(' ').append(row(orbit.states()[j])).append('\n');
    }
    double s = problem.parameter(orbit.states()[0]);
    return text.append(row(s, pieces * orbit.steps()[0], problem.level())).append('\n').toString();
  }

  private static String row(double... values) {
    return Arrays.stream(values).mapToObj(Double::toString).collect(joining(" "));
  }
}
