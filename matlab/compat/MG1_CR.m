function G = MG1_CR(varargin)
%MG1_CR SMCSolver's name for MG1G.
%   G = MG1_CR(A) takes A = [A0 A1 ... Amax], with the down block first. Options
%   that only steer an algorithm are accepted and have no effect.
%
%   Example:
%     G = MG1_CR([0.2 0.1 0.4 0.3])
%
%   See also MG1G, MG1_PI.

G = solveG('MG1_CR', varargin);
end
