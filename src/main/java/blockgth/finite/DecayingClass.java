package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.finite.elimination.Analysis;
import blockgth.finite.elimination.Factors;
import blockgth.finite.elimination.Retention;
import blockgth.finite.iteration.ProvedDecay;
import blockgth.finite.rates.Rates;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideVector;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;

/** One class of surviving states: its decay rate, its own limit, and what it makes of an inflow. */
final class DecayingClass {
  // Errors of the vector from which it comes with a warning, and from which it is refused.
  private static final double NOTABLE_ERROR = 1e-11;
  private static final double USELESS_ERROR = 1e-3;

  final int[] states;

  /** The least exit rate. What all states lose alike leaves the vector as it is. */
  final DD common;

  private final Rates all;
  private final SolveMethod method;
  private final DD[] ownExits;

  /** Whether all exits are equal, so that the limit is the stationary distribution. */
  private final boolean isEven;

  // One of them is found at need, unless the class is even.
  private PerronVector eliminated;
  private Answer iterated;
  private double ownRate = Double.NaN;

  /** Takes the rate at which each state of the chain leaves its class. */
  DecayingClass(Rates all, DD[] exits, int[] states, SolveMethod method) {
    this.all = all;
    this.states = states;
    this.method = method;
    common =
        Arrays.stream(states)
            .mapToObj(i -> exits[i])
            .min(Comparator.comparingDouble(DD::hi).thenComparingDouble(DD::lo))
            .get();
    ownExits = Arrays.stream(states).mapToObj(i -> exits[i].subtract(common)).toArray(DD[]::new);
    isEven = Arrays.stream(ownExits).allMatch(exit -> exit.hi() == 0);
  }

  DD rate() {
    if (!isEven && Double.isNaN(ownRate)) {
      ownRate = decay(method);
    }
    return isEven ? common : common.add(ownRate);
  }

  /** Returns the quasi-stationary distribution of the class by itself, as a row. */
  Answer limit(Warnings warnings) {
    rate();
    if (isEven) {
      return Stationary.ofClass(all, states, false, method);
    }
    return iterated != null
        ? iterated
        : new Answer(Matrix.row(settled(warnings).distribution()), Double.NaN, 0);
  }

  /** Returns the multiple of that limit which an inflow turns into. */
  WideVector projection(WideVector inflow, Warnings warnings) {
    if (!isEven) {
      return settled(warnings).projection(inflow);
    }
    long exponent = inflow.largestExponent();
    Matrix pi = Stationary.ofClass(all, states, false, SolveMethod.DIRECT).values;
    return WideVector.of(
        pi.scaleInPlace(Vectors.sum(inflow.toDoubles(exponent))).copyOfRow(0), exponent);
  }

  /** Returns the mass that an inflow keeps here, if that decays more slowly than this class. */
  WideVector sustained(WideVector inflow, DD rate) {
    DD margin = common.subtract(rate);
    if (margin.hi() < 0) {
      return perron().solve(inflow, -margin.doubleValue());
    } else if (states.length == 1) {
      return inflow.over(WideVector.of(new double[] {margin.doubleValue()}));
    }
    double[] exits =
        Arrays.stream(ownExits).mapToDouble(exit -> exit.add(margin).doubleValue()).toArray();
    Factors factors =
        Analysis.keeping(PerronVector.withExits(all.select(states), exits), 0)
            .factor(Retention.BOTH_SIDES);
    return PerronVector.solved(inflow, factors::solveLeft);
  }

  private double decay(SolveMethod how) {
    Rates rates = all.select(states);
    Rates chain =
        PerronVector.withExits(rates, Arrays.stream(ownExits).mapToDouble(DD::hi).toArray());
    return how.choose(
        chain,
        1,
        1,
        factors -> {
          eliminated = new PerronVector(rates, ownExits, factors);
          return eliminated.rate();
        },
        sweeps -> {
          DD[] exits =
              Stream.concat(Stream.of(DD.ZERO), Arrays.stream(ownExits)).toArray(DD[]::new);
          ProvedDecay decay = new ProvedDecay(sweeps, exits);
          iterated =
              new Answer(
                  Matrix.row(decay.distribution).columns(1, states.length),
                  decay.errorBound,
                  sweeps.count());
          return decay.rate;
        });
  }

  private PerronVector perron() {
    if (eliminated == null) {
      ownRate = decay(SolveMethod.DIRECT);
    }
    return eliminated;
  }

  private PerronVector settled(Warnings warnings) {
    double error = perron().settle();
    if (!(error <= USELESS_ERROR)) {
      throw error("noConvergence.wells", Messages.text("cause.wells"));
    } else if (error > NOTABLE_ERROR) {
      warnings.add(
          "noConvergence.roughWells", Messages.text("cause.wells"), Messages.rounded(error));
    }
    ownRate = eliminated.rate();
    return eliminated;
  }
}
