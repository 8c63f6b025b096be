function tests = testGig1()
%TESTGIG1 Chains of GI/G/1 type, decay rates and long tails, against their definitions.
tests = localfunctions;
end

function P = denseGig1(B, A, d, last)
r = size(A, 1);
P = zeros((last + 1) * r);
for n = 0:last
    if n < d && ~isempty(B)
        P(n * r + (1:r), 1:size(B, 2)) = B(n * r + (1:r), :);
        continue
    end
    for k = -d:size(A, 2) / r - d - 1
        to = min(max(n + k, 0), last) * r + (1:r);
        P(n * r + (1:r), to) = P(n * r + (1:r), to) + A(:, (k + d) * r + (1:r));
    end
end
end

function deterministicService()
for known = [2 3.8644617864885; 10 3.1012384534171; 50 1.7786649228384; 80 NaN].'
    c = known(1);
    arrivals = @(k) exp((k + c) * log(0.9 * c) - 0.9 * c - gammaln(k + c + 1));
    A = stochastic(arrayfun(arrivals, -c:200));
    [~, info] = gig1Stationary([], A, c, 'Moments', 2);
    if isnan(known(2))
        assertClose(info.levelMoments, blockGTH(denseGig1([], A, c, 400)) * bsxfun(@power, (0:400).', 1:2), 1e-12);
    else
        assertClose([info.meanLevel, info.drift], [known(2), -0.1 * c], 1e-12);
    end
    assertClose(polyval(fliplr(A), 1 / info.decayRate), info.decayRate^-c, 1e-12);
end
end

function censoredChainsMatchTheirDefinitions()
for isGenerator = [0 1]
    A = stochastic(rand(2, 14) .* repelem([3 3 3 1 1 0.5 0.2], 2));
    A(:, 7:8) = A(:, 7:8) - isGenerator * eye(2);
    B = stochastic(rand(6, 10)) - isGenerator * eye(6, 10);
    for b = {B, []}
        P = denseGig1(b{1}, A, 3, 70);
        expected = textbookGth(P);
        [pi, info] = gig1Stationary(b{1}, A, 3, 'Levels', 4);
        assertClose([pi, info.tailMass], [expected(1:10), sum(expected(11:end))], 1e-12);
        for N = [0 2 4 6]
            E = 1:2 * N + 2;
            [pi, info, censored] = censorGIG1(b{1}, A, 3, N);
            assertClose(censored, denseCensor(P, E), 1e-11);
            assertClose([pi, info.tailMass], [stochastic(expected(E)), sum(expected(numel(E) + 1:end))], 1e-12);
            [pi, info, found] = censorGIG1(b{1}, A, 3, N, 'Depth', 5, 'Rate', 2);
            returns = denseCensor(P, E, 5, 1 + isGenerator) - P(E, E);
            leaving = sum(P(E, numel(E) + 1:end), 2);
            assertClose(found, P(E, E) + bsxfun(@times, leaving ./ max(sum(returns, 2), realmin), returns), 1e-10);
            assertClose([pi, info.bound], [textbookGth(found), max(leaving - sum(returns, 2))], 1e-9);
        end
    end
end
assertClose(gig1Stationary(mat2cell(B, [2 2 2], [2 2 2 2 2]), A, 3), gig1Stationary(B, A, 3), 0);
assertError('unstable', @() gig1Stationary([], [1 0 -3 0 2], 2), 'drift is 2');
assertError('badSize', @() gig1Stationary([0.5 0.5], [0.3 0.2 0.1 0.4], 2), '2 rows');
end

function aHeavyTailWithLongerSteps()
% Steps of two that never happen leave a chain of M/G/1 type.
A = @(k) 5 * (k == -1) - 6 * (k == 0) + (k > 0) * -max(k, 1)^-2 * expm1(-2 * log1p(1 / max(k, 1)));
options = {'TailA', @(k) (k + 1)^-2, 'MeanA', acos(-1)^2 / 6, 'Levels', 40};
[expected, theirs] = mg1Stationary([], A, options{:});
[pi, info] = gig1Stationary([], A, 2, options{:});
assertClose([pi, info.tailMass], [expected, theirs.tailMass], 1e-12);
end

function farLevelsBalanceTheirFlows()
% What crosses a cut downwards equals what crosses it upwards, which is a sum over all lower levels.
[pi, info] = mg1Stationary(vacationQueue(), 'Levels', 60000);
for n = [4097 33333 60000]
    assertClose(pi(5 * n - 3:5 * n + 1) * [1.5 1.3 1.2 1.6 2].', 0.4 * sum(fliplr(info.levelMass(1:n)) .* (1:n).^-1.55), 1e-12);
end
assertClose(sum(pi) + info.tailMass, 1, 1e-13);
assertClose(pi(1:15001), mg1Stationary(vacationQueue(), 'Levels', 3000), 1e-12);
% A geometric tail defeats the transforms, and is summed directly.
pi = mg1Stationary([], [1, -1.005, 0.005 * 0.02 * 0.98.^(0:14999)], 'Levels', 12000);
assertClose(pi(2:end) / pi(2), 0.985.^(0:11999), 1e-11);
end

function longListsWithSlowPhases()
g = stochastic((1:3000).^-2.5);
[G, info] = mg1G(vacationQueue('Batch', g, 'Theta', 1e-6));
assertMentions(info.method, 'Newton');
assertClose(sum(G, 2), ones(5, 1), 1e-15);
% A vacation phase returns to itself by a scalar equation, here for 1 - G.
away = G(1, 5);
assertClose(1.5 * away, (1 - away) * (1e-6 + 0.4 * g * -expm1((1:3000).' * log1p(-away))), 1e-13);
[R, info] = gim1R([0.999 * (1:3000) * g.', -0.999 * (1:3000) * g.' - 1, g]);
assertMentions(info.method, 'Newton');
assertClose(g * (R * expm1((1:3000).' * log(R)) / (R - 1)), 0.999 * (1:3000) * g.', 1e-12);
end

function theRestOfSmcSolversNames()
addpath(projectFile('matlab', 'compat'));
restore = onCleanup(@() rmpath(projectFile('matlab', 'compat')));
A = stochastic(rand(2, 10) .* repelem([3 3 1 1 0.5], 2));
G = NSF_GHT(A, 2);
C = [A, zeros(2); zeros(2), A];
assertClose(C(:, 1:4) + C(:, 5:8) * G + C(:, 9:12) * G^2, G, 1e-14);
assertClose(NSF_GHT(A, 2, 'FirstBlockRow', 1), G(1:2, :), 0);
pi = NSF_pi([], A, G);
expected = textbookGth(denseGig1([A; A], A, 2, 90));
assertClose(pi, expected(1:numel(pi)), 1e-12);
assert(mod(numel(pi), 4) == 0 && sum(expected(numel(pi) + 1:end)) < 1e-10 && sum(expected(numel(pi) - 3:end)) >= 1e-10);
assertClose([QBD_Caudal(0.5, 0.25, 0.25), QBD_Caudal(0.25, 0.25, 0.5, 'Dual', 1), MG1_Caudal([0.25 0.25 0.5])], [0.5 0.5 0.5], 1e-15);
[~, blocks] = randomMg1(2, 2, 2, false);
[eta, u] = MG1_Decay([blocks{:}]);
assertClose(u * (blocks{1} + eta * blocks{2} + eta^2 * blocks{3} + eta^3 * blocks{4}), eta * u, 1e-13);
[eta, v] = GIM1_Caudal(A);
assertClose(A * kron(eta.^(0:4).', v), eta * v, 1e-13);
assert(eta < 1 && isempty(MG1_EG([blocks{:}], 0)) && isempty(QBD_EG(eye(2) / 2, ones(2) / 8, eye(2) / 4, 0, 1)));
assertClose([MG1_EG([0.25 0.25 0.5], 0), QBD_EG(0.25, 0.25, 0.5, 0, 1)], [0.5 0.5], 1e-15);
end
