package separatrix.internal.equations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static separatrix.Dsl.*;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import separatrix.flow.Flow;

class EquationsTest {
  /** Uses most of the syntax. */
  private static final String RING =
      """
      # a ring of cells, café style
      " a note for the reader
      p k=0.5 gain = 2, off=-1   # spaces or commas
      num cells=4
      !twice=2*gain
      f(u,w)=tanh(twice*u) - \\
         w
      u[0..3]'=f(u[j],mean)+k*shift(u0,mod([j]+1,cells))
      mean=sum(0,cells-1)of(shift(u0,i'))/cells
      dv/dt=if(v>0)then(-v)else(off)
      i u[0..1]=0.25, u3
      v(0)=2
      aux M.U=mean
      b v-v'
      @ total=10, meth=cvode
      d
      this is never read
      """;

  private static double value(String expression) {
    return ode("x'=" + expression).field(2)[0];
  }

  private static void assertRefused(String text, String... parts) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ode(text))
        .withMessageContainingAll(parts);
  }

  private static void assertIsRing(Flow flow) {
    double[] x = {0.1, 0.2, 0.3, 0.6, 2};
    double[] expected = {0, 0, 0, 0, -2};
    for (int i = 0; i < 4; i++) {
      expected[i] = Math.tanh(4 * x[i]) - 0.3 + 0.5 * x[(i + 1) % 4];
    }
    assertThat(flow.field(x)).containsExactly(expected, within(1e-15));
    assertThat(flow.initialState()).containsExactly(0.25, 0.25, 0, 0, 2);
    assertThat(flow.observe("m.u", x)).isCloseTo(0.3, within(1e-15));
  }

  @Test
  void readsArraysSumsShiftsAndShortKeywords() {
    assertIsRing(ode(RING));
    assertThat(ode(RING).variables()).containsExactly("u0", "u1", "u2", "u3", "v");
    assertThat(ode(RING).parameters()).isEqualTo(Map.of("k", 0.5, "gain", 2.0, "off", -1.0));
  }

  @Test
  void derivedParametersFollowTheirParameters() {
    assertThat(ode(RING).with("GAIN", 5).observe("twice", new double[5])).isEqualTo(10);
  }

  @Test
  void blocksRepeatTheirLinesAndRangesMayFall() {
    Flow flow = ode("%[1..2]\na[j]'=b[j]\nb[j]'=[j-2]*a[j]\n%\nc[3..2]'=a[1]*[j*2]");
    assertThat(flow.variables()).containsExactly("a1", "b1", "a2", "b2", "c3", "c2");
    assertThat(flow.field(1, 2, 3, 4, 5, 6)).containsExactly(2, -1, 4, 0, 6, 4);
  }

  @Test
  void fileGivesTheSameFlowHoweverItWasSaved(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("ring.ode");
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "ISO-8859-1")) {
      for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
        for (String end : List.of("\n", "\r\n", "\r", " \t\n")) {
          Files.write(file, (mark + RING.replace("\n", end)).getBytes(Charset.forName(encoding)));
          assertIsRing(ode(file));
        }
      }
    }
    assertIsRing(ode(RING.toUpperCase(Locale.ROOT)));
    assertIsRing(ode(RING.replace(' ', '\t')));
    assertIsRing(ode(RING.replace(' ', '\u00A0')));
  }

  @Test
  void equationsMayBePastedFromAPaper() {
    Flow flow = ode("par σ=10, Ω=2, ω=3\nẋ = σ·(y₁ − x)\ny₁′ = Ω×x² − ω⋅x**3 + π/x⁻¹");
    assertThat(flow.field(2, 5))
        .containsExactly(new double[] {30, 2 * Math.PI - 16}, within(1e-14));
  }

  /** The values are those that XPPAUT gives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x^3^2; 64
          -x^2; -4
          1+x<1; 1
          3*x>1; 3
          heav(x-2); 1
          mod(1-x,3); 2
          log(exp(x)); 2
          log10(50*x); 2
          flr(-x/3); -1
          sign(x-2); 0
          (x>1)&(x<2); 0
          (x>=2)|(x!=2); 1
          not(x==2); 0
          max(x,3)+min(x,3); 5
          sum(1,3)of(i'^x); 14
          """)
  void expressionsMeanWhatTheyDoInXppaut(String expression, double expected) {
    assertThat(value(expression)).isCloseTo(expected, within(1e-15));
  }

  @Test
  void readingsThatDifferFromMathematicsGetAWarning() {
    for (String odd : List.of("x^3^2", "1+x<1", "-x<1", "x<2^2")) {
      assertThat(new Equations("", "y'=0\nx'=" + odd).warnings())
          .singleElement()
          .asString()
          .contains("line 2", "XPPAUT", "brackets");
    }
    assertThat(new Equations("", "x'=-x^2+(x^3)^2+(x<1)*2+(x^2<1&x>0)").warnings()).isEmpty();
  }

  @Test
  void typoGetsItsLineItsColumnAndASuggestion() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ode("par sigma=10\nx' = sigam*(y - x)\ny' = -y"))
        .withMessage(
            """
            line 2, column 6: unknown name sigam; did you mean sigma?
              x' = sigam*(y - x)
                   ^""");
    assertRefused("x[1..2]' = 1 + \\\n  x[j+1]", "line 2, column 3", "unknown name x3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          y' = 2x; column 7: an operator is missing
          y' = xy; did you mean x*y?
          y' = x(1 - y); write a product as x*(…)
          y' = (x + 1; column 6: this ( is never closed
          y' = x + 1); this ) closes nothing
          y' = x +; found the end of the line
          y' = sni(x); did you mean sin?
          y' = sin(x, x); sin takes 1 argument
          y' = besselj(0, x); Separatrix does not have XPPAUT's besselj
          y' = 1.2.3; not a finite number
          y'' = x; second-order
          X' = 1; already defined on line 1
          pra a=1; did you mean par?
          par a=x; not a finite constant
          par a=2pi; an operator is missing
          par a=0,5; decimals with a point
          init z=1; z has an initial value but is no variable
          q = q + 1; defined by itself
          y' = shift(x, 2); outside the declared names
          y' = sum(0, x)of(1); may not depend on a variable
          table w w.tab; does not read table
          global 1 x-1 {x=0}; event
          y' = delay(x, 1); delay
          wiener w; noise
          y' = normal(0, 1); noise
          markov z 2; noise
          y(t+1) = x; map
          @ total=9,meth=discrete; map
          0 = x - 1; algebraic
          solv y=1; algebraic
          u(t) = int{exp(-t)#u}; integral
          u(t) = int[.5]{u}; integral
          volt u = 1; integral
          """)
  void refusalNamesTheCauseAndTheLine(String line, String cause) {
    assertRefused("x' = -x\n" + line, "line 2, column ", cause);
  }

  @Test
  void missingFileAndMissingEquationAreNamed(@TempDir Path folder) {
    assertRefused("par a=1", "no differential equation");
    assertRefused("models/cell.ode", "ode(Path.of(");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ode(folder.resolve("none.ode")))
        .withMessageContainingAll("no file", "none.ode");
  }

  @Test
  void parameterThatSetsTheLengthOfASumCannotChange() {
    Flow flow = ode("par n=3, a=1\nx'=sum(1,n)of(a*x)");
    assertThat(flow.with("a", 2).field(1)).containsExactly(6);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> flow.with("n", 4))
        .withMessageContaining("length of a sum");
  }

  @Test
  void pastEachLimitComesARefusal(@TempDir Path folder) throws IOException {
    assertRefused("x'=" + "(".repeat(100_000), "nesting", "200");
    assertRefused("x'=" + "-".repeat(100_000) + "x", "nesting", "200");
    assertRefused("x[1..999999999]'=1", "limit of 100000");
    assertRefused("x'=sum(1,1e9)of(x)", "limit of 100000");
    assertRefused("x'=sum(1,9999)of(sum(1,9999)of(1))", "operations");
    assertRefused("f0(u)=u\nf[1..99](u)=f[j-1](u)+f[j-1](u)\nx'=f99(x)", "operations");
    assertRefused("x'=sum(1,400)of(f(x+i'))\nf(u)=sum(1,999)of(sin(u*i'))", "1000000 different");
    assertRefused("f(u)=f(u)\nx'=f(x)", "calls itself");
    assertRefused("q[1..5000]=q[j+1]\nq5001=1\nx'=q1", "nesting", "200");
    assertRefused("x[1..90000]'=" + "1+".repeat(50) + "1", "4000000 characters");
    Path file = Files.write(folder.resolve("big.ode"), new byte[Limits.SIZE + 1]);
    assertThatIllegalArgumentException().isThrownBy(() -> ode(file)).withMessageContaining("bytes");
  }

  @Test
  void withinTheLimitsDeepAndLongTextsWork() {
    assertThat(value("(".repeat(200) + "x" + ")".repeat(200))).isEqualTo(2);
    assertThat(
            value(
                IntStream.range(0, 20_000)
                    .mapToObj(i -> i + "*x")
                    .collect(Collectors.joining("+"))))
        .isEqualTo(20_000.0 * 19_999);
    assertThat(ode("q0=x\nq[1..20000]=q[j-1]+1\nx'=q20000").field(2)).containsExactly(20_002);
  }

  @Test
  void mutatedFilesGiveAFlowOrOurOwnRefusal() {
    SplittableRandom random = new SplittableRandom(7);
    byte[] alphabet = "()[]{}.,'=+-*/^<>!&|%@#\\\" \n\r0159eijtuvdfxé²".getBytes(UTF_8);
    int read = 0;
    for (int round = 0; round < Integer.getInteger("fuzz", 4000); round++) {
      byte[] bytes = RING.getBytes(round % 10 == 0 ? Charset.forName("UTF-16") : UTF_8);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(bytes.length);
        int from = random.nextInt(bytes.length);
        switch (random.nextInt(8)) {
          case 0 -> bytes = Arrays.copyOf(bytes, at + 1);
          case 1 -> bytes[at] = (byte) random.nextInt(256);
          case 2, 3 ->
              System.arraycopy(
                  bytes,
                  from,
                  bytes,
                  at,
                  Math.min(random.nextInt(12), bytes.length - Math.max(at, from)));
          default -> bytes[at] = alphabet[random.nextInt(alphabet.length)];
        }
      }
      String text = Encodings.decode(bytes);
      try {
        Equations equations = new Equations("", text);
        Graph graph = new Graph(equations.graph());
        int[] field = Factoring.of(graph, equations.field());
        int[] tangent = new Series(graph, (array, i, k) -> Graph.ONE).coefficients(field, 1);
        assertThat(new Program(graph, new int[0], tangent).routine()).isNotNull();
        assertThat(equations.tex()).startsWith("\\begin{aligned}");
        read++;
      } catch (IllegalArgumentException e) {
        assertThat(e).as(text).isExactlyInstanceOf(IllegalArgumentException.class);
        assertThat(e.getMessage())
            .as(text)
            .containsPattern("^line \\d+, column \\d+: |no differential");
      }
    }
    assertThat(read).isGreaterThan(400);
  }

  @Test
  void typesettingShowsGreekAndFractionsAndCutsLongSystemsShort() {
    assertThat(new Equations("", "par sigma=1, g_Na=2\nx1'=sigma*(1-x1)/g_Na+x1^2").tex())
        .contains("{x_{1}}' &= \\frac{{\\sigma}\\,\\left(1 - x_{1}\\right)}{g_{\\mathrm{Na}}}");
    assertThat(new Equations("", "input'=1").tex())
        .contains("\\mathrm{input}")
        .doesNotContain("\\input");
    assertThat(new Equations("", "x[1..500]'=" + "x[j]+".repeat(99) + "1").tex())
        .contains("\\vdots", "\\cdots", "x_{500}")
        .hasSizeLessThan(2000);
  }
}
