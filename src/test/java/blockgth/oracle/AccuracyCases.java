package blockgth.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Prints the hard chains with their exact answers, as a script for bench/accuracyTable.m. */
public final class AccuracyCases {
  private AccuracyCases() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    finite("clusters coupled at 1e-30", Chains.clusters(4, 16, 1e-30, new Random(1)), 80);
    finite("rates over 30 decades", Chains.spread(70, 30, new Random(2)), 100);
    finite("birth-death down to 1e-290", Chains.birthDeath(290, i -> 0.05, i -> 0.5), 340);
    finite("birth-death whose ratios overflow", Chains.birthDeath(400, i -> 0.8, i -> 0.1), 420);
    finite(
        "two modes with a valley of 1e-800",
        Chains.birthDeath(41, i -> i < 20 ? 1e-40 : 0.9, i -> i > 20 ? 1e-40 : 0.9),
        900);
    questions();
    for (String load : List.of("0.5", "0.9999999999", "1", "1.5")) {
      g("load " + load, Chains.atLoad(9, 1, Double.parseDouble(load), new Random(1)));
    }
    g("teletraffic QBD, entries to 6e-59", Chains.teletraffic(64));
    g("phases switching at 1e-12", Chains.slowPhases(1e-12, 1, 0.5, 0.8));
    g("the same, one phase overloaded", Chains.slowPhases(1e-12, 1, 1.5, 0.4));
    g("the same, one phase critical", Chains.slowPhases(1e-12, 1, 1, 0.5));
    levels("load 0.5, down to 1e-250", Chains.atLoad(3, 1, 0.5, new Random(3)), 830);
    levels("load 0.99, down to 1e-250", Chains.atLoad(3, 1, 0.99, new Random(3)), 57_000);
    levels("phases switching at 1e-12", Chains.slowPhases(1e-12, 1, 0.5, 0.8), 300);
    levels("the same, one phase overloaded", Chains.slowPhases(1e-12, 1, 1.5, 0.4), 300);
    levels("the same, one phase critical", Chains.slowPhases(1e-12, 1, 1, 0.5), 300);
  }

  private static void questions() {
    double[][] rare = Chains.birthDeath(60, i -> 1, i -> 0.3);
    double[][] stiff = Chains.spread(12, 9, new Random(4));
    question(
        "hitting time", "birth-death, mean 1e31", rare, Absorption.moments(rare, 1, 1, 120)[0]);
    double[][] clusters = Chains.clusters(3, 8, 1e-14, new Random(5));
    question(
        "hitting time",
        "clusters coupled at 1e-14",
        clusters,
        Absorption.moments(clusters, 1, 1, 120)[0]);
    question("hitting probability", "the same", clusters, Absorption.first(clusters, 2, 120));
    double[][] epidemic = Chains.birthDeath(30, i -> 1, i -> 0.1);
    question(
        "quasi-stationary",
        "birth-death, decay rate 1e-29",
        epidemic,
        Errors.flat(Absorption.quasiStationary(epidemic, 120)));
    question(
        "at time 1", "birth-death, entries to 1e-81", rare, Absorption.atTime(rare, 1, 400)[0]);
    question("at time 1e9", "rates over 9 decades", stiff, Absorption.atTime(stiff, 1e9, 200)[0]);
  }

  private static void question(String kind, String name, double[][] rates, double[] exact) {
    print(kind, name, List.<double[][]>of(rates), exact);
  }

  private static void finite(String name, double[][] rates, int digits) {
    print("finite", name, List.<double[][]>of(rates), Oracle.stationary(rates, 0, digits));
  }

  private static void g(String name, List<double[][]> a) {
    print("G", name, a, Errors.flat(Oracle.g(a)));
  }

  private static void levels(String name, List<double[][]> a, int last) {
    int size = a.get(0).length;
    Oracle.Levels exact = Oracle.levels(Dense.mg1(List.of(), a, a.get(0), 3), size, size, last);
    double[][] all = {exact.probabilities(), {exact.tailMass(), exact.meanLevel()}};
    print("infinite", name, a, Errors.flat(all));
  }

  private static void print(String kind, String name, List<double[][]> blocks, double[] exact) {
    String cells =
        blocks.stream()
            .map(block -> Arrays.deepToString(block).replace("], [", "]; ["))
            .collect(Collectors.joining(", "));
    System.out.printf(
        "cases(end + 1, :) = {'%s', '%s', {%s}, %s};%n", kind, name, cells, Arrays.toString(exact));
  }
}
