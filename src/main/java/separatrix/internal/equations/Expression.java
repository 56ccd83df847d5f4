package separatrix.internal.equations;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import separatrix.internal.equations.Syntax.Name;

/** One expression as a node of a graph, with what a user should be told about its reading. */
public record Expression(Graph graph, int node, List<String> warnings) {
  /**
   * Reads an expression into a graph.
   *
   * @param names gives a name's node, or −1 if there is no such name
   * @param unknown gives the message for such a name
   */
  public static Expression parse(
      String text, Graph graph, ToIntFunction<String> names, UnaryOperator<String> unknown) {
    Scope scope =
        new Scope() {
          @Override
          public int find(Name name) {
            return names.applyAsInt(name.text());
          }

          @Override
          public String unknown(String name) {
            return unknown.apply(name);
          }
        };
    Source source = Source.ofExpression(text);
    Line line = Line.of(source);
    int node = new Resolver(graph, scope, line.place(0)).node(Parser.whole(line), line.place(0));
    return new Expression(graph, node, source.warnings());
  }

  /** Returns the expression that is an entry of array 0. */
  public static Expression entry(int index) {
    Graph graph = new Graph();
    return new Expression(graph, graph.input(0, index), List.of());
  }

  /** Returns a text that two expressions share only if they compute the same. */
  public String fingerprint() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i <= node; i++) {
      text.append(' ').append(graph.op(i));
      for (int k = 0; k < 3; k++) {
        text.append(' ').append(graph.operand(i, k));
      }
    }
    return text.toString();
  }

  /** Returns whether the value depends on this entry of array 0. */
  public boolean reads(int index) {
    return graph.reads(new int[] {node}, 0, index);
  }

  /** Returns the index in array 0 of which the expression is a plain copy, or −1. */
  public int variable() {
    return graph.op(node) == Op.INPUT && graph.operand(node, 0) == 0 ? graph.operand(node, 1) : -1;
  }
}
