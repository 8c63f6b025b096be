function tests = testExamples()
%TESTEXAMPLES Each example's answer, checked in another way.
tests = localfunctions;
end

function [left, printed] = example(name)
[left, printed] = runIsolated(fileread(projectFile('examples', [name '.m'])));
end

function truncationLevel()
left = example('chooseTruncation');
assert(left.T.censored(1) >= left.target && left.T.censored(2) < left.target);
end

function bufferForARareLoss()
left = example('bufferSize');
B = {left.D0, kron(left.D1, [1 0])};
A = {kron(eye(2), [0 0; 2 0]), kron(left.D0, eye(2)) + kron(eye(2), [-2 2; 0 -2]), kron(left.D1, eye(2))};
for K = left.K - [0 1]
    pi = textbookGth(denseMg1(B, A, kron(eye(2), [0; 2]), K));
    assert((sum(pi(end - 3:end) * A{3}) / 0.7 < 1e-15) == (K == left.K));
end
end

function busyPeriodLengths()
left = example('busyPeriod');
P = denseMg1({eye(2)}, left.A, left.A{1}, 60);
absorbed = P^50;
assertClose(left.atMost(50), sum(absorbed(3, 1:2)), 1e-13);
end

function unavailability()
% The load mixes so fast that the disks see its mean rates.
left = example('reliability');
weights = stochastic(cumprod([1, (12:-1:1) * 3e-6 / (0.8 / 3)]));
assertClose(left.unavailability, sum(weights(5:end)), 2e-3);
end

function trendOfTheGain()
[left, printed] = example('serviceTypes');
assert(all(left.gains(:) > -1e-10) && left.gains(1, 4) > left.gains(1, 3) && left.gains(1, 4) > left.gains(1, 6));
assertMentions(printed, 'neither', 'the gain falls');
end

function smcSolverStyle()
left = example('smcSolverScript');
A = {left.A0, left.A1, left.A2, left.A3};
expected = textbookGth(denseMg1(A, A, A{1}, 700));
assertClose(left.pi(1:40), expected(1:40), 1e-11);
end

function progressIsShownOnlyWhenAsked()
[~, printed] = runIsolated('racm(vacationQueue(), 10, 900, ''Progress'', true);');
assertMentions(printed, 'racm: ');
end

function timeToDataLoss()
% The time to a rare event is nearly exponential, which ties the two answers together.
left = example('dataLoss');
assertClose(left.risk, 5 * 8766 / left.hours(1), 1e-2);
Q = full(left.Q);
Q(left.lost, 1) = 1;
pi = textbookGth(Q);
assertClose(left.hours(1), sum(pi(~left.lost)) / sum(pi(left.lost)), 1e-12);
end

function recoveryFromOverload()
left = example('overloadRecovery');
times = -left.Q(~left.calm, ~left.calm) \ ones(nnz(~left.calm), 1);
assertClose(left.moments(~left.calm, 1), times, 1e-9);
assertClose(25 * (sum(1 - left.recovered) - 0.5), times(1), 1e-3);
end

function agentsForACallCentre()
left = example('callCentre');
for agents = left.agents - [0 1]
    n = 0:100;
    pi = stochastic(cumprod([1, 100 ./ (10 * min(n(2:end), agents) + 30 * max(n(2:end) - agents, 0))]));
    assert((0.3 * max(n - agents, 0) * pi.' < 0.02) == (agents == left.agents));
end
end

function callersWhoRingBack()
% All callers are served in the end, so the agent is busy 70% of the time, and 30% of those ring back.
left = example('retrialQueue');
assertClose(left.info.throughput, 0.7 * [0.79 0.21 0.21 1], 1e-11);
end

function aWardThroughTheDay()
% So few are turned away that the occupancy is Poisson, with a mean that relaxes in each shift.
left = example('changingRates');
kept = exp(-8 / 6);
average = 6 * (1 - kept) * left.admissions * kept.^[2; 1; 0] / (1 - kept^3);
assertClose(left.midnight(1:5), exp(-average) * average.^(0:4) ./ factorial(0:4), 1e-8);
assertClose(left.occupied, left.midnight, 1e-10);
end

function elasticityOfALoss()
% In a birth-death chain it is the distance of the level from its mean, which is 4/3 here.
left = example('sensitivity');
assertClose(left.elasticity, 200 - 4 / 3, 1e-8);
end
