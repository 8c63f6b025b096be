function tests = testStorage()
%TESTSTORAGE Chains and laws in MAT-files. The file of each format version stays, and must keep opening.
tests = localfunctions;
end

function formatOneOpens()
stored = load(projectFile('src', 'test', 'matlab', 'data', 'chainsFormat1.mat'));
assertClose(mg1Stationary(stored.vacation, 'Levels', 0), 0.45474434968292, 1e-13);
assertClose(mg1Stationary(stored.reflecting, 'Levels', 2), [0.5 0.25 0.125], 1e-15);
assertClose(mg1Stationary(stored.ownLevelZero, 'Levels', 1), [0.5 0.0625 0.1875], 1e-15);
end

function formatTwoOpens()
stored = load(projectFile('src', 'test', 'matlab', 'data', 'chainsFormat2.mat'));
assertClose(mg1Stationary(stored.withoutDiagonal, 'Levels', 2), [24 12 3] / 40, 1e-15);
assertClose(mg1Stationary(stored.inexact, 'Levels', 2), [0.5 0.25 0.125], 1e-15);
end

function formatThreeOpens()
stored = load(projectFile('src', 'test', 'matlab', 'data', 'chainsFormat3.mat'));
[pi, info] = mg1Stationary(stored.pareto, 'Levels', 10);
assertClose([pi([2 11]), info.meanLevel], [0.21031089766676 0.0142401993872397 3.68], 1e-12);
% Both phases bring customers at rate 0.8, so the queue is M/lognormal/1.
[~, info] = mg1Stationary(stored.lognormalWithPhases, 'Levels', 10);
assertClose([info.levelMass([2 11]), info.meanLevel], [0.120920895015697 0.0244912535232701 8.8], 1e-12);
end

function lawsOfFormatOneOpen()
stored = load(projectFile('src', 'test', 'matlab', 'data', 'lawsFormat1.mat'));
squares = struct('exponential', 1, 'deterministic', 0, 'erlang', 1 / 3, 'weibull', 5, 'pareto', 1 / 3, ...
    'gamma', 2.25, 'lognormal', 4, 'hyperexponential', 9, 'phaseType', 0.5, 'measured', 0.25);
for name = fieldnames(squares).'
    % Each has the mean 2, and the mean wait is Pollaczek and Khinchine's.
    [~, info] = queueLength(0.25, stored.(name{1}), 'Levels', 0);
    assertClose(info.meanWait, 1 + squares.(name{1}), 1e-12);
end
stored.gamma.formatVersion = 2;
assertError('badInput', @() queueLength(0.25, stored.gamma), 'Update');
end

function aChainSurvivesSaveAndLoad()
[B, A, C] = randomMg1(2, 3, 2, true);
chains = {vacationQueue('Alpha', 1.8), mg1Chain(B, sparse([A{:}]), 'Boundary', single(C))};
assertRoundTrip(chains, '-v7');
end

function soDoesOneWithHandles()
rate = 0.1;
chain = mg1Chain([], @(k) (k == -1) - (k == 0) * (1 + rate) + (k > 0) * rate * 2^-k);
formats = {'-v7', '-binary'};  % Octave cannot put a handle into a MAT-file.
assertRoundTrip({chain}, formats{1 + (exist('OCTAVE_VERSION', 'builtin') > 0)});
end

function aLaterFormatIsRefused()
chain = vacationQueue();
chain.formatVersion = 2;
assertError('badInput', @() lbca(chain, 3), 'Update');
end

function assertRoundTrip(chains, format)
file = [tempname() '.mat'];
remove = onCleanup(@() delete(file));
save(file, 'chains', format);
stored = load(file);
for k = 1:numel(chains)
    assertClose(censorMG1(stored.chains{k}, 9), censorMG1(chains{k}, 9), 0);
end
end
