/** The language's entry points. Start from {@link separatrix.Dsl}. */
@NullMarked
package separatrix;

import org.jspecify.annotations.NullMarked;
