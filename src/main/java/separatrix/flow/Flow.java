package separatrix.flow;

import java.util.List;
import java.util.Map;

/**
 * A dynamical system. Flows are immutable, and come from {@code Dsl}: programs do not implement
 * this interface. A state is a {@code double[]} that is copied on its way in and out.
 */
public interface Flow {
  /** Returns the number of variables. */
  int dimension();

  /** Returns the variables' names, in the order of a state's entries. */
  List<String> variables();

  /** Returns the parameters and their values. */
  Map<String, Double> parameters();

  /** Returns the state that {@code init} gave, or the model's own; otherwise zeros. */
  double[] initialState();

  /** Returns the same flow at another value of one parameter. */
  Flow with(String name, double value);

  /**
   * Declares that the equations use {@code t} with this period. The phase becomes the last
   * variable.
   */
  Flow forced(double period);

  /**
   * Declares a symmetry whose {@code order}-th power is the identity. A periodic orbit that it maps
   * to itself after 1/order of the period is then found with that much of the work. The map is
   * checked to commute with the flow.
   */
  Flow symmetry(Symmetry map, int order);

  /** Returns the vector field at {@code x}. */
  double[] field(double... x);

  /** Returns the state that {@code x} reaches after the time {@code t}. */
  double[] advance(double[] x, double t);

  /** Returns the solution from {@code x} for the time {@code t}, with its table and plots. */
  Trajectory trajectory(double[] x, double t);

  /** Evaluates an expression over the variables, parameters and named quantities at {@code x}. */
  double observe(String observable, double... x);

  /** Evaluates an observable at {@code x}. */
  double observe(Observable observable, double... x);
}
