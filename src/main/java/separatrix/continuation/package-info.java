/** How far a continuation goes, and why it stopped. */
@NullMarked
package separatrix.continuation;

import org.jspecify.annotations.NullMarked;
