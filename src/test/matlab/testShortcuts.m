function tests = testShortcuts()
%TESTSHORTCUTS Finite chains whose structure saves work: time scales, no cycles, early limits, small size.
tests = localfunctions;
end

function hundredsOfClustersAreProved()
restore = withModels(); %#ok<NASGU>
for scales = {[ones(1, 4), 1e-5 * ones(1, 8)], kron([1 1e-5 1e-10], ones(1, 4)), 5.^-(0:9), [1 1, 1e-18 * ones(1, 7)]}
    [Q, exact] = independentParts((1:numel(scales{1})) / 32 .* scales{1}, scales{1});
    [pi, info] = blockGTH(Q, 'Method', 'iterative');
    assert(info.errorBound <= 1e-12);
    assertClose(pi, exact, info.errorBound + 1e-14);
end
end

function theClusterOfTheTargetIsBalancedToo()
restore = withModels(); %#ok<NASGU>
scales = [ones(1, 7), 1e-5 * ones(1, 3)];
Q = independentParts((1:10) / 40 .* scales, scales);
for ask = {@(varargin) hittingTime(Q, 1024, varargin{:}), @(varargin) hittingProbability(Q, {1, 1024}, varargin{:})}
    [values, info] = ask{1}('Method', 'iterative');
    assert(info.sweeps < 1000);
    assertClose(values, ask{1}('Method', 'direct'), 1e-12);
end
end

function reliablePartsAreSwept()
restore = withModels(); %#ok<NASGU>
[Q, exact] = independentParts(1e-4 * (1:12), ones(1, 12));
[pi, info] = blockGTH(Q);
assertClose(pi, exact, info.errorBound + 1e-14);
[Q, exact] = queueLattice(8, 1e-3 * (1:4));
[pi, info] = blockGTH(Q);
assertClose(pi, exact, info.errorBound + 1e-14);
end

function aStalledIterationEnds()
restore = withModels(); %#ok<NASGU>
try
    blockGTH(queueLattice(1e5, 0.99999), 'Method', 'iterative');
    problem = struct('identifier', 'none');
catch problem
end
assert(strcmp(problem.identifier, 'blockgth:noConvergence'));
assert(str2double(regexp(problem.message, '\d+', 'match', 'once')) < 4000, problem.message);
end

function aHopelessEliminationIsNotCountedToItsEnd()
restore = withModels(); %#ok<NASGU>
assertError('tooLarge', @() rgFactor(independentParts(ones(1, 17), ones(1, 17)), 1), 'more than');
end

function aTreeHasNoFill()
n = 2^16 - 1;
down = sparse(2:n, floor((2:n) / 2), 1, n, n);
pi = blockGTH(down + down.' / 1024, 'Time', 'continuous', 'Method', 'direct');
assertClose(pi, stochastic(1024.^-repelem(0:15, 2.^(0:15))), 1e-13);
end

function chainsWithoutCycles()
restore = withModels(); %#ok<NASGU>
[Q, x] = outbreak(25);
isOver = x(:, 2) == 0;
visits = -full(Q(~isOver, ~isOver)) \ eye(nnz(~isOver));
m = hittingTime(Q, 'Moments', 2);
assertClose(m(~isOver, :), [sum(visits, 2), 2 * visits * sum(visits, 2)], 1e-12);
isLarge = isOver & x(:, 1) < 5;
h = hittingProbability(Q, isLarge);
assertClose(h(~isOver), visits * sum(Q(~isOver, isLarge), 2), 1e-12);
pi = blockGTH(Q, 'Start', 1);
assertClose(pi(isOver), visits(1, :) * Q(~isOver, isOver), 1e-12);
% Success needs 1000 lucky steps, and is far less likely than the smallest double.
n = 1001;
order = randperm(n + 1);
T = sparse(order([1:n - 1, 1:n - 1]), order([2:n, (n + 1) * ones(1, n - 1)]), kron([1 1023], ones(1, n - 1)), n + 1, n + 1);
m = hittingTime(T, order(n), 'Time', 'continuous', 'Conditional', true);
assertClose(m(order(1:n)), (n - 1:-1:0).' / 1024, 1e-12);
end

function survivalAgainstADrift()
% A walk that dies at both ends. Shifts by the least ratio alone would need thousands of factors.
for n = [300 20000]
    T = spdiags(ones(n, 1) * [1, -1.25, 0.25], -1:1, n, n);
    [nu, rate] = quasiStationary(T, 'Substochastic', true);
    theta = 3.141592653589793 / (n + 1);
    waves = sin(min(1:n, n:-1:1) * theta);
    assertClose([nu, rate], [stochastic(2.^-(1:n) .* waves), 0.25 + 2 * sin(theta / 2)^2], 1e-12);
end
end

function stepsEndAtTheirLimit()
% Neither chain could be stepped or squared for so long. The second never stays put.
restore = withModels(); %#ok<NASGU>
[Q, pi] = queueLattice(200, [2^-2 2^-3]);
X = transientDistribution(Q, 1, [1e15 3 1e4]);
assertClose(X, [pi; transientDistribution(Q, 1, 3); pi], 1e-10);
Q = independentParts(ones(1, 15), ones(1, 15));
t = [1e15; 2000; 0.5];
spent = transientDistribution(Q, 1, t, 'Cumulative', true);
assertClose(sum(spent(:, 2:2:end), 2), t / 2 + expm1(-2 * t) / 4, 1e-10);
end

function aCalmChainIsNotTakenForSettled()
restore = withModels(); %#ok<NASGU>
[failures, repairs, t] = deal([(1:11) / 8, 1e-11], [ones(1, 11), 1e-11], 1000);
down = -failures ./ (failures + repairs) .* expm1(-(failures + repairs) * t);
[Q, ~] = independentParts(failures, repairs);
[~, exact] = independentParts(down, 1 - down);
start = zeros(1, 4096);
start(1:2) = [0.75 0.25];
share = 0.25 + down(end) / 2;
assertClose(transientDistribution(Q, start, t), kron(exact(1:2:end) + exact(2:2:end), [1 - share, share]), 1e-10);
end

function stoppedStatesShareWhatFlowsIn()
% Fewer moving states than stopped ones, and more.
for moving = [2 9]
    P = stochastic(rand(12).^20);
    start = stochastic([rand(1, 11), 0]);
    stopped = [P(1:moving, :); zeros(12 - moving, moving), eye(12 - moving)];
    both = [stopped, eye(12); zeros(12), eye(12)];
    for steps = [0 1 50]
        ask = @(varargin) transientDistribution(sparse(P), start, steps, 'Until', moving + 1:12, varargin{:});
        assertClose([ask(), ask('Cumulative', true)], [start, zeros(1, 12)] * both^steps, 1e-13);
    end
end
end

function smallCallsAgreeWithTheGeneralWay()
% Asking for info takes the general way.
P = stochastic(rand(6));
mask = [false true false false true false];
for ask = {@() hittingTime(P, [5; 2]), @() hittingTime(P, mask), @() hittingTime([0.5 0.5; 0 1]), ...
        @() hittingProbability(P, {1, [3 4]}), @() hittingProbability(triu(P, 1) + diag(sum(tril(P), 2)), mask.'), ...
        @() transientDistribution(P, 2, [3 0 1]), @() transientDistribution(P - eye(6), P(1, :).', 0.5)}
    [expected, ~] = ask{1}();
    assert(isequal(ask{1}(), expected));
end
assertError('badSize', @() hittingTime([0.5 0.5; 0 1], [false false]), 'empty');
assertError('badSize', @() hittingProbability(P, [true false]), 'mask');
assertError('badInput', @() hittingTime(P, 1.5), 'whole');
assertError('badInput', @() hittingProbability(P, {1, [1 2]}));
assertError('badInput', @() transientDistribution(P, 7, 1));
assertWarning('rowSums', @() hittingTime([0.5 0.499; 0 1]));
end
