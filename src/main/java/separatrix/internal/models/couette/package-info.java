/**
 * Plane Couette flow by a Galerkin method in the eigenfunctions of the Stokes operator, with its
 * fields, their files and their pictures.
 */
@NullMarked
package separatrix.internal.models.couette;

import org.jspecify.annotations.NullMarked;
