function [nu, rate, info] = quasiStationary(varargin)
%QUASISTATIONARY Long-run distribution of a Markov chain, given that it survives.
%   [NU, RATE, INFO] = QUASISTATIONARY(P, TARGET) returns the row NU that the chain
%   settles into as long as it has not reached the target, where NU is zero. RATE is
%   the rate, or the probability per step, of reaching the target from NU. P and
%   TARGET are as in HITTINGTIME; by default the target is all absorbing states.
%
%   Options:
%     'Start'          A state or a distribution, for a chain whose limit depends on it,
%                      such as an illness that only gets worse.
%     'Substochastic'  As in HITTINGTIME. The outside state belongs to every target here.
%     'Method', 'Tol'  As in BLOCKGTH. After sweeps, INFO.errorBound is a proved bound on
%                      the relative error of both RATE and every entry of NU. It is NaN,
%                      and nothing is proved, after elimination or if NU spreads over
%                      several classes of states.
%
%   Example:
%     N = 100;   % An epidemic that dies out only at 0.
%     Q = eventChain(1, {@(k) 2 * k .* (N - k) / N, +1; @(k) k, -1});
%     [nu, rate] = quasiStationary(Q);
%     rate   % 7.80658588133e-9
%
%   See also HITTINGTIME, TRANSIENTDISTRIBUTION.
[given, pairs] = argsSplit(varargin, 1, 2, 'quasiStationary(P, target)');
request = argsOptions(pairs, {'Start', 'Substochastic', 'Method', 'Tol', 'Time', 'Progress'});
if isfield(request, 'Start')
    request = argsStart(rmfield(request, 'Start'), request.Start);
end
[request, levelSizes] = finiteRequest(given{1}, [], request);
if numel(given) > 1
    request.target = argsStates(given{2}, size(request.P, 1), 'target');
end
result = javaCall('quasiStationary', request);
nu = result.pi;
rate = result.rate;
info = outputFiniteInfo(result, levelSizes);
end
