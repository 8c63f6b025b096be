function tests = testCompat()
%TESTCOMPAT SMCSolver's calling conventions, against dense chains.
tests = localfunctions;
end

function restore = onPath()
assert(~exist('MG1_CR', 'file'));
addpath(projectFile('matlab', 'compat'));
restore = onCleanup(@() rmpath(projectFile('matlab', 'compat')));
end

function everyNameSolvesItsEquation()
restore = onPath(); %#ok<NASGU>
[~, A] = randomMg1(2, 2, 2, false);
for name = {'CR', 'FI', 'NI', 'RR', 'IS'}
    G = feval(['MG1_' name{1}], [A{:}], 'MaxNumIt', 1, 'Mode', 'any', 'verbose', 1);
    assertClose(A{1} + A{2} * G + A{3} * G^2 + A{4} * G^3, G, 1e-14);
    R = GIM1_R([A{[4 2 1 3]}], 'B', name{1}, 'MaxNumIt', 1);
    assertClose(A{4} + R * A{2} + R^2 * A{1} + R^3 * A{3}, R, 1e-14);
end
for name = {'CR', 'LR', 'FI', 'NI', 'IS'}
    [G, R, U] = feval(['QBD_' name{1}], 2, -3, 1, 'RAPComp', 0);
    assertClose([G, R, U], [1, 0.5, -2], 1e-15);
end
assertClose(MG1_FI([A{:}], 'NonZeroBlocks', [1 2 6]), mg1G([A(1:3), cell(1, 3), A(4)]), 0);
assert(~exist(projectFile('matlab', 'compat', 'stat.m'), 'file'));
end

function mg1Distribution()
restore = onPath(); %#ok<NASGU>
[B, A, C] = randomMg1(2, 3, 2, false);
G = MG1_CR([A{:}]);
assertCut(MG1_pi([], [A{:}], G), denseMg1(A, A, A{1}, 90), 3);
pi = MG1_pi([B{:}], [A{:}], G, 'Boundary', C);
assertCut(pi, denseMg1(B, A, C, 90), 3);
assertClose(MG1_pi([B{:}], [A{:}], G, 'Boundary', C, 'InputPiZero', pi(1:2)), pi, 1e-13);
half = MG1_pi([B{:}], [A{:}], G, 'Boundary', C, 'InputPiZero', pi(1:2) / 2);
assertClose(half(1:8), pi(1:8) / 2, 1e-13);
end

function gim1Distribution()
restore = onPath(); %#ok<NASGU>
[B, A, F] = randomGim1(2, 3, 3, false);
R = GIM1_R([A{:}], 'A', 'CR');
assertCut(GIM1_pi(vertcat(B{:}), R, 'Boundary', vertcat(F, A{2:end})), denseGim1(B, A, F, 90), 3);
B = {A{2} + A{3} + A{4} + A{5}, A{3} + A{4} + A{5}, A{4} + A{5}, A{5}};
assertCut(GIM1_pi(vertcat(B{:}), R), denseGim1(B, A, A{1}, 90), 3);
end

function qbdDistribution()
restore = onPath(); %#ok<NASGU>
for isGenerator = [false true]
    [B, A, C] = randomMg1(2, 3, 1, isGenerator);
    [~, R] = QBD_CR(A{:});
    assertCut(QBD_pi(C, B{1}, R, 'Boundary', [B{2}; A{2} + R * A{1}]), denseMg1(B, A, C, 90), 3);
    assertCut(QBD_pi(A{1}, A{1} + A{2}, R), denseMg1({A{1} + A{2}, A{3}}, A, A{1}, 90), 3);
end
end

function capsAndRefusals()
restore = onPath(); %#ok<NASGU>
A = [0.5 0.01 0.49];
assertClose(assertWarning('truncated', @() QBD_pi(0.5, 0.51, 0.98), 'MaxNumComp'), 0.02 * 0.98.^(0:500), 1e-12);
assert(numel(assertWarning('truncated', @() MG1_pi([], A, 1))) == 500);
assert(numel(assertWarning('truncated', @() MG1_pi([], A, 1, 'MaxNumComp', 7))) == 7);
assertError('badOption', @() QBD_CR(2, -3, 1, 'RAPComp', 1), 'RAPComp');
assertError('badOption', @() MG1_CR(A, 'Tolerance', 1), 'MaxNumIt');
assertError('badOption', @() MG1_FI(A, 'NonZeroBlocks', [2 1]));
assertError('badOption', @() GIM1_R(A, 'X', 'CR'));
assertError('badSize', @() MG1_pi([], A, eye(2)));
assertError('unstable', @() QBD_pi(1, -1, 1));
assertError('unstable', @() MG1_pi([], fliplr(A), 1));
assertError('notStochastic', @() QBD_pi(2, -1, 0.25));
end

function assertCut(pi, P, phases)
expected = textbookGth(P);
assertClose(pi, expected(1:numel(pi)), 1e-12);
assert(sum(expected(numel(pi) + 1:end)) < 1e-10 && sum(expected(numel(pi) - phases + 1:end)) >= 1e-10);
end
