function [X, info] = transitionMatrix(varargin)
%TRANSITIONMATRIX Transition probabilities between all pairs of states at given times.
%   [X, INFO] = TRANSITIONMATRIX(P, TIMES) returns X(:, :, k) = P^TIMES(k) for a
%   stochastic matrix, and expm(P * TIMES(k)) for a generator. P is as in BLOCKGTH.
%   Every entry is right in its leading digits, and exactly 0 where no path leads. The
%   time Inf gives the long-run average. INFO is as in TRANSIENTDISTRIBUTION, which
%   gives a single row.
%
%   Options:
%     'Cumulative'     true returns the mean time spent in state j before each time. At
%                      Inf that is the fundamental matrix, with Inf in each closed class
%                      that state i can reach.
%     'Substochastic'  As in HITTINGTIME.
%
%   Example:
%     T = [-0.15 0.1; 0 -0.5];   % Well and ill; death is left out.
%     X = transitionMatrix(T, [10 Inf], 'Substochastic', true, 'Cumulative', true);
%     X(1, :, 2)   % 6.6667 1.3333
%
%   See also TRANSIENTDISTRIBUTION, PASSAGETIMES.
[given, pairs] = argsSplit(varargin, 2, 2, 'transitionMatrix(P, times)');
options = argsOptions(pairs, {'Cumulative', 'Substochastic', 'Time', 'Progress'});
request = finiteRequest(given{1}, [], options);
request.times = argsVector(given{2}, 'The argument times');
result = javaCall('transitionMatrix', request);
X = reshape(result.pi, size(request.P, 1), size(request.P, 1), []);
info = rmfield(result, 'pi');
info.times = request.times.';
end
