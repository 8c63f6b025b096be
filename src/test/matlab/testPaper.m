function tests = testPaper()
%TESTPAPER The paper's example against its printed table and an independent computation.
tests = localfunctions;
end

function tableOne()
known = dlmread(projectFile('src', 'test', 'matlab', 'data', 'vacation_queue.csv'), ',', 1, 0);
left = runIsolated(fileread(projectFile('examples', 'paperTable.m')));
found = [left.paper.lbca, left.paper.racm, left.truth.lbca, left.truth.racm, left.truth.censored];
assertClose(left.paper.N, known(:, 1), 0);
assert(all(all(abs(found(:, 1:2) - known(:, 2:3)) < 1e-4)));
assert(all(all(abs(found - known(:, 4:8)) < 1e-8)));
end

function trueValuesFromTheModelAndFromHandles()
for chain = {vacationQueue(), byHandles(true)}
    [pi, info] = mg1Stationary(chain{1}, 'Levels', 3000);
    assertClose(pi(1:6), [0.45474434968292 0.01475905984767 0.02393973160566 0.02078445265932 ...
        0.01777298860706 0.03762968702592], 1e-12);
    assertClose([info.levelMass(1001), info.tailMass], [8.814455555667e-06, 0.008694187494], 1e-10);
    assertClose(info.drift, 0.4 * 2.433932105246206 - 2, 1e-14);
    % The struct knows that its second moment is infinite, and the handles give none.
    assert(isnan(info.meanLevel) == isempty(chain{1}.Alpha) && ~isfinite(info.meanLevel));
end
end

function withoutMeansOnlyTrueProbabilitiesAreMissing()
chain = byHandles(false);
assertError('needsTail', @() mg1Stationary(chain, 'Levels', 5), 'MeanA');
[pi, info] = censorMG1(chain, 400);
assertClose(pi, censorMG1(vacationQueue(), 400), 1e-13);
assert(all(isnan([info.tailMass, info.l1Error, info.drift])));
assertClose(lbca(chain, 400), lbca(vacationQueue(), 400), 1e-13);
assertClose(racm(chain, 300, 40), racm(vacationQueue(), 300, 40), 1e-13);
assertClose(mg1G(chain.A, 'TailA', chain.TailA), info.G, 1e-14);
assertError('needsTail', @() lbca(chain.B, chain.A, 5, 'Boundary', chain.Boundary, 'TailA', chain.TailA), 'TailB');
assertError('badInput', @() mg1G(chain.A, 'TailA', chain.TailA, 'MeanA', 0.4 * eye(5)), 'MeanA');
assertError('badSize', @() mg1G(chain.A, 'TailA', chain.TailA, 'MeanA', 1), 'MeanA');
end

function heavyTruncationsAreTheirMatricesDistributions()
chain = vacationQueue();
for solver = {@() censorMG1(chain, 300), @() lbca(chain, 300), @() racm(chain, 300, 30), ...
        @() lbca(chain, 300, 'Fill', [1 0 0 0 0])}
    [pi, ~, Q] = solver{1}();
    assertClose(pi, blockGTH(Q), 1e-12);
end
end

function levelZeroAlone()
chain = vacationQueue();
[pi, info, Q] = censorMG1(chain, 0);
assertClose([pi, Q, info.levelSizes, info.tailMass], [1, 0, 1, 1 - 0.45474434968292], 1e-13);
assertClose([lbca(chain, 0), racm(chain, 0, 5)], [1 1], 0);
end

function capsWarnWithWhatIsLeft()
[~, info] = assertWarning('truncated', @() mg1Stationary(vacationQueue(), 'MaxLevels', 600), 'level 600');
assert(numel(info.levelMass) == 601 && abs(sum(info.levelMass) + info.tailMass - 1) < 1e-14);
[~, info] = assertWarning('truncated', @() racm(vacationQueue(), 5, 'MaxDepth', 30), 'depth 30');
assert(info.depth == 30 && info.bound > 1e-10);
[~, info] = mg1Stationary(byHandles(true), 'Tol', 0.02);
assert(info.tailMass < 0.02 && info.tailMass + info.levelMass(end) >= 0.02);
end

function otherParameters()
% With equal rates the vacations change nothing, and this is the plain batch queue.
same = {'Nu', 2, 'P', 1, 'Lambda', 0.5};
[pi, info] = mg1Stationary(vacationQueue(same{:}, 'Batch', [0.5 0.5]));
assertClose([pi(1), info.meanLevel], [1 - 0.375, 0.375 / 0.625 * (1 + 2.5 / 1.5) / 2], 1e-14);
assertClose(mg1Stationary(vacationQueue(same{:}, 'Alpha', 2), 'Levels', 0), 1 - acos(-1)^2 / 24, 1e-14);
assertError('unstable', @() censorMG1(vacationQueue('Alpha', 0.9), 5), 'Inf');
assertError('unstable', @() racm(vacationQueue('Lambda', 0.83), 5, 5));
G = mg1G(vacationQueue(same{1:4}, 'Lambda', 1.5));
root = G(2, 2);
k = 1:2000;
assertClose(2 + 1.5 * (k.^-1.55 - (k + 1).^-1.55) * (root.^(k + 1)).', 3.5 * root, 1e-14);
assert(root < 0.95);
end

function powersOfGThatSettleSlowly()
% Each phase's return to itself is the root of a scalar equation, which a long sum can check.
k = 1:2e6;
batch = -k.^-1.55 .* expm1(-1.55 * log1p(1 ./ k));
for model = [0.4 2e-3; 0.85 0.4].'
    G = mg1G(vacationQueue('Lambda', model(1), 'Theta', model(2)));
    for phase = [4, 5; 1.6, 2; model(2), 0]
        root = G(phase(1), phase(1));
        away = model(1) * (sum(fliplr(batch .* -expm1(k * log(root)))) + (root < 1) * (k(end) + 1)^-1.55);
        assertClose(phase(2) / (phase(2) + phase(3) + away), root, 1e-13);
    end
    assert((G(5, 5) < 0.999) == (model(1) > 0.83));
end
end

function chain = byHandles(withMeans)
service = [1.5 1.3 1.2 1.6 2];
ending = [0.4 0.4 0.4 0.4 0].';
near = {diag(service), [zeros(5, 4), ending] - diag(0.4 + service.' + ending)};
up = 0.4 * eye(5);
enter = 0.4 * [0.2 0.3 0.25 0.25 0];
options = {'Boundary', service.', 'TailA', @(k) (k + 1)^-1.55 * up, 'TailB', @(k) (k + 1)^-1.55 * enter};
if withMeans
    options = [options, {'MeanA', 2.433932105246206 * up, 'MeanB', 2.433932105246206 * enter}];
end
chain = mg1Chain(@(k) pareto(k, {[], -0.4}, enter), @(k) pareto(k, near, up), options{:});
end

function block = pareto(k, near, pattern)
if k < 1
    block = near{k + 2};
else
    block = -k^-1.55 * expm1(-1.55 * log1p(1 / k)) * pattern;
end
end
