package separatrix.internal.plot;

import java.util.List;
import separatrix.plot.Plot;
import tech.tablesaw.api.Table;

/** A value that draws itself in a notebook. */
public interface Displayable {
  /** Returns what to show, from top to bottom. */
  List<Part> display();

  /** One thing to show. */
  sealed interface Part {}

  /** Plain text. */
  record Text(String text) implements Part {}

  /** Displayed mathematics in TeX, without delimiters. */
  record Formula(String tex) implements Part {}

  /** A table. */
  record Rows(Table table) implements Part {}

  /** A figure. */
  record Picture(Plot plot) implements Part {}
}
