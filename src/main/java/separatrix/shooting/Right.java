package separatrix.shooting;

/** A right boundary condition: it says when a leg ends. Conditions come from {@code Dsl}. */
public interface Right {}
