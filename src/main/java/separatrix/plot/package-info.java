/** Figures and meshes as users see them. */
@NullMarked
package separatrix.plot;

import org.jspecify.annotations.NullMarked;
