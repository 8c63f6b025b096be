function tests = testSparse()
%TESTSPARSE Large sparse chains by both methods. Values marked QVBS are from the Quantitative
%   Verification Benchmark Set (Hartmanns and others, 2019, CC BY 4.0).
tests = localfunctions;
end

function publishedModels()
restore = withModels(); %#ok<NASGU>
for known = [5 5.679249959967679; 31 31.81500388515128; 127 127.826290837322].'  % The first two: QVBS.
    [Q, customers] = tandemNetwork(known(1));
    assert(size(Q, 1) == (known(1) + 1) * (2 * known(1) + 1));
    [pi, info] = blockGTH(Q);
    assertClose(pi * customers, known(2), 1e-13);
    assert(isnan(info.errorBound));
end
for known = [1 160 0.0925846346333826; 3 58400 0.2330711660098].'  % The first: QVBS.
    [Q, hasRoom] = kanbanLine(known(1));
    [pi, info] = blockGTH(Q);
    assertClose([size(Q, 1), pi * hasRoom], known(2:3).', 1e-12);
end
assert(info.errorBound <= 1e-12 && info.sweeps > 0);
end

function productFormsInAnyOrder()
restore = withModels(); %#ok<NASGU>
for model = {{120, [2^-12 8]}, {14, [0.5 2 2^-90]}, {5, [0.5 1 2 0.25 4]}}
    [Q, exact] = queueLattice(model{1}{:});
    order = randperm(numel(exact));
    assertClose(blockGTH(Q, 'Method', 'direct'), exact, 1e-13);
    assertClose(blockGTH(Q(order, order), 'Method', 'DIRECT'), exact(order), 1e-13);
    [pi, info] = blockGTH(Q, 'Method', 'iterative');
    assertClose(pi, exact, info.errorBound + 1e-15);
end
end

function aValleyInTwoDimensions()
% Two modes with 1e-1800 between them, beside an ordinary queue.
slow = 2^-100;
valley = spdiags([[ones(60, 1); slow * ones(61, 1)], [slow * ones(61, 1); ones(60, 1)]], [-1 1], 121, 121);
Q = kron(valley, speye(50)) + kron(speye(121), spdiags(ones(50, 1) * [1 0.5], [-1 1], 50, 50));
Q = Q - spdiags(sum(Q, 2), 0, 6050, 6050);
assertClose(blockGTH(Q), kron(slow.^[0:60, 59:-1:0] / 2, stochastic(0.5.^(0:49))), 1e-13);
end

function theThreadsChangeNoBit()
restore = withModels(); %#ok<NASGU>
Q = queueLattice(150, [1e-4 0.9]);
K = kanbanLine(2);
solve = @() {blockGTH(Q), hittingTime(Q, 1), blockGTH(K, 'Method', 'iterative')};
expected = solve();
for threads = [1 3]
    previous = blockgthSettings('Threads', threads);
    actual = solve();
    blockgthSettings(previous{:});
    assert(isequal(actual, expected));
end
end

function censoringALatticeOrManyKeptStates()
restore = withModels(); %#ok<NASGU>
[Q, pi] = queueLattice(60, [2^-20 0.5]);
E = [1:60:3600, 2:60];
assertClose(blockGTH(censorChain(Q, E)), stochastic(pi(E)), 1e-13);
ratio = 1 - 2^-8;
QE = censorChain(queueLattice(30001, ratio), 1:10:30001);
% The gambler's ruin over ten steps.
assertClose([diag(QE, 1), diag(QE, -1)], repmat([ratio^10, 1] / sum(ratio.^(0:9)), 3000, 1), 1e-14);
end

function iterationProvesOrRefuses()
assertError('badOption', @() blockGTH([0 1; 1 0], 'Method', 'gmres'), 'iterative');
assertError('noConvergence', @() blockGTH(stochastic(rand(9)), 'Method', 'iterative', 'Tol', 1e-17), 'bound', 'direct');
[pi, info] = blockGTH(circshift(eye(6), 1), 'Method', 'iterative');
assertClose(pi, ones(1, 6) / 6, info.errorBound);
[pi, info] = blockGTH([0.2 0.8 0 0; 0.4 0.6 0 0; 0.5 0 0 0.5; 0 0 0 1], 'Method', 'iterative', 'Classes', 'all');
assertClose(pi, [1/3 2/3 0 0; 0 0 0 1], info.errorBound + eps);
end
