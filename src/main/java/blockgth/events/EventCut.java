package blockgth.events;

import static blockgth.runtime.Messages.error;

import blockgth.info.Info;
import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideVector;
import blockgth.result.Solution;
import blockgth.runtime.Fault;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import blockgth.structured.dependent.Cut;
import blockgth.structured.dependent.Estimate;
import blockgth.structured.dependent.FiniteCut;
import blockgth.structured.dependent.LevelDependentStationary;
import blockgth.structured.dependent.LevelledChain;
import blockgth.structured.levels.LevelLimit;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;

/**
 * The cut through a model that is given by its events: the states below a level that the start
 * reaches.
 */
public final class EventCut implements Cut {
  /** So many transitions take about as long as one state. Empirical. */
  private static final double TRANSITIONS_PER_STATE = 16;

  /** Each cut has at most so many times the states of the last, whose trend may not last. */
  private static final double LARGEST_GROWTH = 4;

  /**
   * A power of the level slows the growth of the mass too, but by less than this over all levels.
   */
  private static final double SLOWING = 12;

  /**
   * A million states in levels this narrow are solved in a second or two; and 400,000 in levels
   * twice as wide.
   */
  private static final int NARROW_LEVEL = 256;

  private final LevelLimit limit;
  private StateSearch search;
  private int level;

  /** The states grow with the level to this power. */
  private double dimension = 1;

  private Optional<FiniteCut> finite = Optional.empty();
  private ExploredChain chain;

  // The states below the cut in order of level, and how many each level has.
  private int[] order;
  private int[] sizes;

  private EventCut(EventSystem system, LevelLimit limit, Warnings warnings) {
    this.limit = limit;
    search = new StateSearch(system, true, warnings);
  }

  /**
   * Returns the long-run distribution from the start, with the fields STATES and THROUGHPUT.
   *
   * @param ifFinite absent to return all states of a model that turns out finite
   */
  public static Solution stationary(
      EventSystem system, LevelLimit limit, Optional<LevelLimit> ifFinite, Warnings warnings) {
    limit.requireRoom(1, 1);
    EventCut cut = new EventCut(system, limit, warnings);
    Solution solution = LevelDependentStationary.of(cut, limit, ifFinite, warnings);
    int[] returned = Arrays.copyOf(cut.order, solution.matrix(Info.PROBABILITIES).cols());
    return solution
        .with(Info.STATES, cut.search.states.toMatrix(returned))
        .with(Info.THROUGHPUT, Matrix.row(cut.chain.measures(cut.distribution())));
  }

  @Override
  public Optional<RuntimeException> raise(Optional<Estimate> last) {
    if (!last.isPresent()) {
      double asked = limit.isFixed() ? (limit.last(1, true) + 2) / (1 - FiniteCut.GAP) + 1 : 0;
      explore(Double.POSITIVE_INFINITY, FiniteCut.FEWEST_STATES);
      explore(asked, Double.POSITIVE_INFINITY);
    } else if (isHopeless(last.get())) {
      followFurther(hopeless(last.get()));
    } else {
      explore(level / (1 - FiniteCut.GAP) + 1, Double.POSITIVE_INFINITY);
      explore(last.get().neededLevel() + 1, LARGEST_GROWTH * search.states.count());
    }
    arrange();
    return search.fault;
  }

  /**
   * Follows a chain that looks hopeless in case it ends or turns, and throws the verdict otherwise.
   */
  private void followFurther(Fault verdict) {
    long patience = search.system.patience();
    double most = Math.min(1.5, work() / search.states.count()) * patience;
    int widest = Arrays.stream(sizes).max().orElse(0);
    int before = level;
    if (work() >= 0.999 * most) {
      throw verdict;
    } else if (widest <= NARROW_LEVEL || patience == search.system.mostStates()) {
      explore(Double.POSITIVE_INFINITY, most);
    } else if (widest <= 2 * NARROW_LEVEL) {
      explore(Double.POSITIVE_INFINITY, Math.min(most, LARGEST_GROWTH * work()));
    } else {
      explore(Double.POSITIVE_INFINITY, most);
      if (search.lowestBeyond().isPresent() && !search.fault.isPresent()) {
        throw verdict;
      }
    }
    if (level == before && !search.fault.isPresent()) {
      throw verdict;
    }
  }

  /**
   * Raises the cut in steps, until it has the given level or about the given work lies below it.
   */
  private void explore(double wanted, double work) {
    while (level < highest(wanted, work)
        && work() < work
        && !search.fault.isPresent()
        && search.lowestBeyond().isPresent()) {
      int before = level;
      double done = work();
      double factor = Math.min(2, Math.pow(work / done, 1 / dimension));
      int bound =
          (int)
              Math.min(
                  Integer.MAX_VALUE,
                  Math.max(
                      search.lowestBeyond().getAsInt() + 1.0,
                      Math.ceil(Math.min(highest(wanted, work), level * factor))));
      StateSearch wider = search.widenedTo((state, own) -> own < bound);
      finite = finite.filter(own -> wider == search);
      search = wider;
      level = bound;
      dimension =
          before == 0
              ? 1
              : Math.max(1, Math.log(work() / done) / Math.log((double) level / before));
    }
  }

  /** Where most levels are empty, they would fill the heap before the states have done the work. */
  private double highest(double wanted, double work) {
    return Math.min(wanted, 16 * work + 2.0 * search.level(0));
  }

  private void arrange() {
    int top = search.expanded.stream().map(search::level).max().orElse(-1);
    boolean isComplete = search.expanded.cardinality() == search.states.count();
    if (search.fault.isPresent() && top < 2) {
      throw search.fault.get();
    }
    level = isComplete || search.fault.isPresent() ? top + 1 : Math.max(2, level);
    Memory.require(8.0 * level, Messages.text("need.levels", level));
    chain = new ExploredChain(search);
    finite = Optional.of(new FiniteCut(chain, level, finite));
    sizes = new int[level];
    search.expanded.stream().forEach(i -> sizes[search.level(i)]++);
    int[] places = new int[level + 1];
    Arrays.setAll(places, n -> n == 0 ? 0 : places[n - 1] + sizes[n - 1]);
    order = new int[places[level]];
    search.expanded.stream().forEach(i -> order[places[search.level(i)]++] = i);
  }

  private double work() {
    return search.states.count() + search.transitions.stored() / TRANSITIONS_PER_STATE;
  }

  /** Returns whether the trend puts the end of the mass beyond all states that may be listed. */
  private boolean isHopeless(Estimate last) {
    // Read away from the cut, which bends the trend.
    double growth = last.growthBelow(level / 4 * 3);
    double slowing = last.growthBelow(level / 8 * 3) - growth;
    boolean slows = slowing * level > SLOWING && Double.isFinite(slowing);
    // Under linear rates the growth falls with the logarithm of the level.
    double end = slows ? level * Math.pow(2, Math.max(0, growth) / slowing) : last.neededLevel();
    boolean escapes = finite.get().escaped() > Math.pow(level, -2);
    return escapes
        || !(search.states.count() * Math.pow(end / level, dimension)
            <= 2.0 * search.system.mostStates());
  }

  private Fault hopeless(Estimate last) {
    // The states at the cut show which variable is on its way out.
    double[] far = distribution();
    int[] top =
        Arrays.copyOfRange(order, order.length - Math.max(1, order.length / 16), order.length);
    boolean hasMass = Arrays.stream(top).anyMatch(i -> far[i] > 0);
    double[] means = new double[search.states.width];
    Arrays.setAll(
        means,
        k ->
            Arrays.stream(top)
                .mapToDouble(
                    i ->
                        (hasMass ? far[i] : 1) * (search.states.get(i, k) - search.system.start[k]))
                .sum());
    int growing =
        IntStream.range(0, means.length)
            .reduce(0, (j, k) -> Math.abs(means[k]) > Math.abs(means[j]) ? k : j);
    String name = search.system.variable(growing);
    if (finite.get().escaped() == 0
        && last.growthBelow(level / 4 * 3) * level < -2
        && last.falls()) {
      return error(
          "tooLarge.slowTail",
          name,
          level,
          Messages.rounded(last.neededLevel()),
          search.system.mostStates());
    }
    return error(
        "noConvergence.grows", name, level, means[growing] < 0 ? search.howItFell(growing) : "");
  }

  private double[] distribution() {
    return finite.get().weights().normalized();
  }

  @Override
  public int level() {
    return level;
  }

  @Override
  public boolean isClosed() {
    return finite.get().isClosed() && !search.fault.isPresent();
  }

  @Override
  public boolean isLast() {
    return false;
  }

  @Override
  public int size(int n) {
    return n < level ? sizes[n] : 0;
  }

  /** Levels may be empty, as when customers come and go in pairs. */
  @Override
  public int span() {
    int longest = 1;
    for (int n = level / 2, gap = 1; n < level; n++) {
      gap = sizes[n] > 0 ? 1 : gap + 1;
      longest = Math.max(longest, gap);
    }
    return longest;
  }

  @Override
  public Optional<FiniteCut> finite() {
    return finite;
  }

  @Override
  public WideVector weights() {
    return finite.get().weights().gather(order, 0, order.length);
  }

  @Override
  public boolean isHarmless(Estimate estimate, double allowed) {
    return finite.get().isHarmless(estimate.last, allowed);
  }

  @Override
  public boolean hidesMore(Estimate estimate) {
    return false;
  }

  @Override
  public double drift() {
    int[] levels = chain.levels();
    WideVector weights = finite.get().weights();
    int top =
        Arrays.stream(order)
            .filter(i -> weights.mantissa(i) > 0)
            .map(i -> levels[i])
            .max()
            .orElse(0);
    int[] states = Arrays.stream(order).filter(i -> levels[i] == top).toArray();

    return Vectors.dot(
        weights.gather(states, 0, states.length).normalized(),
        Vectors.select(search.drifts(), states));
  }

  @Override
  public double decayRate(Estimate estimate) {
    return estimate.decayRate();
  }

  /** The search as it stands now, whose measures are the throughputs. */
  private static final class ExploredChain implements LevelledChain {
    private final StateSearch search;
    private final int[] levels;

    ExploredChain(StateSearch search) {
      this.search = search;
      levels = new int[search.states.count()];
      Arrays.setAll(levels, i -> search.expanded.get(i) ? search.level(i) : Integer.MAX_VALUE);
    }

    @Override
    public int[] levels() {
      return levels;
    }

    @Override
    public int starts() {
      return 1;
    }

    @Override
    public void emit(int below, EntrySink sink) {
      search.transitions.byTarget(sink);
    }

    @Override
    public double[] measures(double[] pi) {
      Sum[] sums = new Sum[search.system.count];
      Arrays.setAll(sums, k -> Sum.create());
      search.transitions.byEvent((i, k, rate) -> sums[k].add(i < pi.length ? pi[i] * rate : 0));
      return Arrays.stream(sums).mapToDouble(Sum::getAsDouble).toArray();
    }
  }
}
