/** Files of numbers: NumPy's archives with a manifest, and a journal that survives a crash. */
@NullMarked
package separatrix.internal.store;

import org.jspecify.annotations.NullMarked;
