package separatrix.internal.models.couette;

/** A weight times a derivative of a profile in y times a wave, in one component: u, v or w. */
record Term(int component, double weight, int order, Wave wave) {
  static final int U = 0;
  static final int V = 1;
  static final int W = 2;

  Term dx(double alpha) {
    double k = wave.kx() * alpha;
    Wave turned = new Wave(wave.kx(), !wave.sineX(), wave.kz(), wave.sineZ());
    return new Term(component, weight * (wave.sineX() ? k : -k), order, turned);
  }

  Term dy() {
    return new Term(component, weight, order + 1, wave);
  }

  Term dz(double gamma) {
    double k = wave.kz() * gamma;
    Wave turned = new Wave(wave.kx(), wave.sineX(), wave.kz(), !wave.sineZ());
    return new Term(component, weight * (wave.sineZ() ? k : -k), order, turned);
  }
}
