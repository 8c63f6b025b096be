package blockgth.bridge;

import blockgth.finite.Censoring;
import blockgth.finite.ClosedClasses;
import blockgth.finite.Rates;
import blockgth.finite.RgFactorization;
import blockgth.finite.Stationary;
import blockgth.linalg.Matrix;
import blockgth.structured.Comparison;
import blockgth.structured.Field;
import blockgth.structured.FirstPassage;
import blockgth.structured.Geometric;
import blockgth.structured.Gim1Stationary;
import blockgth.structured.Lbca;
import blockgth.structured.Mg1Model;
import blockgth.structured.Mg1Stationary;
import blockgth.structured.Racm;
import blockgth.structured.RateMatrix;
import blockgth.structured.Solution;
import java.util.Arrays;
import java.util.OptionalLong;

/** Which solver stands behind each MATLAB function. */
final class Operations {
  private static final String BLOCK_GTH = "block GTH";

  private Operations() {}

  static Reply run(String name, Request in) {
    switch (name) {
      case "blockGTH":
        return new Reply(BLOCK_GTH).with("pi", stationary(in));
      case "censorChain":
        return new Reply(BLOCK_GTH).with("P", Censoring.of(in.finite(), integers(in, "E", -1)));
      case "rgFactor":
        RgFactorization factors = RgFactorization.of(in.finite(), integers(in, "levels", 0));
        return new Reply(BLOCK_GTH)
            .with("R", factors.r())
            .with("Phi", factors.phi())
            .with("G", factors.g());
      case "mg1Chain":
        return new Reply("check").with("isGenerator", Matrix.row(in.mg1().check() ? 1 : 0));
      case "mg1FirstPassage":
        double[] all = Racm.firstPassages(in.blocks(), in.count("Depth", 0), in.rate());
        return new Reply("recursion").with("F", Matrix.column(all));
      case "compareTruncations":
        return new Reply("comparison").with("errors", comparison(in));
      default:
        return Reply.of(structured(name, in));
    }
  }

  private static Solution structured(String name, Request in) {
    long last = in.count("N", 0);
    boolean withMatrix = in.matrices() > 0;
    switch (name) {
      case "mg1G":
        return FirstPassage.of(in.blocks()).solution();
      case "mg1Stationary":
        return Mg1Stationary.of(in.mg1(), in.extent(), in.row("PiZero"), in.warnings);
      case "censorMG1":
        return Mg1Stationary.censored(in.mg1(), last, withMatrix);
      case "racm":
        boolean withBound = in.number("Bound", 0) != 0;
        return Racm.of(in.mg1(), last, in.depth(), withBound, in.matrices(), in.warnings);
      case "lbca":
        return Lbca.of(in.mg1(), last, in.row("Fill"), withMatrix);
      case "qbdMatrices":
        FirstPassage passage = FirstPassage.of(in.blocks());
        Solution matrices = passage.quasiBirthDeath();
        return in.has("withInfo") ? passage.solution().with(matrices, Field.R, Field.U) : matrices;
      case "qbdStationary":
        Mg1Model model = in.mg1();
        return Mg1Stationary.of(model, in.extent(), in.row("PiZero"), in.warnings)
            .with(model.passage().quasiBirthDeath(), Field.R);
      case "gim1R":
        return RateMatrix.of(in.blocks()).solution();
      case "gim1Stationary":
        return Gim1Stationary.of(in.gim1(), in.extent(), in.warnings);
      case "censorGIM1":
        return in.has("Depth")
            ? Gim1Stationary.approximated(
                in.gim1(), last, in.count("Depth", 0), in.rate(), withMatrix)
            : Gim1Stationary.censored(in.gim1(), last, withMatrix);
      case "geometricStationary":
        return Geometric.of(
            in.matrix("B"), in.matrix("R"), in.optional("Boundary"), in.extent(), in.warnings);
      default:
        throw new IllegalArgumentException("No operation is called " + name);
    }
  }

  private static Matrix stationary(Request in) {
    Rates rates = in.finite().rates();
    return in.has("allClasses")
        ? Stationary.perClass(rates, ClosedClasses.of(rates))
        : Matrix.row(Stationary.of(rates));
  }

  private static Matrix comparison(Request in) {
    long[] levels =
        Arrays.stream(in.matrix("Ns").copyOfRow(0)).mapToLong(Request::asCount).toArray();
    OptionalLong reference =
        in.has("Reference") ? OptionalLong.of(in.count("Reference", 0)) : OptionalLong.empty();
    return Comparison.of(in.mg1(), levels, in.depth(), reference, in.warnings);
  }

  private static int[] integers(Request in, String name, int shift) {
    return Arrays.stream(in.matrix(name).copyOfRow(0)).mapToInt(x -> (int) x + shift).toArray();
  }
}
