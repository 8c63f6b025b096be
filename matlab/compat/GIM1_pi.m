function pi = GIM1_pi(varargin)
%GIM1_PI SMCSolver's name for GEOMETRICSTATIONARY.
%   PI = GIM1_PI(B, R) returns one row, cut at mass 1 - 1e-10 and not
%   renormalized. B stacks the blocks into level 0.
%
%   Options:
%     'Boundary'    [B0; A1; ...; Amax], the blocks into level 1.
%     'MaxNumComp'  At most so many levels above 0 (500), with a warning.
%     'Verbose'     Accepted, with no effect.
%
%   Example:
%     pi = GIM1_pi([0.6; 0.5; 0.2], GIM1_R([0.4 0.1 0.3 0.2], 'A', 'CR'));
%
%   See also GEOMETRICSTATIONARY, GIM1STATIONARY, GIM1_R.

[given, options] = compatArguments(varargin, 2, {'Boundary', 'MaxNumComp', 'Verbose'}, 'GIM1_pi(B, R)');
pairs = levelOptions(options, 1);
pi = callToolbox('geometricStationary', given{:}, pairs{:});
end
