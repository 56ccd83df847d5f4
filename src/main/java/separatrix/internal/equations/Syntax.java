package separatrix.internal.equations;

import java.util.List;
import separatrix.internal.equations.Source.Place;

/** An expression as it was written. */
sealed interface Syntax {
  /** A number. */
  record Literal(double value, String text) implements Syntax {}

  /** A name; {@code i'} is the index of a sum. */
  record Name(String text, Place place) implements Syntax {}

  /** A function's value. {@code if} and {@code sum} have three arguments. */
  record Call(Name function, List<Syntax> arguments) implements Syntax {}

  /** Operators of one precedence, from left to right. A list keeps long sums shallow. */
  record Chain(List<Syntax> operands, List<String> operators) implements Syntax {}

  /** A minus sign. */
  record Negation(Syntax operand) implements Syntax {}

  /** Brackets. */
  record Group(Syntax inside) implements Syntax {}
}
