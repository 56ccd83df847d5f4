/** Runs users' Java: one JShell interpreter behind scripts, notebook files and Jupyter. */
@NullMarked
package separatrix.internal.kernel;

import org.jspecify.annotations.NullMarked;
