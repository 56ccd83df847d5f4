package separatrix.benchmark;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A contender's timings in a race, one a round. */
record Laps(String name, List<Timing> rounds) {
  Spread wall() {
    return spread(Timing::wall);
  }

  Spread cpu() {
    return spread(Timing::cpu);
  }

  /**
   * Divides by another's timings round by round, so that a drift in the machine's speed cancels.
   */
  Laps over(Laps other) {
    return new Laps(
        name + " ÷ " + other.name,
        IntStream.range(0, rounds.size())
            .mapToObj(
                i ->
                    new Timing(
                        rounds.get(i).wall() / other.rounds.get(i).wall(),
                        rounds.get(i).cpu() / other.rounds.get(i).cpu()))
            .toList());
  }

  private Spread spread(ToDoubleFunction<Timing> clock) {
    return Spread.of(rounds.stream().mapToDouble(clock).toArray());
  }
}
