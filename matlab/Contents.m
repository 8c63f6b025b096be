% BlockGTH: structured Markov chains, right in the leading digits of every probability
% Version 1.2.0 24-Dec-2026
%
% Queues by name
%   queueLength         - How many customers a queue holds, with its losses and its mean wait.
%   waitingTime         - The probability of waiting longer than given times, or its inverse.
%   timeLaw             - The law of a service time, or of the gaps between arrivals.
%
% Models from events
%   eventStationary     - Long-run distribution of a model whose variables need no bound.
%   eventTransient      - Distribution of such a model at given times.
%   eventChain          - Build a sparse generator from a model's events.
%
% Finite chains
%   blockGTH            - Stationary distribution of a finite Markov chain.
%   hittingTime         - Mean time, or moments of the time, until a set of states is reached.
%   hittingProbability  - Probability to reach one set of states before others.
%   quasiStationary     - Distribution given survival, and its decay rate.
%   transientDistribution - Distribution at given times.
%   transitionMatrix    - P^t or expm(Q t) at given times, and the fundamental matrix.
%   passageTimes        - Mean first-passage times between all pairs of states.
%   censorChain         - A finite chain watched only on some of its states.
%   rgFactor            - RG-factorization of a finite Markov chain.
%
% M/G/1 type
%   mg1Chain            - Check a chain of M/G/1 type once, for use in many calls.
%   mg1Stationary       - Stationary probabilities of an infinite chain of M/G/1 type.
%   mg1G                - The matrix G of a chain of M/G/1 type.
%   mg1FirstPassage     - First-passage probabilities of M/G/1 type, step by step.
%   censorMG1           - The exact censored chain of M/G/1 type.
%   racm                - Renormalized approximated censored matrix (RA-CM) of M/G/1 type.
%   lbca                - Last-block-column augmentation of a chain of M/G/1 type.
%   compareTruncations  - The l1 errors of the three truncations of M/G/1 type.
%   vacationQueue       - The batch queue with working vacations of Bu and Zhao.
%
% QBD and GI/M/1 type
%   qbdMatrices         - The matrices G, R and U of a quasi-birth-death process.
%   qbdStationary       - Stationary probabilities of an infinite quasi-birth-death process.
%   gim1R               - The matrix R of a chain of GI/M/1 type.
%   gim1Stationary      - Stationary probabilities of an infinite chain of GI/M/1 type.
%   censorGIM1          - The censored chain of GI/M/1 type, exact or to a depth.
%   geometricStationary - Stationary probabilities from a matrix R that is already known.
%
% Longer steps down, and rates that depend on the level
%   gig1Stationary      - Stationary probabilities of an infinite chain of GI/G/1 type.
%   censorGIG1          - The censored chain of GI/G/1 type, exact or to a depth.
%   levelDependentStationary - Stationary probabilities of an infinite chain whose blocks vary.
%
% Plots and diagnosis
%   plotTransient       - Plot probabilities or a reward against time.
%   plotLevels          - Plot the probability of each level on a log scale.
%   plotTruncations     - Plot the errors of the three truncations against the level.
%   blockgthInfo        - Version and state of BlockGTH.
%   blockgthSettings    - Choose the product kernel and the number of threads.
%
% The folder compat, which is off the path by default, offers SMCSolver's names.
