function tests = testLongJumps()
%TESTLONGJUMPS Heavy tails and long lists: their short cuts are right, and their refusals come early.
tests = localfunctions;
end

function truncationsOfTheVacationQueueBalanceEachCut()
assertCutsBalance(lbca(vacationQueue(), 20000), 0.4);
assertCutsBalance(racm(vacationQueue(), 20000, 30), 0.4);
% Overloaded, the levels rise through the range of doubles many times, or only a few.
assertCutsBalance(lbca(vacationQueue('Lambda', 2), 9000), 2);
assertCutsBalance(lbca(vacationQueue('Lambda', 1.1), 20000), 1.1);
end

function rOfALongListIsTheLimitOfTheNaturalIteration()
% Every phase has the jumps of one scalar chain, and they move at rates from 1 down to 1e-20.
shares = [0.5, -1, repmat(0.5 / 80, 1, 80)];
switches = [0 1 0; 1e-20 0 1e-9; 1 1 0];
A = kron(shares, eye(3));
A(:, 4:6) = A(:, 4:6) + switches - diag(sum(switches, 2));
[R, info] = gim1R(A);
assertMentions(info.method, 'Newton');
expected = zeros(3);
for k = 1:300
    falls = zeros(3);
    for jump = 1:80
        falls = expected * (falls + shares(end) * eye(3));
    end
    expected = bsxfun(@rdivide, shares(1) * eye(3) + expected * (switches + falls), 1 + sum(switches, 2).');
end
assertClose(R, expected, 1e-12);
end

function value = counting(law, k)
global calls
calls = calls + 1;
value = law(k);
end

function assertRefusedEarly(id, solver, A, varargin)
global calls
calls = 0;
assertError(id, @() solver(@(k) counting(A, k), varargin{:}));
assert(calls < 12000, '%d blocks were evaluated', calls);
end

function [A, options] = sibuyaQueue(load)
% P(X > k) is the coefficient of z^k in 3 - 2 sqrt(1 - z), so 1 - G solves a quadratic in its root.
above = @(k) (k == 0) + (k > 0) * exp(gammaln(max(k, 1) - 0.5) - gammaln(k + 1) - gammaln(0.5));
rate = load / 3;
A = @(k) (k == -1) - (k == 0) * (1 + rate) + (k > 1) * rate * 1.5 * above(max(k, 2) - 1) / max(k, 2);
options = {'TailA', @(k) rate * above(k), 'MeanA', load};
end

function aBarelyTransientGIsExtrapolatedToItsRoot()
load = 1.03;
[A, options] = sibuyaQueue(load);
root = fzero(@(s) (1 - s^2) * (1 - 2 * s / 3) * load - 1, [0 1], optimset('TolX', 0));
[G, info] = mg1G(A, options{:});
assertClose(G, 1 - root^2, 1e-12);
assertMentions(info.method, 'far jumps');
end

function aDriftTooSmallToSettleIsRefusedEarly()
[A, options] = sibuyaQueue(1.001);
assertRefusedEarly('noConvergence', @mg1G, A, options{:});
end

function aPeriodicOrSlowGIsRefusedEarly()
swap = [0 1; 1 0];
batch = @(k) 0.1 * (max(k, 1)^-2 - (max(k, 1) + 1)^-2) * (k > 0);
assertRefusedEarly('noConvergence', @mg1G, @(k) (k == -1) * swap - (k == 0) * 1.1 * eye(2) + batch(k) * swap^mod(k, 2), ...
    'TailA', @(k) 0.1 * (k + 1)^-2 * ones(2) / 2);
assertRefusedEarly('noConvergence', @mg1G, @(k) ((k == -1) - (k == 0) * (1.1 + 1e-7) + batch(k)) * eye(2) + (k == 0) * 1e-7 * swap, ...
    'TailA', @(k) 0.1 * (k + 1)^-2 * eye(2));
end

function levelsThatFallTooSlowlyAreRefusedEarly()
load = 1 - 2e-4;
assertRefusedEarly('noConvergence', @(up) qbdStationary(1, 0, up, 'Time', 'continuous', 'MaxLevels', 20000), @(n) load);
% The factors up to a mode at level 300,000 would take 6 GB.
switches = ones(50) - eye(50);
assertRefusedEarly('noConvergence', @(down) qbdStationary(down, switches, 3e5 * eye(50), 'Time', 'continuous'), @(n) n * eye(50));
% The probes see a second server before the levels run out.
pi = qbdStationary(@(n) 1 + (n > 8000), 0, load, 'Time', 'continuous', 'MaxLevels', 20000);
expected = cumprod([1, load ./ (1 + ((1:8100) > 8000))]);
assertClose(pi, expected(1:numel(pi)) / sum(expected), 1e-11);
end

function aToleranceBeyondAnyHeapIsForeseen()
assertError('tooLarge', @() mg1Stationary(vacationQueue(), 'Tol', 1e-9, 'MaxLevels', Inf), 'Meeting the tolerance');
assertError('tooLarge', @() qbdStationary(1, -2 + 1e-10, 1 - 1e-10, 'MaxLevels', Inf), 'levels 0 to 2');
end
