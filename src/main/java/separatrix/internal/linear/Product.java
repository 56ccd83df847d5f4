package separatrix.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The eigenvalues of a product of small matrices. Multiplying them out would drown the small
 * eigenvalues in the rounding of the large. So a basis goes round the factors, made orthonormal
 * after each, until the product falls into diagonal blocks whose eigenvalues are of like size.
 */
public final class Product {
  private static final int MOST_ROUNDS = 40;
  private static final double NEGLIGIBLE = 1e-11;
  private static final double LIKE_SIZE = 1e4;

  /** A double real eigenvalue may come out as a complex pair that is this near to the axis. */
  private static final double REAL = 1e-6;

  private final int size;
  private RealMatrix basis;

  /** The product in that basis, which is block triangular. */
  private RealMatrix product;

  /** Where each block starts, then the size. */
  private List<Integer> cuts;

  private Product(List<RealMatrix> factors) {
    product = factors.get(0);
    size = product.getRowDimension();
    basis = MatrixUtils.createRealIdentityMatrix(size);
    cuts = List.of(0, size);
    RealMatrix next = basis;
    for (int round = 0; factors.size() > 1 && round < MOST_ROUNDS; round++) {
      basis = next;
      RealMatrix triangle = MatrixUtils.createRealIdentityMatrix(size);
      for (RealMatrix factor : factors) {
        RealMatrix upper = new Array2DRowRealMatrix(size, size);
        next = orthonormal(factor.multiply(next), upper);
        triangle = upper.multiply(triangle);
      }
      product = blocks(basis.transpose().multiply(next)).multiply(triangle);
      if (round > 0 && separated(triangle)) {
        break;
      }
    }
  }

  /** Returns the eigenpairs of the product, whose first factor acts first, by falling modulus. */
  public static List<Eigenpair> eigenpairs(List<RealMatrix> factors) {
    Product product = new Product(factors);
    List<Eigenpair> pairs = new ArrayList<>();
    for (int block = 0; block + 1 < product.cuts.size(); block++) {
      product.solve(product.cuts.get(block), product.cuts.get(block + 1), pairs);
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.value().abs()));
    return pairs;
  }

  private RealMatrix orthonormal(RealMatrix matrix, RealMatrix upper) {
    Arnoldi columns = new Arnoldi(size);
    RealMatrix orthonormal = new Array2DRowRealMatrix(size, size);
    for (int j = 0; j < size; j++) {
      upper.setColumn(j, Arrays.copyOf(columns.absorb(matrix.getColumn(j)), size));
      orthonormal.setColumn(j, columns.vector(j));
    }
    return orthonormal;
  }

  /** Finds the blocks of the rotation that one round makes, and clears all that is outside them. */
  private RealMatrix blocks(RealMatrix rotation) {
    RealMatrix cleared = new Array2DRowRealMatrix(size, size);
    cuts = new ArrayList<>(List.of(0));
    int reach = 0;
    for (int j = 0; j < size; j++) {
      for (int i = j; i < size; i++) {
        if (i == j || Math.abs(rotation.getEntry(i, j)) > NEGLIGIBLE) {
          reach = Math.max(reach, i);
        }
      }
      if (reach == j) {
        int from = cuts.get(cuts.size() - 1);
        cleared.setSubMatrix(rotation.getSubMatrix(from, j, from, j).getData(), from, from);
        cuts.add(j + 1);
      }
    }
    return cleared;
  }

  private boolean separated(RealMatrix triangle) {
    for (int block = 0; block + 1 < cuts.size(); block++) {
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (int i = cuts.get(block); i < cuts.get(block + 1); i++) {
        least = Math.min(least, Math.abs(triangle.getEntry(i, i)));
        most = Math.max(most, Math.abs(triangle.getEntry(i, i)));
      }
      if (most > LIKE_SIZE * least) {
        return false;
      }
    }
    return true;
  }

  private void solve(int from, int to, List<Eigenpair> pairs) {
    RealMatrix block = product.getSubMatrix(from, to - 1, from, to - 1);
    // The library's thresholds are absolute, and suit a norm of about this size.
    double unit = Math.scalb(1.0, Math.max(-1000, Math.getExponent(block.getNorm()) - 6));
    var eigen = new EigenDecomposition(block.scalarMultiply(1 / unit));
    for (int j = 0; j < to - from; j++) {
      double re = unit * eigen.getRealEigenvalue(j);
      double im = unit * eigen.getImagEigenvalue(j);
      boolean real = Math.abs(im) <= REAL * Math.abs(re);
      int first = im < 0 ? j - 1 : j;
      double[] zero = new double[to - from];
      double[][] parts =
          im == 0
              ? new double[][] {eigen.getEigenvector(j).toArray(), zero}
              : Eigenpair.upright(
                  eigen.getEigenvector(first).toArray(), eigen.getEigenvector(first + 1).toArray());
      double[] x = parts[real && im < 0 ? 1 : 0];
      double[] y = real ? zero : Vectors.times(Math.signum(im), parts[1]);
      Complex value = new Complex(re, real ? 0 : im);
      pairs.add(new Eigenpair(value, 0, () -> vector(value, from, x, y)));
    }
  }

  /** Completes a block's eigenvector x + i y by substituting back through the blocks above. */
  private double[][] vector(Complex value, int from, double[] x, double[] y) {
    double[] real = new double[size];
    double[] imaginary = new double[size];
    System.arraycopy(x, 0, real, from, x.length);
    System.arraycopy(y, 0, imaginary, from, y.length);
    if (from > 0) {
      double[] rhs = Arrays.copyOf(product.operate(real), 2 * from);
      System.arraycopy(product.operate(imaginary), 0, rhs, from, from);
      double[][] above =
          product.getSubMatrix(0, from - 1, 0, from - 1).scalarMultiply(-1).getData();
      RealMatrix shifted = new Array2DRowRealMatrix(2 * from, 2 * from);
      shifted.setSubMatrix(above, 0, 0);
      shifted.setSubMatrix(above, from, from);
      for (int i = 0; i < 2 * from; i++) {
        // The nudge matters only if a block above has the same eigenvalue.
        shifted.addToEntry(i, i, value.getReal() + 1e-13 * value.abs());
        shifted.setEntry(i, (i + from) % (2 * from), (i < from ? -1 : 1) * value.getImaginary());
      }
      double[] rest =
          new LUDecomposition(shifted, 0).getSolver().solve(new ArrayRealVector(rhs)).toArray();
      System.arraycopy(rest, 0, real, 0, from);
      System.arraycopy(rest, from, imaginary, 0, from);
    }
    return new double[][] {basis.operate(real), basis.operate(imaginary)};
  }
}
