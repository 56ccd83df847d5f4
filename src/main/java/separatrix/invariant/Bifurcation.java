package separatrix.invariant;

import org.apache.commons.math3.complex.Complex;

/** A located point of a branch at which its stability changes, or another branch meets it. */
public interface Bifurcation {
  /** The kinds. Later releases may add more. */
  enum Kind {
    /** The branch turns back in the parameter: a saddle-node. */
    FOLD,
    /** Another branch crosses, as at a pitchfork or a transcritical point. */
    BRANCH_POINT,
    /** Two eigenvalues cross the imaginary axis, and periodic orbits are born. */
    HOPF,
    /** A multiplier passes −1, and orbits of twice the period are born. */
    PERIOD_DOUBLING,
    /** Two complex multipliers cross the unit circle. */
    TORUS
  }

  /** Returns the kind. */
  Kind kind();

  /** Returns the value of the branch's parameter. */
  double parameter();

  /** Returns the equilibrium there, or the orbit's base point. */
  double[] state();

  /** Returns the orbit's period, at a Hopf point that of the orbits born, and otherwise NaN. */
  double period();

  /** Returns the eigenvalue or multiplier that crosses. Of a pair, it is the upper one. */
  Complex eigenvalue();
}
