package separatrix.internal.equations;

import org.apache.commons.math3.special.Erf;

/** What a node of a {@link Graph} does. Truth is 1 and falsehood 0. */
public enum Op {
  CONSTANT(0),
  PARAMETER(0),
  INPUT(0),
  /** The one number that a routine takes beside its arrays. */
  ARGUMENT(0),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  NEGATE(1),
  POW(2),
  SQRT(1),
  EXP(1),
  LOG(1),
  LOG10(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  ATAN2(2),
  SINH(1),
  COSH(1),
  TANH(1),
  ERF(1),
  ERFC(1),
  ABS(1),
  SIGNUM(1),
  FLOOR(1),
  CEIL(1),
  MIN(2),
  MAX(2),
  MOD(2),
  LESS(2),
  ATMOST(2),
  EQUAL(2),
  /** The second operand if the first is not 0, and otherwise the third. */
  SELECT(3);

  private final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  int arity() {
    return arity;
  }

  /** Returns whether the function is one of {@link Math}; the others are this class's own. */
  boolean standard() {
    return switch (this) {
      case ERF, ERFC, MOD, LESS, ATMOST, EQUAL, SELECT -> false;
      default -> true;
    };
  }

  double apply(double a, double b, double c) {
    return switch (this) {
      case CONSTANT, PARAMETER, INPUT, ARGUMENT -> throw new IllegalStateException(name());
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case NEGATE -> -a;
      case POW -> Math.pow(a, b);
      case SQRT -> Math.sqrt(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case ATAN2 -> Math.atan2(a, b);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ERF -> erf(a);
      case ERFC -> erfc(a);
      case ABS -> Math.abs(a);
      case SIGNUM -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case MOD -> mod(a, b);
      case LESS -> less(a, b);
      case ATMOST -> atmost(a, b);
      case EQUAL -> equal(a, b);
      case SELECT -> select(a, b, c);
    };
  }

  // Generated code calls these by the operation's name in lower case.

  static double erf(double a) {
    return Erf.erf(a);
  }

  static double erfc(double a) {
    return Erf.erfc(a);
  }

  static double mod(double a, double b) {
    double rest = a % b;
    return rest < 0 ? rest + b : rest;
  }

  static double less(double a, double b) {
    return a < b ? 1 : 0;
  }

  static double atmost(double a, double b) {
    return a <= b ? 1 : 0;
  }

  static double equal(double a, double b) {
    return a == b ? 1 : 0;
  }

  static double select(double condition, double yes, double no) {
    return condition != 0 ? yes : no;
  }
}
