/** Left conditions, the covering and its result. */
@NullMarked
package separatrix.internal.manifold;

import org.jspecify.annotations.NullMarked;
