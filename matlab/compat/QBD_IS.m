function [G, R, U] = QBD_IS(varargin)
%QBD_IS SMCSolver's name for QBDMATRICES.
%   [G, R, U] = QBD_IS(DOWN, LOCAL, UP) takes either kind of time. Options that only
%   steer an algorithm are accepted and have no effect. 'RAPComp' is an error.
%
%   Example:
%     [G, R] = QBD_IS(2, -3, 1)
%
%   See also QBDMATRICES, QBD_PI.

matrices = solveQbd('QBD_IS', varargin, nargout);
[G, R, U] = matrices{:};
end
