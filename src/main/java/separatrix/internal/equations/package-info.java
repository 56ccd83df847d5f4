/**
 * From text to bytecode. {@link Equations} reads XPPAUT's syntax into a {@link Graph}, {@link
 * Series} differentiates a graph, and {@link Program} compiles one.
 */
@NullMarked
package separatrix.internal.equations;

import org.jspecify.annotations.NullMarked;
