/** The built-in models, each only a flow. */
@NullMarked
package separatrix.internal.models;

import org.jspecify.annotations.NullMarked;
