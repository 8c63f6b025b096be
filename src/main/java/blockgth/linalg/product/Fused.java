package blockgth.linalg.product;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.lang.management.PlatformManagedObject;

/** The fused multiply-add, which Java 8 lacks. The JIT inlines a constant handle to it. */
final class Fused {
  private static final MethodHandle FMA = find();

  /** Whether the CPU does it; Java would otherwise imitate it in BigDecimal. */
  static final boolean IS_QUICK = FMA != null;

  private Fused() {}

  /** Returns sum + a b. Must be called only if it {@link #IS_QUICK}. */
  static double add(double sum, double a, double b) {
    try {
      return (double) FMA.invokeExact(a, b, sum);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  private static MethodHandle find() {
    try {
      MethodType type =
          MethodType.methodType(double.class, double.class, double.class, double.class);
      MethodHandle fma = MethodHandles.publicLookup().findStatic(Math.class, "fma", type);
      Class<? extends PlatformManagedObject> flags =
          Class.forName("com.sun.management.HotSpotDiagnosticMXBean")
              .asSubclass(PlatformManagedObject.class);
      Object flag =
          flags
              .getMethod("getVMOption", String.class)
              .invoke(ManagementFactory.getPlatformMXBean(flags), "UseFMA");
      return "true".equals(flag.getClass().getMethod("getValue").invoke(flag)) ? fma : null;
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      return null;
    }
  }
}
