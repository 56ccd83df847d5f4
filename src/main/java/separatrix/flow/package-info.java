/** Dynamical systems as users see them: advance a state, and observe it. */
@NullMarked
package separatrix.flow;

import org.jspecify.annotations.NullMarked;
