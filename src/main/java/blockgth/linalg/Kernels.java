package blockgth.linalg;

import blockgth.error.ErrorId;
import blockgth.runtime.Messages;
import java.util.Locale;

/** Holds the kernel in use. BLAS is loaded by the first product that is large enough for it. */
public final class Kernels {
  private static final Kernel JAVA = new JavaKernel();

  /** Null while the choice is automatic. */
  private static volatile Kernel chosen;

  private Kernels() {}

  /** Returns the kernel in use. */
  public static Kernel current() {
    Kernel kernel = chosen;
    return kernel != null ? kernel : Fastest.KERNEL;
  }

  /** Chooses "java", "blas" or "auto". */
  public static void choose(String name) {
    switch (name.toLowerCase(Locale.ROOT)) {
      case "auto":
        chosen = null;
        break;
      case "java":
        chosen = JAVA;
        break;
      case "blas":
        chosen =
            BlasKernel.load()
                .orElseThrow(
                    () ->
                        Messages.error(
                            ErrorId.BAD_OPTION,
                            "The 'blas' kernel needs Linux with libblas.so.3, which did not load."
                                + " Install OpenBLAS, or choose 'java'."));
        break;
      default:
        throw Messages.error(
            ErrorId.BAD_OPTION, "'Kernel' is '{}'. Choose 'auto', 'java' or 'blas'.", name);
    }
  }

  private static final class Fastest {
    static final Kernel KERNEL = find();

    private static Kernel find() {
      if (!BlasKernel.loadsSilently()) {
        return JAVA;
      }
      return BlasKernel.load().filter(BlasKernel::isTuned).map(Kernel.class::cast).orElse(JAVA);
    }
  }
}
