/** The manifold chain and its results. */
@NullMarked
package separatrix.manifold;

import org.jspecify.annotations.NullMarked;
