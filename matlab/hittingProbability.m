function [h, info] = hittingProbability(varargin)
%HITTINGPROBABILITY Probability that a Markov chain reaches a set of states.
%   [H, INFO] = HITTINGPROBABILITY(P, TARGET) returns a column with the probability
%   of ever reaching the target from each state. P and TARGET are as in
%   HITTINGTIME. What is impossible is exactly 0, and what is certain exactly 1.
%
%   HITTINGPROBABILITY(P) takes all absorbing states as the target.
%
%   HITTINGPROBABILITY(P, {SET1, SET2, ...}) returns one column per set: the
%   probability of entering it before the others. The sets must not overlap.
%
%   'Method', 'Tol' and INFO.errorBound are as in BLOCKGTH, and 'Substochastic' as in
%   HITTINGTIME.
%
%   Example:
%     Q = eventChain(0, {@(n) n < 50, +1; @(n) 2 * (n > 0), -1});
%     H = hittingProbability(Q, {1, 51});   % Empty first, or full first?
%     H(2, 2)   % 8.8818e-16
%
%   See also HITTINGTIME, BLOCKGTH.
if nargout < 2 && nargin == 2
    sets = varargin{2};
    h = -1;
    if iscell(sets)
        sizes = cellfun('prodofsize', sets);
        if ~isempty(sets) && all(cellfun('isclass', sets, 'double') & cellfun('size', sets, 2) == sizes & sizes > 0)
            h = finiteSmall(1, varargin{1}, [sets{:}], sizes);
        end
    elseif isvector(sets) && ~isempty(sets)
        h = finiteSmall(1, varargin{1}, sets, numel(sets));
    end
    if h(1) >= 0
        h = reshape(h, size(varargin{1}, 1), []);
        return
    end
end
[given, pairs] = argsSplit(varargin, 1, 2, 'hittingProbability(P, target)');
request = finiteRequest(given{1}, [], argsOptions(pairs, {'Method', 'Tol', 'Substochastic', 'Time', 'Progress'}));
if numel(given) > 1
    sets = checkedSets(given{2}, size(request.P, 1));
    request.target = [sets{:}];
    request.sizes = cellfun('length', sets(:).');
end
result = javaCall('hittingProbability', request);
h = result.values;
info = rmfield(result, 'values');
end

function sets = checkedSets(sets, count)
if ~iscell(sets) || isempty(sets)
    sets = {argsStates(sets, count, 'target')};
    return
end
for k = 1:numel(sets)
    sets{k} = argsStates(sets{k}, count, sprintf('sets{%d}', k));
end
end
