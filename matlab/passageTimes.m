function [M, info] = passageTimes(varargin)
%PASSAGETIMES Mean first-passage times between all pairs of states.
%   [M, INFO] = PASSAGETIMES(P) returns the full matrix whose entry M(i, j) is the mean
%   time from state i to state j: 0 for i = j, and Inf where j may be missed. P is as
%   in BLOCKGTH, with any number of classes. Times are steps for a stochastic matrix.
%   Each is right in its leading digits. Column j is HITTINGTIME(P, j), but all of
%   them together cost only as much as a few.
%
%   Example:
%     Q = eventChain(0, {@(n) n < 60, +1; @(n) 2 * (n > 0), -1});
%     M = passageTimes(Q);
%     M(1, end)   % 2.305843e18
%     M(end, 1)   % 59
%
%   See also HITTINGTIME, TRANSITIONMATRIX, BLOCKGTH.
[given, pairs] = argsSplit(varargin, 1, 1, 'passageTimes(P)');
result = javaCall('passageTimes', finiteRequest(given{1}, [], argsOptions(pairs, {'Time', 'Progress'})));
M = result.values;
info = rmfield(result, 'values');
end
