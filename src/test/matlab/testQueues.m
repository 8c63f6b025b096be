function tests = testQueues()
%TESTQUEUES Queues by name, against closed forms and values that were computed without the toolbox.
tests = localfunctions;
end

function [D, erlang] = burstsAndErlang()
D = {[-1.3 .1; .2 -.4], [1.2 0; 0 .2]};
erlang = timeLaw('erlang', 'Shape', 2);
end

function deterministicService()
fixed = timeLaw('deterministic');
assertClose(waitingTime(0.9, fixed, [0.5 10 200]), [0.843168781450983 0.11759697957028 9.4952272691998e-19], 1e-12);
[p, info] = queueLength(0.5, fixed, 'Capacity', 60);
assertClose([numel(p), info.lossProbability], [61, 2.11428370709516e-33], 1e-12);
assertClose(waitingTime(0.9, fixed, [0.5 1.5], 'Sojourn', true), [1, 0.843168781450983], 1e-12);
end

function gammaService()
service = timeLaw('gamma', 'CV', 1.5);
[p, info] = queueLength(0.5, service, 'Capacity', 150);
assertClose([info.lossProbability, p(11)], [2.54053007092199e-30 0.00284452217912546], 1e-12);
exact = [0.695272246506776 0.0708081363308268 1.2893407594977e-21];
assertClose(waitingTime(0.8, service, [1 20 400]), exact, 1e-6);
assertClose(waitingTime(0.8, service, [1 20 400], 'Tol', 1e-10), exact, 1e-10);
assertWarning('truncated', @() waitingTime(0.8, service, 20, 'Tol', 1e-17), 'At time 20');
end

function heavyTails()
left = runIsolated('[p, info] = queueLength(0.8, timeLaw(''lognormal'', ''CV'', 2));');
assertClose([left.p([2 11 201]), left.info.meanLevel], [0.120920895015697 0.0244912535232701 2.66053124542606e-6 8.8], 1e-12);
[p, info] = queueLength(0.8, timeLaw('pareto', 'Shape', 2.5), 'Levels', 1000);
assertClose([p([2 11 1001]), info.meanWait], [0.21031089766676 0.0142401993872397 2.57215931160718e-8 3.6], 1e-12);
[~, info] = queueLength(0.8, timeLaw('pareto', 'Shape', 1.5), 'Levels', 3);
assert(info.meanLevel == Inf && info.meanWait == Inf && info.abandonProbability == 0);
% Far out, one long service is all that makes a wait long.
assertClose(waitingTime(0.8, timeLaw('pareto', 'Shape', 2.5), 1e12), 4 * 0.6^2.5 / 1.5 * 1e-18, 1e-6);
end

function generalGaps()
assertClose(waitingTime(timeLaw('deterministic'), 1.25, [0 100]), [0.628629796496947 4.34401380517941e-21], 1e-12);
% The share of arrivals that wait is the root of the gaps' transform.
gaps = [0 0.3 0.3 1 7];
[p, info] = queueLength(timeLaw(gaps), 0.9, 'Levels', 1);
assertClose(mean(exp(-0.9 * (1 - info.delayProbability) * gaps)), info.delayProbability, 1e-13);
assertClose(p(1), 1 - 1 / (0.9 * mean(gaps)), 1e-13);
end

function erlangsThreeFormulas()
weights = cumprod([1, 20 ./ (1:120)]);
[~, info] = queueLength(20, 1, 'Servers', 120, 'Capacity', 120);
assertClose(info.lossProbability, weights(end) / sum(weights), 1e-12);
[~, info] = queueLength(20, 1, 'Servers', 120);
delay = weights(end) * 1.2 / (sum(weights) + weights(end) * 0.2);
assertClose([info.delayProbability, info.meanWait, info.utilization], [delay, delay / 100, 1 / 6], 1e-12);
[tail, info] = waitingTime(100, 1, [0 0.1 3], 'Servers', 105, 'AbandonRate', 0.5);
assertClose([tail, info.abandonProbability], [0.36960532211548 0.11727032723365 4.28146868722e-72 0.015084074460936], 1e-11);
end

function markovianArrivals()
[D, erlang] = burstsAndErlang();
[p, info] = queueLength(D, erlang);
assertClose([info.meanLevel, p(11)], [9.5444715865615 0.0330612150015786], 1e-12);
assertClose(waitingTime(D, erlang, [0 1; 50 1000]), ...
    [0.91756284985101 0.84200487652899; 0.0092092825002805 8.90344434257e-41], 1e-11);
batches = {[-2.1 .1; .2 -.7], [1 0; 0 .5], [.6 0; 0 0], [.4 0; 0 0]};
[tail, info] = waitingTime(batches, erlang, [0 1 20], 'Servers', 4, 'Capacity', 200);
assertClose([info.meanLevel, info.lossProbability, tail], ...
    [4.56972643486658 4.8920638608536e-18 0.618443123565079 0.3128531493072 2.336499538597e-7], 1e-11);
end

function batchesAtDeterministicServers()
% The definition, densely: after one service time, those who waited and those who came are present.
D = {[-2.1 .1; .2 -.7], [1 0; 0 .5], [.6 0; 0 0], [.4 0; 0 0]};
[servers, top] = deal(5, 70);
Q = 0;
for k = 0:3
    Q = Q + kron(full(sparse(1:top, min(top, k + (1:top)), 1)), D{k + 1});
end
P = kron(full(sparse(1:top, max(1, (1:top) - servers), 1, top, top)), eye(2)) * max(0, expm(Q));
pi = reshape(textbookGth(P), 2, top);
delayed = 0;
for k = 1:3
    delayed = delayed + sum(D{k + 1}, 2).' * pi * min(k, max(0, k + (0:top - 1).' - servers));
end
[p, info] = queueLength(D, timeLaw('deterministic'), 'Servers', servers, 'Levels', 12);
assertClose([p, info.delayProbability], [sum(pi(:, 1:13), 1), delayed / (info.utilization * servers)], 1e-11);
end

function theMeanWaitAtDeterministicServers()
% For M/D/c the mean is the integral of the tail, which is smooth between multiples of the service.
fixed = timeLaw('deterministic');
steps = 0:1 / 256:24;
[tail, info] = waitingTime(2.1, fixed, steps, 'Servers', 3);
simpson = [1, repmat([4 2], 1, (numel(steps) - 3) / 2), 4, 1] / 3 / 256;
assertClose([tail * simpson.', tail(1)], [info.meanWait, info.delayProbability], 1e-9);
end

function oneLawInThreeWays()
[D, erlang] = burstsAndErlang();
expected = queueLength(D, erlang, 'Capacity', 40);
assertClose(queueLength(D, timeLaw('Gamma', 'cv', sqrt(0.5)), 'capacity', 40), expected, 1e-13);
assertClose(queueLength(D, timeLaw([0; 1; 0], [-5 0 0; 0 -2 2; 0 0 -2]), 'Capacity', 40), expected, 1e-13);
assertClose(queueLength(0.1, timeLaw(int8([3; 3]))), queueLength(0.1, timeLaw('deterministic', 'Mean', 3)), 1e-14);
end

function quantiles()
assertClose(waitingTime(0.99, 1, [1 0.5 1e-200], 'Inverse', true), [0, log(0.99 ./ [0.5 1e-200]) / (1 - 0.99)], 1e-11);
assert(isequal(waitingTime(0.5, 1, 0, 'Inverse', true), Inf) && isequal(waitingTime(0.5, 1, [Inf 1e300]), [0 0]));
assertClose(waitingTime(0.9, timeLaw('deterministic'), [0.95 0.11759697957028], 'Inverse', 1, 'Sojourn', 1), [1 11], 1e-11);
assertClose(waitingTime(0.8, timeLaw('gamma', 'CV', 1.5), 0.0708081363308268, 'Inverse', true), 20, 1e-6);
assertClose(waitingTime(100, 1, 4.28146868722e-72, 'Servers', 105, 'AbandonRate', 0.5, 'Inverse', true), 3, 1e-11);
end

function levelOptions()
[p, info] = queueLength(0.5, 1, 'Tol', 1e-3, 'Moments', 3);
assertClose([p, info.tailMass, info.levelMoments], [2.^-(1:10), 2^-10, 1 3 13], 1e-13);
assertClose(queueLength(0.5, 1, 'Capacity', 2, 'Levels', 4), [4 2 1 0 0] / 7, 1e-15);
[p, info] = queueLength(3, 1, 'AbandonRate', 1, 'Levels', 150);
assertClose([p(end), info.meanLevel], [exp(150 * log(3) - 3 - gammaln(151)), 3], 1e-12);
assertWarning('truncated', @() queueLength(0.5, 1, 'MaxLevels', 3), '0.0625');
end

function theChainServesThePapersTruncations()
for service = {timeLaw('pareto', 'Shape', 2.5), timeLaw('gamma', 'CV', 2), timeLaw('deterministic'), timeLaw('erlang', 'Shape', 2)}
    [p, info] = queueLength(0.8, service{1}, 'Levels', 30);
    [~, whole] = mg1Stationary(info.chain, 'Levels', 30);
    [~, censored] = censorMG1(info.chain, 30);
    [~, approximated] = racm(info.chain, 30, 400);
    assertClose([whole.levelMass, whole.meanLevel, censored.levelMass], [p, info.meanLevel, p / sum(p)], 1e-11);
    assertClose(approximated.levelMass, censored.levelMass, 1e-2);
end
[~, info] = queueLength(0.8, timeLaw('lognormal', 'CV', 2), 'Levels', 0);
[pi, ~, P] = lbca(info.chain, 9);
p = queueLength(0.8, timeLaw('lognormal', 'CV', 2), 'Capacity', 10);
assertClose(pi, stochastic(p(1:10)), 1e-13);
assertClose(hittingTime(info.chain, 9), (eye(9) - P(1:9, 1:9)) \ ones(9, 1), 1e-11);
end

function secondMomentsGiveTheMeanLevel()
% Batches with P(X >= k) = 6 / (k (k + 1) (k + 2)) at one exponential server, in either of two phases.
above = @(k) 6 / ((k + 1) * (k + 2) * (k + 3));
up = [0.1 0.3; 0.4 0];
A = @(k) (k == -1) * eye(2) + (k == 0) * [-1.5 0.1; 2 -3.4] + (k > 0) * 18 / (max(k, 1) * (k + 2 + (k < 0)) * (k + 3)) / max(k + 1, 1) * up;
given = {[], A, 'TailA', @(k) above(k) * up, 'MeanA', 1.5 * up};
[~, info] = mg1Stationary(given{:}, 'Levels', 2);
assert(isnan(info.meanLevel));
[~, info] = mg1Stationary(mg1Chain(given{:}, 'SecondMomentA', 4.5 * up), 'Levels', 2, 'Moments', 2);
assertClose(info.meanLevel, 0.4 * (4.5 + 1.5) / 2 / (1 - 0.6), 1e-12);
assert(isnan(info.levelMoments(2)));
assertError('badInput', @() mg1Stationary(given{:}, 'SecondMomentA', 2.25 * up), 'SecondMomentA', 'k^2');
[~, info] = mg1Stationary(vacationQueue('Nu', [2 2 2 2], 'Alpha', 3), 'Levels', 0);
zeta = [1.6449340668482264, 1.2020569031595943];
assertClose(info.meanLevel, 0.2 * zeta(1) / (1 - 0.2 * zeta(2)), 1e-13);
[~, info] = mg1Stationary(vacationQueue(), 'Levels', 0);
assert(info.meanLevel == Inf);
end

function badQueues()
[D, erlang] = burstsAndErlang();
heavy = timeLaw('lognormal', 'CV', 2);
assertError('unstable', @() queueLength(5, 2, 'Servers', 2), 'load is 1.25', '3 servers', 'not a mean time');
assertError('unstable', @() waitingTime(0.3, timeLaw('deterministic', 'Mean', 10), 1, 'Servers', 3), '4 servers');
assertError('unsupported', @() queueLength(1, heavy, 'Servers', 2), 'one server', 'eventStationary');
assertError('unsupported', @() queueLength(0.5, heavy, 'AbandonRate', 1), 'without abandonment');
assertError('unsupported', @() queueLength(heavy, timeLaw('erlang', 'Shape', 2, 'Mean', 0.5)), 'exponential service');
assertError('unsupported', @() queueLength(1, timeLaw('deterministic'), 'Servers', 2, 'Capacity', 5), 'without a capacity');
assertError('unsupported', @() waitingTime(D, heavy, 1), 'Poisson arrivals');
assertError('badOption', @() queueLength(1, 1, 'Servers', 3, 'Capacity', 2), 'counts those in service');
assertError('badOption', @() queueLength(1, 2, 'Servers', 0), 'Servers');
assertError('badOption', @() queueLength(1, 2, 'AbandonRate', -1), 'AbandonRate');
assertError('badInput', @() queueLength(fliplr(D), erlang), 'D0 comes first');
assertError('badInput', @() queueLength({D{1}, [1.3 -0.1; 0 0.2]}, erlang), 'D1', '-0.1');
assertError('notStochastic', @() queueLength({D{1}, 2 * D{2}}, erlang), 'D0 + D1');
assertError('badSize', @() queueLength({D{1}, 1}, erlang), 'Block 2');
assertError('reducible', @() queueLength({-eye(2), eye(2)}, 2), 'arrivals');
assertError('badInput', @() queueLength([1 2 3], 2), 'timeLaw(samples)');
assertError('badInput', @() queueLength(NaN, 2), 'rate');
assertError('badInput', @() waitingTime(1, 2, -1), 'time is -1');
assertError('badInput', @() waitingTime(1, 2, 95, 'Inverse', true), '0.05');
assertError('tooLarge', @() queueLength(18, timeLaw('erlang', 'Shape', 5), 'Servers', 200), '70058751 phases');
end

function badLaws()
assertError('badInput', @() timeLaw([1 -2 3]), 'Sample 2');
assertError('badInput', @() timeLaw([1 NaN]), 'NaN');
assertError('badInput', @() timeLaw([0 0]), 'not all 0');
assertError('badInput', @() timeLaw('normal'), 'lognormal');
assertError('badOption', @() timeLaw('gamma', 'Shape', 2), 'does not apply', 'CV');
assertError('badOption', @() timeLaw([1 2], 'Mean', 2), 'does not apply');
assertError('badOption', @() timeLaw('erlang'), 'needs ''Shape''');
assertError('badOption', @() timeLaw('erlang', 'Shape', 2.5), 'whole');
assertError('badOption', @() timeLaw('pareto', 'Shape', 1), 'above 1');
assertError('badOption', @() timeLaw('hyperexponential', 'CV', 0.5), 'from 1');
assertError('badInput', @() timeLaw([0.5 0.4], -eye(2)), 'alpha sums to 0.9');
assertError('badInput', @() timeLaw([1 0], [-1 1; 1 -1]), 'never ends');
assertError('badSize', @() timeLaw([1 0], -1), 'alpha has 2');
end

function phasesTooSlowForAHeavyTailAreRefused()
arriving = diag([0.2 0.9]);
for switching = [3e-5 1e-7]
    arrivals = {switching * [-1 1; 1 -1] - arriving, arriving};
    assertError('tooLarge', @() queueLength(arrivals, timeLaw('pareto', 'Shape', 1.5), 'Levels', 10), 'too slowly');
end
end
