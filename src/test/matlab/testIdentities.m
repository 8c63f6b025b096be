function tests = testIdentities()
%TESTIDENTITIES The paper's identities, on random chains in both kinds of time.
tests = localfunctions;
end

function eliminationIsCensoring()
sizes = [2 4 1 3 2];
ends = cumsum(sizes);
for shift = [0 1]
    P = stochastic(rand(12)) - shift * eye(12);
    [~, Phi] = rgFactor(P, sizes);
    for n = 1:5
        censored = denseCensor(P, 1:ends(n));
        own = ends(n) - sizes(n) + 1:ends(n);
        assertClose(Phi(own, own), censored(own, own), 1e-12);
    end
end
end

function censoringNests()
for shift = [0 1]
    P = stochastic(rand(30).^8) - shift * eye(30);
    outer = randperm(30, 17);
    inner = randperm(17, 6);
    assertClose(censorChain(censorChain(P, outer), inner), censorChain(P, outer(inner)), 1e-13);
end
end

function factorsMultiplyBack()
sizes = [3 1 4 2 5];
level = repelem(1:5, sizes);
I = eye(15);
P = stochastic(rand(15) .* (rand(15) < .4) + circshift(I, 1));
for form = {P, sparse(P), P - I, sparse(P - I)}
    [R, Phi, G] = rgFactor(form{1}, sizes);
    if any(diag(form{1}) < 0)
        assert(norm(full((I - R) * Phi * (I - G) - form{1}), 1) < 1e-13);
    else
        assert(norm(full((I - R) * (I - Phi) * (I - G) - (I - P)), 1) < 1e-13);
    end
    side = bsxfun(@minus, level, level.');
    assert(~any(R(side <= 0)) && ~any(Phi(side ~= 0)) && ~any(G(side >= 0)));
    assert(all(R(:) >= 0) && all(G(:) >= 0) && issparse(R) == issparse(form{1}));
end
end

function factorsAreInvariantUnderCensoring()
for shift = [0 1]
    P = stochastic(rand(18)) - shift * eye(18);
    [R, ~, G] = rgFactor(P, 3);
    [keptR, ~, keptG] = rgFactor(denseCensor(P, 1:9), 3);
    assertClose(keptR, R(1:9, 1:9), 1e-12);
    assertClose(keptG, G(1:9, 1:9), 1e-12);
end
end

function pathExpansionByEnumeration()
[~, A] = randomMg1(2, 2, 3, false);
F = mg1FirstPassage(A, 5);
for m = 0:5
    for s = 0:5
        assertClose(F(:, :, s + 1, m + 1), paths(A, s, m), 1e-14);
    end
end
rates = A;
rates{2} = A{2} - eye(2);
assertClose(mg1FirstPassage(rates, 5, 'Rate', 1), F, 1e-13);
end

function total = paths(A, level, steps)
total = A{1} * (level == 0 && steps == 0);
for k = max(-1, -level):min(numel(A) - 2, steps - 1 - level)
    if steps > 0
        total = total + A{k + 2} * paths(A, level + k, steps - 1);
    end
end
end

function firstPassagesSumToPowersOfG()
[~, A] = randomMg1(3, 3, 8, false);
F = sum(mg1FirstPassage(A, 400), 4);
assertClose(F(:, :, 1), mg1G(A), 1e-13);
assertClose(F(:, :, 3), mg1G(A)^3, 1e-13);
end

function truncationsMatchTheirDefinitionsAndBounds()
for trial = 1:8
    isGenerator = mod(trial, 2);
    [B, A, C] = randomMg1(randi(3), 3, randi(7), isGenerator);
    chain = mg1Chain(B, A, 'Boundary', C);
    P = denseMg1(B, A, C, 130);
    for N = [0 1 4]
        E = 1:size(C, 2) + 3 * N;
        [exact, ~, censored] = censorMG1(chain, N);
        if numel(E) > 1
            assertClose(censored, denseCensor(P, E), 1e-11);
        end
        for M = [0 3 20]
            [pi, info, renormalized, before] = racm(chain, N, M, 'Bound', true, 'Rate', 1 + isGenerator);
            assertClose(before, denseCensor(P, E, M, 1 + isGenerator), 1e-9);
            lacking = ~isGenerator - sum(before, 2);
            assert(abs(info.bound - max(lacking)) < 1e-14);
            assert(all(censored(:) - before(:) > -1e-14 & censored(:) - before(:) < info.bound + 1e-14));
            assert(norm(pi - exact, 1) <= info.l1Bound);
            assert(norm(sum(renormalized, 2) - ~isGenerator, Inf) < 1e-14);
            assertClose(pi, textbookGth(renormalized), 1e-13);
        end
    end
end
end

function renormalizationScalesEachRowsReturns()
[B, A, C] = randomMg1(2, 3, 3, false);
corner = denseMg1(B, A, C, 9);
T = corner(1:8, 1:8);
[~, ~, P, before] = racm(B, A, 2, 2, 'Boundary', C);
assertClose(P - T, bsxfun(@times, 1 - sum(T, 2), stochastic(before - T)), 1e-11);
% At depth 0, a jump over two levels has no way back, and is spread evenly.
[~, ~, P] = racm([], {.8 * eye(2), [0 .1; .1 0], [], .1 * eye(2)}, 1, 0);
assertClose(P(3, :), [.8 0 .05 .15], 1e-15);
end

function theL1BoundIsOfUse()
[B, A, C] = randomMg1(2, 3, 3, false);
[~, info] = racm(B, A, 10, 'Tol', 1e-9, 'Bound', true, 'Boundary', C);
assert(info.l1Bound < 1e-5);
end

function noAugmentationBeatsTheCensoredChain()
for trial = 1:10
    [B, A, C] = randomMg1(2, 2, 4, false);
    truth = textbookGth(denseMg1(B, A, C, 100));
    E = 1:8;
    distance = @(pi) norm(pi - truth(E), 1) + sum(truth(9:end));
    [best, info] = censorMG1(B, A, 3, 'Boundary', C);
    assertClose(info.l1Error, distance(best), 1e-12);
    corner = denseMg1(B, A, C, 9);
    T = corner(E, E);
    anywhere = T + bsxfun(@times, 1 - sum(T, 2), stochastic(rand(8).^9));
    rivals = {blockGTH(anywhere), lbca(B, A, 3, 'Boundary', C), racm(B, A, 3, 1, 'Boundary', C), ...
        lbca(B, A, 3, 'Boundary', C, 'Fill', [0 1])};
    assert(all(cellfun(distance, rivals) >= info.l1Error * (1 - 1e-12)));
end
end
