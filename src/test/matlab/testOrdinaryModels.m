function tests = testOrdinaryModels()
%TESTORDINARYMODELS Models as people type them are solved, and messages point at the real cause.
tests = localfunctions;
end

function restore = withCompat()
addpath(projectFile('matlab', 'compat'));
restore = onCleanup(@() rmpath(projectFile('matlab', 'compat')));
end

function derivedMatricesAreNotJudgedAsTyped()
restore = withCompat(); %#ok<NASGU>
for mu = 2:10
    for lambda = 1:mu - 1
        [~, R] = QBD_CR(mu, -mu - lambda, lambda);
        pis = [QBD_pi(mu, -lambda, R); GIM1_pi([-lambda; mu], R)
            QBD_pi(mu, -lambda, R, 'Boundary', [lambda; -mu - lambda + R * mu])];
        assertClose(pis(:, 1), repmat(1 - lambda / mu, 3, 1), 1e-13);
    end
end
assertClose(qbdStationary(1e6, -1e6 - 0.1, 0.1, 'Up0', 0.1, 'Levels', 1), (1 - 1e-7) * [1 1e-7], 1e-14);
end

function disasters()
B = @(rate) @(k) -(k == 0) + 2 * (k == 1) + rate * (k > 0);
for b = {B(0.1), {-1, 2.1, 0.1}, [-1; 2.1; 0.1; 0.1]}
    assertClose(gim1Stationary(b{1}, {1, -3.1, 2}, 'Levels', 0), 0.54221443851124, 1e-13);
    R = gim1R({1, -3.1, 2}, 'Substochastic', true);
    assertClose(geometricStationary(b{1}, R, 'Levels', 0), 0.54221443851124, 1e-13);
end
pi = gim1Stationary(B(0.005), @(k) (k == -1) - 3.005 * (k == 0) + 2 * (k == 1), 'Levels', 100);
assertClose(pi(end), 2.4130897160887e-31, 1e-12);
assertError('notStochastic', @() gim1R({1, -3.1, 2}), 'Substochastic');
assertError('notStochastic', @() gim1Stationary({-1, 2.1}, {1, -3.1, 2}), 'disasters');
% Only disasters lead down, so the levels fall by 0.4 / (1 - 0.1).
assertClose(gim1Stationary({0.6, 0.5}, {0.4, 0.1}, 'Levels', 3), 5 / 9 * (4 / 9).^(0:3), 1e-14);
end

function disastersStabilizeAnOverloadedChain()
% Only one phase is struck, and where in level 0 it lands depends on the level.
A = {diag([3 2]), [-5.5 1; 1 -4], eye(2)};
B = @(k) (k == 0) * [-4 1; 1 -3] + (k == 1) * eye(2) + (k > 0) * [0.5 * [1, k] / (k + 1); 0 0];
P = denseGim1(arrayfun(B, 0:300, 'UniformOutput', false), A, A{1}, 300);
expected = textbookGth(P);
[pi, info] = gim1Stationary(B, A, 'Levels', 5);
assertClose([pi, info.meanLevel], [expected(1:12), expected * kron(0:300, [1 1]).'], 1e-12);
assert(info.drift == -Inf);
[~, ~, Q] = censorGIM1(B, A, 3);
assertClose(Q, denseCensor(P, 1:8), 1e-11);
assertClose(censorGIM1(B, A, 3, 'Depth', 900), textbookGth(Q), 1e-11);
assertClose(geometricStationary(B, info.R, 'Levels', 5), pi, 1e-12);
end

function rowsThatSumToOneAreNoGenerator()
d = 1e-12;
assertClose(assertWarning('rowSums', @() blockGTH([-d 0.5 0.5 + d; 0.25 0.5 0.25; 0.5 0.25 0.25])), [5 8 6] / 19, 2 * d);
assertClose(assertWarning('rowSums', @() qbdStationary(0.75 + d, -d, 0.25, 'Levels', 0)), 2 / 3, 2 * d);
assertError('badInput', @() blockGTH([-0.5 1.5; 0.5 0.5]), 'diagonal');
assertClose(assertWarning('rowSums', @() blockGTH([-1000 1001; 1001 -1001])), [0.5 0.5], 1e-15);
end

function optionsThatSmcSolverTakes()
restore = withCompat(); %#ok<NASGU>
assertClose(QBD_pi(2, -1, 0.5, 'MaxNumComp', 1000 / 3), QBD_pi(2, -1, 0.5, 'MaxNumComp', Inf), 0);
assert(numel(assertWarning('truncated', @() QBD_pi(2, -1, 0.5, 'MaxNumComp', 2.5))) == 4);
assert(numel(assertWarning('truncated', @() MG1_pi([], [0.6 0 0.4], 1, 'MaxNumComp', 2.5))) == 3);
assertClose(MG1_FI([0.2 0.4 0.4], 'NonZeroBlocks', 0), 0.5, 1e-15);
end

function messagesPointAtTheCause()
assertWarning('rowSums', @() lbca([], {0.5, 0.167, 0.333 - 1e-13}, 5), 'e-1', 'less than 1');
assert(isempty(strfind(messageOf(@() blockGTH([0.5 0.5 1; 0.25 0.5 0.25; 0.5 0.25 0.25])), 'counts')));
assertError('badOption', @() mg1Stationary({0.6, 0, 0.4}, 'Levels', 4), 'missing', 'B = []');
assertError('badInput', @() lbca({0.6, 0, 0.4}, 4), 'missing', 'B = []');
assert(isempty(strfind(messageOf(@() gim1Stationary([], [2 -3 1])), 'lbca')));
[~, info] = mg1G(kron([2 -3 1], eye(70)) + [zeros(70), ones(70) - 70 * eye(70), zeros(70)]);
assertMentions(info.method, 'cyclic reduction');
end

function manyPhasesThatMixAtOnce()
% The blocks commute, so G is 1 on the constants, and the small root of 2 - (3 + n) g + g^2 elsewhere.
n = 130;
root = 4 / (3 + n + sqrt((3 + n)^2 - 8));
expected = (1 - root) / n + root * eye(n);
[G, R, U, info] = qbdMatrices(2 * eye(n), ones(n) - (3 + n) * eye(n), eye(n));
assertMentions(info.method, 'shifted');
assertClose([G, R, U], [expected, expected / 2, ones(n) - (3 + n) * eye(n) + expected], 1e-14);
end

function text = messageOf(call)
try
    call();
catch failure
    text = failure.message;
end
end

function plotsStayLogarithmicAfterHold()
left = runIsolated(['[~, info] = lbca([], [2 -3 1], 2); ax = axes(); hold(ax, ''on''); plotLevels(ax, info); ' ...
    'first = get(ax, ''YScale''); figure(); ax = axes(); hold(ax, ''on''); ' ...
    'plotTruncations(ax, compareTruncations([], [2 -3 1], [2 4])); second = get(ax, ''YScale'');']);
assert(strcmp(left.first, 'log') && strcmp(left.second, 'log'));
end
