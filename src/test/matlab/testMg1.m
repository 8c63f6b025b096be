function tests = testMg1()
%TESTMG1 Chains of M/G/1 type and QBDs: layouts, light tails, long sequences.
tests = localfunctions;
end

function everyLayoutGivesTheDenseChain()
[B, A] = randomMg1(3, 3, 2, false);
expected = textbookGth(denseMg1(B, A, A{1}, 80));
layouts = {@(X) X, @(X) X.', @(X) [X{:}], @(X) sparse([X{:}]), @(X) cat(3, X{:}), ...
    @(X) cellfun(@sparse, X, 'UniformOutput', false), @(X) [X, {[], zeros(3)}]};
for layout = layouts
    assertClose(mg1Stationary(layout{1}(B), layout{1}(A), 'LEVELS', 9), expected(1:30), 1e-13);
end
padded = [B, {[]}];
handles = {@(k) padded{min(k + 1, end)}, @(k) A{min(k + 2, end)} * (k <= 2)};
assertClose(mg1Stationary(handles{:}, 'Levels', 9), expected(1:30), 1e-13);
assertClose(mg1Stationary(single([B{:}]), single([A{:}]), 'Levels', 9), expected(1:30), 1e-5);
assertClose(mg1Stationary([], A), mg1Stationary([{A{1} + A{2}}, A(3:end)], A), 1e-14);
end

function scalarAndIntegerBlocks()
for A = {[2 -3 1], [2; -3; 1], {int8(2), -3, true}, cat(3, 2, -3, 1), {2/3, [], 1/3}, [2/3, -5e-17, 1/3]}
    [pi, info] = mg1Stationary([], A{1}, 'Levels', 800);
    assertClose([pi, info.tailMass, info.meanLevel], [2.^-(1:801), 2^-801, 1], 1e-12);
    assertClose(info.levelSizes, ones(1, 801), 0);
end
assertClose(mg1Stationary([], {1}), 1, 0);
end

function typedDecimalsWarnOnce()
chain = assertWarning('rowSums', @() mg1Chain([], {.666, 0, .333}), 'Row 1 of A');
assertClose(mg1Stationary(chain, 'Levels', 3), 2.^-(1:4), 1e-14);
[B, A, C] = randomMg1(2, 2, 2, true);
C = C * 1.001;
pi = assertWarning('rowSums', @() mg1Stationary(B, A, 'Boundary', C, 'Levels', 4), 'level 1');
expected = textbookGth(denseMg1(B, A, C, 80));
assertClose(pi, expected(1:10), 1e-13);
end

function rowsAboveOneStillGiveTheCensoredLimit()
A = {[.334 .2; .1 .45], [0 .1; .2 0], [.3 .067; 0 .251]};
chain = assertWarning('rowSums', @() mg1Chain([], A));
assertClose(racm(chain, 3, 'Tol', 1e-15), censorMG1(chain, 3), 1e-13);
end

function aPaddedLevelZeroGetsZeros()
[B, A, C] = randomMg1(1, 3, 2, false);
padded = [{[B{1}, 0, 0; B{1}, 0, 0; B{1}, 0, 0]}, cellfun(@(X) [X; X; X], B(2:end), 'UniformOutput', false)];
for solver = {@censorMG1, @lbca, @racm}
    pi = solver{1}(B, A, 4, 'Boundary', C);
    assertClose(solver{1}(padded, A, 4, 'Boundary', [C, zeros(3, 2)]), [pi(1), 0, 0, pi(2:end)], 1e-13);
end
end

function lightTailsNeedNoMore()
% Geometric batches make the levels above 0 geometric, with the ratio lambda + q.
lambda = 0.05;
q = 0.9;
A = @(k) (k == -1) - (k == 0) * (1 + lambda) + (k > 0) * lambda * (1 - q) * q^(k - 1);
ratio = lambda + q;
tail = {'TailA', @(k) lambda * q^k};
for options = {{}, tail}
    [pi, info] = mg1Stationary([], A, 'Levels', 5000, options{1}{:});
    assertClose([pi(2:end) / pi(2), info.tailMass * 2], ratio.^[0:4999, 5000], 1e-11);
    assertClose([pi(1), info.meanLevel], [0.5, 0.5 / (1 - ratio)], 1e-13);
end
poisson = @(k) exp(-0.8) * 0.8^(k + 1) / factorial(k + 1);
[pi, info] = mg1Stationary(@(k) poisson(k - 1), poisson);
assertClose([pi(1), info.meanLevel], [0.2, 0.8 + 0.64 / 0.4], 1e-13);
gap = @(k) (k == -1) - (k == 0) * 1.001 + (k == 500) * 0.001;
assertClose(mg1Stationary([], gap, 'Levels', 0), 0.5, 1e-13);
end

function longSequencesConvergeInFewRounds()
for loads = [0.5 0.8; 1.5 0.3; 1 0.5; 0.999999 0.999999; 2 1.2].'
    jumps = kron(ones(1, 300) / sum(1:300), diag(loads));
    A = [eye(2), 1e-12 * [-1 1; 1 -1] - diag(1 + sum(jumps, 2)), jumps];
    [G, info] = mg1G(A);
    assert(info.iterations < 70 && info.residual < 1e-14 && all(G(:) > 0));
    assert(all(sum(G, 2) < 0.9999) == (mean(loads) > 1));
    assert(mean(loads) > 1 || norm(sum(G, 2) - 1, Inf) < 1e-14);
end
end

function aPeriodicGUnderAHeavyTailIsRefused()
swap = [0 1; 1 0];
batch = @(k) 0.1 * (k^-2 - (k + 1)^-2);
A = @(k) (k == -1) * swap - (k == 0) * 1.1 * eye(2) + (k > 0) * batch(max(k, 1)) * swap^mod(k, 2);
tail = @(k) 0.1 * (k + 1)^-2 * ones(2) / 2;
assertError('noConvergence', @() mg1G(A, 'TailA', tail), 'settle');
end

function lbcaIsTheFiniteBufferAlsoWhenOverloaded()
[B, A, C] = randomMg1(2, 3, 4, true);
for N = [1 2 90]
    [pi, info, Q] = lbca(B, A, N, 'Boundary', C);
    assertClose(Q, denseMg1(B, A, C, N), 1e-13);
    assertClose(pi, textbookGth(Q), 1e-12);
    assertClose(info.levelSizes, [2, repmat(3, 1, N)], 0);
end
assertClose(lbca([], [1 -9 8], 5000), 7 / 8 * 8.^(-5000:0), 1e-12);
assertClose(lbca([], [0 0 1], 3), [0 0 0 1], 0);
[~, ~, P] = lbca([], {.5 * eye(2), [0 .25; .25 0], .25 * eye(2)}, 1, 'Fill', [.2 .8]);
assertClose(P(3:4, 3:4), [.05 .45; .3 .2], 1e-15);
end

function toleranceTakesTheLeastDepth()
[B, A] = randomMg1(2, 2, 3, false);
[pi, info] = racm(B, A, 6, 'Tol', 1e-12);
[~, shallower] = racm(B, A, 6, info.depth - 1);
assert(info.bound <= 1e-12 && shallower.bound > 1e-12);
assertClose(pi, censorMG1(B, A, 6), 1e-10);
end

function qbdMatricesSolveTheirEquations()
for phases = [3 70]
    for shift = [0 1]
        blocks = mat2cell(stochastic(rand(phases, 3 * phases)), phases, repmat(phases, 1, 3));
        blocks{2} = blocks{2} - shift * eye(phases);
        for order = [1 2 3; 3 2 1].'
            [down, local, up] = blocks{order};
            [G, R, U, info] = qbdMatrices(down, local, up);
            assertClose(U, local + up * G, 1e-12);
            assertClose((~shift * eye(phases) - U) * G, down, 1e-9);
            assertClose(R, gim1R({up, local, down}), 1e-12);
            assert((info.drift < 0) == (norm(sum(G, 2) - 1, Inf) < 1e-14));
        end
    end
end
end

function qbdWithALevelZeroOfItsOwn()
[B, A, C] = randomMg1(2, 3, 1, true);
expected = textbookGth(denseMg1(B, A, C, 100));
[pi, info] = qbdStationary(A{:}, 'Level0', B{1}, 'Up0', B{2}, 'Down1', C, 'Levels', 5);
assertClose([pi, info.tailMass], [expected(1:17), sum(expected(18:end))], 1e-13);
assertClose(pi(6:8), pi(3:5) * info.R, 1e-14);
assertClose(qbdStationary(A{:}), mg1Stationary([], A), 0);
end
