function [m, info] = hittingTime(varargin)
%HITTINGTIME Mean time until a Markov chain reaches a set of states.
%   [M, INFO] = HITTINGTIME(P, TARGET) returns a column with the mean time from
%   each state: 0 on the target, and Inf where reaching it is not certain. P is as
%   in BLOCKGTH, and TARGET is a list of states or a logical mask. Times are steps
%   for a stochastic matrix. Each is right in its leading digits, however long.
%
%   HITTINGTIME(P) takes all absorbing states as the target.
%
%   HITTINGTIME(CHAIN, N) takes a struct from MG1CHAIN, and returns the time until
%   the level is N or more, for the states below level N.
%
%   Options:
%     'Moments'        K returns K columns, the raw moments 1 to K.
%     'Reward'         R counts R(i) >= 0 per step or unit of time in state i.
%     'Conditional'    true gives the time, or the reward, given that the target is
%                      reached, however unlikely that is; NaN where it cannot be.
%     'Substochastic'  true lets the rows fall short, as in the T of a phase-type law.
%                      What they lack flows to an outside state, which belongs to the
%                      default target and appears in no output.
%     'Method', 'Tol'  As in BLOCKGTH, and so is INFO.errorBound.
%
%   Example:
%     m = hittingTime(mg1Chain([], {2, -3, 1}), 60);   % An M/M/1 queue overflows.
%     m(1)   % 2.305843e18
%
%   See also HITTINGPROBABILITY, PASSAGETIMES, QUASISTATIONARY, TRANSIENTDISTRIBUTION.
if nargout < 2 && (nargin == 1 || (nargin == 2 && isvector(varargin{2}) && ~isempty(varargin{2})))
    m = finiteSmall(0, varargin{1}, [varargin{2:end}], []);
    if m(1) >= 0
        return
    end
end
valid = {'Moments', 'Reward', 'Method', 'Tol'};
if nargin > 0 && isstruct(varargin{1})
    [chain, given, request] = chainArguments(varargin, 'BA', [1 1], valid, 'hittingTime(chain, N)');
    request.N = argsWholeNumber(given{1}, 'N', 'blockgth:badInput');
    result = chainSolve('overflowTime', chain, request);
else
    [given, pairs] = argsSplit(varargin, 1, 2, 'hittingTime(P, target)');
    options = argsOptions(pairs, [valid, {'Conditional', 'Substochastic', 'Time', 'Progress'}]);
    request = finiteRequest(given{1}, [], options);
    if numel(given) > 1
        request.target = argsStates(given{2}, size(request.P, 1), 'target');
    end
    result = javaCall('hittingTime', request);
end
m = result.values;
info = rmfield(result, 'values');
end
