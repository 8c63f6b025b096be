function [pi, info, varargout] = censorMG1(varargin)
%CENSORMG1 The exact censored chain of M/G/1 type.
%   [PI, INFO] = CENSORMG1(B, A, N) returns the distribution of the chain watched
%   on levels 0 to N. It is the true one on those levels, renormalized, and no
%   truncation at N is closer in l1. B and A, or a chain struct in their place,
%   are as in MG1CHAIN. INFO holds G, drift, tailMass (the true mass above N)
%   and l1Error (twice that). What depends on a missing mean jump is NaN.
%   'Moments' is as in MG1STATIONARY.
%
%   [PI, INFO, P] = CENSORMG1(...) also builds the censored matrix.
%
%   Example:
%     [pi, info] = censorMG1(vacationQueue(), 200);
%     info.l1Error
%
%   See also MG1CHAIN, MG1STATIONARY, RACM, LBCA, COMPARETRUNCATIONS.

[chain, given, request] = chainArguments(varargin, 'BA', [1 1], {'Moments'}, 'censorMG1(B, A, N)');
request = argsLastLevel(request, given{1}, nargout, 1);
[pi, info, varargout{1:request.matrices}] = outputDistribution(chainSolve('censorMG1', chain, request));
end
