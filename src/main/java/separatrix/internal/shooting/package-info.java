/** Segments, joints, right conditions and the two solvers. */
@NullMarked
package separatrix.internal.shooting;

import org.jspecify.annotations.NullMarked;
