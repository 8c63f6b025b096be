function G = MG1_IS(varargin)
%MG1_IS SMCSolver's name for MG1G.
%   G = MG1_IS(A) takes A = [A0 A1 ... Amax], with the down block first. Options
%   that only steer an algorithm are accepted and have no effect.
%
%   Example:
%     G = MG1_IS([0.2 0.1 0.4 0.3])
%
%   See also MG1G, MG1_PI.

G = solveG('MG1_IS', varargin);
end
