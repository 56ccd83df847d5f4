/** The models that offer more than a plain flow does. */
@NullMarked
package separatrix.models;

import org.jspecify.annotations.NullMarked;
