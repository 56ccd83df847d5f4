/** Draws figures, and knows nothing of what they show. */
@NullMarked
package separatrix.internal.plot;

import org.jspecify.annotations.NullMarked;
