package separatrix.plot;

/** A figure. */
public interface Plot {}
