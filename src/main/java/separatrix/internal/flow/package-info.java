/** Advances a state with its tangents, and finds events on the way. */
@NullMarked
package separatrix.internal.flow;

import org.jspecify.annotations.NullMarked;
