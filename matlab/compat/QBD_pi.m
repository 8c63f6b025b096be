function pi = QBD_pi(varargin)
%QBD_PI SMCSolver's name for GEOMETRICSTATIONARY on a QBD.
%   PI = QBD_PI(B0, B1, R) returns one row, cut at mass 1 - 1e-10 and not
%   renormalized, in either kind of time. B0 is the block from level 1 to level
%   0, and B1 is level 0's own.
%
%   Options:
%     'Boundary'    [B2; A1 + R*A0], where B2 leads from level 0 to level 1.
%     'MaxNumComp'  At most so many levels above 0 (500), with a warning.
%     'Verbose'     Accepted, with no effect. 'RAPComp' is an error.
%
%   Example:
%     [~, R] = QBD_CR(2, -3, 1);
%     pi = QBD_pi(2, -1, R);
%
%   See also GEOMETRICSTATIONARY, QBDSTATIONARY, QBD_CR.

[given, options] = compatArguments(varargin, 3, {'Boundary', 'MaxNumComp', 'Verbose', 'RAPComp'}, ...
    'QBD_pi(B0, B1, R)');
[down, own, R] = given{:};
if ~(isnumeric(down) && isnumeric(own))
    error('blockgth:badInput', 'B0 and B1 must be real matrices.');
elseif ~isequal(size(own), size(own, 1) * [1 1]) || ~isequal(size(down), [size(R, 1), size(own, 1)])
    error('blockgth:badSize', 'B1 must be square, and B0 as high as R and as wide as B1.');
end
pairs = levelOptions(options, 1);
pi = callToolbox('geometricStationary', [double(own); double(down)], R, pairs{:});
end
