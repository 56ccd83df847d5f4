/** Right conditions and solvers as users name them. */
@NullMarked
package separatrix.shooting;

import org.jspecify.annotations.NullMarked;
