function [X, info] = transientDistribution(varargin)
%TRANSIENTDISTRIBUTION Distribution of a finite Markov chain at given times.
%   [X, INFO] = TRANSIENTDISTRIBUTION(P, START, TIMES) returns one row per time, in
%   the order given. P is as in BLOCKGTH, START is a state or a distribution, and
%   times are steps for a stochastic matrix. Every entry is right in its leading
%   digits, however small. A stiff chain of up to a few thousand states is squared
%   instead of stepped; INFO.method tells which. INFO also holds times, and rate,
%   the steps per unit of time.
%
%   Options:
%     'Until'          A set on which the chain stops, so that X(:, set) sums to the
%                      probability of having reached it.
%     'Cumulative'     true returns the mean time spent in each state before each time.
%     'Substochastic'  As in HITTINGTIME; a row of X then sums to the chance of survival.
%
%   Example:
%     Q = [-1e-9 1e-9; 1 -1];   % A part that fails, and is repaired.
%     X = transientDistribution(Q, 1, [1 1e9], 'Until', 2);
%     X(:, 2)   % 1e-9 0.63212
%
%   See also PLOTTRANSIENT, TRANSITIONMATRIX, HITTINGTIME, BLOCKGTH.
if nargout < 2 && nargin == 3 && isvector(varargin{2}) && isvector(varargin{3}) && numel(varargin{3}) <= 200
    X = finiteSmall(2, varargin{:});
    if X(1) >= 0
        X = reshape(X, numel(varargin{3}), []);
        return
    end
end
[given, pairs] = argsSplit(varargin, 3, 3, 'transientDistribution(P, start, times)');
options = argsOptions(pairs, {'Until', 'Cumulative', 'Substochastic', 'Time', 'Progress'});
[request, levelSizes] = finiteRequest(given{1}, [], options);
request = argsStart(request, given{2});
request.times = argsVector(given{3}, 'The argument times');
if isfield(request, 'Until')
    request.Until = argsStates(request.Until, size(request.P, 1), 'Until');
end
result = javaCall('transientDistribution', request);
X = result.pi;
if nargout > 1
    info = outputFiniteInfo(result, levelSizes);
    info.times = request.times.';
end
end
