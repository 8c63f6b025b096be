function tests = testAbsorbing()
%TESTABSORBING Rows that fall short, progressive chains, conditional times and all pairs of states.
tests = localfunctions;
end

function aPhaseTypeLawNeedsNoAbsorbingState()
falls = {'Substochastic', true};
for T = {[-2 2; 0 -2], sparse([-2 2; 0 -2])}
    assertClose(hittingTime(T{1}, falls{:}, 'Moments', 2), [1 1.5; 0.5 0.5], 1e-15);
    assertClose(transientDistribution(T{1}, 1, [3 300], falls{:}), [[1 6] * exp(-6); [1 600] * exp(-600)], 1e-11);
    assertClose(transitionMatrix(T{1}, 300, falls{:}), [1 600; 0 1] * exp(-600), 1e-11);
    assertClose(transitionMatrix(T{1}, Inf, falls{:}, 'Cumulative', true), [1 1; 0 1] / 2, 1e-15);
    [nu, rate] = quasiStationary(T{1}, falls{:});
    assertClose([nu, rate], [0 1 2], 0);
end
T = [-3 1; 0 -1];
assertClose(hittingProbability(T, 2, falls{:}), [1 / 3; 1], 1e-15);
assertClose(hittingProbability([-1 - 2^-40, 1, 0; 0 -1 1; 0 1 -1], falls{:}), [1 / (1 + 2^40); 0; 0], 1e-15);
assertClose(hittingProbability([0 1e-99 1 0; 0 1 0 0; 0 0 0 1; 0 0 1 0]), [1e-99; 1; 0; 0], 1e-15);
assertError('badInput', @() hittingProbability([0 1; 1 0]), 'no absorbing state');
assert(isequal(hittingTime(T, 2, falls{:}), [Inf; 0]));
assertClose(hittingTime(T, 2, falls{:}, 'Conditional', true), [1 / 3; 0], 1e-15);
assertError('badInput', @() hittingTime(T, 3, falls{:}), '2 states');
assertError('notStochastic', @() hittingTime(T), 'Substochastic');
assertWarning('rowSums', @() hittingTime([-1 1; 1 -1.001], 1), 'Substochastic');
end

function whatARowLacks()
falls = {'Substochastic', true};
assertClose(hittingTime([0 0.5 0; 0 0 0.5; 0 0 0], falls{:}, 'Time', 'discrete'), [1.75; 1.5; 1], 0);
assertClose(hittingTime(0, falls{:}), 1, 0);
assert(all(hittingTime([-(0.1 + 0.2), 0.3; 1 -1], falls{:}) == Inf));
assertClose(hittingTime([-1 - 2^-40, 1; 1 -1], falls{:}), 2^41 + [0; 1], 1e-15);
assertClose(hittingTime(-1e-200, falls{:}), 1e200, 1e-15);
assertError('notStochastic', @() hittingTime([0.9 0.9; 0.9 0], falls{:}));
assertError('transposed', @() hittingTime([0.2 0; 0.7 0.9], falls{:}), 'column');
end

function progressiveChains()
for method = {'auto', 'iterative'}
    [nu, rate] = quasiStationary([-1 1 0; 0 -3 3; 0 0 0], 'Start', 1, 'Method', method{1});
    assertClose([nu, rate], [[2 1 0] / 3, 1], 1e-15);
end
[nu, rate] = quasiStationary([-1 1 0; 0 -3 3; 0 0 0], 'Start', [0 0.5 0.5]);
assertClose([nu, rate], [0 1 0 3], 0);
assertError('reducible', @() quasiStationary([-1 1 0; 0 -3 3; 0 0 0]), 'Start');
assertError('badInput', @() quasiStationary([-1 1 0; 0 -3 3; 0 0 0], 'Start', 3), 'wholly');
% Two ways of two equal stages each outlast the way of one.
T = full(sparse([1 1 1 2 4], [2 4 6 3 5], [1 2 1 0.1 + 0.2, 0.1], 6, 6)) - diag([4, 0.3, 0.3, 0.3, 0.3, 0.3]);
assertClose(quasiStationary(T, 'Start', 1, 'Substochastic', true), [0 0 0.6 0 0.4 0], 1e-14);
assertClose(quasiStationary([2e-9 0.5; 0 1e-9], 'Start', 1, 'Substochastic', true), stochastic([1e-9 0.5]), 1e-14);
end

function limitsAgreeWithLateTimes()
% Classes with cycles: the first is slowest, or two copies of one class tie.
well = [-1.1 1; 2 -2.5];
fast = [-1 1; 3 -9];
none = zeros(2);
for T = {[well, [0.1 0; 0 0.2]; none, fast], ...
        [fast, [0 0; 1 0], [0 0; 0 3], none; none, well, none, [0 0; 0.3 0]; none, none, well, none; none, none, none, fast]}
    late = transientDistribution(T{1}, 1, 400, 'Substochastic', true);
    assertClose(quasiStationary(T{1}, 'Start', 1, 'Substochastic', true), stochastic(late .* (late > 1e-20 * max(late))), 1e-11);
end
end

function iterationProvesTheVectorAndTheRate()
restore = withModels(); %#ok<NASGU>
for infection = [0.2 1.2 30]
    Q = ringEpidemic(9, infection);
    [expected, decay] = quasiStationary(Q, 'Method', 'direct');
    [nu, rate, info] = quasiStationary(Q, 'Method', 'iterative');
    assert(info.errorBound <= 1e-12);
    assertClose([nu, rate], [expected, decay], info.errorBound + 1e-14);
end
[~, rate, info] = quasiStationary(ringEpidemic(16, 1.2));
assert(info.errorBound <= 1e-12);
assertClose(rate, 0.07502274675, 1e-10);
wells = [kron(eye(2), [0 1; 1 0]) + kron([0 1e-60; 9e-60 0], eye(2)), [1; 3; 1; 3]; zeros(1, 5)];
assertError('noConvergence', @() quasiStationary(wells, 'Time', 'continuous', 'Method', 'iterative'), 'bound');
end

function timesGivenARareSuccess()
% Given that it succeeds, a walk that drifts down is the same walk drifting up.
n = 102;
walk = @(up, down) sparse([2:n - 1, 2:n - 1], [3:n, 1:n - 2], kron([up, down], ones(1, n - 2)), n, n);
for time = {'continuous', 'discrete'}
    options = {'Time', time{1}, 'Moments', 3, 'Reward', [zeros(1, 50), 1:n - 50], 'Conditional', true};
    expected = hittingTime(walk(0.5, 0.05), n, options{:}, 'Method', 'direct');
    for method = {'direct', 'iterative'}
        m = hittingTime(walk(0.05, 0.5), n, options{:}, 'Method', method{1});
        assert(all(isnan(m(1, :))));
        assertClose(m(2:end, :), expected(2:end, :), 1e-12);
    end
end
P = [0.5 0.25 0 0.25; 0 0.5 1e-100 0.5; 0 0 1 0; 0 0 0 1];
for method = {'direct', 'iterative'}
    m = hittingTime(P, 3, 'Conditional', true, 'Moments', 2, 'Reward', [1 0 0 0], 'Method', method{1});
    assertClose(m(1:3, :), [2 6; 0 0; 0 0], 1e-12);
end
end

function passageTimesBeyondTheRangeOfDoubles()
n = 400;
Q = spdiags(ones(n, 1) * [1, 0.1], [-1 1], n, n);
M = passageTimes(Q, 'Time', 'continuous');
for j = [1 200 n]
    expected = hittingTime(Q, j, 'Time', 'continuous');
    assert(isequal(isfinite(M(:, j)), isfinite(expected)));
    assertClose(M(isfinite(expected), j), expected(isfinite(expected)), 1e-12);
end
assert(isequal(passageTimes([0 1 0; 0 0.5 0.5; 0 0 1]), [0 1 3; Inf 0 2; Inf Inf 0]));
end

function matricesAtManyTimes()
t = [0, 1e-200, 10.^(-9:3:12), 0.1:0.1:3];
X = transitionMatrix([-1e-9 1e-9; 1 -1], t);
spent = -expm1(-(1 + 1e-9) * t) / (1 + 1e-9);
assertClose(reshape(X, 4, []), [1 - 1e-9 * spent; spent; 1e-9 * spent; 1e-9 / (1 + 1e-9) + exp(-(1 + 1e-9) * t) / (1 + 1e-9)], 1e-12);
assertClose(transitionMatrix([0 1; 1 0], [0 1e15 + 1, Inf]), cat(3, eye(2), [0 1; 1 0], ones(2) / 2), 0);
assertClose(transitionMatrix([0 1; 1 0], [0 5], 'Cumulative', true), cat(3, zeros(2), [3 2; 2 3]), 1e-15);
P = [0.5 0.125 0.375; 0 1 0; 0 0 1];
assertClose(transitionMatrix(P, Inf), [0 0.25 0.75; 0 1 0; 0 0 1], 1e-15);
assert(isequal(transitionMatrix(P, Inf, 'Cumulative', true), [2 Inf Inf; 0 Inf 0; 0 0 Inf]));
% A pure birth process, whose far entries need paths of many steps.
n = 300;
for t = [0.01 1 40 600]
    X = transitionMatrix(diag(ones(n - 1, 1), 1) - eye(n), t * [1 1.37], 'Substochastic', true);
    assertClose(X(1, :, 1), exp((0:n - 1) * log(t) - t - gammaln(1:n)), 1e-10);
    assert(~any(any(tril(X(:, :, 2), -1))));
end
end

function aChainThatMixesAtOnce()
% Each jump draws its end from one law, so the start is forgotten at the first.
law = stochastic([1e-250, 1e-100, 1:30]);
Q = ones(32, 1) * law - eye(32);
t = [0 1e-120 1e-9 0.3 4 30 600 1e30];
X = transitionMatrix(Q, t);
spent = transitionMatrix(Q, t, 'Cumulative', true);
for k = 1:numel(t)
    assertClose(X(:, :, k), exp(-t(k)) * eye(32) - expm1(-t(k)) * ones(32, 1) * law, 1e-12);
    if t(k) > 0.1
        assertClose(spent(:, :, k), -expm1(-t(k)) * eye(32) + (t(k) + expm1(-t(k))) * ones(32, 1) * law, 1e-12);
    end
end
end

function badMatrixQuestions()
P = [0.5 0.5; 0.25 0.75];
assertError('badInput', @() transitionMatrix(P, -1), '-1');
assertError('badInput', @() transitionMatrix(P, NaN), 'NaN');
assertError('badInput', @() transitionMatrix(P, 1.5), 'steps');
assertError('tooLarge', @() transitionMatrix(speye(1e5), 1), 'transientDistribution');
assertError('tooLarge', @() passageTimes(speye(1e5)), 'hittingTime');
end
