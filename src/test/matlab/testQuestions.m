function tests = testQuestions()
%TESTQUESTIONS Hitting times and probabilities, limits, decay and moments, against closed forms.
tests = localfunctions;
end

function haddadAndMonmege()
N = 100;
outwards = [(2:N) - 1, (N + 2:2 * N) + 1];
inner = [2:N, N + 2:2 * N];
P = sparse([inner, inner, N + 1, N + 1, 1, 2 * N + 1], [outwards, repmat(N + 1, size(inner)), N, N + 2, 1, 2 * N + 1], ...
    [repmat(0.5, 1, 2 * numel(inner)), 0.7, 0.3, 1, 1]);
for method = {'auto', 'iterative'}
    for form = {P, full(P)}
        m = hittingTime(form{1}, 'Method', method{1});
        H = hittingProbability(form{1}, {1, 2 * N + 1}, 'Method', method{1});
        pi = blockGTH(form{1}, 'Start', N + 1, 'Method', method{1});
        assertClose([m(N + 1), H(N + 1, :), pi([1 2 end])], [3 * 2^(N - 1) - 2, 0.7, 0.3, 0.7, 0, 0.3], 1e-12);
    end
end
end

function zerosAndInfinitiesComeFromTheGraph()
P = [0.5 0.25 0.25 0 0; 0 1 0 0 0; 0 0 1 0 0; 0 0.3 0 0.7 0; 0 0 0 1 0];
for method = {'direct', 'iterative'}
    m = hittingTime(P, 2, 'Method', method{1});
    assert(isequal(m(1:3), [Inf; 0; Inf]));
    assertClose(m(4:5), [10; 13] / 3, 1e-12);
    h = hittingProbability(P, logical([0 1 0 0 0]), 'Method', method{1});
    assert(isequal(h(2:5), [1; 0; 1; 1]) && abs(h(1) - 0.5) < 1e-12);
    assertClose(hittingTime(P, 'Reward', [0 9 9 0 2], 'Method', method{1}), [0; 0; 0; 0; 2], 1e-12);
end
assertClose(blockGTH(P, 'Start', [0.5 0 0 0 0.5]), [0 0.75 0.25 0 0], 1e-15);
assertClose(hittingTime(P, 1:5), zeros(5, 1), 0);
end

function momentsOfGeometricAndErlangTimes()
p = 1e-30;
assertClose(hittingTime([1 p; 0 1], 'Moments', 3), [1 / p, 2 / p^2, 6 / p^3; 0 0 0], 1e-14);
assertClose(hittingTime([0 1 0; 0 0 1; 0 0 1], 'Moments', 9, 'Reward', [1 2 0]), bsxfun(@power, [3; 2; 0], 1:9), 1e-14);
m = hittingTime([0.5 0.5; 0 1], 'Moments', 4, 'Method', 'iterative');
assertClose(m(1, :), [2 6 26 150], 1e-12);
m = hittingTime(sparse([-2 2 0; 0 -2 2; 0 0 0]), 'Moments', 3);
assertClose(m(1, :), [1 1.5 3], 1e-15);
end

function timeToOverflow()
m = hittingTime(mg1Chain([], {2, -3, 1}), 960);
assertClose(m(1), 2^961 - 962, 1e-13);
[B, A, C] = randomMg1(2, 3, 4, false);
for chain = {vacationQueue(), mg1Chain(B, A, 'Boundary', C), vacationQueue('Lambda', 3)}
    for N = [1 2 3 4 40]
        [~, info, P] = lbca(chain{1}, N);
        below = sum(info.levelSizes(1:N));
        expected = hittingTime(P, below + 1:size(P, 1), 'Moments', 2);
        assertClose(hittingTime(chain{1}, N), expected(1:below, 1), 1e-13);
        assertClose(hittingTime(chain{1}, N, 'Moments', 2), expected(1:below, :), 1e-13);
    end
end
assert(all(hittingTime(mg1Chain([], {1}), 5) == Inf));
end

function anEpidemicDecays()
for known = [100 7.8065858813326672e-9; 200 4.6201049159586613e-17; 400 1.1048319194139226e-33].'
    N = known(1);
    [nu, rate] = quasiStationary(eventChain(1, {@(k) 2 * k .* (N - k) / N, 1; @(k) k, -1}));
    assertClose([rate, nu(1)], known([2 2]).', 1e-13);
end
end

function aSmallGapNeedsShifts()
% A walk between two absorbing ends has a sine for its eigenvector.
for model = [200 0.25; 300 1; 40 2^-30].'
    [n, up] = deal(model(1), model(2));
    Q = spdiags(ones(n + 1, 1) * [1, -1 - up, up], -1:1, n + 1, n + 1);
    Q([1 end], :) = 0;
    [nu, rate] = quasiStationary(Q);
    angle = acos(-1) / n;
    assertClose(nu, [0, stochastic(sqrt(up).^(0:n - 2) .* sin(angle * min(1:n - 1, n - 1:-1:1))), 0], 1e-12);
    assertClose(rate, (1 - sqrt(up))^2 + 4 * sqrt(up) * sin(angle / 2)^2, 1e-13);
end
end

function uniquenessOfTheLimitGivenSurvival()
[nu, rate] = quasiStationary([0 0 0; 1 -1 0; 0 2 -2]);
assertClose([nu, rate], [0 1 0 1], 1e-15);
assertError('reducible', @() quasiStationary([0 0 0; 2 -2 0; 0 1 -1]), '[3]', '[2]');
assertError('reducible', @() quasiStationary([1 0 0; 0.5 0.5 0; 0.1 0 0.9]));
[nu, rate] = quasiStationary([1 0 0; 0.5 0 0.5; 0 1 0]);
assertClose([nu, rate], [0, [1, sqrt(0.5)] / (1 + sqrt(0.5)), 1 - sqrt(0.5)], 1e-14);
end

function momentsOfTheLevel()
geometric = [1 3 13 75];
for solve = {@(varargin) qbdStationary(2, -3, 1, varargin{:}), @(varargin) gim1Stationary([], [1 -3 2], varargin{:}), ...
        @(varargin) censorMG1([], [2 -3 1], 2, varargin{:}), @(varargin) censorGIM1([], [1 -3 2], 2, varargin{:}), ...
        @(varargin) geometricStationary([-1; 2], 0.5, varargin{:})}
    [~, info] = solve{1}('Moments', 4);
    assertClose(info.levelMoments, geometric, 1e-14);
end
[B, A, C] = randomMg1(2, 3, 4, true);
[~, info] = mg1Stationary(B, A, 'Boundary', C, 'Moments', 5, 'Levels', 0);
[~, long] = lbca(B, A, 400, 'Boundary', C);
assertClose(info.levelMoments, long.levelMass * bsxfun(@power, (0:400).', 1:5), 1e-13);
[~, info] = mg1Stationary(vacationQueue(), 'Moments', 2, 'Levels', 0);
assert(isequal(info.levelMoments, [Inf Inf]));
end

function badQuestions()
P = [0.5 0.5 0; 0.25 0.5 0.25; 0 0.5 0.5];
assertError('badSize', @() hittingTime(P, []), 'empty');
assertError('badSize', @() hittingProbability(P, {1, false(1, 3)}), 'empty');
assertError('badInput', @() hittingTime(P, 4), '3 states');
assertError('badInput', @() hittingTime(P, [0 0 1]), 'logical');
assertError('badInput', @() hittingProbability(P, {[1 2], [2 3]}), 'State 2', 'overlap');
assertError('badInput', @() hittingTime(P), 'no absorbing');
assertError('badInput', @() quasiStationary(P), 'no absorbing');
assertError('badInput', @() hittingTime(P, 1, 'Reward', [1 -1 1]), 'state 2');
assertError('badOption', @() hittingTime(P, 1, 'Moments', 0));
assertError('badInput', @() blockGTH(P, 'Start', [1 1 1]), 'sum to 3');
assertError('badSize', @() blockGTH(P, 'Start', [0.5 0.5]));
assertError('badInput', @() transientDistribution(P, 4, 1));
assertError('badInput', @() transientDistribution(P, 1, -1), '-1');
assertError('badInput', @() transientDistribution(P, 1, 1.5), 'steps');
end

function twoWellsThatLoseMassAlike()
for e = [1e-14 1e-200]
    [nu, rate] = quasiStationary([0 e 1; 9 * e 0 1; 0 0 0], 'Time', 'continuous');
    assertClose([nu, rate], [0.9 0.1 0 1], 1e-14);
end
% Each well's own vector has the ratio 1 + sqrt(2) : 1, and the wells weigh 9 : 1.
wells = @(e) [kron(eye(2), [0 1; 1 0]) + kron([0 e; 9 * e, 0], eye(2)), [1; 3; 1; 3]; zeros(1, 5)];
for e = [1e-6 1e-14 1e-18]
    assertClose(quasiStationary(wells(e), 'Time', 'continuous'), [stochastic(kron([9 1], [1 + sqrt(2), 1])), 0], 1e-12);
end
assertError('noConvergence', @() quasiStationary(wells(1e-60), 'Time', 'continuous'), 'rounding');
end

function anyUnitOfTime()
for unit = [1e200 1e-200]
    assertClose(transientDistribution([-1 1; 2 -2] * unit, 1, [1 1e3] / unit), [[2 1] / 3 + [1 -1] * exp(-3) / 3; [2 1] / 3], 1e-13);
    assertClose(hittingTime([-1 1 0; 2 -3 1; 0 0 0] * unit) * unit, [4; 3; 0], 1e-14);
    [~, rate] = quasiStationary([-1 1 0; 2 -3 1; 0 0 0] * unit);
    assertClose(rate / unit, 2 - sqrt(3), 1e-14);
end
end
