function tests = testFinite()
%TESTFINITE Finite chains as people have them.
tests = localfunctions;
end

function courtoisInEveryForm()
P = [.85 0 .149 .0009 0 .00005 0 .00005; .1 .65 .249 0 .0009 .00005 0 .00005
    .1 .8 .0996 .0003 0 0 .0001 0; 0 .0004 0 .7 .2995 0 .0001 0
    .0005 0 .0004 .399 .6 .0001 0 0; 0 .00005 0 0 .00005 .6 .2499 .15
    .00003 0 .00003 .00004 0 .1 .8 .0999; 0 .00005 0 0 .00005 .1999 .25 .55];
exact = [0.08928265275450187 0.0927576375051332 0.04048831201636394 0.1585331908198259 ...
    0.1189382069041751 0.1203854811060527 0.2777952524492734 0.101819266444674];
sizes = [3 2 3];
cells = mat2cell(P, sizes, sizes);
forms = {{P, sizes}, {sparse(P), sizes.'}, {P - eye(8), int8(sizes)}, {cells}, ...
    {cellfun(@sparse, cells, 'UniformOutput', false), 'pRoGrEsS', false}};
for form = forms
    [pi, info] = blockGTH(form{1}{:});
    assertClose(pi, exact, 1e-14);
    assertClose(info.levelSizes, sizes, 0);
    assertClose(info.levelMass, [sum(exact(1:3)), sum(exact(4:5)), sum(exact(6:8))], 1e-14);
end
assertClose(blockGTH(P), exact, 1e-14);
assertClose(blockGTH(single(P)), exact, 1e-6);
end

function reportedInputs()
assertClose(blockGTH([1 - 1e-14, 1e-14; 0 1]), [0 1], 0);
assertClose(blockGTH([-1 1; 0 0]), [0 1], 0);
assertClose(blockGTH(eye(2), 'classes', 'ALL'), eye(2), 0);
assertClose(blockGTH(logical([0 1; 1 0])), [.5 .5], 0);
assertClose(blockGTH(sparse(logical([0 1; 1 0]))), [.5 .5], 0);
assertClose(blockGTH(int32([-1 1; 3 -3])), [.75 .25], 0);
assertClose([blockGTH(1), blockGTH(sparse(1)), blockGTH({1}), blockGTH(0)], [1 1 1 1], 0);
assertClose(blockGTH({[], 1; int8(1), []}), [.5 .5], 0);
noisy = [1 - .8 - .2, .8, .2; .5 0 .5; .3 .3 .4];
assertClose(blockGTH(noisy), textbookGth(noisy), 1e-15);
assertClose(blockGTH([.5 .5 -5e-17; 1 0 0; 1 0 0]), [2 1 0] / 3, 1e-15);
P = stochastic(rand(1000));
pi = blockGTH(single(P));
assertClose(pi * P, pi, 1e-6);
end

function typedDecimalsWarnAndTheDiagonalAbsorbs()
P = [.333 .333 .333; .5 .25 .25; .2 .3 .5];
assertClose(assertWarning('rowSums', @() blockGTH(P), 'Row 1'), textbookGth(P), 1e-15);
PE = assertWarning('rowSums', @() censorChain(P, 1:3));
assertClose(PE(1, 1), .334, 1e-14);
end

function birthDeathTails()
n = 400;
Q = diag(repmat(.8, n - 1, 1), 1) + diag(repmat(.1, n - 1, 1), -1);
Q = Q - diag(sum(Q, 2));
exact = 7 / 8 * 8.^(1 - n:0);
assertClose(blockGTH(Q), exact, 1e-13);
assertClose(blockGTH(rot90(Q, 2) + eye(n)), fliplr(exact), 1e-13);
end

function shuffledSparseChain()
n = 100000;
Q = spdiags(ones(n, 1) * [1, 1 - 2^-10], [-1 1], n, n);
Q = Q - spdiags(sum(Q, 2), 0, n, n);
order = randperm(n);
exact = stochastic((1 - 2^-10).^(0:n - 1));
assertClose(blockGTH(Q(order, order)), exact(order), 1e-11);
end

function aLargeMatrixIsSentAgainWhenItsRangeNeedsIt()
% Two dense clusters whose only link has a probability that underflows.
P = blkdiag(ones(160) / 160, zeros(2), ones(160) / 160);
P(161, [1 162]) = [1, 1e-250];
P(162, [161 163]) = [1e-250, 1];
P(1, 161) = 1e-250;
P(163, 162) = 1e-250;
assertClose(blockGTH(P), [ones(1, 160), 1e-250, 1e-250, ones(1, 160)] / 320, 1e-13);
end

function classesComeInOrderOfTheirFirstState()
P = [.2 .2 .2 .2 .2; 0 0 0 1 0; 0 0 1 0 0; 0 .5 0 .5 0; 1 0 0 0 0];
for form = {P, sparse(P)}
    [pi, info] = blockGTH(form{1}, [2 3], 'Classes', 'all');
    assertClose(pi, [0 1/3 0 2/3 0; 0 0 1 0 0], 1e-15);
    assertClose(info.levelMass, [1/3 2/3; 0 1], 1e-15);
    assertError('reducible', @() blockGTH(form{1}), '[2 4]', '[3]', 'Classes');
end
end

function censoringKeepsOrderKindAndStorage()
P = stochastic(rand(9));
E = [7 2 5];
assertClose(censorChain(P, E), denseCensor(P, E), 1e-13);
assertClose(censorChain(P, (1:9) < 4), denseCensor(P, 1:3), 1e-13);
QE = censorChain(sparse(P - eye(9)), E.');
assert(issparse(QE));
assertClose(QE, denseCensor(P - eye(9), E), 1e-13);
assertClose(censorChain([.25 .25 .5; 1 0 0; 0 0 1], 1), .5, 0);
end

function resultsLargerThanOnePiece()
P = stochastic(rand(400));
assertClose(censorChain(P, 1:350), denseCensor(P, 1:350), 1e-12);
P = stochastic(sprand(1200, 1200, 0.02) + circshift(speye(1200), 1));
assertClose(censorChain(P, 1100:-1:1), denseCensor(full(P), 1100:-1:1), 1e-9);
end
