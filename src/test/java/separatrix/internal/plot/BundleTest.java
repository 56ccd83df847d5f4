package separatrix.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.DecimalFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class BundleTest {
  @Test
  void aTablesTextStaysText() {
    Table table = Table.create("</script>", StringColumn.create("<b>", "\"\\<img>"));
    assertThat(Bundle.of(table).data().get(Bundle.HTML))
        .contains("&lt;/script&gt;", "<th>&lt;b&gt;</th>", "<td>&quot;\\&lt;img&gt;</td>");
  }

  @Test
  void numbersShowEightDigitsUnlessTheUserHasStyledThem() {
    DoubleColumn plain = DoubleColumn.create("x", Math.PI, -1.25e-12, 100, 0, Double.NaN, 3e20);
    DoubleColumn styled = DoubleColumn.create("y", 1.2, 2, 3, 4, 5, 6);
    styled.setPrintFormatter(new DecimalFormat("#' m'"), "");
    assertThat(Bundle.text(Table.create(plain, styled)))
        .isEqualTo(
            """
                    x    y
            3.1415927  1 m
            -1.25e-12  2 m
                  100  3 m
                    0  4 m
                  NaN  5 m
                 3e20  6 m""");
  }

  @Test
  void aLongTableShowsItsEndsAndItsSize() {
    String text = Bundle.text(Table.create(IntColumn.indexColumn("i", 1000, 0)));
    assertThat(text).contains("  7\n  …\n992").endsWith("999\n1000 rows × 1 columns");
  }

  @Test
  void aFormulaIsOfferedAsTexAndInTheHtml() {
    Displayable value = () -> List.of(new Displayable.Formula("a<b"));
    assertThat(Bundle.of(value).data()).containsEntry("text/latex", "$$a<b$$");
    assertThat(Bundle.of(value).data().get(Bundle.HTML)).contains("$$a&lt;b$$");
  }

  @Test
  void aStateShowsItsNumbers() {
    assertThat(Bundle.text(new double[] {1, Double.NaN})).isEqualTo("[1.0, NaN]");
  }
}
