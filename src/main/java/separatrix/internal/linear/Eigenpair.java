package separatrix.internal.linear;

import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/**
 * An eigenvalue, and its eigenvector on demand.
 *
 * @param error ‖A v − λ v‖ for a v of length 1, as far as it comes from searching a subspace
 * @param vector gives the real part and the imaginary part
 */
public record Eigenpair(Complex value, double error, Supplier<double[][]> vector) {}
