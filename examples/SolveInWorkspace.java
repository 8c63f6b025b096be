import blockgth.engine.Matlab;
import blockgth.engine.WorkspaceSolver;
import blockgth.error.BlockGthException;

/**
 * How do I solve a chain that is too large for MATLAB's Java heap, or from a MATLAB without Java?
 *
 * <p>In MATLAB, run {@code matlab.engine.shareEngine('queue')} with a matrix or chain struct P in
 * the workspace. Then run this program with the arguments {@code queue P}, as docs/java.md shows.
 */
public final class SolveInWorkspace {
  private SolveInWorkspace() {}

  /** Takes the name of the shared session and that of the variable. */
  public static void main(String[] args) {
    if (args.length != 2) {
      System.err.println("Usage: SolveInWorkspace <shared session> <variable>");
      System.exit(2);
    }
    try {
      WorkspaceSolver.solve(() -> Matlab.installed().connect(args[0]), args[1], "pi")
          .forEach(System.err::println);
      System.out.println("The workspace now holds pi.");
    } catch (BlockGthException e) {
      System.err.println(e.errorId().id() + ": " + e.getMessage());
      System.exit(1);
    }
  }
}
