function G = MG1_EG(varargin)
%MG1_EG SMCSolver's name for MG1G on a chain whose down block has rank one.
%   G = MG1_EG(A, VERBOSE) takes A = [A0 A1 ... Amax]. It returns [] unless A0 has rank
%   one and the drift is not 0, so that a script goes on to another solver. VERBOSE has
%   no effect.
%
%   Example:
%     G = MG1_EG([0.2 0.1 0.4 0.3], 0)
%
%   See also MG1G, QBD_EG.
given = compatArguments(varargin, max(1, min(2, nargin)), {}, 'MG1_EG(A, verbose)');
A = given{1};
G = [];
if ~isnumeric(A) || size(A, 2) < size(A, 1) || rank(full(A(:, 1:size(A, 1)))) == 1
    [G, info] = callToolbox('mg1G', A);
    if info.drift == 0
        G = [];
    end
end
end
