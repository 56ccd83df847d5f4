/** Finds equilibria and periodic orbits, and follows their branches. */
@NullMarked
package separatrix.internal.invariant;

import org.jspecify.annotations.NullMarked;
