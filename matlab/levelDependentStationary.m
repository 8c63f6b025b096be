function [pi, info] = levelDependentStationary(varargin)
%LEVELDEPENDENTSTATIONARY Stationary probabilities of an infinite chain whose blocks vary.
%   [PI, INFO] = LEVELDEPENDENTSTATIONARY(BLOCK, DOWN, UP) takes a function handle
%   BLOCK(i, j) for the block from level i to level j, with [] for a zero block.
%   It is called once for each j >= 0 from i - DOWN to i + UP. Levels may differ in
%   size, and blocks may be sparse. DOWN may be Inf, as for disasters, and so may UP,
%   if the jumps have a light tail. The calls then grow with the square of the levels.
%
%   PI holds the infinite chain's own probabilities: levels are added until the cut
%   no longer matters to any of them. 'Levels', 'Tol', 'MaxLevels', 'Moments' and
%   INFO are as in MG1STATIONARY, but INFO holds G only with 'ConstantFrom', and
%   neither G nor drift if the chain turns out to be finite.
%
%   LEVELDEPENDENTSTATIONARY(..., 'ConstantFrom', K) promises that the rows of
%   levels K and up repeat. The tail is then exact, at any load. Without it the tail
%   is estimated from the levels seen, and single levels up to about 1e6 are probed
%   for a further mode. A failure of BLOCK where the chain cannot go is ignored.
%
%   Example:
%     % Customers arrive in pairs at rate 3, and each leaves at rate 1.
%     block = @(i, j) 3 * (j == i + 2) + i * (j == i - 1) - (3 + i) * (j == i);
%     [pi, info] = levelDependentStationary(block, 1, 2);
%     info.meanLevel   % 6.0000000000
%
%   See also QBDSTATIONARY, GIG1STATIONARY, EVENTSTATIONARY.
[given, pairs] = argsSplit(varargin, 3, 3, 'levelDependentStationary(block, down, up)');
valid = [argsLevelOptions(), {'ConstantFrom', 'Time', 'Precision', 'Progress'}];
request = argsLevelOptions(argsOptions(pairs, valid), nargout);
if ~isa(given{1}, 'function_handle')
    error('blockgth:badInput', 'The argument block is of class %s. Give a function handle @(i, j).', ...
        class(given{1}));
end
request.longestDown = longestJump(given{2}, 'down');
request.longestUp = longestJump(given{3}, 'up');
[pi, info] = outputDistribution(javaCall('levelDependentStationary', request, ...
    struct('levels', @(question) levelsEvaluate(given{1}, question))));
end
function levels = longestJump(levels, name)
if ~isequal(levels, Inf)
    levels = argsWholeNumber(levels, ['The argument ' name], 'blockgth:badInput');
end
end
