/** The command line. */
@NullMarked
package separatrix.internal.cli;

import org.jspecify.annotations.NullMarked;
