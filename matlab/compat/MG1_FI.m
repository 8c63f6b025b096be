function G = MG1_FI(varargin)
%MG1_FI SMCSolver's name for MG1G.
%   G = MG1_FI(A) takes A = [A0 A1 ... Amax], with the down block first. Options
%   that only steer an algorithm are accepted and have no effect.
%
%   'NonZeroBlocks', V says that A holds only its first block and those that go
%   with the powers V of G.
%
%   Example:
%     G = MG1_FI([0.2 0.1 0.4 0.3])
%
%   See also MG1G, MG1_PI.

G = solveG('MG1_FI', varargin);
end
