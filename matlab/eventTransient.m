function [X, states, info] = eventTransient(varargin)
%EVENTTRANSIENT Distribution at given times of a model from its events, without bounds.
%   [X, STATES, INFO] = EVENTTRANSIENT(START, EVENTS, TIMES) takes a model as
%   EVENTCHAIN does, but its variables need no bound, and it need have no long run.
%   X has one row per time, and one column for each of the STATES, START first.
%
%   As many states are kept as leave INFO.lostMass, one entry per time, below 'Tol'
%   (1e-12). That is a proved bound: no entry of X is too large, and together they
%   are too small by at most that. 'Time', 'Vectorized' and 'MaxStates' are as in
%   EVENTCHAIN. INFO also holds times, and levelMass by the default level of
%   EVENTSTATIONARY.
%
%   Example:
%     % A population in which each member splits at rate 1.
%     [X, n] = eventTransient(1, {@(n) n, +1}, [1 2]);
%     X * n   % 2.718281828 7.389056099
%
%   See also EVENTCHAIN, EVENTSTATIONARY, PLOTTRANSIENT, TRANSIENTDISTRIBUTION.
[given, pairs] = argsSplit(varargin, 3, 3, 'eventTransient(start, events, times)');
request = argsOptions(pairs, {'Tol', 'MaxStates', 'Vectorized', 'Time', 'Progress'});
request.times = argsVector(given{3}, 'The argument times');
result = eventsSolve('eventTransient', given{1:2}, request);
X = result.pi;
states = result.states;
if nargout > 2
    info = rmfield(result, {'pi', 'states'});
    info.times = request.times.';
    values = states;
    if isstruct(values)
        values = cell2mat(struct2cell(values).');
    end
    byLevel = sparse(1:size(X, 2), sum(abs(values), 2) + 1, 1);
    info.levelSizes = full(sum(byLevel, 1));
    info.levelMass = full(X * byLevel);
end
end
