function tests = testEvents()
%TESTEVENTS Models without bounds from their events, against product forms and closed forms.
tests = localfunctions;
end

function anOpenNetworkHasItsProductForm()
% A third of what leaves the second station returns to the first.
[pi, s, info] = eventStationary(struct('first', 0, 'second', 0), {1, struct('first', 1)
    @(s) 3 * (s.first > 0), struct('first', -1, 'second', 1)
    @(s) 2 * (s.second > 0), struct('second', -1)
    @(s) s.second > 0, @(s) struct('first', 1, 'second', -1 + 0 * s.second)});
assertClose(pi, 0.25 * 0.5.^(s.first + s.second).', 1e-12);
last = numel(info.levelMass) - 1;
assertClose([info.throughput, info.meanLevel, info.tailMass], [1 1.5 1 0.5, 2, (last + 3) / 2^(last + 2)], 1e-12);
assert(isequal(s.first + s.second, repelem(0:last, 1:last + 1).') && isequal(info.levelSizes, 1:last + 1));
end

function disastersFromAHighStartByALevelWithGaps()
z = (3.1 - sqrt(3.1^2 - 8)) / 2;
[pi, n, info] = eventStationary(500, {2, 1; @(n) n > 0, -1; 0.1, @(n) -n}, 'Level', @(n) 2 * n, 'Levels', 1000, 'MaxStates', 9000);
assertClose(pi, (1 - z) * z.^n.', 1e-12);
assertClose([info.levelMass(1:3), info.throughput], [1 - z, 0, (1 - z) * z, 2, z, 0.1], 1e-12);
assert(isequal(n, (0:500).'));
end

function aSecondModeAndAPhaseThatOnlyHighLevelsLeadTo()
[~, ~, info] = eventStationary(0, {@(n) 2000 + 0.0015 * n .* (n - 1), 1; @(n) 3.5 * n + 1e-6 / 6 * n .* (n - 1) .* (n - 2), -1});
assertClose(info.meanLevel, 5661.7555119553, 1e-12);
% The server starts when 150 wait, and stops when none does.
[pi, x] = eventStationary([0 0], {1, @(x) [1, x(1) == 149 && ~x(2)]; @(x) 2 * x(2), @(x) [-1, -(x(1) == 1)]}, ...
    'Vectorized', false, 'MaxStates', 2000);
assertClose(pi * x, [1 + 149 / 2, 0.5], 1e-10);
end

function aStateThatCanOnlyRiseTrapsNothing()
% Each arrival switches the server on or off, so the top level of any cut has a state with no way out.
events = @(room) {@(x) x(:, 1) < room, @(x) [1 + 0 * x(:, 1), 1 - 2 * x(:, 2)]; @(x) 9 * (x(:, 1) > 0 & x(:, 2)), [-1 0]};
[pi, x] = eventStationary([0 0], events(Inf), 'MaxStates', 3000, 'Level', @(x) x(:, 1));
expected = qbdStationary(diag([0 9]), 0, [0 1; 1 0], 'Time', 'continuous', 'Levels', max(x(:, 1)));
assertClose(pi, expected(x * [2; 1] + 1), 1e-12);
end

function aFiniteModelIsReturnedWhole()
events = {@(x) 0.02 * x(:, 1) .* x(:, 2), [-1 1]; @(x) x(:, 2), [0 -1]};
[Q, x] = eventChain([60 1], events);
[pi, y] = eventStationary([60 1], events);
[~, byRow] = sortrows(x);
[~, own] = sortrows(y);
expected = blockGTH(Q, 'Start', 1);
assertClose(pi(own), expected(byRow), 1e-13);
queue = {@(n) n < 90, 1; @(n) 10 * (n > 0), -1};
assertClose(eventStationary(0, queue), 0.9 * 0.1.^(0:90), 1e-13);
assertClose(eventStationary(0, queue, 'Tol', 2e-3), [0.9 0.09 0.009], 1e-13);
end

function aPopulationDiesOutOrEscapes()
[pi, n] = eventStationary(3, {@(n) n, 1; @(n) 2 * n, -1}, 'MaxStates', 3000);
assert(isequal([pi, n], [1 0]));
assertError('tooLarge', @() eventStationary(3, {@(n) 2 * n, 1; @(n) n, -1}, 'MaxStates', 3000), 'MaxStates');
end

function stepsInDiscreteTime()
events = {0.2, struct('n', 1); @(s) 0.5 * (s.n > 0), struct('n', -1); 0.1, struct()};
[pi, s, info] = eventStationary(struct('n', 0), events, 'Time', 'discrete', 'MaxStates', 999);
assertClose([pi, info.throughput], [0.6 * 0.4.^s.n.', 0.2 0.2 0.1], 1e-13);
[X, n] = eventTransient(0, {0.3, 1}, 40, 'Time', 'discrete', 'Tol', 1e-30);
assertClose(X, exp(gammaln(41) - gammaln(n + 1) - gammaln(41 - n)).' .* 0.3.^n.' .* 0.7.^(40 - n.') .* (n.' <= 40), 1e-12);
[P, ~, rates] = eventChain(0, {@(n) 0.25 * (n < 1), 1; @(n) 0.5 * n, -1; 0.5, 0}, 'Time', 'discrete');
assert(isequal(P, [0.75 0.25; 0.5 0.5]) && isequal(rates, [0.25 0 0.5; 0 0.5 0.5]));
assertError('notStochastic', @() eventChain(0, {0.7, 1; @(n) 0.1 * n, -1}, 'Time', 'discrete'), '[4]', '1.1');
end

function transientsLackNoMoreThanTheyAdmit()
times = [2 0 0.5];
[X, x, info] = eventTransient([0 0], {9, [1 0]; @(x) x(:, 1), [-1 1]; @(x) x(:, 2), [0 -1]}, times, 'Tol', 1e-6);
for k = [1 3]
    means = 9 * (1 - exp(-times(k)) * [1, 1 + times(k)]);
    exact = exp(x * log(means.') - sum(means) - sum(gammaln(x + 1), 2)).';
    assert(all(X(k, :) <= exact * (1 + 1e-12)) && 1 - sum(X(k, :)) <= info.lostMass(k) + 1e-14 && info.lostMass(k) < 1e-6);
end
assert(X(2, 1) == 1 && info.lostMass(1) > 1e-13);
[X, s, info] = eventTransient(struct('size', 1), {@(s) s.size, struct('size', 1)}, 3);
assertClose(X(1:200), exp(-3) * (1 - exp(-3)).^(s.size(1:200).' - 1), 1e-11);
assertClose(info.levelMass(2:end), X, 0);
end

function plotsTakeTheResults()
left = runIsolated(['[X, s, info] = eventTransient(struct(''busy'', 0), {2, struct(''busy'', 1); @(s) s.busy, struct(''busy'', -1)}, [1 2]); ' ...
    'h = plotTransient([1 2], X, s); y = get(h, ''YData''); name = get(h, ''DisplayName''); figure(); ' ...
    'h = plotLevels(info); label = get(h(2), ''DisplayName'');']);
assertClose(left.y(:), 2 * (1 - exp([-1; -2])), 1e-10);
assert(strcmp(left.name, 'busy') && strcmp(left.label, 'time 2'));
end

function slipsAreNamed()
jobs = struct('jobs', 0);
assertError('noConvergence', @() eventStationary(jobs, {1, struct('jobs', 1); 2, struct('jobs', -1)}), ...
    'looks unstable', 'jobs grows', 'Event 2', '[jobs=0]', '(n > 0)');
assertError('badInput', @() eventStationary(0, {1, 1; 2, -1}, 'Level', @(n) n), '[-1]', 'Event 2', '[0]');
assertError('tooLarge', @() eventStationary([0 0], {1, [0 1]}, 'Level', @(x) x(:, 1), 'MaxStates', 500), 'Level 0', 'Event 1', '[0 498]');
assertError('badInput', @() eventStationary(jobs, {1, struct('job', 1)}), 'event 1', 'job,', 'jobs');
assertError('badInput', @() eventStationary(jobs, {1, 1; @(s) s.job, -1}), 'event 2', 'no variable job.', '[jobs=0]');
assertError('badInput', @() eventTransient(jobs, {1, @(s) struct('job', s.jobs)}, 1), 'event 1', 'job,', '[jobs=0]');
assertError('badSize', @() eventStationary([0 0], {1, @(x) x(:, 1)}), 'event 1', '[0 0]', 'Return 2');
assertError('badInput', @() eventStationary(0, {@(n) 4.5 - n, 1; @(n) n, -1}), 'event 1', '-0.5', '[5]');
assertError('badInput', @() eventTransient(0, {@(n) 1 ./ (3 - n) - 1 ./ (3 - n) + 1, 1}, 1), 'event 1', 'NaN', '[3]');
assertError('badInput', @() eventTransient(0, {1, 1}, -1), 'time');
assertError('noConvergence', @() eventTransient(1, {@(n) n.^3, 1}, 100), 'explode');
% Nothing depends on where this table ends.
table = ones(1, 200);
assertClose(eventStationary(0, {@(n) table(n + 1), 1; @(n) n, -1}, 'Levels', 2), exp(-1) ./ [1 1 2], 1e-13);
end
