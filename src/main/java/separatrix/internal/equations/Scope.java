package separatrix.internal.equations;

import java.util.Map;
import separatrix.internal.equations.Declarations.Definition;
import separatrix.internal.equations.Syntax.Name;

/** What the names in an expression stand for. */
interface Scope {
  /** What {@link #find} returns for a name that it does not know. */
  int MISSING = -1;

  int find(Name name);

  /** Says that there is no such name, and what there is. */
  String unknown(String name);

  /** Returns the user's functions by their keys. */
  default Map<String, Definition> functions() {
    return Map.of();
  }

  /** Returns the node of the name that was declared so many places after this one. */
  default int shifted(Name name, int places) {
    throw name.place().error("shift needs a flow made from text; name the variable itself");
  }

  /** Returns the value of a node that may not vary, or NaN if it does. */
  default double fix(Graph graph, int node) {
    return graph.isConstant(node) ? graph.value(node) : Double.NaN;
  }
}
