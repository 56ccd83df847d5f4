package separatrix.internal.equations;

import separatrix.internal.equations.Source.Place;

/** The things that XPPAUT can integrate and that are no smooth ordinary differential equation. */
enum Unsupported {
  EVENT("an event", "replace the reset by a fast smooth term"),
  DELAY("a delay", "replace it by a chain of ordinary equations"),
  NOISE("noise", "remove it to study the deterministic part"),
  MAP("a map", "give a flow, as x' = …"),
  ALGEBRAIC("an algebraic equation", "solve it for its variable, or differentiate it"),
  INTEGRAL("an integral equation", "differentiate it, or give each integral an equation");

  private final String what;
  private final String advice;

  Unsupported(String what, String advice) {
    this.what = what;
    this.advice = advice;
  }

  IllegalArgumentException at(Place place, String word) {
    return place.error(
        "%s is %s, and Separatrix needs a smooth ODE; %s".formatted(word, what, advice));
  }
}
