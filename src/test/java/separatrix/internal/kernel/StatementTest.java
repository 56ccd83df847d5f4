package separatrix.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementTest {
  /** A ¦ marks each place between two statements. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "var a = 1\n¦var b = 2",
        "a(); ¦b();\n¦c()",
        "manifold()\n  .of(orbit) // why\n\n  /* and */ .left(1e-3)\n¦w",
        "manifold().\n  of(orbit)\n¦w",
        "var t = \"\"\"\n  x' = (;\n  %load \\\"\"\" }\n  \"\"\"\n¦t",
        "var s = \"a;b\" + ';' + '\\'' + \"//\"\n¦s",
        "if (a)\n  b();\nelse\n  c();\n¦d",
        "if (a) {\n}\nelse if (b) {\n}\n¦while (c) d();",
        "do {\n} while (a);\n¦while (b) {}",
        "do a();\nwhile (b)\n¦c()",
        "try {\n}\ncatch (E e) {\n}\nfinally {\n}\n¦a",
        "for (int i = 0; i < 3; i++)\n  a(i)\n¦b()",
        "int f(int x)\n  throws E\n{\n  return x;\n} ¦f(1)",
        "@SuppressWarnings(\"x\")\nstatic\nvoid f() {}\n¦record P(int a) {}\n¦new P(1)",
        "double[] x = {1, 2}\n¦double[][] y = {{1}, {2}};\n¦x",
        "var r = switch (a) {\n default -> 1;\n}\n + 2\n¦r",
        "a = b\n  ? c\n  : d\n¦e = 1 +\n 2\n¦i++\n¦++i",
        "a = 7\n  % 2\n¦%jars lib/*.jar\n¦b /* c */ + 1\n¦/exit",
        "import java.time.*\n¦import static java.lang.Math.*;\n¦PI",
        "Runnable r = () ->\n  a()\n¦r.run()",
        "new Object() {\n}\n  .toString()\n¦a"
      })
  void aSourceIsCutWhereAReaderWouldCutIt(String marked) {
    List<String> expected = List.of(marked.split("\\s*¦"));
    assertThat(Statement.split(new Source("s", marked.replace("¦", ""))))
        .extracting(Statement::text)
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"f(", "a +", "if (a)", "var t = \"\"\"\nx\"\"\" +", "void f() {", "w."})
  void textThatCallsForMoreIsUnfinished(String text) {
    assertThat(Statement.split(new Source("s", text)))
        .extracting(Statement::kind)
        .containsExactly(Statement.Kind.UNFINISHED);
  }
}
