function [pi, info] = mg1Stationary(varargin)
%MG1STATIONARY Stationary probabilities of an infinite chain of M/G/1 type.
%   [PI, INFO] = MG1STATIONARY(B, A) returns as many levels as leave less than
%   1e-12 beyond, in one row and not renormalized. B and A, or a chain struct in
%   their place, are as in MG1CHAIN. INFO holds levelMass, G, drift, tailMass
%   (the mass beyond), meanLevel (of the whole chain) and decayRate (the factor by
%   which the levels fall in the end). Where the far jumps are known only by their
%   sum, decayRate is NaN, and so is meanLevel without their second moments.
%
%   Options:
%     'Tol'        The mass that may be left beyond.
%     'MaxLevels'  The last level that 'Tol' may reach; stopping there gives a
%                  warning. By default 1e6, or 1e4 under a heavy tail, and at
%                  most 1e7 divided by the number of phases.
%     'Levels'     N returns exactly the levels 0 to N.
%     'Moments'    K adds INFO.levelMoments, the raw moments 1 to K of the level in
%                  the whole chain; NaN where the input does not determine one.
%     'PiZero'     Level 0's probabilities, if they are known; the other levels
%                  then follow from them as they are.
%
%   Example:
%     [pi, info] = mg1Stationary([], {0.6, 0.1, 0.2, 0.1}, 'Levels', 1000);
%     [info.meanLevel, info.tailMass]
%
%   See also MG1CHAIN, MG1G, CENSORMG1, QBDSTATIONARY, PLOTLEVELS.

[chain, ~, request] = chainArguments(varargin, 'BA', [0 0], [argsLevelOptions(), {'PiZero'}], ...
    'mg1Stationary(B, A)');
request = argsLevelOptions(request, nargout);
[pi, info] = outputDistribution(chainSolve('mg1Stationary', chain, request));
end
