function G = NSF_GHT(varargin)
%NSF_GHT SMCSolver's name for MG1G with 'StepsDown'.
%   G = NSF_GHT(A, N) takes A = [A0 A1 ... Amax], whose first N blocks lead down, and
%   returns the G of groups of N levels. 'FirstBlockRow', 1 returns only its first
%   block row. 'MaxNumIt' and 'Verbose' are accepted and have no effect.
%
%   Example:
%     G = NSF_GHT([0.3 0.2 0.1 0.3 0.1], 2)
%
%   See also MG1G, GIG1STATIONARY, NSF_PI.
[given, options] = compatArguments(varargin, 2, {'MaxNumIt', 'Verbose', 'FirstBlockRow'}, 'NSF_GHT(A, N)');
G = callToolbox('mg1G', given{1}, 'StepsDown', given{2});
if isfield(options, 'FirstBlockRow') && options.FirstBlockRow
    G = G(1:end / given{2}, :);
end
end
