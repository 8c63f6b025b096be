function [G, R, U] = QBD_NI(varargin)
%QBD_NI SMCSolver's name for QBDMATRICES.
%   [G, R, U] = QBD_NI(DOWN, LOCAL, UP) takes either kind of time. Options that only
%   steer an algorithm are accepted and have no effect. 'RAPComp' is an error.
%
%   Example:
%     [G, R] = QBD_NI(2, -3, 1)
%
%   See also QBDMATRICES, QBD_PI.

matrices = solveQbd('QBD_NI', varargin, nargout);
[G, R, U] = matrices{:};
end
