function tests = testGim1()
%TESTGIM1 Chains of GI/M/1 type against their dense definition.
tests = localfunctions;
end

function everyLayoutGivesTheDenseChain()
[B, A] = randomGim1(2, 2, 3, false);
B{1} = bsxfun(@times, 1 - sum(A{1}, 2), stochastic(B{1}));
expected = textbookGth(denseGim1(B, A, A{1}, 80));
handles = {@(k) B{min(k + 1, end)} * (k <= 3), @(k) A{min(k + 2, end)} * (k <= 3)};
for form = {{B, A}, {vertcat(B{:}), [A{:}]}, {cat(3, B{:}), cat(3, A{:})}, {[B{:}], A.'}, ...
        {[B, {[]}], [A, {[]}]}, handles}
    [pi, info] = gim1Stationary(form{1}{:}, 'Levels', 6);
    assertClose([pi, info.tailMass], [expected(1:14), sum(expected(15:end))], 1e-13);
    assertClose(info.meanLevel, expected * kron(0:80, [1 1]).', 1e-13);
end
end

function theQueueWithDeterministicArrivals()
served = @(k) exp(-1.25) * 1.25^(k + 1) / factorial(k + 1);
[pi, info] = gim1Stationary([], served, 'Levels', 1000);
root = fzero(@(s) exp(-1.25 * (1 - s)) - s, [0.1 0.9], optimset('TolX', eps));
assertClose([info.R, info.drift], [root, -0.25], 1e-14);
assertClose(pi, (1 - root) * root.^(0:1000), 1e-11);
end

function aLongSequence()
A = [{0.3, 0.2}, num2cell(repmat(0.5 / 600, 1, 600))];
[R, info] = gim1R(A);
assertClose(polyval(fliplr([A{:}]), R), R, 1e-14);
assert(R < 0.5 && info.iterations < 20 && info.residual < 1e-15);
end

function censoredMatricesMatchTheirDefinitions()
for isGenerator = [false true]
    [B, A, F] = randomGim1(2, 3, 4, isGenerator);
    P = denseGim1(B, A, F, 90);
    for N = [0 1 3 6]
        E = 1:2 + 3 * N;
        [pi, ~, censored] = censorGIM1(B, A, N, 'Boundary', F);
        assertClose(censored, denseCensor(P, E), 1e-11);
        assertClose(pi, textbookGth(censored), 1e-13);
        for M = [0 2 11]
            [pi, info, found] = censorGIM1(B, A, N, 'Boundary', F, 'Depth', M, 'Rate', 2);
            returns = denseCensor(P, E, M, 1 + isGenerator) - P(E, E);
            leaving = sum(P(E, numel(E) + 1:end), 2);
            scale = leaving ./ max(sum(returns, 2), realmin);
            assertClose(found, P(E, E) + bsxfun(@times, scale, returns), 1e-10);
            assertClose(info.bound, max(leaving - sum(returns, 2)), 1e-8);
            assertClose(pi, textbookGth(found), 1e-13);
        end
    end
end
end

function typedDecimalsInAHighLevelAreAbsorbedThere()
[B, A, F] = randomGim1(2, 2, 4, false);
B{4} = B{4} * 1.002;
P = denseGim1(B, A, F, 80);
expected = textbookGth(P);
assertClose(assertWarning('rowSums', @() gim1Stationary(B, A, 'Boundary', F, 'Levels', 6), 'level 3'), ...
    expected(1:14), 1e-13);
[~, ~, censored] = assertWarning('rowSums', @() censorGIM1(B, A, 1, 'Boundary', F));
assertClose(censored, denseCensor(P + diag(1 - sum(P, 2)), 1:4), 1e-12);
end

function aReducibleSumOfBlocks()
A = {diag([2 0.3]), [-3.5 0.5; 0 -1.3], diag([1 0.5]), diag([0 0.5])};
B = {-1, [1; 1], [0; 0.5]};
expected = textbookGth(denseGim1(B, A, [1 0], 250));
assertClose(gim1Stationary(B, A, 'Boundary', [1 0], 'Levels', 20), expected(1:41), 1e-12);
end
