/** Equilibria, periodic orbits and their branches. */
@NullMarked
package separatrix.invariant;

import org.jspecify.annotations.NullMarked;
