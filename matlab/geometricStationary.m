function [pi, info] = geometricStationary(varargin)
%GEOMETRICSTATIONARY Stationary probabilities from a matrix R that is already known.
%   [PI, INFO] = GEOMETRICSTATIONARY(B, R) solves a chain of GI/M/1 type in which
%   each level is the one before times R. B stacks the blocks from level 0, 1,
%   2, ... into level 0.
%
%   GEOMETRICSTATIONARY(B, R, 'Boundary', X) lets level 0 differ: X stacks the
%   blocks from level 0, 1, 2, ... into level 1. 'Levels', 'Tol' and 'MaxLevels'
%   are as in MG1STATIONARY.
%
%   R alone fixes the result only to about eps / (1 - its spectral radius). Where
%   the blocks are at hand, GIM1STATIONARY and QBDSTATIONARY have no such limit.
%
%   Example:
%     pi = geometricStationary([-1; 2], 0.5, 'Levels', 3)
%
%   See also GIM1STATIONARY, GIM1R.

[given, pairs] = splitArguments(varargin, 2, 2, 'geometricStationary(B, R)');
request = parseOptions(pairs, [{'Boundary'}, extentOptions(), {'Progress'}]);
extentOptions(request);
realMatrix(given{1}, 'B');
realMatrix(given{2}, 'R');
[request.B, request.R] = given{:};
[pi, info] = distributionOutputs(callJava('geometricStationary', request));
end
