/** Other machines, through Apache Ignite. Workers join the process that runs the user's script. */
@NullMarked
package separatrix.internal.cluster;

import org.jspecify.annotations.NullMarked;
