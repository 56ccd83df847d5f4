/** The one Newton and the one pseudo-arclength loop. */
@NullMarked
package separatrix.internal.continuation;

import org.jspecify.annotations.NullMarked;
