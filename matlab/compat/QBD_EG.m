function [G, R, U] = QBD_EG(varargin)
%QBD_EG SMCSolver's name for QBDMATRICES on a QBD with a block of rank one.
%   [G, R, U] = QBD_EG(DOWN, LOCAL, UP, VERBOSE, OUTPUTS) returns empty matrices unless
%   DOWN or UP has rank one and the drift is not 0, so that a script goes on to another
%   solver. Otherwise it returns all three. VERBOSE and OUTPUTS have no effect.
%
%   Example:
%     [G, R] = QBD_EG(0.5, 0.25, 0.25, 0, 2)
%
%   See also QBDMATRICES, MG1_EG.
given = compatArguments(varargin, max(3, min(5, nargin)), {}, 'QBD_EG(down, local, up, verbose, outputs)');
[G, R, U] = deal([]);
if ~all(cellfun(@isnumeric, given(1:3))) || rank(full(given{1})) == 1 || rank(full(given{3})) == 1
    [G, R, U, info] = callToolbox('qbdMatrices', given{1:3});
    if info.drift == 0
        [G, R, U] = deal([]);
    end
end
end
