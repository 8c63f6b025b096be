function [pi, info] = qbdStationary(varargin)
%QBDSTATIONARY Stationary probabilities of an infinite quasi-birth-death process.
%   [PI, INFO] = QBDSTATIONARY(DOWN, LOCAL, UP) solves the chain
%       L0  F0
%       C   LOCAL  UP
%           DOWN   LOCAL  UP ...
%   The options 'Level0', 'Up0' and 'Down1' give L0, F0 and C, by default
%   LOCAL + DOWN, UP and DOWN; with all three, level 0 may have any size.
%   'Levels', 'Tol', 'MaxLevels' and INFO are as in MG1STATIONARY, and INFO holds
%   R too.
%
%   Example:
%     [pi, info] = qbdStationary(2, -3, 1);   % The M/M/1 queue at load 1/2.
%     info.meanLevel
%
%   See also QBDMATRICES, MG1STATIONARY, GIM1STATIONARY.

[given, pairs] = argsSplit(varargin, 3, 3, 'qbdStationary(down, local, up)');
request = argsOptions(pairs, [{'Level0', 'Up0', 'Down1'}, argsLevelOptions(), {'Progress'}]);
argsLevelOptions(request);
request = qbdRequest(given, request);
phases = size(request.A, 1);
block = @(k) request.A(:, (k - 1) * phases + (1:phases));
names = {'Level0', 'Up0', 'Down1'};
edge = {block(2), block(3), block(1)};
present = isfield(request, names);
for k = find(present)
    edge{k} = request.(names{k});
    request.precision = max(request.precision, argsRealMatrix(edge{k}, names{k}));
end
request = rmfield(request, names(present));
first = size(edge{1}, 1);
if present(1) || present(2)
    request.B = blocksJoin(edge(1:2), first, [first, phases], @(k) ['''' names{k} '''']);
end
if present(2) && ~present(1)
    request.reflects = 1;  % Java adds DOWN, so that the sum's rounding is not taken for the user's.
end
request.Boundary = blocksJoin(edge(3), phases, first, @(k) '''Down1''');
[pi, info] = outputDistribution(javaCall('qbdStationary', request));
end
