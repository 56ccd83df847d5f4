package separatrix.benchmark;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;

/** What a figure should be. */
record Target(String text, DoublePredicate met) {
  /** For a figure that is only reported. */
  static final Target NONE = new Target("", x -> true);

  static Target atLeast(double bound) {
    return new Target("at least " + plain(bound), x -> x >= bound);
  }

  static Target atMost(double bound) {
    return new Target("at most " + plain(bound), x -> x <= bound);
  }

  String verdict(double figure) {
    return text.isEmpty() ? "" : "; target " + text + (met.test(figure) ? ": met" : ": MISSED");
  }

  private static String plain(double x) {
    return BigDecimal.valueOf(x).stripTrailingZeros().toPlainString();
  }
}
