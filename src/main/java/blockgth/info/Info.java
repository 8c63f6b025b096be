package blockgth.info;

/** What a result can hold. The function reference says which function fills which. */
public enum Info {
  PROBABILITIES("pi"),
  G("G"),
  R("R"),
  U("U"),
  PHI("Phi"),
  PASSAGES("F"),
  ERRORS("errors"),
  A("A"),
  B("B"),
  BOUNDARY("Boundary"),
  ERROR_BOUND("errorBound"),
  SWEEPS("sweeps"),
  VALUES("values"),
  STATES("states"),
  EVENT_RATES("rates"),
  THROUGHPUT("throughput"),
  LOST_MASS("lostMass"),
  LEVEL_MOMENTS("levelMoments"),
  DECAY_RATE("decayRate"),
  DRIFT("drift"),
  ITERATIONS("iterations"),
  RESIDUAL("residual"),
  TAIL_MASS("tailMass"),
  MEAN_LEVEL("meanLevel"),
  L1_ERROR("l1Error"),
  DEPTH("depth"),
  RATE("rate"),
  BOUND("bound"),
  L1_BOUND("l1Bound"),
  LEVEL_SIZES("levelSizes"),
  MATRIX("P"),
  SUBSTOCHASTIC("Psub"),
  MEAN_WAIT("meanWait"),
  DELAY_PROBABILITY("delayProbability"),
  LOSS_PROBABILITY("lossProbability"),
  ABANDON_PROBABILITY("abandonProbability"),
  UTILIZATION("utilization");

  private final String label;

  Info(String label) {
    this.label = label;
  }

  /** Returns the name that MATLAB users know it by. */
  public String label() {
    return label;
  }
}
