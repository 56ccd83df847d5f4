package separatrix.internal.equations;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** The fused multiply-add. Without the instruction, Math.fma is a thousand times slower. */
public final class Fused {
  static final boolean AVAILABLE = available();

  private Fused() {}

  /** Returns a·b + c, rounded once if the processor can do that. */
  public static double fma(double a, double b, double c) {
    return AVAILABLE ? Math.fma(a, b, c) : a * b + c;
  }

  private static boolean available() {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm != null && Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException | LinkageError notHotSpot) {
      return false;
    }
  }
}
