function [G, R, U] = QBD_LR(varargin)
%QBD_LR SMCSolver's name for QBDMATRICES.
%   [G, R, U] = QBD_LR(DOWN, LOCAL, UP) takes either kind of time. Options that only
%   steer an algorithm are accepted and have no effect. 'RAPComp' is an error.
%
%   Example:
%     [G, R] = QBD_LR(2, -3, 1)
%
%   See also QBDMATRICES, QBD_PI.

matrices = solveQbd('QBD_LR', varargin, nargout);
[G, R, U] = matrices{:};
end
