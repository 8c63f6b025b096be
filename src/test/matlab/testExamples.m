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
B = {left.D0, kron(left.D1, left.start)};
for K = left.K - [0 1]
    pi = textbookGth(denseMg1(B, left.A, kron(eye(2), left.finish), K));
    assert((sum(pi(end - 3:end) * left.up) / 0.7 < 1e-15) == (K == left.K));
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
