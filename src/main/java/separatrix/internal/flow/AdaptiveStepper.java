package separatrix.internal.flow;

import org.jspecify.annotations.Nullable;
import separatrix.internal.flow.Breakdown.Kind;

/**
 * Steps explicitly, and implicitly wherever that is cheaper. Costs are counted and never timed, and
 * no run remembers another, so the same run always takes the same steps.
 */
final class AdaptiveStepper implements Stepper {
  /** The explicit steps before the first look for stiffness, and the most between two looks. */
  private static final int FIRST_WAIT = 8;

  private static final int LONGEST_WAIT = 4096;

  /** The product of a step and the spectral radius up to which the explicit method is stable. */
  private static final double STABLE = 6;

  /** The product from which stiffness, more than accuracy, limits the explicit steps. */
  private static final double STALLED = 1.5;

  /** The tolerances by which a paced explicit step may err before stiffness is suspected. */
  private static final double SUSPECT = 30;

  private final Dynamics flow;
  private final Rates rates;
  private final Load load;
  private final ExplicitStepper explicit;
  private final Pace pace;

  /** The cost of an explicit step, in evaluations of the field. */
  private final double explicitCost;

  private @Nullable Stiffness stiffness;
  private @Nullable RadauStepper radau;

  /** The implicit stepper while it is in charge. */
  private @Nullable RadauStepper implicit;

  private double duration;
  private double entered;
  private int wait;
  private int untilLook;

  /** The product of the explicit step and the spectral radius when it stalled. */
  private double reach;

  /** The explicit steps that this implicit stretch has saved: lately, and in all. */
  private double credit;

  private double saved;

  /** Steps with the given rates, and explicitly with the tuned trial if there is one. */
  AdaptiveStepper(Dynamics flow, Rates rates, @Nullable Trial tuned, Load load) {
    this.flow = flow;
    this.rates = rates;
    this.load = load;
    explicit = new ExplicitStepper(rates, tuned, flow.description().scales(), load);
    pace = explicit.pace();
    explicitCost = (1 + load.tangents()) * (tuned == null ? 18 : 6);
  }

  @Override
  public void start(double duration, double[] x, double[]... tangents) {
    explicit.start(duration, x, tangents);
    this.duration = duration;
    implicit = null;
    wait = FIRST_WAIT;
    untilLook = wait;
  }

  @Override
  public void pace(double[] fractions) {
    pace.follow(fractions);
  }

  @Override
  public boolean droppedPace() {
    return pace.dropped();
  }

  @Override
  public boolean step() {
    if (time() >= duration) {
      return false;
    }
    Breakdown.ifInterrupted();
    if (implicit != null && implicitStep(implicit)) {
      return true;
    }
    if (pace.active()) {
      if (explicit.pacedStep(SUSPECT) || suspectStep()) {
        return true;
      }
    } else if (--untilLook < 0 && look()) {
      return true;
    }
    explicit.freeStep();
    return true;
  }

  /** Takes a paced step that the explicit method got wrong, or returns false. */
  private boolean suspectStep() {
    double h = pace.after(time()) - time();
    double radius = stiffness().afresh(values(), explicit.velocity());
    return h * radius > STABLE / 2 ? implicitStep(enter(h)) : explicit.pacedStep(Pace.SLACK);
  }

  /** Takes an implicit step if the explicit ones have stalled and enough of the run is left. */
  private boolean look() {
    double h = explicit.proposed();
    wait = Math.min(2 * wait, LONGEST_WAIT);
    untilLook = wait;
    double price = RadauStepper.usualCost(load) / explicitCost;
    if (duration - time() < 4 * price * h
        || !(h * stiffness().along(values(), explicit.error()) > STALLED)) {
      return false;
    }
    double radius = stiffness().afresh(values(), explicit.error());
    if (!(h * radius > STALLED)) {
      return false;
    }
    reach = Math.min(h * radius, STABLE);
    untilLook = (int) Math.max(wait, 4 * price);
    return implicitStep(enter(2 * price * h));
  }

  private RadauStepper enter(double h) {
    if (radau == null) {
      radau = new RadauStepper(rates, new ProbedResolvent(flow), flow.description().scales(), load);
    }
    radau.resume(explicit.time(), duration, explicit.values(), explicit.velocity(), h);
    entered = explicit.time();
    credit = 0;
    saved = 0;
    implicit = radau;
    return radau;
  }

  /** Takes an implicit step, or else hands the run back to the explicit method. */
  private boolean implicitStep(RadauStepper stepper) {
    double radius = stiffness().again(stepper.values());
    double from = stepper.time();
    boolean stepped;
    if (pace.active()) {
      double until = pace.after(from);
      // A step too long for the explicit method comes back here, by way of its error.
      boolean easy = from > entered && (until - from) * radius < STABLE;
      stepped = !easy && stepper.pacedStep(until);
      if (!easy && !stepped) {
        pace.drop();
      }
    } else {
      double spent = stepper.work();
      stepped =
          credit >= -2 * stepper.lastCost() / explicitCost && stepper.freeStep(reach / radius);
      double cost = (stepper.work() - spent) / explicitCost;
      double gain = (stepper.time() - from) * radius / reach - cost;
      saved += gain;
      credit = Math.min(credit + gain, 2 * cost);
      if (!stepped && saved > 0) {
        wait = FIRST_WAIT;
        untilLook = 4 * FIRST_WAIT;
      } else if (!stepped) {
        // Failed trials may cost a quarter of the work, and then less and less.
        untilLook = (int) Math.max(untilLook, Math.min(-4 * saved, 1e6));
      }
    }
    if (!stepped) {
      explicit.resume(from, stepper.values(), Math.min(stepper.proposed(), STALLED / radius));
      implicit = null;
    } else if (explicit.escaped(stepper.values())) {
      throw Breakdown.at(stepper.time(), Kind.ESCAPED);
    }
    return stepped;
  }

  private Stiffness stiffness() {
    if (stiffness == null) {
      stiffness = new Stiffness(flow, load);
    }
    return stiffness;
  }

  @Override
  public double time() {
    return implicit == null ? explicit.time() : implicit.time();
  }

  @Override
  public double[] values() {
    return implicit == null ? explicit.values() : implicit.values();
  }

  @Override
  public double[] velocity() {
    return implicit == null ? explicit.velocity() : implicit.velocity();
  }

  @Override
  public void interpolate(double t, double[] out) {
    if (implicit == null) {
      explicit.interpolate(t, out);
    } else {
      implicit.interpolate(t, out);
    }
  }
}
