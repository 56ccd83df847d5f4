package separatrix.internal.plot;

import java.util.List;

/**
 * An axis as it is asked for. {@link Scale} fits it to the data.
 *
 * @param from the lower end, or NaN to follow the data; likewise {@code to}
 * @param categories names for the positions 0, 1, …, or none on an axis of numbers
 */
public record Axis(String label, boolean log, double from, double to, List<String> categories) {
  public static Axis of(String label) {
    return new Axis(label, false, Double.NaN, Double.NaN, List.of());
  }

  /** Returns a logarithmic axis, on which values that are not positive are left out. */
  public static Axis log(String label) {
    return new Axis(label, true, Double.NaN, Double.NaN, List.of());
  }

  public Axis between(double from, double to) {
    return new Axis(label, log, from, to, categories);
  }

  Axis labelled(String label) {
    return new Axis(label, log, from, to, categories);
  }
}
