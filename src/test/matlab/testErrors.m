function tests = testErrors()
%TESTERRORS Bad input gets its id, and a message that says where.
tests = localfunctions;
end

function badInput()
A = [0.6 0.1 0.3];
for value = {'abc', struct(), @sin, [0.5 0.5i; 1 0], [NaN 1; 1 0], [Inf 0; 1 0], sparse([NaN 1; 1 0]), {'a'}}
    assertError('badInput', @() blockGTH(value{1}));
end
assertError('badInput', @() blockGTH([1.1 -0.1; 0.5 0.5]), 'Row 1', 'column 2', '-0.1');
assertError('badInput', @() mg1G({0.6, 0.5, -0.1}), 'block 3 of A');
assertError('badInput', @() mg1G({0.6, 0.1, 0.3i}), 'Block 3 of A');
assertError('badInput', @() lbca([0.5 NaN], A, 1), 'block 2 of B');
assertError('badInput', @() gim1Stationary({0.7, NaN}, fliplr(A)), 'block 2 of B');
assertError('badInput', @() mg1G(@(k) A(k + 2)), 'A(2) failed');
assertError('badInput', @() mg1G(@(k) NaN));
assertError('badInput', @() mg1Stationary(struct('A', A)), 'mg1Chain');
assertError('badInput', @() censorChain(eye(2), [1 1]));
assertError('badInput', @() censorChain(eye(2), 3));
assertError('badInput', @() mg1Stationary([], 1e300 * [2 -3 1]), 'unit of time');
assertError('badInput', @() gim1R(1e-300 * [1 -3 2]), 'unit of time');
assertError('badInput', @() plotLevels([1 2]));
for count = {-1, 1.5, NaN, Inf, [1 2], [], 1i, '3', {3}}
    assertError('badInput', @() lbca([], A, count{1}), 'N');
    assertError('badInput', @() censorGIM1([], A, count{1}), 'N');
    assertError('badInput', @() mg1FirstPassage(A, count{1}), 'M');
end
assertError('badInput', @() racm([], A, 3, -1), 'M');
for name = {'blockGTH', 'censorChain', 'rgFactor', 'mg1Chain', 'racm', 'mg1G', 'qbdMatrices', 'gim1R'}
    assertError('badInput', @() feval(name{1}), 'missing');
end
end

function badSize()
for value = {[], ones(2, 3) / 3, ones(2, 2, 2), {}, cell(2), {1, []}, {eye(2), 1; 1, 1}}
    assertError('badSize', @() blockGTH(value{1}));
end
assertError('badSize', @() blockGTH(ones(4) / 4, 3));
assertError('badSize', @() rgFactor(ones(4) / 4, [1 2]));
assertError('badSize', @() censorChain(ones(4) / 4, true(1, 3)));
assertError('badSize', @() censorChain(ones(4) / 4, []));
assertError('badSize', @() mg1G([]));
assertError('badSize', @() mg1G(ones(2, 5) / 5));
assertError('badSize', @() mg1G({eye(2), eye(3)}), 'Block 2 of A');
assertError('badSize', @() mg1G(ones(2, 3, 2) / 6));
assertError('badSize', @() lbca({0.5, [0.25 0.25]}, ones(2, 4) / 4, 1), 'Boundary');
assertError('badSize', @() lbca([], ones(2, 4) / 4, 1, 'Boundary', 0.5));
assertError('badSize', @() qbdMatrices(eye(2), eye(3), eye(2)));
assertError('badSize', @() qbdStationary(2, -3, 1, 'Level0', -eye(2)), 'Up0');
assertError('badSize', @() gim1Stationary(ones(3, 2), ones(2, 6) / 6));
end

function badOption()
A = [2 -3 1];
assertError('badOption', @() mg1Stationary([], A, 'Level', 3), 'Level', 'Levels, Tol');
for pairs = {{'Tol'}, {'Tol', 0}, {'Tol', 2}, {'Tol', 'x'}, {'Levels', -1}, {'Levels', 3, 'Tol', 0.1}, ...
        {3}, {'Progress', 2}, {'TailA', 1}, {'TailA', @(k) 0}, {'Boundary', 'x'}, {'PiZero', [1 1]}}
    assertError('badOption', @() mg1Stationary([], A, pairs{1}{:}));
end
assertError('badOption', @() mg1Stationary(mg1Chain([], A), 'Boundary', 2));
assertError('badOption', @() blockGTH(1, 'Classes', 'some'));
assertError('badOption', @() racm([], A, 3, 3, 'Rate', 2), 'at least', '3');
assertError('badOption', @() racm([], A, 3, 3, 'Tol', 0.1));
assertError('badOption', @() lbca([], A, 3, 'Fill', 0.5));
assertError('badOption', @() vacationQueue('Nu', [1 2]));
assertError('badOption', @() vacationQueue('Batch', [1 2]));
assertError('badOption', @() blockgthSettings('Kernel', 'gpu'), 'java');
assertError('badOption', @() blockgthSettings('Threads', 0));
end

function wrongSums()
assertError('transposed', @() blockGTH([.9 .5; .1 .5]));
assertError('transposed', @() blockGTH(sparse([-1 2; 1 -2])));
assertError('transposed', @() mg1G({[.5 .2; .1 .2], [.2 .5; .2 .1]}));
assertError('notStochastic', @() blockGTH([90 10; 50 50]), 'percentages');
assertError('notStochastic', @() blockGTH([3 4; 1 9]), 'counts');
assertError('notStochastic', @() blockGTH([-1 2; 3 -3]), 'Row 1', 'generator');
assertError('notStochastic', @() lbca([0.5 0.4], [0.6 0.1 0.3], 2), 'Row 1 of B');
assertError('notStochastic', @() lbca([0.5 0.5], [2 -3 1], 2), 'Row 1 of B');
assertError('notStochastic', @() gim1Stationary({0.6, 0.5}, {0.4, 0.1, 0.3, 0.2}), 'level 2');
end

function noSingleDistribution()
assertError('reducible', @() blockGTH(eye(2)), '[1], [2]', 'Classes');
assertError('reducible', @() rgFactor(eye(2), 1));
assertError('reducible', @() qbdStationary(2 * eye(2), -3 * eye(2), eye(2)));
assertError('reducible', @() lbca([], kron([2 -3 1], eye(2)), 3));
for solver = {@() mg1Stationary([], [1 -3 2]), @() censorMG1([], [1 -3 2], 3), @() racm([], [1 -3 2], 3, 3), ...
        @() qbdStationary(1, -3, 2), @() gim1Stationary([], [2 -3 1]), @() censorGIM1([], [2 -3 1], 3)}
    assertError('unstable', solver{1}, 'drift is 1,');
end
assertError('unstable', @() mg1Stationary([], [0.3 0.4 0.3]), 'drift is 0,');
assertClose([mg1G([1 -3 2]), mg1G([1 -2 1]), gim1R([2 -3 1]), mg1G([0 1 0])], [0.5 1 1 0], 1e-15);
end

function aHeavyTailWithoutItsSum()
A = @(k) (k == -1) - (k == 0) * 1.1 + (k > 0) * 0.1 * (max(k, 1)^-2 - (max(k, 1) + 1)^-2);
assertError('needsTail', @() lbca([], A, 3), 'TailA');
end

function tooLarge()
A = [2 -3 1];
for chain = {mg1Chain([], A), vacationQueue(), mg1Chain([], @(k) A(min(k + 2, end)) * (k < 2))}
    for solver = {@lbca, @censorMG1, @racm, @compareTruncations}
        assertError('tooLarge', @() solver{1}(chain{1}, 1e12), 'MB', 'heap');
    end
    assertError('tooLarge', @() mg1Stationary(chain{1}, 'Levels', 1e300));
    assertError('tooLarge', @() racm(chain{1}, 5, 1e12));
    assertError('tooLarge', @() mg1FirstPassage(chain{1}, 1e6));
    assertError('tooLarge', @() third(@lbca, chain{1}, 1e6));
    assertError('tooLarge', @() third(@censorMG1, chain{1}, 1e6));
end
assertError('tooLarge', @() gim1Stationary([], fliplr(A), 'Levels', 1e12));
assertError('tooLarge', @() censorGIM1([], fliplr(A), 5, 'Depth', 1e12));
assertError('tooLarge', @() third(@censorGIM1, [], fliplr(A), 1e6));
end

function third(solver, varargin)
[~, ~, ~] = solver(varargin{:});
end
