function tests = testLevelDependent()
%TESTLEVELDEPENDENT Chains whose blocks depend on the level, against closed forms and dense chains.
tests = localfunctions;
end

function manyServers()
down = @(n) min(n, 144);
for options = {{}, {'ConstantFrom', 144}, {'ConstantFrom', 150, 'Levels', 143}}
    [pi, info] = qbdStationary(down, @(n) -143 - down(n), 143, options{1}{:}, 'Moments', 2);
    assertClose([info.meanLevel, sum(pi(145:end)) + info.tailMass], [271.8835120960875, 0.9012833013712411], 1e-12);
    assert(isempty(strfind(info.method, 'estimated')) == ~isempty(options{1}));
end
load = 1 - 2^-14;
[~, info] = qbdStationary(1, @(n) -load - (n > 0), load, 'ConstantFrom', 1, 'Levels', 9, 'Moments', 2);
assertClose([info.tailMass, info.decayRate, info.levelMoments], [load^10, load, 2^14 * load, 2^28 * load * (1 + load)], 1e-12);
end

function impatientCallers()
lambda = 44.34 / 1800;
down = @(n) min(n, 14) / 646 + max(n - 14, 0) / 300;
pi = qbdStationary(down, @(n) -lambda - down(n), lambda, 'Tol', 1e-20);
assertClose(pi * max((0:numel(pi) - 1) - 14, 0).' / 300 / lambda, 0.18823841674790702, 1e-13);
end

function aGeneThatSwitches()
up = diag([0 20]);
[~, info] = qbdStationary(@(n) n * speye(2), @(n) [-0.5 0.5; 1.5 -1.5] - up - n * eye(2), up, 'Levels', 60);
assertClose(info.levelMass([1 61]), [0.24909601854788413, 6.0639615889363823e-16], 1e-12);
end

function theLastLevelIsRightFarOut()
pi = qbdStationary(@(n) n, @(n) -n - 700, 700, 'Levels', 1800);
assertClose(pi, cumprod([exp(-700), 700 ./ (1:1800)]), 1e-12);
end

function block = growing(i, j)
% Two independent infinite-server queues with loads 1 and 2; the level is their sum.
first = (0:i).';
if j > i
    block = sparse([first; first] + 1, [first + 2; first + 1], repelem([1; 2], i + 1));
elseif j < i
    block = sparse([2:i + 1, 1:i], [1:i, 1:i], [1:i, i:-1:1]);
else
    block = -(3 + i) * eye(i + 1);
end
end

function levelsThatGrow()
[pi, info] = levelDependentStationary(@growing, 1, 1, 'Levels', 30, 'Moments', 2);
assertClose(pi(end - 30:end), exp(-3) * 2.^(30:-1:0) ./ factorial(0:30) ./ factorial(30:-1:0), 1e-12);
assertClose([info.levelSizes, info.levelMoments], [1:31, 3, 12], 1e-12);
end

function longerJumpsAgainstTheDenseChain()
for isGenerator = [0 1]
    weights = arrayfun(@(k) {rand(2) * 3^-k}, 1:6);
    raw = @(i, j) weights{j - i + 3} * (1 + (j < i) * min(i, 7));
    total = @(i) sum(cell2mat(arrayfun(@(j) {raw(i, j)}, max(0, i - 2):i + 3)), 2);
    block = @(i, j) bsxfun(@rdivide, raw(i, j), total(min(i, 9))) - isGenerator * (i == j) * eye(2);
    P = zeros(240);
    for i = 0:119
        for j = max(0, i - 2):min(119, i + 3)
            P(2 * i + (1:2), 2 * j + (1:2)) = block(i, j);
        end
    end
    expected = textbookGth(P);
    for options = {{}, {'ConstantFrom', 7}}
        [pi, info] = levelDependentStationary(block, 2, 3, 'Levels', 11, options{1}{:});
        assertClose([pi, info.tailMass, info.meanLevel], [expected(1:24), sum(expected(25:end)), expected * repelem(0:119, 2).'], 1e-12);
    end
end
end

function aPhaseThatOnlyAHighLevelLeadsTo()
% A second server starts above level 150, and stops when the queue is empty.
up = @(n) [n < 150, n >= 150; 0 1];
down = @(n) [2 0; 4 * (n == 1), 4 * (n > 1)];
local = @(n) -diag(1 + (n > 0) * [2 4]);
[Q, x] = eventChain([0 0], {@(x) x(:, 1) < 300, @(x) [1 + 0 * x(:, 1), x(:, 1) == 150 & ~x(:, 2)]
    @(x) (x(:, 1) > 0) .* (2 + 2 * x(:, 2)), @(x) [-1 + 0 * x(:, 1), -(x(:, 1) == 1 & x(:, 2))]});
expected = blockGTH(Q);
pi = qbdStationary(down, local, up, 'Levels', 3);
assertClose(pi(7:8), [expected(x(:, 1) == 3 & ~x(:, 2)), expected(x(:, 1) == 3 & x(:, 2))], 1e-12);
end

function aChainThatEnds()
rates = [3 2 1 0 0];
assertClose(qbdStationary(@(n) n, @(n) -n - rates(n + 1), @(n) rates(n + 1), 'Levels', 4), [1 3 3 1 0] / 8, 1e-15);
end

function badBlocksNameTheirCall()
local = @(n) -1 - 2 * (n > 0);
assertError('badSize', @() qbdStationary(2, local, @(n) ones(1 + (n == 7), 1)), 'up(7)', 'level 7');
assertError('badInput', @() qbdStationary(@(n) 2 - 3 * (n == 9), local, 1), 'down(9)', 'level 9', 'negative');
assertError('notStochastic', @() qbdStationary(@(n) 2, -3, 1), 'level 0', 'local(0)');
assertError('badInput', @() levelDependentStationary(@(i, j) 'a', 1, 1), 'block(0, 0)');
assertError('badInput', @() qbdStationary(@(n) min(n, 5), @(n) -1 - min(n, 5), 1, 'ConstantFrom', 4), 'down(5)', 'down(4)');
assertError('unstable', @() qbdStationary(0.5, @(n) -1 - 0.5 * (n > 0), 1, 'ConstantFrom', 1), '0.5');
assertError('noConvergence', @() qbdStationary(0.5, @(n) -1 - 0.5 * (n > 0), 1, 'MaxLevels', 500), 'level 500', 'drift there is 0.5');
assertClose(assertWarning('truncated', @() qbdStationary(2, local, 1, 'MaxLevels', 5)), 2.^-(1:6), 1e-13);
end

function jumpsWithoutABound()
[a, q] = deal(2, 0.25);
batches = @(i, j) (j > i) * a * (1 - q) * q^(j - i - 1) + (j == i - 1) * i - (j == i) * (a + i);
pi = levelDependentStationary(batches, 1, Inf, 'Levels', 70);
assertClose(pi, cumprod([(1 - q)^(a / q), (a + q * (0:69)) ./ (1:70)]), 1e-12);
% With disasters as well, the flows across each level balance.
both = @(i, j) batches(i, j) + (i > 0) * ((j == 0) - (j == i));
[pi, info] = levelDependentStationary(both, Inf, Inf);
above = fliplr(cumsum([info.tailMass, fliplr(pi(2:end))]));
assertClose(a * filter(1, [1 -q], pi(1:end - 1)), (1:numel(pi) - 1) .* pi(2:end) + above(1:end - 1), 1e-11);
assertError('needsTail', @() levelDependentStationary(@(i, j) (j > i) / max(1, j - i)^2 - 2 * (j == i), 0, Inf), 'light tail');
assertError('badOption', @() levelDependentStationary(both, Inf, 1, 'ConstantFrom', 2));
end

function largeFullLevelsCrossInEveryForm()
% Blocks that are full, thin, repeated and not square, in a chain that ends at level 20.
sizes = 64 + 3 * ((0:21) > 9);
[first, later] = deal(rand(64), rand(67));
up = [repmat({first}, 1, 9), {rand(64, 67)}, repmat({later}, 1, 10), {[]}];
down = arrayfun(@(n) n * eye(sizes(n + 1), sizes(n)) + (n == 10) * [zeros(sizes(n + 1), sizes(n) - 1), ones(sizes(n + 1), 1)], ...
    1:20, 'UniformOutput', false);
local = arrayfun(@(size) rand(size) .* ~eye(size), sizes(1:21), 'UniformOutput', false);
local{5} = sparse(local{5});
starts = cumsum([0, sizes]);
states = @(n) starts(n + 1) + 1:starts(n + 2);
Q = blkdiag(local{:});
for n = 1:20
    Q(states(n - 1), states(n)) = up{n};
    Q(states(n), states(n - 1)) = down{n};
end
pi = qbdStationary(@(n) down{n}, @(n) local{n + 1}, @(n) up{n + 1}, 'Time', 'continuous', 'Levels', 20);
assertClose(pi, blockGTH(full(Q - diag(sum(Q, 2)))), 1e-12);
end

function largeSparseLevels()
% A queue beside 200 states on a ring. It ends at level 40 by rounding, and has negative rates after.
[ring, unit] = deal(circshift(speye(200), 1), speye(200));
[pi, info] = qbdStationary(@(n) 0.3 * n * unit, ring, @(n) (12 - 0.3 * n) * unit, 'Time', 'continuous', 'Levels', 41);
assertClose(pi, repelem([cumprod([2^-40, (40:-1:1) ./ (1:40)]), 0], 200) / 200, 1e-12);
assertMentions(info.method, 'sparse');
assertError('badInput', @() qbdStationary(@(n) n * unit, ring, @(n) (12.5 - n) * unit, 'Time', 'continuous'), 'up(13)', 'negative');
end
