function [eta, u] = MG1_Decay(varargin)
%MG1_DECAY SMCSolver's name for the reciprocal of MG1STATIONARY's decay rate.
%   [ETA, U] = MG1_DECAY(A) takes A = [A0 A1 ... Amax] of a stable chain, with the down
%   block first. The levels fall like ETA^-n in the end. U is the left Perron vector of
%   A0 + A1*ETA + A2*ETA^2 + ..., with length 1.
%
%   Example:
%     eta = MG1_Decay([0.6 0.1 0.2 0.1])
%
%   See also MG1STATIONARY, GIM1_CAUDAL.
given = compatArguments(varargin, 1, {}, 'MG1_Decay(A)');
[~, info] = callToolbox('mg1Stationary', [], given{1}, 'Levels', 0);
eta = 1 / info.decayRate;
if nargout > 1
    u = perronVector(polynomialAt(given{1}, eta).').';
end
end
